import { AlignLeft, Package, User, UserRound } from 'lucide-react';
import { locateRow } from '../../../content/dialogue/edits.ts';
import { type Line, type Npc, npcName, type Speaker } from '../../../content/dialogue/model.ts';
import type { Id } from '../../../core/ids.ts';
import { useStudio } from '../../store/studio.ts';
import { type Choice, matching } from '../../ui/Picker.tsx';
import { npcChoices } from '../../world/listChoices.ts';
import { dialogueOf, editCard } from './selected.ts';

export const SPEAKER_KINDS = ['npc', 'player', 'item', 'plain'] as const;

export function newSpeaker(kind: Speaker['kind']): Speaker {
  return kind === 'item' ? { kind, item: '', title: '' } : { kind };
}

const isUnchosen = (npc: Npc): boolean => npc.id === undefined && npc.name === '';

/** The first NPC chosen in a dialogue becomes its own, and so speaks all of its other NPC lines too. */
export function setSpeaker(card: Id, line: Line, speaker: Speaker): void {
  editCard('Change speaker', card, (draftCard, dialogue) => {
    const draft = locateRow(draftCard, line.id)?.row;
    if (!draft || !('speaker' in draft) || (speaker.kind === draft.speaker.kind && speaker.kind !== 'npc')) return;
    const next = { ...speaker };
    if (next.kind === 'npc' && next.npc) {
      if (isUnchosen(dialogue.npc)) dialogue.npc = next.npc;
      if (dialogue.npc.id === next.npc.id && dialogue.npc.name === next.npc.name) delete next.npc;
    }
    const expression = 'expression' in line.speaker ? line.speaker.expression : undefined;
    draft.speaker = expression && (next.kind === 'npc' || next.kind === 'player') ? { ...next, expression } : next;
  });
}

export function speakerChoices(card: Id, line: Line, query: string): Choice[] {
  const { project } = useStudio.getState();
  const ownNpc = dialogueOf()?.npc ?? { name: '' };
  const choose = (kind: Speaker['kind']) => (): void => setSpeaker(card, line, newSpeaker(kind));
  const kinds: Choice[] = [
    { label: npcName(ownNpc, project), detail: 'this dialogue’s NPC', icon: UserRound, pick: choose('npc') },
    { label: 'Player', icon: User, pick: choose('player') },
    { label: 'Item', detail: 'a picture and a title', icon: Package, pick: choose('item') },
    { label: 'Plain text', detail: 'no picture', icon: AlignLeft, pick: choose('plain') },
  ];
  const others = npcChoices(query, (npc) => setSpeaker(card, line, { kind: 'npc', npc }));
  return [...matching(kinds, query, ({ label }) => label), ...others.map((choice) => ({ ...choice, group: 'NPCs' }))];
}

/** `MIDLY_ANGRY` as "Midly angry". */
export function expressionLabel(name: string): string {
  return name.charAt(0) + name.slice(1).toLowerCase().replaceAll('_', ' ');
}
