import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Compiler } from 'inkjs/full';
import { ROOT } from '../scripts/programs.js';
import { median, QUESTWRIGHT, runProcess } from './measure.js';
import { inkStory, yarnStory } from './stories.js';

const SIZE = 5000;
const LINES = 40_000;
const TURNS = 15;
const TURN_MS = 400;

/** Mostly onwards, so that play reaches the end and starts again. */
const choiceAt = (/** @type {number} */ line) => (line % 10 === 0 ? 1 : 0);

/**
 * @param {string} folder for scratch files
 * @returns {Promise<import('./measure.js').Measure[]>}
 */
export async function measureRuntime(folder) {
  const [story, out] = [path.join(folder, 'story.yarn'), path.join(folder, 'bundle')];
  writeFileSync(story, yarnStory(SIZE));
  runProcess([QUESTWRIGHT, 'export', story, '--to', 'bundle', '--out', out]);
  const bytes = readFileSync(path.join(out, readdirSync(out)[0] ?? ''));
  /** @type {typeof import('../src/play/runtime.ts')} */
  const { loadBundle } = await import(pathToFileURL(path.join(ROOT, 'dist', 'node', 'runtime.js')).href);

  const ink = new Compiler(inkStory(SIZE)).Compile();
  const playInk = () => {
    ink.ResetState();
    for (let line = 0; line < LINES;) {
      if (ink.canContinue) line += ink.Continue()?.trim() ? 1 : 0;
      else if (ink.currentChoices.length > 0) ink.ChooseChoiceIndex(choiceAt(line));
      else ink.ResetState();
    }
  };
  const ours = [true, false].map((wholeLines) => {
    const bundle = loadBundle(bytes, { wholeLines });
    return () => {
      const session = bundle.start();
      let output = session.look();
      for (let line = 0; line < LINES;) {
        if (output.kind === 'end') output = session.send({ type: 'talk', name: 'story' });
        else if (output.kind === 'menu') output = session.send({ type: 'option', number: choiceAt(line) + 1 });
        else output = session.send({ type: 'continue' });
        if (output.refusal) throw new Error(output.refusal);
        if ('text' in output) line++;
      }
    };
  });

  const [against, whole = NaN, withPackets = NaN] = linesPerSecondOf([playInk, ...ours]);
  const unit = 'lines/s';
  return [
    { name: 'Runtime, whole lines : inkjs', unit, ours: whole, against, atLeast: 10 },
    { name: 'Runtime, with Ruse’s rows and packets : inkjs', unit, ours: withPackets, against, atLeast: 10 },
  ];
}

/**
 * The players take short turns, so that a change in the machine's speed reaches them alike.
 * @param {(() => void)[]} players
 * @returns {number[]}
 */
function linesPerSecondOf(players) {
  const [, ...afterWarmUp] = Array.from({ length: 1 + TURNS }, () => players.map(rateOf));
  return players.map((_, index) => median(afterWarmUp.map((rates) => rates[index] ?? NaN)));
}

/**
 * @param {() => void} play
 * @returns {number} lines a second
 */
function rateOf(play) {
  const start = performance.now();
  let lines = 0;
  for (; performance.now() - start < TURN_MS; lines += LINES) play();
  return (1000 * lines) / (performance.now() - start);
}
