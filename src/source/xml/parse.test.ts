import { expect, test } from 'vitest';
import { lineAt } from '../../core/decode.ts';
import { parseXml } from './parse.ts';
import { XmlFault } from './tree.ts';

const withEntities = (declarations, body) => `<!DOCTYPE a [${declarations}]>\n<a>${body}</a>`;

test.each([
  ['\n<?xml version="1.0"?><a/>', 2, 'very first thing'],
  ['<?xml encoding="UTF-8"?><a/>', 1, 'Write the XML declaration'],
  ['<?xml version="1.0" encoding="UFT-8"?><a/>', 1, 'No encoding is called'],
  ['<!-- only -->', 1, 'no root'],
  ['<a/>\r<b/>', 2, 'Only comments may follow'],
  ['<a>\r\n<b>\r\n</a>', 3, '<b> from line 2'],
  ['<a>\n<b>', 2, 'never closed'],
  ['<a>\n<b><init></b></a>', 2, '&lt;init&gt;'],
  ['<a><!--\n a -- b --></a>', 2, 'two hyphens'],
  ['<a><!-- a ---></a>', 1, 'two hyphens'],
  ['<a>R & D</a>', 1, '&amp;'],
  ['<a>&nbsp;</a>', 1, 'not declared'],
  ['<a>&#0;</a>', 1, 'does not allow'],
  ['<a>\n\x07</a>', 2, 'U+0007'],
  ['<a>caf\udce9</a>', 1, 'probably “é”'],
  ['<a>]]></a>', 1, ']]&gt;'],
  ['<a b=c/>', 1, 'in quotes'],
  ['<a b="1" b="2"/>', 1, 'twice'],
  ['<a b="<"/>', 1, 'cannot hold <'],
  [withEntities('<!ENTITY e SYSTEM "other.xml">', '&e;'), 2, 'never loaded'],
  ['<!DOCTYPE a SYSTEM "a.dtd"><a/>', 1, 'never loaded'],
  [withEntities('<!ENTITY e "<b>">', '&e;</b>'), 2, 'never closed'],
])('refuses %j', (text, line, words) => {
  const fault = parseXml(text);
  expect(fault).toBeInstanceOf(XmlFault);
  expect([lineAt(text, fault.span.start), fault.message, fault.overLimit]).toEqual([
    line,
    expect.stringContaining(words),
    false,
  ]);
});

const doubling = Array.from({ length: 60 }, (_, level) => `<!ENTITY e${level + 1} "&e${level};&e${level};">`).join('');

test.each([
  ['64,000 references', withEntities(`<!ENTITY e0 "">${doubling}`, '&e60;')],
  ['64,000 references', withEntities(`<!ENTITY e0 "">${doubling}`, '<b c="&e60;"/>')],
  ['4,000,000 characters', withEntities(`<!ENTITY e "${'x'.repeat(100_000)}">`, '&e;'.repeat(1000))],
  ['without end', withEntities('<!ENTITY e "&f;"><!ENTITY f "&e;">', '&e;')],
  ['limit of 200', '<a>'.repeat(100_000)],
])('stops at %s', (words, text) => {
  expect(parseXml(text)).toMatchObject({ overLimit: true, message: expect.stringContaining(words) });
});

test('makes the nodes that Java makes', () => {
  const text = `\ufeff${withEntities('<!ENTITY e "1&#38;amp;<b/>">', 'x\r\n&#x41;&e;<![CDATA[<]]><!--c--><?p q?>')}`;
  expect(parseXml(text).children.map((node) => [node.type, node.value ?? node.name])).toEqual([
    ['text', 'x\nA1&'],
    ['element', 'b'],
    ['cdata', '<'],
    ['comment', 'c'],
    ['instruction', 'q'],
  ]);
});
