import { produce } from 'immer';
import { expect, test } from 'vitest';
import { go, newMenu, newOption } from './build.ts';
import { clip, paste } from './clipping.ts';
import { removeNodes, removeRow, setExitType } from './edits.ts';
import { cardShape, withPositions } from './layout.ts';
import { portsOf } from './model.ts';
import { card, dialogueOf, npc, to } from './testing/author.ts';

const menu = card(
  'menu',
  [npc('Well?', { json: { id: 4 } })],
  newMenu([newOption('Left', to('left')), newOption('Right', to('right'))]),
);
const dialogue = withPositions(dialogueOf([menu, card('left', [], go(to('menu'))), card('right')]));
const links = (from) => portsOf(from).map(({ link }) => link);

function pasted(into) {
  let ids;
  const result = produce(into, (draft) => void (ids = paste(draft, clip(dialogue, ['menu', 'left']), { x: 5, y: 5 })));
  return ids.map((id) => result.cards[id]);
}

test('deleting a card loosens the links into it and removes its entry', () => {
  const result = produce(dialogue, (draft) => removeNodes(draft, ['menu']));
  expect([links(result.cards.left), result.entries, Object.keys(result.positions)]).toEqual([
    [{ type: 'none' }],
    [],
    ['left', 'right'],
  ]);
});

test('copies link to each other, keep other links, and claim no JSON id twice', () => {
  const [menuCopy, leftCopy] = pasted(dialogue);
  expect([links(menuCopy), links(leftCopy)]).toEqual([[to(leftCopy.id), to('right')], [to(menuCopy.id)]]);
  expect(menuCopy.name).toBe('menu 2');
  expect(menuCopy.statements[0].json).toBeUndefined();
});

test('in another dialogue, copies keep their speaker, and links that were left behind come loose', () => {
  const [menuCopy] = pasted(dialogueOf([card('other')], { npc: { name: 'Man', id: 1 } }));
  expect(links(menuCopy)[1]).toEqual({ type: 'none' });
  expect(menuCopy.statements[0].speaker.npc).toEqual({ name: 'Hans', id: 0 });
});

test('a menu made a branch and then a menu again has its texts and links', () => {
  const result = produce(menu, (draft) => ['branch', 'menu'].forEach((type) => setExitType(draft, type)));
  expect(result.exit.options).toMatchObject([
    { text: 'Left', link: to('left') },
    { text: 'Right', link: to('right') },
  ]);
});

test('removing the last option removes the menu', () => {
  const result = produce(menu, (draft) => menu.exit.options.forEach(({ id }) => removeRow(draft, id)));
  expect(result.exit).toEqual(go({ type: 'end', actions: [] }));
});

test('placed cards never overlap', () => {
  const cards = Array.from({ length: 200 }, (_, index) =>
    card(
      `c${index}`,
      [npc('word '.repeat(index % 40))],
      newMenu([7, 13].map((step) => newOption('On', to(`c${(index * step) % 200}`)))),
    ),
  );
  const { positions } = withPositions(dialogueOf(cards));
  const boxes = cards.map((each) => ({ ...positions[each.id], ...cardShape(each) }));
  const overlap = (a, b) =>
    a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
});
