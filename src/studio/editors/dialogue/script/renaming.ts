import { titleFor } from '../../../../content/dialogue/formats/yarn/headers.ts';
import { findDialogue } from '../../../../content/dialogue/model.ts';
import { notify } from '../../../store/notices.ts';
import { renameEverywhere, typedName } from '../../../store/renaming.ts';
import { asOneStep, edit } from '../../../store/studio.ts';
import type { OpenScript } from './open-script.ts';

interface Name {
  sort: 'node' | 'variable';
  name: string;
}

/** A variable is renamed in the whole project. Either is one undo step. */
export function renameInScript(script: OpenScript, { sort, name }: Name, wanted: string): void {
  const next = typedName({ sort: 'variable', name }, wanted);
  if (!script.reading?.dialogue || next === name) return;
  const text = withRenamed(script, { sort, name }, next);
  const refusal = sort === 'node' ? titleRefusal(script, next) : undefined;
  if (refusal) return void notify(refusal);
  asOneStep(() => {
    // A `name:` header spells the old title.
    if (sort === 'node') script.type(text.replace(new RegExp(`^(title:\\s*${next}\\s*\\n)name:.*\\n`, 'm'), '$1'));
    else if (renameEverywhere({ sort, name }, next))
      edit('Rename', (draft) => Object.assign(findDialogue(draft, script.id) ?? {}, { script: text }));
  });
  script.catchUp();
}

function titleRefusal({ reading }: OpenScript, title: string): string | undefined {
  if (titleFor(title) !== title) return `A title is letters, digits and _, such as ${titleFor(title)}.`;
  const isTaken = reading?.names.some(
    ({ sort, name, isDefinition }) => isDefinition && sort === 'node' && name === title,
  );
  return isTaken ? `There already is a node “${title}”.` : undefined;
}

function withRenamed({ reading, shownText }: OpenScript, { sort, name }: Name, next: string): string {
  return (reading?.names ?? [])
    .filter((each) => each.sort === sort && each.name === name)
    .sort((a, b) => b.span.start - a.span.start)
    .reduce((text, { span: { start, end } }) => text.slice(0, start) + next + text.slice(end), shownText);
}
