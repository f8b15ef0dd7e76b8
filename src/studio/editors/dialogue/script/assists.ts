// Completion, hover, definitions and renaming, for the script that is open.
import { editor, languages, type Position, Range } from 'monaco-editor/editor/editor.api';
import { counted } from '../../../../core/names.ts';
import { usesOf } from '../../../../project/symbols.ts';
import { findCall } from '../../../../world/catalogue/index.ts';
import { printValue } from '../../../../world/expression/print.ts';
import { findVariable } from '../../../../world/world.ts';
import { offsetAt } from '../../../code/exact-text.ts';
import { rangeIn } from '../../../code/TextEditor.tsx';
import { useStudio } from '../../../store/studio.ts';
import { definitionElsewhere } from './elsewhere.ts';
import { LANGUAGE, SCHEME } from './language.ts';
import { offersAt, signatureOf } from './offers.ts';
import { OpenScript } from './open-script.ts';
import { nameAt } from './places.ts';
import { renameInScript } from './renaming.ts';

const SCRIPTS = { language: LANGUAGE, scheme: SCHEME };

type Name = NonNullable<ReturnType<typeof nameAt>>;

function findName(position: Position): { script: OpenScript; name: Name; range: Range; definition?: Name } | undefined {
  const script = OpenScript.current;
  script?.catchUp();
  const name = script && nameAt(script.reading, offsetAt(script.shownText, position));
  if (!name) return undefined;
  const definition = script.reading?.names.find(
    (each) => each.isDefinition && each.sort === name.sort && each.name === name.name,
  );
  return { script, name, definition, range: rangeIn(script.shownText, name.span) };
}

languages.registerCompletionItemProvider(SCRIPTS, {
  triggerCharacters: ['<', '$', '#', ' ', '"', ':'],
  provideCompletionItems(model, position, { triggerKind }) {
    const script = OpenScript.current;
    const dialogue = script?.dialogue;
    if (!dialogue) return undefined;
    const { lineNumber, column } = position;
    const text = script.shownText;
    const isAsked = triggerKind === languages.CompletionTriggerKind.Invoke;
    const library = useStudio.getState().project;
    const { typed, offers } = offersAt({ dialogue, library, text, offset: offsetAt(text, position), isAsked });
    const isClosed = typed.startsWith('"') && model.getLineContent(lineNumber)[column - 1] === '"';
    const range = new Range(lineNumber, column - typed.length, lineNumber, column + Number(isClosed));
    return {
      suggestions: offers.map(({ label, sort, detail, snippet }, index) => ({
        label: { label, description: detail },
        kind: languages.CompletionItemKind[sort],
        range,
        sortText: String(index).padStart(6, '0'),
        insertText: snippet ?? label,
        insertTextRules: snippet ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
      })),
    };
  },
});

const plain = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

function describeVariable(name: string): string[] {
  const { project } = useStudio.getState();
  const variable = findVariable(project, name);
  if (!variable) return [`$${name} is not declared.`];
  const value =
    variable.formula === undefined ? `at first ${printValue(variable.initial)}` : `always ${variable.formula}`;
  const uses = counted(usesOf(project, { sort: 'variable', name }).length, 'use');
  return [`$${name}: ${variable.type}, ${value}`, variable.comment ?? '', `${uses} in the project`];
}

function describeNode({ reading, shownText }: OpenScript, { name }: Name, definition: Name | undefined): string[] {
  if (!definition) return [];
  const jumps = reading?.names.filter((each) => each.sort === 'node' && each.name === name && !each.isDefinition) ?? [];
  const body = /\n---\s*\n([^]*?)(?:^===|$(?![^]))/m.exec(
    shownText.slice(definition.span.end, definition.span.end + 1000),
  );
  return [
    `${name}: a node with ${counted(jumps.length, 'use')} here`,
    ...(body?.[1]?.split('\n').slice(0, 3) ?? []).map((line) => line.trim()),
  ];
}

function describeCall(model: editor.ITextModel, position: Position): string[] {
  const word = model.getWordAtPosition(position);
  const entry = word && findCall(word.word);
  if (!entry) return [];
  const line = model.getLineContent(position.lineNumber);
  const isCall = line[word.endColumn - 1] === '(' || /<<\s*$/.test(line.slice(0, word.startColumn - 1));
  const parameters = entry.parameters.map(({ name, type, choices }) => `${name}: ${choices?.join(', ') ?? type}`);
  return isCall ? [signatureOf(entry), entry.label, parameters.join('; ')] : [];
}

languages.registerHoverProvider(SCRIPTS, {
  provideHover(model, position) {
    const found = findName(position);
    const lines = !found
      ? describeCall(model, position)
      : found.name.sort === 'variable'
        ? describeVariable(found.name.name)
        : describeNode(found.script, found.name, found.definition);
    const value = lines.filter(Boolean).map(plain).join('  \n');
    return value ? { range: found?.range, contents: [{ value }] } : undefined;
  },
});

languages.registerDefinitionProvider(SCRIPTS, {
  provideDefinition({ uri }, position) {
    const found = findName(position);
    if (!found?.definition) return found && definitionElsewhere(found.name);
    return { uri, range: rangeIn(found.script.shownText, found.definition.span) };
  },
});

languages.registerRenameProvider(SCRIPTS, {
  resolveRenameLocation(model, position) {
    const found = findName(position);
    const refused = { range: Range.fromPositions(position), text: '' };
    if (!found) return { ...refused, rejectReason: 'Only nodes and variables can be renamed.' };
    if (found.name.sort === 'node' && !found.definition)
      return { ...refused, rejectReason: 'This node is not in this script.' };
    if (!found.script.reading?.dialogue) return { ...refused, rejectReason: 'Mend the text first.' };
    return { range: found.range, text: model.getValueInRange(found.range) };
  },
  provideRenameEdits(model, position, wanted) {
    const found = findName(position);
    // Monaco gives up on a rename if the text changes before this returns.
    setTimeout(() => {
      if (found) renameInScript(found.script, found.name, wanted);
      const view = editor.getEditors().find((each) => each.getModel() === model);
      view?.setPosition(position);
      view?.revealPositionInCenterIfOutsideViewport(position);
    });
    return { edits: [] };
  },
});
