import { dedented, excerpt, type Needs } from '../../../../../source/java/excerpt.ts';
import { type Node, sourceOf } from '../../../../../source/java/tree.ts';
import type { Value, Written } from '../../../../../source/java/values.ts';
import { customParts } from '../../code-parts.ts';
import type { CustomSource, Row, Table } from '../../table.ts';
import { packageOf } from './engine.ts';
import { byFile, linesOf, type Reports } from './reports.ts';

/** One NPC's conditions and actions that stay Java, with the imports and members that they need. */
export class CustomCode {
  private readonly needs: Needs = { imports: new Map(), members: new Map() };
  private readonly written = new WeakMap<CustomSource, Written>();
  private readonly kept: { node: Node; standsAlone: boolean }[] = [];
  private readonly isNpc: (value: Value) => boolean;
  private usesNpc = false;
  private hasLambda = false;

  constructor(isNpc: (value: Value) => boolean) {
    this.isNpc = isNpc;
  }

  /** As it was written. Only code that ends up in a row is worth more: see `keepAllIn`. */
  sourceFor(code: Written): CustomSource {
    const source: CustomSource = {
      language: 'java',
      text: dedented(sourceOf(code.node)),
      standsAlone: false,
    };
    this.written.set(source, code);
    return source;
  }

  /** Makes the row's custom code stand alone where it can. */
  keepAllIn({ condition, action }: Row): void {
    for (const { source } of [condition, action].flatMap(customParts)) {
      const code = source && this.written.get(source);
      if (!code) continue;
      this.written.delete(source);
      const text = this.moveIntoExport(code);
      if (text !== undefined) Object.assign(source, { text, standsAlone: true });
      this.kept.push({ node: code.node, standsAlone: source.standsAlone });
    }
  }

  private moveIntoExport(code: Written): string | undefined {
    let { usesNpc } = this;
    const provides = (name: string, value: Value): boolean => name === 'npc' && this.isNpc(value) && (usesNpc = true);
    const moved = excerpt(code, { provides, packageOf });
    // An export calls its NPC `npc`, unless a lambda may need that name for a parameter.
    const hasLambda = this.hasLambda || moved?.text.includes('->');
    if (!moved || (usesNpc && hasLambda) || !this.adopt(moved)) return undefined;
    Object.assign(this, { usesNpc, hasLambda });
    return moved.text;
  }

  /** Fails if other code of this NPC needs something else under one of the same names. */
  private adopt(needs: Needs): boolean {
    const kinds = ['imports', 'members'] as const;
    const clashes = (name: string, text: string): boolean =>
      kinds.some((kind) => (this.needs[kind].get(name) ?? text) !== text);
    if (kinds.some((kind) => [...needs[kind]].some(([name, text]) => clashes(name, text)))) return false;
    for (const kind of kinds) for (const [name, text] of needs[kind]) this.needs[kind].set(name, text);
    return true;
  }

  surroundings(): Table['java'] {
    const { imports, members } = this.needs;
    if (imports.size + members.size === 0) return undefined;
    return { imports: [...imports.values()].sort(), members: [...members.values()].join('\n\n') };
  }

  report(npcName: string, reports: Reports): void {
    for (const group of byFile(this.kept)) {
      const bound = group.filter(({ standsAlone }) => !standsAlone);
      const fate =
        bound.length === 0
          ? 'The Java export writes it again.'
          : `No export can hold that on ${linesOf(bound)}, which needs the code around it or a file that was not given.`;
      const message = `${npcName} has custom code on ${linesOf(group)}, which is kept but not played. ${fate}`;
      reports.warn('custom-code', message, group[0].node);
    }
  }
}
