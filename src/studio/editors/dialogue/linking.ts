import { portsOf } from '../../../content/dialogue/model.ts';
import { cardLabel, describeRow } from '../../../content/dialogue/naming.ts';
import { capitalised } from '../../../core/names.ts';
import { useStudio } from '../../store/studio.ts';
import { askAmong, askChoice } from '../../ui/ChoiceDialog.tsx';
import { linkChoices } from './links.ts';
import { selectedCard } from './selected.ts';

/** Asks where the selected row leads. If that is no way out of its card, it first asks which is meant. */
export function askDialogueLink(): void {
  const [card, { row }] = [selectedCard(), useStudio.getState().selection];
  if (!card) return;
  const selected = portsOf(card).filter(({ id }) => id === row);
  const ways = (selected.length > 0 ? selected : portsOf(card)).map((port) => {
    const way = describeRow(card, port.id);
    const content = 'text' in port ? port.text : 'condition' in port ? port.condition : '';
    return {
      label: [capitalised(way), content].filter(Boolean).join(': '),
      pick: () =>
        askChoice(`Link ${cardLabel(card)}, ${way}, to…`, (query) =>
          linkChoices({ node: card.id, port: port.id }, port.link, query),
        ),
    };
  });
  askAmong('Link which way out?', ways);
}
