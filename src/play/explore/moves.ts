// What a player can do next, within one slice.
import { type Command, isCommand } from '../../content/command/model.ts';
import { isDialogue } from '../../content/dialogue/model.ts';
import { screenOf } from '../../content/dialogue/play/chatbox.ts';
import { partsOf } from '../../content/event/model.ts';
import { indexOf } from '../../content/event/play/parts.ts';
import type { Library } from '../../content/library.ts';
import { findNpc, IDLE, isNpc } from '../../content/npc/model.ts';
import type { Id } from '../../core/ids.ts';
import { memoByText } from '../../core/memo.ts';
import { nodesIn } from '../../world/expression/source.ts';
import { type Local, valueTypeOf } from '../../world/locals.ts';
import { EMPTY_VALUES, type Value } from '../../world/values.ts';
import type { Game, Input } from '../turn.ts';
import { linesFor } from './npc-lines.ts';
import { around } from './outside.ts';
import { argumentOf, constantOf, isCall } from './reading.ts';
import type { Slice, Survey } from './slices.ts';
import { TIME_STAMP } from './state-key.ts';
import { keyOf } from './units.ts';

export interface Move {
  input: Input;
  /** The NPC that is walked up to first. */
  npc?: Id;
  /** The option that `input` picks, as pages change its number. */
  option?: Id;
}

const MINUTE = 60_000;
const MOST_COMBINATIONS = 200;

export class Moves {
  /** In milliseconds: all that the slice's quests make a player wait. */
  readonly waits: number[];
  private readonly library: Library;
  private readonly survey: Survey;
  private readonly slice: Slice;
  private readonly openings: Move[];
  private readonly sayings = memoByText((key): Move[] => {
    const [id = '', state] = key.split(' ');
    const npc = findNpc(this.library, id);
    return npc ? linesFor(npc, state || null).map((line) => ({ input: { type: 'say', line } })) : [];
  });

  constructor(library: Library, survey: Survey, slice: Slice) {
    this.library = library;
    this.survey = survey;
    this.slice = slice;
    const calls = [...slice.units].flatMap(({ sources }) => sources.flatMap(nodesIn)).filter(isCall);
    this.waits = calls.flatMap((call) =>
      call.name === 'time_passed' ? [Number(constantOf(argumentOf(call, 'minutes'))) * MINUTE] : [],
    );
    this.openings = [...this.talks(), ...this.posts()];
  }

  from({ chatbox, conversation, timers = [], circumstances: { now, player } }: Game): Move[] {
    const waitFor = (times: number[]): Move[] => {
      const milliseconds = Math.min(...times.filter((time) => time > now)) - now;
      return Number.isFinite(milliseconds) ? [{ input: { type: 'wait', milliseconds } }] : [];
    };
    const dues = timers.map(({ due }) => due);
    const walk: Move = { input: { type: 'walk' } };
    if (conversation)
      return [...this.sayings(`${conversation.npc} ${conversation.state ?? ''}`), ...waitFor(dues), walk];
    const screen = screenOf(chatbox);
    if (screen.kind === 'end') {
      const noted = Object.values(player.quests).flatMap((text) => text.match(TIME_STAMP) ?? []);
      return [
        ...this.openings,
        ...waitFor([...dues, ...noted.flatMap((time) => this.waits.map((wait) => Number(time) + wait))]),
      ];
    }
    if (this.isDetour({ chatbox })) return [walk];
    const presses: Move[] =
      screen.kind === 'menu'
        ? screen.rows.flatMap((row, index) =>
            row.does === 'choose' ? [{ input: { type: 'option', number: index + 1 }, option: row.option }] : [],
          )
        : [{ input: { type: 'continue' } }];
    const hasClosingRow = screen.kind === 'menu' && presses.length === 1 && chatbox?.system !== 'ruse-json';
    // Picking the closing row is like walking away. In the whole lines that are played here, the route adds it.
    return [...presses, ...waitFor(dues), ...(chatbox?.closeable || hasClosingRow ? [walk] : [])];
  }

  /** In the lobby and off the slice's way. The lobby has a way out, and starting again is as good as going on. */
  isDetour({ chatbox }: Pick<Game, 'chatbox'>): boolean {
    const { at } = screenOf(chatbox);
    const key = at ? keyOf(at.dialogue, at.card) : '';
    return chatbox?.closeable === true && this.survey.lobby.has(key) && !this.slice.approach.has(key);
  }

  private talks(): Move[] {
    const { library, survey, slice } = this;
    const isIn = (key: string): boolean =>
      slice.approach.has(key) || [survey.units.get(key)].some((unit) => unit && slice.units.has(unit));
    return Object.values(library.documents).flatMap((document): Move[] => {
      const { id } = document;
      if (isDialogue(document))
        return document.entries.flatMap(({ card }) =>
          isIn(keyOf(id, card)) ? [{ input: { type: 'talk', document: id, card } }] : [],
        );
      if (!isIn(id)) return [];
      if (isNpc(document)) return this.sayings(`${id} ${IDLE}`).map((move) => ({ ...move, npc: id }));
      return isCommand(document)
        ? this.commandLines(document).map((line) => ({ input: { type: 'command', line } }))
        : [];
    });
  }

  private commandLines({ word, arguments: all }: Command): string[] {
    const choices = all.map((argument): Value[] => {
      const { name, type, fallback } = argument;
      if (type !== 'whole') return this.valuesFor({ name, type: 'text' }).map((text) => text || 'x');
      const { least = -(2 ** 31), most = 2 ** 31 - 1 } = argument;
      const numbers = [fallback ?? 0, ...this.valuesFor({ name, type })];
      return [...new Set(numbers.map((number) => Math.max(least, Math.min(most, Math.trunc(Number(number))))))];
    });
    return combinations(choices).map((words) => [`::${word}`, ...words].join(' '));
  }

  /** An event that no content posts is the server's to post. */
  private posts(): Move[] {
    const { library, survey, slice } = this;
    const called = new Set([...slice.units].flatMap(({ next }) => next));
    const handled = partsOf(library, 'handlers').filter(({ sheet, id }) =>
      [survey.units.get(keyOf(sheet, id))].some((unit) => unit && slice.units.has(unit)),
    );
    return [...new Set(handled.map(({ event }) => event))].flatMap((name) => {
      const event = indexOf(library).events.get(name);
      if (!event || ('sheet' in event ? called.has(keyOf(event.sheet, event.id)) : event.isNeverPosted)) return [];
      return combinations(event.fields.map((field) => this.valuesFor(field))).map((values): Move => ({
        input: { type: 'event', name, values },
      }));
    });
  }

  private valuesFor({ name, type }: Local): Value[] {
    const constants = this.slice.relevant.has(`locals:${name}`)
      ? (this.slice.constants.get(`locals:${name}`) ?? [])
      : undefined;
    const tried = {
      boolean: [true],
      number: around(constants ?? []),
      text: (constants ?? []).filter((value) => typeof value === 'string'),
    };
    return [...new Set([EMPTY_VALUES[valueTypeOf(type)], ...(constants ? tried[valueTypeOf(type)] : [])])];
  }
}

function combinations(choices: Value[][]): Value[][] {
  return choices.reduce<Value[][]>(
    (sofar, values) => sofar.flatMap((front) => values.map((value) => [...front, value])).slice(0, MOST_COMBINATIONS),
    [[]],
  );
}
