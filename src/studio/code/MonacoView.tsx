import { type ReactElement, useEffect, useRef } from 'react';
import type { OutputFile } from '../../content/format.ts';
import { useTheme } from '../store/preferences.ts';
import { editor, languageOf } from './monaco.ts';

export default function MonacoView({ path, text }: OutputFile): ReactElement {
  const container = useRef<HTMLDivElement>(null);
  const view = useRef<ReturnType<typeof editor.create>>(null);
  const { theme } = useTheme();

  useEffect(() => editor.setTheme(theme), [theme]);

  useEffect(() => {
    if (!container.current) return;
    const created = editor.create(container.current, {
      language: languageOf(path),
      ariaLabel: path,
      readOnly: true,
      automaticLayout: true,
      minimap: { enabled: false },
      scrollBeyondLastLine: false,
      renderLineHighlight: 'none',
      fontFamily: '"JetBrains Mono Variable", monospace',
      fontSize: 12,
      padding: { top: 8, bottom: 8 },
    });
    view.current = created;
    void document.fonts.load('12px "JetBrains Mono Variable"').then(editor.remeasureFonts);
    return () => created.dispose();
  }, [path]);

  useEffect(() => {
    const scrollTop = view.current?.getScrollTop() ?? 0;
    view.current?.setValue(text);
    view.current?.setScrollTop(scrollTop);
  }, [path, text]);

  return <div className="code-view" ref={container} />;
}
