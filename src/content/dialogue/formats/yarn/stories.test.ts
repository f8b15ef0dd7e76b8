import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { corpusPath } from '../../../../core/testing/files.ts';
import { keyById } from '../../../../core/records.ts';
import { NEW_PLAYER } from '../../../../world/player.ts';
import { EMPTY_WORLD } from '../../../../world/world.ts';
import { entrySpot, step } from '../../play/step.ts';
import { read } from './read.ts';
import { printScript, readScript } from './script.ts';

function imported(text) {
  const result = read([{ path: 'story.yarn', text }], { library: { ...EMPTY_WORLD, documents: {} } });
  const library = { ...EMPTY_WORLD, variables: result.variables, documents: keyById(result.documents) };
  return { ...result, dialogue: result.documents[0], library };
}

/** Yields what a plan would call it, and takes the number of the option to choose. */
function* outputs({ dialogue, library }, state) {
  const shown = ({ options }) =>
    options.map(({ text, available }) => `option ${text}${available ? '' : ' [disabled]'}`).join('\n');
  for (let move = { type: 'start', at: entrySpot(dialogue) }; ;) {
    const { circumstances, before, stop } = step(library, state.circumstances, move);
    state.circumstances = circumstances;
    for (const event of before) yield event.type === 'menu' ? shown(event) : `command ${event.code}`;
    if (stop.type === 'end') return stop.fault ?? 'stop';
    if (stop.type === 'menu')
      move = { type: 'choose', from: stop.at, option: stop.options[(yield shown(stop)) - 1].id };
    else {
      const name = stop.speaker.kind === 'player' ? 'Player' : stop.speaker.npc?.name;
      yield `line ${name ? `${name}: ` : ''}${stop.text}`;
      move = { type: 'continue', from: stop.at };
    }
  }
}

function follow(text, plan) {
  const story = imported(text);
  expect(story.diagnostics).toEqual([]);
  const state = { circumstances: { player: NEW_PLAYER, seed: 1, now: 0 } };
  let [play, options, choice] = [outputs(story, state), [], undefined];
  for (const line of plan.split('\n').map((each) => each.trim())) {
    const [, word, rest] = /^(\w+|---):? *(.*)/.exec(line) ?? [];
    const quoted = `${word} ${/`(.*)`/.exec(rest)?.[1]}`;
    if (word === '---') play = outputs(story, state);
    else if (word === 'option') options.push(quoted + (rest.includes('[disabled]') ? ' [disabled]' : ''));
    else if (word === 'set') {
      const [, name, value] = /\$(\w+) *= *(\w+)/.exec(rest);
      const { player } = state.circumstances;
      state.circumstances.player = { ...player, variables: { ...player.variables, [name]: JSON.parse(value) } };
    } else if (word) {
      const { value } = play.next(choice);
      if (rest.startsWith('*')) expect(value).toMatch(/^line /);
      else expect(value).toBe({ select: options.join('\n'), stop: 'stop' }[word] ?? quoted);
      [options, choice] = [[], parseInt(rest)];
    }
  }
}

const FERRY = `title: Start
entry: Start
---
// The first thing that anyone hears.
Ferryman: Trip {visited_count("Start") + 1}. [b]Mind[/b] the step. #line:a1
-> Cross
    <<set $fare += 2>>
    -> Pay <<if $fare > 2>>
        <<ring bell {$fare}>>
    -> Haggle
        Ferryman: No.
-> Stay
    Ferryman: As you like.
<<if visited("Start")>>
    Player: Again?
<<else>>
    <<jump Start>>
<<endif>>
===
`;

test('a story falls through its blocks and counts visits on leaving a node', () => {
  const round = (trip, pay) =>
    `line: \`Ferryman: Trip ${trip}. Mind the step.\`\noption: \`Cross\`\noption: \`Stay\`\nselect: 1\noption: \`Pay\`${pay}\noption: \`Haggle\`\n`;
  follow(
    FERRY,
    `${round(1, ' [disabled]')}select: 2\nline: \`Ferryman: No.\`\n${round(2, '')}select: 1\ncommand: \`ring bell 4\`\nline: \`Player: Again?\`\nstop`,
  );
});

test('tidy text prints as it was typed, and edits keep every id', () => {
  const { dialogue, library } = imported(FERRY);
  expect(printScript(dialogue, library)).toBe(FERRY);
  const ids = ({ cards }) =>
    JSON.stringify(cards)
      .match(/"id":"\w+"/g)
      .sort();
  for (const text of [FERRY.replace('title: Start', 'title: Sta'), FERRY.replace('No.', 'Never.')]) {
    const edited = readScript(text, dialogue, library).dialogue;
    expect([ids(edited), edited.positions, edited.entries]).toEqual([
      ids(dialogue),
      dialogue.positions,
      dialogue.entries,
    ]);
  }
  expect(readScript(FERRY.replace('<<endif>>', '<<endi'), dialogue, library).dialogue).toBeUndefined();
});

test('the plans of the corpus pass', ({ skip }) => {
  const folder = corpusPath('yarn/testplans', skip);
  const plans = readdirSync(folder).filter((name) => existsSync(`${folder}/${name.replace(/\.yarn$/, '')}.testplan`));
  expect(plans).toHaveLength(14);
  for (const name of plans)
    follow(
      readFileSync(`${folder}/${name}`, 'utf8'),
      readFileSync(`${folder}/${name.replace(/yarn$/, 'testplan')}`, 'utf8'),
    );
});

test('each story of the corpus has exactly its unsupported lines reported', ({ skip }) => {
  const folder = corpusPath('yarn', skip);
  const unsupported =
    /^\s*(?:=>|when:|\[\[|<<(?:detour|return|enum)\b)|^(?!\s*\/\/).*(?:<<once\b|<<(?:if|elseif|set|declare) [^">]*\.[A-Z])/;
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.yarn'))) {
    const text = readFileSync(`${folder}/${name}`, 'utf8');
    const { diagnostics, dialogue, library } = imported(text);
    const lines = text
      .split('\n')
      .flatMap((line, index) => (unsupported.test(line) ? [`yarn/unsupported ${index + 1}`] : []));
    expect(
      diagnostics.map(({ code, place }) => `${code} ${place.line}`),
      name,
    ).toEqual(lines);
    expect(readScript(printScript(dialogue, library), dialogue, library).dialogue, name).toEqual(dialogue);
  }
});
