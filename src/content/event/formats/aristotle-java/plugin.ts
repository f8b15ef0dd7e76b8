// What the plugin's classes share while they are written: names, and content as Java.
import type { CodeWriter } from '../../../../core/code-writer.ts';
import type { Place } from '../../../../core/diagnostics.ts';
import { type Dialect, ExpressionWriter, Unwritable } from '../../../../source/expression-writer.ts';
import { javaDialect } from '../../../../source/java/dialect.ts';
import { claimName, className, commentLines, constantName, quote } from '../../../../source/java/writing.ts';
import { withLocals } from '../../../../world/locals.ts';
import type { Variable } from '../../../../world/world.ts';
import type { Library } from '../../../library.ts';
import { indexOf, type PartIndex } from '../../play/parts.ts';
import { javaCalls } from './calls.ts';
import { classNames, type JavaLocal } from './names.ts';

export class Plugin {
  readonly library: Library;
  readonly parts: PartIndex;
  /** Each by the designer's name. */
  readonly names: Record<'events' | 'timers' | 'frames' | 'resources', ReadonlyMap<string, string>>;
  /** Those that the code so far uses, with what follows `get` and `set`. */
  readonly variables = new Map<Variable, string>();
  readonly postedGameEvents = new Set<string>();
  readonly unwritable: { source: string; place: Place }[] = [];
  private readonly variableNames = new Set<string>();
  private readonly dialect: Dialect;

  constructor(library: Library) {
    const parts = indexOf(library);
    const constants = new Set<string>();
    this.library = library;
    this.parts = parts;
    this.names = {
      events: classNames(parts.events.keys(), 'Event'),
      timers: new Map(
        Array.from(parts.timers.keys(), (name) => [name, claimName(constantName(name, 'TIMER'), constants)]),
      ),
      frames: classNames(parts.frames.keys(), 'Frame'),
      resources: classNames(parts.resources.keys(), 'Resource'),
    };
    this.dialect = javaDialect(
      javaCalls({
        post: (name, values) => this.post(name, values),
        timer: (name) => `Timers.${this.nameOf('timers', name)}`,
        frame: (name) => `Frames.${this.nameOf('frames', name)}`,
        resource: (name) => `Resources.load${this.nameOf('resources', name)}`,
      }),
    );
  }

  nameOf(list: keyof Plugin['names'], name: string): string {
    const found = this.names[list].get(name);
    if (found === undefined) throw new Unwritable();
    return found;
  }

  /** One of the game's events holds objects that only the game has, so posting it runs just our own handlers. */
  post(event: string, values: readonly string[]): string {
    const name = this.nameOf('events', event);
    const args = ['player', ...values].join(', ');
    if ('sheet' in (this.parts.events.get(event) ?? {})) return `Session.post(player, new Events.${name}(${args}))`;
    this.postedGameEvents.add(event);
    return `Session.postHere(player, () -> Controller.handle${name}(${args}))`;
  }

  writerFor(locals: readonly JavaLocal[]): ExpressionWriter {
    const localOf = (variable: Variable): JavaLocal | undefined =>
      locals.findLast(({ name }) => name === variable.name);
    return new ExpressionWriter(this.dialect, {
      world: withLocals(this.library, locals),
      propertyOf: (variable) => localOf(variable)?.javaName ?? `Variables.get${this.use(variable)}(player)`,
      assignment: (variable, value) => `Variables.set${this.use(variable)}(player, ${value})`,
      isInt: (variable) => localOf(variable)?.type === 'whole',
      addImport: () => undefined,
      typesOf: (call, name) => {
        const fields = call === 'post_event' ? this.parts.events.get(name)?.fields : undefined;
        const inputs = call === 'send_frame' ? this.parts.frames.get(name)?.inputs : undefined;
        return (fields ?? inputs)?.map(({ type }) => type);
      },
    });
  }

  /** Broken content becomes a call that fails when it is reached, so that a forced export still compiles. */
  orBroken(source: string, place: Place, write: () => string, type?: 'Boolean' | 'Double' | 'String'): string {
    try {
      return write();
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      this.unwritable.push({ source, place });
      return `${type ? `Calls.<${type}>` : ''}broken(${quote(source)})`;
    }
  }

  condition(source: string, writer: ExpressionWriter, place: Place): string {
    return this.orBroken(source, place, () => writer.expression(source, 'boolean'), 'Boolean');
  }

  writeActions(out: CodeWriter, actions: readonly string[], writer: ExpressionWriter, place: Place): void {
    for (const source of actions) out.line(`${this.orBroken(source, place, () => writer.action(source))};`);
  }

  private use(variable: Variable): string {
    const name =
      this.variables.get(variable) ?? claimName(className(variable.name, 'Variable'), this.variableNames, '');
    this.variables.set(variable, name);
    return name;
  }
}

export function writeComment(out: CodeWriter, text: string | undefined): void {
  for (const line of commentLines(text)) out.line(line);
}
