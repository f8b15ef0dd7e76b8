import { Text } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { shortened } from '../../../core/names.ts';
import { describePlace } from '../../../project/check.ts';
import { kindOf } from '../../../project/kinds.ts';
import { documentsOf } from '../../../project/project.ts';
import { editorOf } from '../../editors/editors.ts';
import { goTo, openDocument, useStudio } from '../../store/studio.ts';
import { ChoiceDialog } from '../../ui/ChoiceDialog.tsx';
import { isAvailable, showKeys } from '../../ui/operation.ts';
import { type Choice, matching } from '../../ui/Picker.tsx';
import { operationGroups, showPalette } from '../operations.ts';

export function Palette(): ReactElement {
  const project = useStudio((studio) => studio.project);
  const documents = documentsOf(project);
  const texts = useMemo(() => documentsOf(project).flatMap((document) => kindOf(document).texts(document)), [project]);
  const operations = operationGroups()
    .flatMap((group) => group.operations)
    .filter((operation) => operation !== showPalette && isAvailable(operation));

  const choices = (query: string): Choice[] => [
    ...matching(documents, query, ({ name }) => name).map((document) => ({
      group: 'Documents',
      label: document.name,
      icon: editorOf(document)?.icon,
      pick: () => openDocument(document.id),
    })),
    ...matching(operations, query, ({ label }) => label).map((operation) => ({
      group: 'Commands',
      label: [operation.label, operation.detail?.()].filter(Boolean).join(': '),
      icon: operation.icon,
      detail: operation.keys?.[0] && showKeys(operation.keys[0]),
      pick: () => operation.run(),
    })),
    ...(query.trim() === '' ? [] : matching(texts, query, ({ text }) => text)).map(({ text, place }) => ({
      group: 'Text',
      label: shortened(text, 120),
      icon: Text,
      detail: describePlace(project, place),
      pick: () => goTo(place, place.row ? 'end' : undefined),
    })),
  ];
  return <ChoiceDialog title="Search and commands" placeholder={showPalette.label} choices={choices} />;
}
