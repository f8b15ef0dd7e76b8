// Stands in for a SpeakerNPC, and notes what the code does to it.
import { unreadable } from '../../../../../core/diagnostics.ts';
import { LIMITS } from '../../../../../core/limits.ts';
import { itemsOf } from '../../../../../source/java/containers.ts';
import { dedented } from '../../../../../source/java/excerpt.ts';
import type { Call } from '../../../../../source/java/run.ts';
import { commentAbove, type Node, placeOf, quoted, sourceOf } from '../../../../../source/java/tree.ts';
import { type Changeable, is, keyOf, type Value } from '../../../../../source/java/values.ts';
import type { Placement } from '../../../model.ts';
import { ENGINE_STATES } from '../../../play/states.ts';
import { addsRows, rowsOfCall } from '../../speaker-calls.ts';
import type { ImportedTable } from '../../table.ts';
import { callValueOf } from './codes.ts';
import { CustomCode } from './custom-code.ts';
import { leftOutIn, zoneOf } from './own-export.ts';
import { byFile, type Reports } from './reports.ts';

/** An export makes this call anyway, so nothing is lost with it. */
const USUAL_CALL = /\binitHP\(100\)$/;

export class Speaker implements Changeable {
  name: string;
  /** Where it is made or, failing that, first looked up. */
  node: Node;
  isMade = false;
  doubt = 0;
  /** The Java values that stand for it. */
  readonly values = new Set<Value>();
  private rows: ImportedTable['transitions'] = [];
  /** Added by files that were followed before the one that makes it. */
  private laterRows: ImportedTable['transitions'] = [];
  private readonly placement: Partial<Placement> = {};
  private readonly leftOut = new Set<string>();
  private readonly unheld = new Map<string, { node: Node; name: string }>();
  private readonly custom = new CustomCode((value) => this.values.has(value));
  private readonly reports: Reports;

  constructor(name: string, node: Node, reports: Reports) {
    this.name = name;
    this.node = node;
    this.reports = reports;
  }

  makeAt(name: string, node: Node, doubt: number): void {
    Object.assign(this, { name, node, doubt, isMade: true, laterRows: this.rows, rows: [] });
    const zone = zoneOf(node.file);
    if (zone !== undefined) this.placement.zone = zone;
    for (const text of leftOutIn(node.file)) this.leftOut.add(text);
  }

  call(call: Call, onEngine: boolean): Value | undefined {
    const { name, args, node, isStatement } = call;
    const [first] = args;
    if (addsRows(name, onEngine)) this.addRows(call, onEngine);
    else if (name === (onEngine ? 'remove' : 'del')) this.remove(call);
    else if (name === 'getName' || name === 'getTitle') return this.name;
    else if (name === 'setEntityClass') this.place({ sprite: first }, 'string', call);
    else if (name === 'setDescription') this.place({ description: first }, 'string', call);
    else if (name === 'put' && first === 'class') this.place({ sprite: args[1] }, 'string', call);
    else if (name === 'setPosition') this.standAt(args, call);
    else if (isStatement && !USUAL_CALL.test(sourceOf(node))) this.doesNotHold(name, node);
    if (name === 'setPathAndPosition') this.standAt(argumentsOf(itemsOf(argumentsOf(first)[0])?.[0]), call);
    return isStatement ? null : undefined;
  }

  /** Notes something that the server's NPC has and a document has no place for. */
  doesNotHold(name: string, node: Node): void {
    if (!this.unheld.has(name)) this.unheld.set(name, { name, node });
  }

  leaveOut(node: Node, reason: string): void {
    this.leftOut.add(`${dedented(sourceOf(node))};`);
    this.reports.warn('left-out', `This call is kept only as text with ${this.name}: ${reason}.`, node);
  }

  private standAt([x = null, y = null]: Value[], call: Call): void {
    this.place({ x: keyOf(x), y: keyOf(y) }, 'number', call);
  }

  private place(keys: Partial<Record<keyof Placement, unknown>>, type: 'string' | 'number', call: Call): void {
    const isKnown = Object.values(keys).every((value) => typeof value === type) && !call.scope.run.doubtAbout(this);
    if (isKnown) Object.assign(this.placement, keys);
    else this.doesNotHold(`${call.name} (not worked out)`, call.node);
  }

  private remove({ args: [label], node, scope }: Call): void {
    const isKnown = typeof label === 'string' && !scope.run.doubtAbout(this);
    scope.run.spend(this.rows.length, node);
    if (isKnown && label !== '') this.rows = this.rows.filter((row) => row.label !== label);
    if (!isKnown || !this.isMade) this.leaveOut(node, 'the rows that it removes are not known');
  }

  private addRows(call: Call, onEngine: boolean): void {
    const { node, scope, name: method } = call;
    const doubt = scope.run.doubtAbout(this);
    if (doubt) {
      const isMethod = doubt.type === 'method_declaration';
      const reason = isMethod ? 'it does not run as the server starts' : `whether it runs depends on ${quoted(doubt)}`;
      return this.leaveOut(node, reason);
    }
    const args = call.args.map((arg) => callValueOf(arg, call, (code) => this.custom.sourceFor(code)));
    const states = /^add(?:Matching)?$/.test(method) && Array.isArray(args[0]) ? args[0] : [];
    if (states.length > ENGINE_STATES.length) return this.leaveOut(node, 'it names more states than the engine has');
    const result = rowsOfCall({ method, onEngine, npcName: this.name, args });
    if ('problem' in result) return this.leaveOut(node, result.problem);

    const origin = placeOf(node);
    const comment = commentAbove(node);
    for (const [index, row] of result.rows.entries()) {
      this.custom.keepAllIn(row);
      this.rows.push({ ...row, ...(comment && index === 0 && { comment }), origin });
    }
    if (this.rows.length > LIMITS.cardsInDocument) {
      const limit = LIMITS.cardsInDocument.toLocaleString('en');
      throw unreadable(`${this.name} gets more than ${limit} rows, which is the limit.`, origin.file, origin.line);
    }
  }

  /** Undefined for an NPC that the files only look up. */
  finish(): ImportedTable | undefined {
    const transitions = [...this.rows, ...this.laterRows];
    if (!this.isMade && transitions.length === 0 && this.leftOut.size === 0) return undefined;
    this.custom.report(this.name, this.reports);
    for (const group of byFile(this.unheld.values())) {
      const names = group.map(({ name, node }) => `${name} (line ${placeOf(node).line})`).join(', ');
      this.reports.warn('not-held', `${this.name} is imported without ${names}.`, group[0].node);
    }
    return {
      name: this.name,
      origin: placeOf(this.node),
      onlyAdds: !this.isMade,
      transitions,
      placement: this.placement,
      java: this.custom.surroundings(),
      ...(this.leftOut.size > 0 && { leftOut: [...this.leftOut] }),
    };
  }
}

function argumentsOf(made: Value | undefined): Value[] {
  return (is('instance', made) && made.base?.args) || [];
}
