import './event.css';
import { Zap } from 'lucide-react';
import type { Editor } from '../editor.ts';
import { ADD_PART, EVENT_GROUP } from './operations.ts';
import { SheetInspector } from './SheetInspector.tsx';
import { SheetView } from './SheetView.tsx';

export const eventsEditor: Editor = {
  kind: 'events',
  icon: Zap,
  purpose: 'Handlers, timers and frames, for Aristotle',
  views: [
    {
      name: 'Sheet',
      Content: SheetView,
      toolbar: [
        ['Event', ADD_PART.events],
        ['Handler', ADD_PART.handlers],
        ['Timer', ADD_PART.timers],
        ['Frame', ADD_PART.frames],
        ['Resource', ADD_PART.resources],
      ],
    },
  ],
  Inspector: SheetInspector,
  groups: [EVENT_GROUP],
};
