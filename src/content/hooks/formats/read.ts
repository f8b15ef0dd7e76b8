import { lineAt, type TextFile } from '../../../core/decode.ts';
import { fileProblem, Refusal, unreadable } from '../../../core/diagnostics.ts';
import { type Id, newId } from '../../../core/ids.ts';
import { LIMITS } from '../../../core/limits.ts';
import { parseXml } from '../../../source/xml/parse.ts';
import { XmlFault } from '../../../source/xml/tree.ts';
import type { ImportContext, Imported, Origin } from '../../format.ts';
import { withCompanions } from '../../kind.ts';
import { COMPANIONS, nameFrom, newHookFile, readHookXml, SERVER_FILE, stemOf, XML_EXTENSION } from '../file.ts';
import { type HookFile, isHookFile, SERVER } from '../model.ts';
import { outlineOf } from '../outline.ts';
import { isServerFile } from '../server/fields.ts';
import { isHookXml, isOwnCompanion, isStoredTogether } from './recognise.ts';

interface Found {
  /** Of the XML. */
  path: string;
  document: HookFile;
}

export function readHookFiles(files: TextFile[], { library }: ImportContext): Imported {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const paths = new Set(texts.keys());
  const origins = new Map<Id, Origin>();
  const noteServer = ({ id }: HookFile, file: string): unknown => origins.set(`${id}/${SERVER}`, { file, line: 1 });

  const isStored = ({ path }: TextFile): boolean => isStoredTogether(path, paths);
  const xmlFiles = new Set(
    files.filter((file) => (isStored(file) ? file.path.endsWith(XML_EXTENSION) : isHookXml(file.text))),
  );
  const companionPaths = new Set<string>();
  const found = [...xmlFiles].map((file): Found => {
    if (!isStored(file)) refuseUnbounded(file);
    const stem = stemOf(file.path);
    const read = withCompanions(readHookXml(file), COMPANIONS, stem, texts);
    const document = { ...read, id: read.id || newId() };
    for (const { extension } of COMPANIONS) companionPaths.add(stem + extension);
    origins.set(document.id, { file: file.path, line: 1 });
    if (document.server !== undefined) noteServer(document, stem + SERVER_FILE.extension);
    return { path: file.path, document };
  });

  const alone: HookFile[] = [];
  const extended: HookFile[] = [];
  const [only, other] = Object.values(library.documents).filter(isHookFile);
  for (const file of files.filter((each) => !xmlFiles.has(each) && !companionPaths.has(each.path))) {
    refuseUnlessServer(file);
    let owner = partnerOf(file, found);
    if (!owner && found.length + extended.length === 0 && only && !other && only.server === undefined) {
      extended.push((owner = { ...only }));
    } else if (!owner) {
      alone.push((owner = newHookFile(nameFrom(file.path))));
      origins.set(owner.id, { file: file.path, line: 1 });
    }
    owner.server = file.text;
    noteServer(owner, file.path);
  }
  return { documents: [...found.map(({ document }) => document), ...alone], extended, origins };
}

/** The one hook file that a server file is named like, or that it names, or that is beside it, or that came with it. */
function partnerOf(server: TextFile, found: readonly Found[]): HookFile | undefined {
  const folderOf = (path: string): string => path.replace(/[^/\\]*$/, '');
  const ties: ((xml: Found) => boolean)[] = [
    ({ path }) => stemOf(path) === stemOf(server.path),
    ({ path }) => server.text.includes(`/${path.slice(folderOf(path).length)}"`),
    ({ path }) => folderOf(path) === folderOf(server.path),
    () => true,
  ];
  const free = found.filter(({ document }) => document.server === undefined);
  return ties.map((isTied) => free.filter(isTied)).find(({ length }) => length === 1)?.[0]?.document;
}

function refuseUnbounded({ path, text }: TextFile): void {
  const tooLarge = (message: string, line: number): Refusal =>
    new Refusal(fileProblem('too-large', message, { file: path, line }));
  const { fault, entries } = outlineOf(text);
  const cause = fault && parseXml(text);
  if (cause instanceof XmlFault && cause.overLimit) throw tooLarge(cause.message, lineAt(text, cause.span.start));
  const limit = LIMITS.cardsInDocument;
  const excess = Object.values(entries).flat()[limit];
  if (excess) throw tooLarge(`This file passes the limit of ${limit.toLocaleString('en')} hooks.`, excess.line);
}

function refuseUnlessServer({ path, text }: TextFile): void {
  if (isOwnCompanion(text))
    throw unreadable('A project keeps this file beside a hook file. Import it together with that XML file.', path);
  if (isServerFile(text.replace(/\r/g, '\n'))) return;
  const message =
    'These are hooks in Parabot’s JSON format, which never worked: the engine fails on every such file. Write them as XML.';
  throw new Refusal(fileProblem('unknown-format', message, { file: path, line: 1 }));
}
