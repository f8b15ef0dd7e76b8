import type { ReactElement } from 'react';
import { wordPatch } from '../../../play/recorded/wording.ts';
import { setOptional } from '../../store/editing.ts';
import { useStudio } from '../../store/studio.ts';
import { Field } from '../../ui/fields.tsx';
import { InspectorPage } from '../../ui/InspectorPage.tsx';
import { CommentField, NameField } from '../commonFields.tsx';
import { editTest, testOf } from './selected.ts';

export function TestInspector(): ReactElement | null {
  const test = useStudio(testOf);
  const project = useStudio((studio) => studio.project);
  if (!test) return null;
  return (
    <InspectorPage key={test.id} title={test.name} detail="test" place={{ document: test.id }}>
      <NameField document={test} label="Name" />
      <CommentField
        value={test.comment}
        onChange={(text) => editTest('Edit comment', (draft) => setOptional(draft, 'comment', text), 'typed')}
      />
      <Field label="First player">
        <p className="test-player">{wordPatch(test.player, project).join(', ') || 'A new player'}</p>
      </Field>
    </InspectorPage>
  );
}
