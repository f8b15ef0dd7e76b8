// Stands in for a SpeakerNPC, and notes what the script does to it.
import { knownTable } from '../../../../../source/lua/standard-library.ts';
import { type Call, type Doubt, Foreign, Library, type Value } from '../../../../../source/lua/values.ts';
import type { SyntaxNode } from '../../../../../source/tree-sitter.ts';
import type { Placement } from '../../../model.ts';
import { customParts } from '../../code-parts.ts';
import { addsRows, rowsOfCall } from '../../speaker-calls.ts';
import type { Code, ImportedTable, Row } from '../../table.ts';
import { argumentsOf, warnOfTraps } from './arguments.ts';
import type { Script } from './script.ts';

/** The `add` that the server gives to Lua alone, which also takes tables and functions, has so many arguments. */
const LUA_ADD_LENGTH = 6;
/** So that a loop cannot make many more rows or NPCs than a project holds. */
const STEPS_PER_ROW = 20;
const STEPS_PER_NPC = 2000;
/** These change what an NPC says, but are no rows. */
const UNHELD_METHODS = ['addWaitMessage', 'addInitChatMessage'];

export class Speaker extends Foreign {
  readonly table: ImportedTable;
  private readonly placement: Partial<Placement> = {};
  private readonly madeIn: Doubt | undefined;

  constructor(
    private readonly script: Script,
    name: string,
    node: SyntaxNode,
    onlyAdds = false,
  ) {
    super();
    this.madeIn = script.run.doubt;
    const { placement } = this;
    const { stateNames } = script;
    this.table = { name, transitions: [], placement, stateNames, origin: script.originOf(node), onlyAdds };
    script.speakers.push(this);
    script.run.spend(STEPS_PER_NPC, node);
  }

  override callMethod(method: string, call: Call): Value | undefined {
    this.script.followed.add(call.node);
    const [first] = call.args;
    if (method === 'del' || method === 'getReply') this.script.run.spend(this.table.transitions.length, call.node);
    if (addsRows(method)) this.addRows(method, call);
    else if (method === 'del') this.remove(call);
    else if (method === 'getName') return this.table.name;
    else if (method === 'getEngine') return this.engine();
    else if (method === 'getReply') return call.args.length === 1 ? this.replyTo(first) : undefined;
    else if (method === 'setName' && typeof first === 'string') this.table.name = first;
    else if (method === 'setEntityClass') this.set('sprite', first, call);
    else if (method === 'setDescription') this.set('description', first, call);
    else if (method === 'setPosition') this.standAt(call.args, call);
    else if (method === 'setPathAndPosition') this.standAt(knownTable(knownTable(first)?.get(1))?.sequence(), call);
    else if (UNHELD_METHODS.includes(method)) this.leaveOut(call.node, 'an NPC document holds only transitions');
    else return undefined;
    return null;
  }

  enterZone(): void {
    if (this.script.zone !== undefined) this.placement.zone = this.script.zone;
  }

  leaveOut(node: SyntaxNode, reason: string): void {
    const text = this.script.run.file.textOf(node);
    if (!this.table.leftOut?.includes(text)) (this.table.leftOut ??= []).push(text);
    this.script.warn('left-out', `This call is kept only as text with ${this.table.name}: ${reason}.`, node);
  }

  private engine(): Library {
    const add = (method: string) => (call: Call) => {
      this.script.followed.add(call.node);
      this.addRows(method, call, true);
      return null;
    };
    return new Library({ add: add('add'), addMatching: add('addMatching'), remove: (call) => this.remove(call) });
  }

  private set(key: 'sprite' | 'description', value: Value | undefined, { node }: Call): void {
    if (typeof value === 'string') this.placement[key] = value;
    else this.script.warn('not-followed', `The ${key} of ${this.table.name} could not be worked out.`, node);
  }

  private standAt([x, y]: Value[] = [], { node }: Call): void {
    if (Number.isInteger(x) && Number.isInteger(y)) Object.assign(this.placement, { x, y });
    else this.script.warn('not-followed', `The position of ${this.table.name} could not be worked out.`, node);
  }

  private replyTo(trigger: Value | undefined): Value | undefined {
    const answers = ({ state, triggers }: Row): boolean => state === 'ATTENDING' && triggers.some((t) => t === trigger);
    return this.table.transitions.find(answers)?.reply;
  }

  private remove({ args: [label], node }: Call): null {
    const isKnown = typeof label === 'string' && this.isCertain();
    const rows = this.table.transitions;
    if (isKnown) this.table.transitions = rows.filter((row) => label === '' || row.label !== label);
    if (!isKnown || this.table.onlyAdds) this.leaveOut(node, 'the rows that it removes are not known');
    return null;
  }

  private isCertain(): boolean {
    return this.script.run.doubt === this.madeIn;
  }

  private addRows(method: string, call: Call, onEngine = false): void {
    const { script, table } = this;
    if (!this.isCertain()) return this.leaveOut(call.node, 'whether it runs, or how often, could not be worked out');
    const isLuaAdd = method === 'add' && !onEngine && call.args.length === LUA_ADD_LENGTH;
    const result = rowsOfCall({ method, onEngine, npcName: table.name, args: argumentsOf(script, method, call) });
    if ('problem' in result) return this.leaveOut(call.node, result.problem);

    warnOfTraps(script, call, isLuaAdd);
    const comment = script.run.file.commentAbove(call.node);
    for (const row of result.rows) {
      script.run.spend(STEPS_PER_ROW + row.triggers.length, call.node);
      table.transitions.push({ ...row, ...(comment && { comment }), origin: script.originOf(call.node) });
      for (const code of [row.condition, row.action]) this.reportCustom(code, call.node);
    }
  }

  private reportCustom(code: Code | null, node: SyntaxNode): void {
    for (const { source } of customParts(code)) {
      if (!source) continue;
      const fate = source.standsAlone
        ? 'The Lua export writes it again, but the playtest cannot run it.'
        : 'It needs the rest of this script, so no export can hold it.';
      this.script.warn('custom-code', `A condition or action here is kept as custom code. ${fate}`, node);
    }
  }
}
