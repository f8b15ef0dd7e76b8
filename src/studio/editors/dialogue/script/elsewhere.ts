// Going to a definition that the open script does not hold: an entry of a dialogue, or a variable of the project.
import { editor, type languages, Uri } from 'monaco-editor/editor/editor.api';
import type { ScriptName } from '../../../../content/dialogue/formats/yarn/names.ts';
import { entryTitles } from '../../../../content/dialogue/formats/yarn/titles.ts';
import { targetOf } from '../../../../content/dialogue/naming.ts';
import type { Place } from '../../../../core/diagnostics.ts';
import { findVariable } from '../../../../world/world.ts';
import { openDialog } from '../../../store/dialogs.ts';
import { goTo, useStudio } from '../../../store/studio.ts';
import { dialogueOf } from '../selected.ts';

interface Destination {
  label: string;
  go(): void;
}

/** Monaco goes only to places in models, so this one stands for every destination. Pointing with Ctrl shows its text. */
const SIGNPOST = Uri.from({ scheme: 'elsewhere', path: '/definition' });

let destination: Destination | undefined;

export function definitionElsewhere(name: ScriptName): languages.Location | undefined {
  destination = destinationOf(name);
  if (!destination) return undefined;
  const model = editor.getModel(SIGNPOST) ?? editor.createModel('', undefined, SIGNPOST);
  model.setValue(destination.label);
  return { uri: SIGNPOST, range: model.getFullModelRange() };
}

function destinationOf({ sort, name }: ScriptName): Destination | undefined {
  const { project } = useStudio.getState();
  if (sort === 'variable')
    return findVariable(project, name) && { label: 'Variables', go: () => openDialog({ type: 'variables' }) };
  const link = entryTitles(project.documents).links.get(name);
  const dialogue = link && dialogueOf();
  if (!dialogue) return undefined;
  const { label, ...place } = targetOf(link, dialogue, project);
  return { label, go: () => goOnWritingAt(place) };
}

function goOnWritingAt(place: Place): void {
  if (place.document !== useStudio.getState().openId) {
    const nextEditor = editor.onDidCreateEditor((view) => {
      nextEditor.dispose();
      queueMicrotask(() => view.focus());
    });
  }
  goTo(place);
}

editor.registerEditorOpener({
  openCodeEditor(_source, { scheme }) {
    if (scheme !== SIGNPOST.scheme) return false;
    // Monaco still uses the editor after this returns, and another dialogue would replace it.
    setTimeout(() => destination?.go());
    return true;
  },
});
