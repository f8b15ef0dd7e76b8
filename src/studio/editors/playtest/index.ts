import './steps.css';
import { FlaskConical } from 'lucide-react';
import type { Editor } from '../editor.ts';
import { acceptAll, acceptStep, replayAll, takePlay } from './operations.ts';
import { StepList } from './StepList.tsx';
import { TestInspector } from './TestInspector.tsx';

export const playtestEditor: Editor = {
  kind: 'playtest',
  icon: FlaskConical,
  purpose: 'A recorded play, checked after every edit',
  views: [
    {
      name: 'Steps',
      Content: StepList,
      toolbar: [
        ['Replay', replayAll],
        ['Take the current play', takePlay],
      ],
    },
  ],
  Inspector: TestInspector,
  groups: [{ heading: 'Test', operations: [acceptStep, acceptAll, replayAll, takePlay] }],
};
