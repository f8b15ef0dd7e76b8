import type { Exporter } from '../../../../format.ts';
import type { Npc } from '../../../model.ts';

export const USUAL_PACKAGE = 'games.stendhal.server.maps.questwright';

export const exporter: Exporter<Npc> = {
  id: 'stendhal-java',
  label: 'Stendhal, Java',
  summary: 'One class for each NPC, to compile with the server, and beside it the line for its zone’s XML.',
  settings: [{ key: 'package', label: 'Java package', initial: USUAL_PACKAGE }],
  adapt: (npc) => npc,
  load: () => import('./write.ts'),
};
