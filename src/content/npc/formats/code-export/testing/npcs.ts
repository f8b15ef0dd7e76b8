import { npcWith, row } from '../../../play/testing/npcs.ts';
import { PHRASE_LISTS } from '../../../play/phrases.ts';
import { toTable } from '../../convert/to-table.ts';

const HARD_TEXTS = [
  'She said "no" and \'yes\'.',
  'C:\\users\\new \\u0022 \\u000a \\',
  '*/ /* // -- --[[ ]] %s $x',
  'Two\nlines\r\nand\ta tab',
  'Möwe §wood 日本語 👋 \u2028 \u0001' + '1',
  '007',
  '',
];

/** Text and names that could be taken for code, and every shape of row. */
export function hardNpc() {
  const names = ['class', 'end', 'Quest  offered!', 'quest offered?', '1st', '日本語', 'Größe */ "x"'];
  const rows = [
    ...HARD_TEXTS.map((text, index) =>
      row(`text${'abcdefg'[index]}`, text, {
        next: names[index],
        actions: [`set_quest("hard", ${JSON.stringify(text.replace(/[^ -~\n]/g, ''))})`],
      }),
    ),
    row('comment', 'Noted.', { comment: '[[ Not a block */\n\nMöwe 👋' }),
    row(['|EXACT|42', '7'], '5', { secondary: true, condition: 'always()' }),
    row(['5', 'five'], null, { label: 'a "label"', actions: ['clear_quest("hard")'] }),
    row('both', 'Both.', { secondary: true, label: '9', condition: 'not (quest_is("hard", "2") or level_above(3))' }),
    row([...PHRASE_LISTS.YES, 'aye'], 'Aye.'),
    row(PHRASE_LISTS.NO, 'Nay.', { actions: ['say("1")'] }),
    row(PHRASE_LISTS.OFFER, null),
    row(PHRASE_LISTS.ABORT, null, { next: null, state: 'end' }),
    row(PHRASE_LISTS.PURCHASE, null, { next: null, state: 'end', actions: ['say("x")'] }),
    row('', 'Anything.', { state: 'class' }),
    row([], 'Never.'),
    row('kills', null, { actions: ['request_many_kills("hunt", 1, {"rat": [1, 2], "bat": [0, 3]})'] }),
  ];
  const npc = npcWith(rows, names);
  const placement = { zone: 'int_hard', x: 3, y: 4, sprite: 'oldmannpc', description: HARD_TEXTS.join(' ').trim() };
  return { ...npc, name: 'Öl "Speaker" */ \\u', placement };
}

/** All that an export and an import must keep of an NPC. */
export function essenceOf(npc, library) {
  const { name, transitions, placement, stateNames } = toTable(npc, library).table;
  return { name, transitions, placement, stateNames };
}
