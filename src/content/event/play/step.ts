// The pure step of events, timers, frames and resources, as the exported plugin runs them.
import type { Place } from '../../../core/diagnostics.ts';
import type { Id } from '../../../core/ids.ts';
import { LIMITS } from '../../../core/limits.ts';
import type { Effect } from '../../../world/effects.ts';
import { holds, perform, valueOf } from '../../../world/expression/evaluate.ts';
import { type Circumstances, PlayFault, Situation } from '../../../world/situation.ts';
import type { Value } from '../../../world/values.ts';
import type { Library } from '../../library.ts';
import type { Placed } from '../model.ts';
import { bytesByField, headerBytes } from './frames.ts';
import { indexOf, localsFrom, named, type PartIndex, valuesOnLoad } from './parts.ts';

/** Plain JSON. */
export interface RunningTimer {
  timer: Id;
  /** How often it has fired. */
  count: number;
  delay: number;
  /** When it fires next, by the simulated clock. */
  due: number;
}

export interface EventTurn {
  circumstances: Circumstances;
  /** In the order in which they were started. */
  timers: RunningTimer[];
  effects: Effect[];
  /** The handlers and timers that ran, in order, each with the time. */
  ran: (Place & { now: number })[];
  faults: { message: string; place: Place; isEndless?: true }[];
}

/** One wait may be years long. */
const MOST_FIRINGS = 100_000;

/** Does what other documents asked for with their effects, and then lets the timers run up to a time. */
export function runEvents(
  library: Library,
  circumstances: Circumstances,
  timers: readonly RunningTimer[],
  asked: readonly Effect[],
  until = circumstances.now,
): EventTurn {
  return new Run(library, circumstances, timers).make(asked, until);
}

export function isForEvents({ type }: Effect): boolean {
  return ['event', 'timer', 'timer-delay', 'frame', 'resource'].includes(type);
}

/** Ends the whole step, where a `PlayFault` ends only one handler or one firing. */
class Runaway extends Error {}

class Run {
  private readonly library: Library;
  private readonly situation: Situation;
  private readonly turn: Omit<EventTurn, 'circumstances'>;
  private readonly parts: PartIndex;
  private readonly loading: Placed<'resources'>[] = [];
  private depth = 0;
  private stepsInThisInstant = 0;

  constructor(library: Library, circumstances: Circumstances, timers: readonly RunningTimer[]) {
    this.library = library;
    this.parts = indexOf(library);
    this.turn = { timers: timers.map((running) => ({ ...running })), effects: [], ran: [], faults: [] };
    this.situation = new Situation(library, circumstances, (effect) => {
      this.turn.effects.push(effect);
      this.carryOut(effect);
    });
  }

  make(asked: readonly Effect[], until: number): EventTurn {
    const { turn, situation } = this;
    try {
      for (const effect of asked) this.guarded({}, new Map(), () => this.carryOut(effect));
      this.runUntil(until);
    } catch (error) {
      if (!(error instanceof Runaway)) throw error;
      const { now: _when, ...place } = turn.ran.at(-1) ?? { now: 0 };
      turn.faults.push({
        message: `${error.message} That is the limit, so all timers were stopped.`,
        place,
        isEndless: true,
      });
      turn.timers = [];
    }
    return { ...turn, circumstances: { ...situation.circumstances, now: until } };
  }

  private runUntil(until: number): void {
    const { turn, situation } = this;
    for (let firings = 0; firings <= MOST_FIRINGS; firings++) {
      this.dropEnded();
      for (let resource = this.loading.shift(); resource; resource = this.loading.shift()) {
        this.finishLoading(resource);
        this.dropEnded();
      }
      const [next] = turn.timers.toSorted((a, b) => a.due - b.due);
      if (!next || next.due > until) return;
      if (next.due > situation.now) [situation.now, this.stepsInThisInstant] = [next.due, 0];
      this.fire(next);
    }
    throw new Runaway(`Timers fired ${MOST_FIRINGS.toLocaleString('en')} times in one wait.`);
  }

  private dropEnded(): void {
    this.turn.timers = this.turn.timers.filter((running) => !this.hasEnded(running));
  }

  private carryOut(effect: Effect): void {
    if (effect.type === 'event') this.post(effect.name, effect.values);
    else if (effect.type === 'frame') this.send(effect.name, effect.values);
    else if (effect.type === 'resource') this.loading.push(named(this.parts.resources, effect.name, 'resource'));
    else if (effect.type === 'timer' || effect.type === 'timer-delay') this.steer(effect);
  }

  /** Handlers run at once, in the middle of the action that posts. */
  private post(name: string, values: readonly Value[]): void {
    const locals = localsFrom(named(this.parts.events, name, 'event').fields, values, name);
    const handlers = this.parts.handlers.get(name);
    if (!handlers) return;
    if (++this.depth > LIMITS.nesting) throw new Runaway(`Events posted each other ${LIMITS.nesting} deep.`);
    for (const { sheet, id, condition, actions } of handlers) {
      this.run({ document: sheet, card: id }, locals, condition, actions);
    }
    this.depth--;
  }

  private send(name: string, values: readonly Value[]): void {
    const { situation } = this;
    const frame = named(this.parts.frames, name, 'frame');
    const filled = this.within(localsFrom(frame.inputs, values, name), () =>
      frame.fields.map((field) => ({ ...field, value: valueOf(field.value, situation) })),
    );
    const payload = bytesByField(filled).flat();
    this.turn.effects.push({ type: 'bytes', frame: name, bytes: [...headerBytes(frame, payload.length), ...payload] });
  }

  private finishLoading({ sheet, id, path, event, sample = '' }: Placed<'resources'>): void {
    this.guarded({ document: sheet, card: id }, new Map(), () => {
      const { fields } = named(this.parts.events, event, 'event');
      this.post(event, valuesOnLoad(fields, this.library.host?.read(path) ?? sample));
    });
  }

  /** Only starting has an effect on a timer that is not running, and it has none on one that is. */
  private steer(effect: Effect & { type: 'timer' | 'timer-delay' }): void {
    const { turn, situation } = this;
    const { id, delay } = named(this.parts.timers, effect.name, 'timer');
    const running = turn.timers.find(({ timer }) => timer === id);
    const without = turn.timers.filter((other) => other !== running);
    if (effect.type === 'timer-delay') {
      if (running) running.delay = Math.max(1, effect.delay);
    } else if (effect.does === 'stop') turn.timers = without;
    else if (effect.does === 'restart') {
      if (running) Object.assign(running, { count: 0, due: situation.now + running.delay });
    } else if (!running || this.hasEnded(running)) {
      const started = { timer: id, count: 0, delay, due: situation.now + delay };
      turn.timers = this.hasEnded(started) ? without : [...without, started];
    }
  }

  /** The delay is added after the actions, so a restart among them waits twice, as in the engine. */
  private fire(running: RunningTimer): void {
    const timer = this.parts.timersById.get(running.timer);
    running.count++;
    if (timer)
      this.run(
        { document: timer.sheet, card: timer.id },
        new Map([['count', running.count]]),
        undefined,
        timer.actions,
      );
    running.due += running.delay;
  }

  /** A stop condition that fails stops its timer. */
  private hasEnded({ timer: id, count }: RunningTimer): boolean {
    const timer = this.parts.timersById.get(id);
    if (!timer || count >= (timer.count ?? Infinity)) return true;
    if (!timer.stopIf) return false;
    const place = { document: timer.sheet, card: id };
    return this.guarded(place, new Map([['count', count]]), () => holds(timer.stopIf, this.situation)) ?? true;
  }

  private run(
    place: Place,
    locals: ReadonlyMap<string, Value>,
    condition: string | undefined,
    actions: string[],
  ): void {
    const { situation } = this;
    if (++this.stepsInThisInstant > LIMITS.silentSteps)
      throw new Runaway(
        `Handlers and timers ran ${LIMITS.silentSteps.toLocaleString('en')} times with no time passing.`,
      );
    this.guarded(place, locals, () => {
      if (!holds(condition, situation)) return;
      this.library.probe?.reach?.(place.document ?? '', place.card);
      this.turn.ran.push({ ...place, now: situation.now });
      for (const action of actions) perform(action, situation);
    });
  }

  /** A failed action ends its handler or its firing. It is not tried again, and does not reach whoever posted. */
  private guarded<Result>(place: Place, locals: ReadonlyMap<string, Value>, work: () => Result): Result | undefined {
    try {
      return this.within(locals, work);
    } catch (error) {
      if (!(error instanceof PlayFault)) throw error;
      this.turn.faults.push({ message: error.message, place });
      return undefined;
    }
  }

  private within<Result>(locals: ReadonlyMap<string, Value>, work: () => Result): Result {
    const outer = this.situation.locals;
    this.situation.locals = locals;
    try {
      return work();
    } finally {
      this.situation.locals = outer;
    }
  }
}
