import { expect, test } from 'vitest';
import { readJsonFixture } from '../../core/testing/files.ts';
import { injectedJava } from './injected.ts';
import { SECTION_NAMES } from './sections.ts';
import { caseText, opened } from './testing/demo.ts';

const { outline, document, entryFor } = opened();
const javaOf = (entry) => injectedJava(entry, outline, document).replace(/\n */g, ' ');

test.each([
  ['getPanelId', 'public int getPanelId() { return this.f; }'],
  ['getMobs', 'public Mob[] getMobs() { return (Mob[]) this.s; }'],
  ['getGold', 'public int getGold() { return (int) (this.v * 3L); }'],
  ['volume', 'public static int volume() { return ut.b; }'],
  ['setVolume', '// In client public void setVolume(int value) { ut.b = value; }'],
  ['greet', 'public String greet(Hero arg0) { return this.o((pl) arg0); }'],
  ['l', 'boolean l(int arg0) { if (demo.calls.Events.veto(arg0)) return true; // The client’s own code follows. }'],
])('%s', (method, java) => expect(javaOf(entryFor(method))).toBe(java));

test('entries that add no method', () => {
  const { interfaces, supers, constants } = outline.entries;
  expect([interfaces[0], supers[0], constants[0]].map(javaOf)).toEqual([
    'public class client implements Game { … }',
    'class cv extends demo.base.Surface { … }',
    'constants.put("mapX", "625");',
  ]);
});

test('a faulty or empty entry is shown as far as it goes', () => {
  const empty = `<injector>${SECTION_NAMES.map((name) => `<${name}><add/></${name}>`).join('')}</injector>`;
  for (const text of [empty, ...readJsonFixture('parabot/cases.json').map(({ id }) => caseText(id))]) {
    const file = opened(text);
    for (const entry of file.entries)
      expect(injectedJava(entry, file.outline, file.document)).toMatch(/^(?!.*undefined).+[};]$/s);
  }
});
