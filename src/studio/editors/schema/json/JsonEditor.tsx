import { type PlacedProblem, type TextBinding, TextEditor } from '../../../code/TextEditor.tsx';
import { type ReactElement, useMemo } from 'react';
import { report } from '../../../../content/schema/formats/common.ts';
import { type ParsedTable, parseTable } from '../../../../content/schema/formats/rpclass-table/read.ts';
import { printTable } from '../../../../content/schema/formats/rpclass-table/write.ts';
import { withTable } from '../../../../content/schema/following.ts';
import { type Schema, type SchemaClass, tableOf } from '../../../../content/schema/model.ts';
import { lineStartsOf } from '../../../../core/decode.ts';
import { type Diagnostic, type Place, Refusal, type Span } from '../../../../core/diagnostics.ts';
import { problemsOf, useAnalysis } from '../../../store/analysis.ts';
import { edit, select, useStudio } from '../../../store/studio.ts';
import { editSchema, schemaOf } from '../selected.ts';
import { SCHEME } from './completion.ts';

/** Classes that were typed keep the typed text, so that it is never laid out again under the cursor. */
const texts = new WeakMap<SchemaClass[], string>();

function textOf({ classes, unfinished }: Schema): string {
  const text = unfinished ?? texts.get(classes) ?? printTable(tableOf(classes));
  if (unfinished === undefined) texts.set(classes, text);
  return text;
}

type Reading = { text: string; table?: ParsedTable; fault?: Diagnostic };
let lastReading: Reading | undefined;

function read(text: string): Reading {
  try {
    if (lastReading?.text !== text) lastReading = { text, table: parseTable({ path: '', text }) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    lastReading = { text, fault: error.diagnostic };
  }
  return lastReading;
}

function spanIn(schema: Schema, { card, row }: Place): Span | undefined {
  const index = schema.classes.findIndex(({ id }) => id === card);
  const spans = read(textOf(schema)).table?.spans[index];
  return spans?.definitions[schema.classes[index]?.definitions.findIndex(({ id }) => id === row) ?? -1] ?? spans?.span;
}

function problemsIn(schema: Schema): PlacedProblem[] | undefined {
  const { text, table, fault } = read(textOf(schema));
  if (fault) {
    const [start = 0, next = text.length + 1] = lineStartsOf(text).slice((fault.place.line ?? 1) - 1);
    return [{ problem: fault, span: { start, end: next - 1 } }];
  }
  const analysis = useAnalysis.getState();
  if (analysis.project.documents[schema.id] !== schema) return undefined;
  return [
    ...(table?.ignored ?? []).map(({ key, start }) => ({
      problem: report('unknown-key', `“${key}” means nothing here, and is not kept.`, {}),
      span: { start, end: start + key.length + 2 },
    })),
    ...problemsOf(analysis, schema.id).flatMap((problem) => {
      const span = spanIn(schema, problem.place);
      return span ? [{ problem, span }] : [];
    }),
  ];
}

function bindingFor(opened: Schema | undefined): TextBinding {
  const ofOpen = <Result,>(take: (schema: Schema) => Result): Result | undefined => {
    const schema = schemaOf();
    return schema && take(schema);
  };
  return {
    language: 'json',
    scheme: SCHEME,
    options: { ariaLabel: 'Classes as JSON', tabSize: 2, quickSuggestions: { other: true, strings: true } },
    text: () => ofOpen(textOf),
    type(text) {
      const { table } = read(text);
      const typed = table && ofOpen((schema) => withTable(schema, table.classes, opened));
      if (!typed) return editSchema('Edit JSON', (draft) => (draft.unfinished = text), 'typed');
      texts.set(typed.classes, text);
      edit('Edit JSON', ({ documents }) => (documents[typed.id] = typed), `JSON of ${typed.id}`);
    },
    selectAt: (offset) =>
      ofOpen((schema) => {
        const holds = ({ start, end }: Span): boolean => start <= offset && offset <= end;
        const spans = read(textOf(schema)).table?.spans ?? [];
        const index = spans.findIndex(({ span }) => holds(span));
        const found = schema.classes[index];
        if (found)
          select({ nodes: [found.id], row: found.definitions[spans[index]?.definitions.findIndex(holds) ?? -1]?.id });
      }),
    spanOf: (spotlight) => ofOpen((schema) => spanIn(schema, spotlight)),
    problems: () => ofOpen(problemsIn),
  };
}

export default function JsonEditor(): ReactElement {
  const openId = useStudio((studio) => studio.openId);
  const binding = useMemo(() => bindingFor(openId === undefined ? undefined : schemaOf()), [openId]);
  return <TextEditor binding={binding} />;
}
