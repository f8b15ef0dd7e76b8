import { moveRow } from '../../../../content/dialogue/edits.ts';
import { findDialogue } from '../../../../content/dialogue/model.ts';
import type { Id } from '../../../../core/ids.ts';
import type { Reorder } from '../../../canvas/parts.tsx';
import { edit, useStudio } from '../../../store/studio.ts';

export function reorderIn(group: 'statements' | 'choices', card: Id, row: Id): Reorder {
  return {
    group,
    moveTo(index, dragId) {
      const { openId = '' } = useStudio.getState();
      edit(
        'Reorder',
        (project) => {
          const draft = findDialogue(project, openId)?.cards[card];
          if (draft) moveRow(draft, row, index);
        },
        dragId,
      );
    },
  };
}
