import { partsOf } from '../../../content/event/model.ts';
import { GAME_EVENTS, type GameEvent } from '../../../content/event/play/game-events.ts';
import { useStudio } from '../../store/studio.ts';
import { type Choice, matching } from '../../ui/Picker.tsx';

export function declaredChoices(query: string, pick: (name: string) => void): Choice[] {
  const { project } = useStudio.getState();
  return matching(partsOf(project, 'events'), query, ({ name }) => name).map(({ name, sheet }) => ({
    group: 'Declared',
    label: name,
    detail: project.documents[sheet]?.name,
    pick: () => pick(name),
  }));
}

function catchOf({ isHandledByGame, isNeverPosted }: GameEvent): string | undefined {
  if (isHandledByGame) return 'the game handles it';
  return isNeverPosted && 'never posted';
}

/** Those that a plugin can safely handle come first. */
export function gameChoices(query: string, pick: (name: string) => void): Choice[] {
  const events = GAME_EVENTS.toSorted((a, b) => Number(Boolean(catchOf(a))) - Number(Boolean(catchOf(b))));
  return matching(events, query, ({ name }) => name).map((event) => ({
    group: 'The game’s own',
    label: event.name,
    detail: catchOf(event),
    pick: () => pick(event.name),
  }));
}
