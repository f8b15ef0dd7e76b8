import type { ReactElement } from 'react';
import { engineChoices } from '../../../project/bundle/engines.ts';
import { BUNDLE_FORMAT } from '../../../project/export.ts';
import { edit, useStudio } from '../../store/studio.ts';
import { Checkbox, Field } from '../../ui/fields.tsx';

function choose(format: string, isOn: boolean): void {
  const { id } = BUNDLE_FORMAT.exporter;
  edit('Choose the bundle’s engines', ({ exportSettings }) => {
    exportSettings[id] = { ...exportSettings[id], [format]: isOn ? 'yes' : 'no' };
  });
}

export function BundleEngines(): ReactElement {
  const project = useStudio((studio) => studio.project);
  return (
    <Field label="Engine files to include">
      {engineChoices(project).map(({ format: { exporter }, isChosen }) => (
        <Checkbox key={exporter.id} checked={isChosen} onChange={(isOn) => choose(exporter.id, isOn)}>
          {exporter.label}
        </Checkbox>
      ))}
    </Field>
  );
}
