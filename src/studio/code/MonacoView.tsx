import { type ReactElement, useEffect, useRef } from 'react';
import type { TextFile } from '../../core/decode.ts';
import { createEditor, languageOf } from './monaco.ts';

export default function MonacoView({ path, text, isNumbered }: TextFile & { isNumbered: boolean }): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const view = useRef<ReturnType<typeof createEditor>>(null);

  useEffect(() => {
    if (!container.current) return;
    const created = createEditor(container.current, {
      language: languageOf(path),
      ariaLabel: path,
      readOnly: true,
      lineNumbers: isNumbered ? 'on' : 'off',
      renderLineHighlight: 'none',
    });
    view.current = created;
    return () => created.dispose();
  }, [path, isNumbered]);

  useEffect(() => {
    const scrollTop = view.current?.getScrollTop() ?? 0;
    view.current?.setValue(text);
    view.current?.setScrollTop(scrollTop);
  }, [path, text, isNumbered]);

  return <div className="code-view" ref={container} />;
}
