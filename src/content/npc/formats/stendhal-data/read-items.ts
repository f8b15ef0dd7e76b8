import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { lineAt, lineFinder, type TextFile } from '../../../../core/decode.ts';
import { defineCodes, type Diagnostic, messageOf, type Place, unreadable } from '../../../../core/diagnostics.ts';
import { LIMITS } from '../../../../core/limits.ts';
import type { Listing } from '../../../../world/world.ts';
import type { Imported } from '../../../format.ts';

const report = defineCodes('items', {
  /** The file only names the files that hold the items. Import those. */
  'only-an-index': 'error',
  /** Blank space stands before the XML declaration, which the server rejects. The file is imported. */
  'late-declaration': 'warning',
  /** An item has no name or no implementation class, and is left out. */
  'not-loaded': 'warning',
  /** An item has a class that Stendhal 1.37 lacks, so whether it stacks is guessed from its quantity. */
  'unknown-class': 'warning',
  /** An item is defined twice, and the later one is kept. */
  'defined-twice': 'warning',
});

/** The engine's item classes. Whether an item stacks depends on its class alone. */
const STACKING_CLASSES = (
  'BalloonScroll BlankPetScroll ConsumableItem Drink EmptyScroll Food InvitationScroll MarkedScroll Money ' +
  'NoStatsStackableItem RainbowBeansScroll Scroll Seed StackableItem StatusHealer SummonPetScroll SummonScroll ' +
  'TeleportScroll TimedInvisibility TimedStackableItem TimedTeleportScroll TourScroll TwilightElixir TwilightMossScroll'
).split(' ');
const SINGLE_CLASSES = (
  'AreaUseItem Basket Bestiary BoardToken Box BreakableItem CaptureTheFlagFlag Container Dice DummyWeapon FoodMill ' +
  'GateKey HouseKey Item ItemInformation LifeSupportGear MasterKey NecroStaff OwnedItem Present RingOfLife ' +
  'SleepingBag SlotActivatedItem StatusResistantItem Stocking Token WeddingRing'
).split(' ');

/** As the parser gives it: the children under the tag's name, the attributes under `:@`, the offset under a symbol. */
type Element = Record<string | symbol, unknown> & { ':@'?: Record<string, string> };

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  processEntities: false,
  trimValues: false,
  maxNestedTags: LIMITS.nesting,
});
const METADATA = XMLParser.getMetaDataSymbol() as unknown as symbol;

export function readItems(files: TextFile[]): Imported {
  const diagnostics: Diagnostic[] = [];
  const entries = new Map<string, Listing>();
  const parsed = files.map((file) => ({ file, lists: named('items', parse(withDeclarationFirst(file, diagnostics))) }));
  for (const { file, lists } of parsed) {
    const lineOf = lineFinder(file.text);
    for (const item of named('item', contentOf('items', lists))) {
      const place = { file: file.path, line: lineOf((item[METADATA] as { startIndex: number }).startIndex) };
      const listing = listingOf(item, place, diagnostics);
      if (!listing) continue;
      if (entries.has(listing.name)) {
        diagnostics.push(
          report('defined-twice', `“${listing.name}” is defined again here, and this one is kept.`, place),
        );
      }
      entries.set(listing.name, listing);
    }
  }
  if (parsed.every(({ lists }) => lists.length === 0)) {
    const message =
      'This file only names the files that hold the items. Import those, from the items folder beside it.';
    return { diagnostics: files.map(({ path }) => report('only-an-index', message, { file: path, line: 1 })) };
  }
  // A server's items are spread over many files, of which these may be a few.
  return { items: { complete: false, entries: [...entries.values()] }, diagnostics };
}

/** Every later character keeps its offset. */
function withDeclarationFirst(file: TextFile, diagnostics: Diagnostic[]): TextFile {
  const text = file.text.replace(/^(\s+)(<\?xml\s[^<>]*>)/, '$2$1');
  const message = 'The server rejects a file with blank space before its XML declaration. It is imported all the same.';
  if (text !== file.text) diagnostics.push(report('late-declaration', message, { file: file.path, line: 1 }));
  return { ...file, text };
}

function parse({ path, text }: TextFile): Element[] {
  const entity = text.indexOf('<!ENTITY');
  if (entity >= 0)
    throw unreadable('Declared entities are not expanded. Write their text out.', path, lineAt(text, entity));
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) throw unreadable(`This is not valid XML: ${verdict.err.msg}`, path, verdict.err.line);
  try {
    return parser.parse(text) as Element[];
  } catch (error) {
    throw unreadable(`This XML cannot be read: ${messageOf(error)}. The limit for nesting is ${LIMITS.nesting}.`, path);
  }
}

function named(tag: string, elements: Element[]): Element[] {
  return elements.filter((element) => Object.hasOwn(element, tag));
}

function contentOf(tag: string, elements: Element[]): Element[] {
  return named(tag, elements).flatMap((element) => element[tag] as Element[]);
}

function listingOf(item: Element, place: Place, diagnostics: Diagnostic[]): Listing | undefined {
  const parts = contentOf('item', [item]);
  const name = unescaped(item[':@']?.name ?? '');
  const className = named('implementation', parts).at(-1)?.[':@']?.['class-name']?.split('.').at(-1);
  if (!name || !className) {
    const lack = name ? `“${name}” has no implementation class` : 'This item has no name';
    diagnostics.push(report('not-loaded', `${lack}, so the server cannot use it. It is left out.`, place));
    return undefined;
  }
  if (STACKING_CLASSES.includes(className)) return { name, stacks: true };
  if (SINGLE_CLASSES.includes(className)) return { name, stacks: false };
  const stacks = named('quantity', contentOf('attributes', parts)).length > 0;
  const guess = stacks
    ? 'It has a quantity, so it is taken to stack.'
    : 'It has no quantity, so it is taken not to stack.';
  diagnostics.push(
    report('unknown-class', `“${name}” is a ${className}, which Stendhal 1.37 does not have. ${guess}`, place),
  );
  return { name, stacks };
}

const ESCAPES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const LAST_CODE_POINT = 0x10ffff;

/** XML's own escapes, which need no declaration. */
function unescaped(text: string): string {
  return text.replace(/&(amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);/g, (escape, name: string) => {
    const code = Number(name.replace('#', '0'));
    return ESCAPES[name] ?? (code <= LAST_CODE_POINT ? String.fromCodePoint(code) : escape);
  });
}
