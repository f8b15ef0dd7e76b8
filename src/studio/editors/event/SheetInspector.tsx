import type { ReactElement } from 'react';
import type { EventSheet, PartList } from '../../../content/event/model.ts';
import { describePlace } from '../../../content/event/naming.ts';
import { capitalised } from '../../../core/names.ts';
import { describePlace as describeInProject } from '../../../project/check.ts';
import { type Named, usesOf } from '../../../project/symbols.ts';
import { useAnalysis } from '../../store/analysis.ts';
import { setOptional } from '../../store/editing.ts';
import { goTo, useStudio } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { Field } from '../../ui/fields.tsx';
import { InspectorPage } from '../../ui/InspectorPage.tsx';
import { CommentField, NameField } from '../commonFields.tsx';
import { SORTS } from './PartCard.tsx';
import { partEditor, selectedPart, sheetOf } from './selected.ts';

export function SheetInspector(): ReactElement | null {
  const studio = useStudio();
  const [sheet, selected] = [sheetOf(studio), selectedPart(studio)];
  if (!sheet) return null;
  if (!selected) return <SheetPage sheet={sheet} />;
  const { list, part } = selected;
  const { row } = studio.selection;
  const field = 'inputs' in part ? part.fields.find(({ id }) => id === row) : undefined;
  const place = { document: sheet.id, card: part.id, row };
  return (
    <InspectorPage title={capitalised(describePlace(sheet, place))} detail={field?.writer ?? ''} place={place}>
      <CommentField
        key={field?.id ?? part.id}
        value={(field ?? part).comment}
        onChange={(text) => setComment(list, part.id, field?.id, text)}
      />
      {'name' in part && list !== 'handlers' && <Uses symbol={{ sort: SORTS[list], name: part.name, id: part.id }} />}
    </InspectorPage>
  );
}

function setComment(list: PartList, card: string, row: string | undefined, text: string): void {
  partEditor(list, card)(
    'Edit the comment',
    (part) => setOptional(('inputs' in part && part.fields.find(({ id }) => id === row)) || part, 'comment', text),
    'typed',
  );
}

function SheetPage({ sheet }: { sheet: EventSheet }): ReactElement {
  return (
    <InspectorPage title={sheet.name} detail="event sheet" place={{ document: sheet.id }}>
      <NameField document={sheet} label="Sheet name" />
      <p className="hint">
        Click a card to open its form. The names of events, timers, frames and resources count in the whole project, so
        any sheet can use them.
      </p>
    </InspectorPage>
  );
}

function Uses({ symbol }: { symbol: Named }): ReactElement {
  const project = useAnalysis((analysis) => analysis.project);
  const uses = new Map(usesOf(project, symbol).map(({ place }) => [`${place.document} ${place.card}`, place]));
  return (
    <Field label="Used by">
      {[...uses].map(([key, place]) => (
        <Button key={key} look="link" className="part-use" onClick={() => goTo(place)}>
          {describeInProject(project, place)}
        </Button>
      ))}
      {uses.size === 0 && <p className="hint">Nothing in the project yet.</p>}
    </Field>
  );
}
