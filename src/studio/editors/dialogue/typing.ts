// The keys and shorthands that make writing in a card as quick as writing a script.
import type { KeyboardEvent } from 'react';
import { removeRow } from '../../../content/dialogue/edits.ts';
import type { Card, Line, Option, Speaker } from '../../../content/dialogue/model.ts';
import { findListing } from '../../../world/world.ts';
import { asOneStep, goTo, useStudio } from '../../store/studio.ts';
import { addChoice, addLine, addLineAbove, splitLine } from './drawing.ts';
import { dialogueOf, editCard, editRow } from './selected.ts';
import { newSpeaker, SPEAKER_KINDS, setSpeaker } from './speakers.ts';

export function typeLine(card: Card, line: Line, text: string): void {
  // A shorthand counts only as it is typed into a line that holds nothing else.
  const isShorthand = text === `${line.text} `;
  const speaker = isShorthand && text.endsWith(': ') ? speakerNamed(text.slice(0, -2)) : undefined;
  if (isShorthand && text === '-> ' && card.exit.type !== 'branch' && isBare(line)) {
    asOneStep(() => {
      editCard('Add option', card.id, (draft) => removeRow(draft, line.id));
      addChoice(card, 'menu');
    });
  } else if (speaker) {
    asOneStep(() => {
      setSpeaker(card.id, line, speaker);
      editRow('Change speaker', card.id, line, (draft) => (draft.text = ''));
    });
  } else typeText(card, line, text);
}

export function typeText(card: Card, row: Line | Option, text: string): void {
  editRow('type' in row ? 'Edit line' : 'Edit option', card.id, row, (draft) => (draft.text = text), 'typed');
}

function speakerNamed(name: string): Speaker | undefined {
  const wanted = name.toLowerCase();
  const kind = SPEAKER_KINDS.find((candidate) => candidate === wanted);
  if (kind) return newSpeaker(kind);
  if (dialogueOf()?.npc.name.toLowerCase() === wanted && wanted !== '') return { kind: 'npc' };
  const { npcs } = useStudio.getState().project;
  // A server's list has NPCs named Warning and Note, and a line may well start with such a word.
  const listed = npcs.complete ? undefined : findListing(npcs, name);
  return listed && { kind: 'npc', npc: { name: listed.name, id: listed.id } };
}

/** Nothing but its text would be lost with it. */
function isBare(row: Line | Option): boolean {
  return !row.condition && !row.comment && ('link' in row ? row.link.type === 'none' : row.actions.length === 0);
}

export function onTextKey(event: KeyboardEvent<HTMLTextAreaElement>, card: Card, row: Line | Option): void {
  const { selectionEnd, value } = event.currentTarget;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const isLine = 'type' in row;
  if (event.shiftKey && (isLine || event.key !== 'Enter')) return;

  const texts = [
    ...card.statements.filter(({ type }) => type === 'line'),
    ...(card.exit.type === 'menu' ? card.exit.options : []),
  ];
  const index = texts.findIndex(({ id }) => id === row.id);
  const [above, below] = [texts[index - 1]?.id, texts[index + 1]?.id];
  if (event.key === 'Enter') {
    if (!isLine) addChoice(card, 'menu', row.id);
    else if (selectionEnd === value.length) addLine(card, row.id);
    else if (selectionEnd === 0) addLineAbove(card, row);
    else splitLine(card, row, selectionEnd);
  } else if (event.key === 'Backspace' && value === '' && isBare(row) && !event.repeat && (above ?? below)) {
    editCard(isLine ? 'Delete line' : 'Delete option', card.id, (draft) => removeRow(draft, row.id));
    goTo({ card: card.id, row: above ?? below }, above ? 'end' : 'start');
  } else return;
  event.preventDefault();
}
