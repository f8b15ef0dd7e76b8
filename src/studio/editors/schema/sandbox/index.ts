import './sandbox.css';
import type { View } from '../../editor.ts';
import { endTurn } from './operations.ts';
import { SandboxView } from './SandboxView.tsx';
import { VIEW_NAME } from './state.ts';

export { SANDBOX_GROUP } from './operations.ts';
export { SandboxAside } from './SandboxAside.tsx';

export const SANDBOX_VIEW: View = {
  name: VIEW_NAME,
  Content: SandboxView,
  shows: ({ isFromHistory }) => isFromHistory === true,
  toolbar: [['End turn', endTurn]],
};
