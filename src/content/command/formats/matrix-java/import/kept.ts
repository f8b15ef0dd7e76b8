import { childOf, childrenOf, nameOf, type Node, partOf, sourceOf } from '../../../../../source/java/tree.ts';
import type { KeptJava } from '../../../model.ts';
import { USUAL_IMPORTS } from '../export/write.ts';
import { squeezed } from './understanding.ts';

/** A class as it was written, comments included. `others` are the file's further types. */
export function keptJava(root: Node, type: Node, run: Node, others: readonly Node[]): KeptJava {
  const { text } = root.file;
  const [members, body] = [partOf(type, -1), partOf(run, -1)];
  const imports = childrenOf(root, 'import_declaration').map((each) =>
    sourceOf(each)
      .replace(/^import\s+|\s*;$/g, '')
      .replace(/\s+/g, ' '),
  );
  const heritage = childrenOf(type, 'superclass', 'super_interfaces').map(sourceOf).join(' ');
  const parameters = sourceOf(childOf(run, 'formal_parameters') ?? run);
  const pieces = [text.slice(members.start + 1, run.start), text.slice(run.end, members.end - 1)];
  return {
    imports: imports.filter((each) => !USUAL_IMPORTS.includes(each)),
    members: pieces.map(unindented).filter(Boolean).join('\n\n'),
    body: unindented(text.slice(body.start + 1, body.end - 1)),
    className: nameOf(type),
    ...(others.length > 0 && { neighbours: others.map(sourceOf).join('\n\n') }),
    ...(/\bRSCommand\b/.test(heritage) && squeezed(heritage) !== 'implementsRSCommand' && { heritage }),
    ...(squeezed(parameters) !== '(Playerplayer,String[]args)' && { parameters }),
  };
}

function unindented(code: string): string {
  const rows = code
    .trimEnd()
    .replace(/^\s*\n/, '')
    .split('\n');
  const indent = rows.reduce((least, row) => (row.trim() ? Math.min(least, row.search(/\S/)) : least), Infinity);
  return rows.map((row) => row.slice(indent)).join('\n');
}
