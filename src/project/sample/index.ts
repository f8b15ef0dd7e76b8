import { newId } from '../../core/ids.ts';
import { emptyProject, type Project, withDocument } from '../project.ts';
import { ferryman } from './ferryman.ts';
import { gullhavenClasses } from './gullhaven-classes.ts';
import { gullhavenClient } from './gullhaven-client.ts';
import { harbourClerk } from './harbour-clerk.ts';
import { ferryCommand, harbourLife, teleportCommand } from './harbour-life.ts';
import { keeperOrla } from './keeper-orla.ts';

/** Gullhaven: the lighthouse is dark, so the ferry cannot sail until someone fetches the keeper's oil. */
export function sampleProject(): Project {
  const ferry = ferryman();
  const clerk = harbourClerk({ type: 'entry', dialogue: ferry.id, entry: ferry.entries[1]?.id ?? newId() });
  const world: Project = {
    ...emptyProject('Gullhaven'),
    variables: [
      { name: 'borrowed', type: 'boolean', initial: false, comment: 'The ferryman has lent the fare.' },
      { name: 'crossings', type: 'number', initial: 0, comment: 'How often the player has taken the ferry.' },
    ],
    // Every Ruse server defines NPCs 0 and 1, so the sample's export runs anywhere, under that server's names for them.
    npcs: {
      complete: false,
      entries: [
        { id: 0, name: 'Ferryman' },
        { id: 1, name: 'Harbour clerk' },
      ],
    },
    items: {
      complete: false,
      entries: [{ id: 995, name: 'coins' }, { id: 1939, name: 'oil' }, { name: 'wood' }],
    },
  };
  return [
    ferry,
    clerk,
    keeperOrla(),
    gullhavenClient(),
    gullhavenClasses(),
    ferryCommand(),
    teleportCommand(),
    harbourLife(),
  ].reduce(withDocument, world);
}
