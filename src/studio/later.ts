// What the first graph can do without, to keep its script small. `store/later.ts` loads all of it in one go.
import { makeRoomForGrowth } from './editors/making-room.ts';
import { serveKeyboard } from './keyboard/index.ts';
import { followWithTests } from './recorded/running.ts';
import { followEdits } from './store/playing.ts';

export { checkProject } from '../project/check.ts';
export { mentionsIn } from '../project/uses.ts';
export { EDITORS } from './editors/all.ts';
export { DialogueInspector } from './editors/dialogue/inspector/DialogueInspector.tsx';
export { askDialogueLink } from './editors/dialogue/linking.ts';
export { playTo } from './explorer/operations.tsx';
export { downloadBackup } from './files/download.ts';
export { chooseFilesToImport } from './files/importing.ts';
export { movingGroups } from './keyboard/index.ts';
export { PANE_OPERATIONS } from './keyboard/panes.ts';
export { ROW_STEPS } from './keyboard/rows.ts';
export { PLAYTEST_GROUP } from './playtest/operations.ts';
export { Playtest } from './playtest/Playtest.tsx';
export { BottomPane } from './shell/BottomPane.tsx';
export { OutsideNotices } from './shell/Clashes.tsx';
export { Dialogs } from './shell/dialogs/Dialogs.tsx';
export { DropZone } from './shell/DropZone.tsx';
export { NothingOpen } from './shell/NothingOpen.tsx';
export { renameDocument } from './store/renaming.ts';
export { ChoiceList } from './ui/ChoiceList.tsx';
export { askItemId } from './world/NewItemDialog.tsx';

followEdits();
makeRoomForGrowth();
followWithTests();
serveKeyboard();
