import { nextRandom } from '../../../../../core/random.ts';
import { keyById } from '../../../../../core/records.ts';
import {
  go,
  newAction,
  newArm,
  newCard,
  newDialogue,
  newLine,
  newMenu,
  newOption,
  toCard,
  toEnd,
} from '../../../build.ts';

const HARD_TEXT = 'Pay $gold or $\\{x} "now" \\ \\n */ /* // """ é £ \u{1F600} \t end\\';

export const WORLD = {
  npcs: { complete: false, entries: [] },
  items: { complete: false, entries: [{ id: 995, name: 'coins' }] },
  variables: [
    { name: 'n', type: 'number', initial: 0, comment: 'Counts /* up\nand */ down' },
    { name: 'N', type: 'number', initial: -2.5 },
    { name: 'met', type: 'boolean', initial: false },
    { name: 'isMet', type: 'boolean', initial: true },
    { name: 'class', type: 'text', initial: 'a "$b"' },
    { name: 'player', type: 'text', initial: 'Menu' },
    { name: 'имя', type: 'text', initial: '' },
    { name: 'in_debt', type: 'boolean', formula: '$twice > item_count("coins")' },
    { name: 'twice', type: 'number', formula: '$n * 2' },
  ],
};

export const libraryOf = (dialogues, world = WORLD) => ({ ...world, documents: keyById(dialogues) });

const HANS = { name: 'Hans', id: 0 };
const MAN = { name: 'Man', id: 1 };
const LONG = 'The tide comes in, and then the tide goes out again, {player_name()}. '.repeat(7);
const npc = (text, actions = []) => newLine({ kind: 'npc' }, text, actions);
const plain = (text) => newLine({ kind: 'plain' }, text);
const toEntry = (dialogue, index = 0) => ({ type: 'entry', dialogue: dialogue.id, entry: dialogue.entries[index].id });

const CONDITIONS = [
  '$met',
  'not $met',
  '$n < 3',
  '$in_debt xor $isMet',
  '$met or $n > 1 and not ($N == -2.5)',
  'has_item("coins", $n + 0.5) == ($n >= 2)',
  'has_item(995) or item_count(4151) != 1',
  'quest_is("q", "") or quest_done("q")',
  'not quest_started("q" + $имя)',
  'skill_level("prayer") + skill_level("mining") > 2',
  'chance(60)',
  '$class != "x"',
];
const ACTIONS = [
  '$n += 1',
  '$n -= -$N',
  '$N /= $n',
  '$N = ($n - (1 - $N)) % $n * 1.1 + 1 / 3',
  '$n %= 4',
  '$met = not $met',
  '$isMet = $n > 1',
  '$class += $n',
  '$имя = "$" + $met',
  'give_item("coins", 3)',
  'give_item(4151)',
  'take_item(995, dice(3))',
  'set_quest("q", "done;1")',
  'set_quest("q", "rejected")',
  'clear_quest("q")',
  'give_skill_xp("prayer", 90)',
  'message("n is " + $n + 1 + ", " + ($n + 1))',
  'animate(866)',
  'teleport(3200, 3200 + $n)',
  'close_chatbox()',
];
const TEXTS = [
  '',
  'Hello.',
  ' One\ntwo\n\nfour \n',
  HARD_TEXT,
  LONG,
  '{$n} {$N} {$twice / 7} {$met} {$class}{$имя} {quest_state("q")} {item_count(995)}',
];

/** Two dialogues that use every feature, under names that Kotlin or the engine has taken. */
export function kitchenSink() {
  const hub = newCard('Menu');
  const back = go(toCard(hub));
  const lines = newCard(
    'when',
    [
      { ...npc(HARD_TEXT, ['$n += 1']), comment: 'Ends */ here\n/* or here' },
      newLine({ kind: 'npc', npc: MAN, expression: 'SAD' }, `{$n} ${LONG}`, ['give_item("coins", 2)']),
      newLine({ kind: 'player', expression: 'CALM' }, 'One\ntwo\n\nfour\nfive'),
      newLine({ kind: 'item', item: 'coins', title: '{item_count(995)} coins' }, ''),
      newLine({ kind: 'plain', continueText: 'On to {$n + 1}' }, LONG),
      newLine({ kind: 'plain', continueText: null }, LONG),
    ],
    back,
  );
  const acts = newCard(
    'when',
    ACTIONS.flatMap((action) => [newAction(action), plain(TEXTS.at(-1))]),
    back,
  );
  const tests = newCard(
    '',
    CONDITIONS.map((condition) => ({ ...npc(condition), condition })),
    back,
  );
  const numbers = newCard(
    'Числа',
    ['0.0000005', '-0.0000004', '1.0000005', '0.1 + 0.2', '1 / 0', '7 % 0', '-7 % 3', '2147483647 + 1']
      .concat('9007199254740991 * 4096', '9007199254740991 * 9007199254740991', '123456789012.3456789', '0.000001')
      .map((value) => plain(`{${value}}`)),
    back,
  );
  const count = newCard('start', [{ ...newAction('$n += 1'), condition: '$n < 3000' }]);
  count.exit = { type: 'branch', arms: [newArm('$n < 3000', toCard(count))], otherwise: toCard(tests) };
  const lone = newCard('Lone', [], newMenu([newOption('Only', { type: 'computed', expression: '$player' })]));
  const empty = newCard('Empty', [], {
    ...newMenu([{ ...newOption('Never', toEnd()), condition: 'false' }]),
    fallback: toCard(lone),
  });
  const server = newCard(
    'Server',
    [
      newAction('server_do("remember() // a note")'),
      { ...npc('Not shown.'), condition: 'server_test("visits < 0 // never")' },
      npc('Nothing: {server_text("nothing.joinToString(\\"\\")")}.'),
    ],
    back,
  );

  const first = newDialogue('Player', [hub, lines, acts, tests, numbers, count, lone, empty, server]);
  first.entries.push({ id: 'second', name: 'a "$b"', card: lines.id });
  const second = newDialogue('дракон 2', [newCard('Away', [npc('Stay.')], go(toEntry(first, 1)))]);
  second.entries[0].name = 'begin';
  hub.comment = 'The hub.';
  hub.exit = {
    ...newMenu([
      ...[lines, acts, tests, numbers, count, empty, server].map((card) =>
        newOption(`${card.name}: {$n}`, toCard(card)),
      ),
      { ...newOption('Elsewhere', toEntry(second)), condition: '$isMet' },
      newOption('Nowhere', { type: 'computed', expression: '"missing"' }),
      newOption(HARD_TEXT, toEnd(['animate(860)', '$met = true'])),
    ]),
    title: 'Round {$n}',
    actions: ['$N += 1', 'message("menu")'],
  };
  const members =
    'private var visits = 0\n\nprivate val nothing = ArrayDeque<String>()\n\nprivate fun remember() {\n    visits++\n}';
  return [
    { ...first, npc: HANS, kotlin: { imports: ['java.util.ArrayDeque'], members } },
    { ...second, npc: MAN, closeable: false },
  ];
}

export function randomNumbers(seed) {
  return (bound) => {
    const next = nextRandom(seed);
    seed = next.seed;
    return Math.floor(next.value * bound);
  };
}

/** Two dialogues that link to each other. Every card begins with a line, so no loop is silent. */
export function randomDialogues(seed) {
  const below = randomNumbers(seed);
  const pick = (items) => items[below(items.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);
  const maybe = (row) => (below(3) === 0 ? { ...row, condition: pick(CONDITIONS) } : row);
  const actions = () => some(2, () => pick(ACTIONS));
  const speaker = () =>
    pick([
      { kind: 'npc' },
      { kind: 'npc', npc: MAN, expression: 'ANGRY' },
      { kind: 'player' },
      { kind: 'item', item: 4151, title: 'No. {$n}' },
      { kind: 'plain' },
      { kind: 'plain', continueText: null },
    ]);
  const line = () => newLine(speaker(), pick(TEXTS), actions());
  const statements = () => [line(), ...some(3, () => maybe(below(2) ? line() : newAction(pick(ACTIONS))))];

  const dialogues = ['A', 'B'].map((letter) => {
    const cards = ['Menu', '', '', 'start', 'é', 'é'].map((name) => newCard(name, statements()));
    return { ...newDialogue(`Random ${seed} ${letter}`, cards), npc: HANS, closeable: below(2) === 0 };
  });
  for (const dialogue of dialogues) {
    const cards = Object.values(dialogue.cards);
    const rare = () => pick([toEnd(actions()), toEntry(pick(dialogues)), { type: 'computed', expression: '$player' }]);
    const link = () => (below(4) === 0 ? rare() : toCard(pick(cards)));
    const menu = () => ({
      ...newMenu(some(11, (_, index) => maybe(newOption(`Option ${index} {$n}`, link())))),
      actions: actions(),
      ...(below(2) && { fallback: link(), title: 'Pick {$N}' }),
    });
    const branch = () => ({ type: 'branch', arms: some(3, () => newArm(pick(CONDITIONS), link())), otherwise: link() });
    for (const card of cards) card.exit = pick([() => go(link()), menu, menu, branch])();
  }
  return dialogues;
}

/** Many cards, and a card, a menu and a branch with many rows. */
export function bigDialogue(size) {
  const many = (make) => Array.from({ length: size }, (_, index) => make(index));
  const cards = many((index) => newCard(`Card ${index}`, [npc(`Line ${index}`, ['$n += 1'])]));
  const menu = newCard(
    'Menu',
    [],
    newMenu(many((index) => ({ ...newOption(`To ${index}`, toCard(cards.at(-index))), condition: `$n != ${index}` }))),
  );
  const branch = newCard(
    'Branch',
    many((index) => ({ ...npc(`At ${index}`), condition: `$n * 400 == ${index}` })),
    {
      type: 'branch',
      arms: many((index) => newArm(`${size} - $n == ${index}`, toCard(cards[index]))),
      otherwise: toCard(menu),
    },
  );
  cards.forEach((card, index) => (card.exit = go(toCard(index % 2 ? menu : branch))));
  return { ...newDialogue('Big', [branch, menu, ...cards]), npc: HANS };
}
