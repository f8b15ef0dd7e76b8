import { type TextBinding, TextEditor } from '../../../code/TextEditor.tsx';
import type { ReactElement } from 'react';
import { isHookFile, SERVER } from '../../../../content/hooks/model.ts';
import { problemsOf, useAnalysis } from '../../../store/analysis.ts';
import { select } from '../../../store/studio.ts';
import { editText, hookFileOf, useHooks } from '../state.ts';
import { SCHEME } from './language.ts';

const BINDING: TextBinding = {
  language: 'xml',
  scheme: SCHEME,
  options: { ariaLabel: 'Hook XML', autoSurround: 'never', autoClosingBrackets: 'never' },
  text: () => hookFileOf()?.text,
  type: (text) => editText('Edit XML', text, 'typed'),
  selectAt(offset) {
    const { reading } = useHooks.getState();
    if (!reading || reading.document.text !== hookFileOf()?.text) return;
    const entry = Object.values(reading.outline.entries)
      .flat()
      .find(({ start, end }) => start <= offset && offset <= end);
    if (entry) select({ nodes: [entry.section], row: String(entry.index) });
  },
  spanOf: ({ span }) => span,
  problems() {
    const analysis = useAnalysis.getState();
    const checked = analysis.project.documents[hookFileOf()?.id ?? ''];
    if (!isHookFile(checked) || checked.text !== hookFileOf()?.text) return undefined;
    return problemsOf(analysis, checked.id).flatMap((problem) => {
      const { card, span } = problem.place;
      return span && card !== SERVER ? [{ problem, span }] : [];
    });
  },
};

export default function XmlEditor(): ReactElement {
  return <TextEditor binding={BINDING} />;
}
