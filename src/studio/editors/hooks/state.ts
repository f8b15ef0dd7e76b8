// The open hook file, as its text stands and as it last could be read.
import { create } from 'zustand';
import { type HookFile, isHookFile } from '../../../content/hooks/model.ts';
import { outlineOf } from '../../../content/hooks/outline.ts';
import type { Entry, Outline } from '../../../content/hooks/outline-types.ts';
import { isSectionName, type SectionName } from '../../../content/hooks/sections.ts';
import type { Id } from '../../../core/ids.ts';
import { editorOfOpen, type Typed } from '../../store/editing.ts';
import { openDocumentOf, type Selection, type Studio, useStudio } from '../../store/studio.ts';

export function hookFileOf(studio: Studio = useStudio.getState()): HookFile | undefined {
  const open = openDocumentOf(studio);
  return isHookFile(open) ? open : undefined;
}

export interface Reading {
  /** The last version that was well-formed, so that the tables stay while the text is broken. */
  document: HookFile;
  outline: Outline;
  /** What is wrong with the text now. */
  fault: Outline['fault'];
}

interface HooksState {
  reading?: Reading;
  section: SectionName;
}

export const useHooks = create<HooksState>(() => ({ section: 'interfaces' }));

const TYPING_PAUSE_MS = 250;
let pause: ReturnType<typeof setTimeout> | undefined;

const lastWellFormed = new Map<Id, { text: string; outline: Outline }>();

function readingOf(document: HookFile): Reading {
  const outline = outlineOf(document.text);
  if (!outline.fault) lastWellFormed.set(document.id, { text: document.text, outline });
  const last = outline.fault && lastWellFormed.get(document.id);
  return last
    ? { document: { ...document, text: last.text }, outline: last.outline, fault: outline.fault }
    : { document, outline, fault: outline.fault };
}

function read(): void {
  const document = hookFileOf();
  useHooks.setState({ reading: document && readingOf(document) });
}

// This module may load when a hook file is open already.
read();
useStudio.subscribe((now, before) => {
  const [section] = now.selection.nodes;
  if (now.selection !== before.selection && isSectionName(section)) useHooks.setState({ section });
  if (hookFileOf(now) === hookFileOf(before)) return;
  clearTimeout(pause);
  // A long file takes too long to read at every key, so the tables catch up when the typing pauses.
  if (now.openId === before.openId && document.activeElement?.closest('.monaco-editor'))
    pause = setTimeout(read, TYPING_PAUSE_MS);
  else read();
});

export function entryIn(outline: Outline | undefined, { nodes: [section], row }: Selection): Entry | undefined {
  return isSectionName(section) && row !== undefined ? outline?.entries[section][Number(row)] : undefined;
}

export const selectedEntry = (): Entry | undefined =>
  entryIn(useHooks.getState().reading?.outline, useStudio.getState().selection);

export const editHookFile = editorOfOpen(isHookFile);

export function editText(label: string, text: string, typed?: Typed): void {
  editHookFile(label, (draft) => (draft.text = text), typed);
}

/** The file as it is at this moment, for an edit to start from. Undefined while its text is broken. */
export function editable(): Omit<Reading, 'fault'> | undefined {
  const document = hookFileOf();
  const outline = document && outlineOf(document.text);
  return document && outline && !outline.fault ? { document, outline } : undefined;
}
