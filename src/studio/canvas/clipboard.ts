import { ClipboardPaste, Copy, CopyPlus, Scissors } from 'lucide-react';
import * as z from 'zod';
import { type BoardClipping, cornerOf } from '../../content/board.ts';
import type { Id } from '../../core/ids.ts';
import type { Point } from '../../core/layout.ts';
import { remembered } from '../store/preferences.ts';
import { NOTHING, select, useStudio } from '../store/studio.ts';
import type { Operation } from '../ui/operation.ts';
import { boardOf, newSpot } from './board.ts';
import { CanvasView } from './view.ts';

/** How one kind of graph copies its selection. */
interface Clipper<Clipping> {
  kind: string;
  schema: z.ZodType<Clipping>;
  clip(): Clipping | undefined;
  /** Makes the edit, and returns the cards to select. */
  paste(label: string, clipping: Clipping, at: Point): Id[];
  /** Removes what `clip` takes. */
  remove(verb: string): void;
}

/** The selection may name what an undo has since removed. */
export function selectedNodes(): Id[] {
  const board = boardOf();
  return useStudio.getState().selection.nodes.filter((id) => board?.positions[id]);
}

export const hasSelection = (): boolean => selectedNodes().length > 0;

/** After the selection has gone, the keyboard stays with the canvas. */
export function deselect(): void {
  CanvasView.current?.focusNode(undefined);
  select(NOTHING);
}

export function clipboardOperations<Clipping extends BoardClipping>(
  clipper: Clipper<Clipping>,
): Record<'cut' | 'copy' | 'paste' | 'duplicate', Operation> {
  const key = `clipping.${clipper.kind}`;
  const stored = z.object({ time: z.number(), clipping: clipper.schema });
  let inThisTab: z.infer<typeof stored> | undefined;

  // It also goes to web storage, so that another tab can paste it.
  const keep = (): void => {
    const clipping = clipper.clip();
    if (clipping) remembered.setItem(key, JSON.stringify((inThisTab = { time: Date.now(), clipping })));
  };
  const newest = (): Clipping | undefined => {
    const shared = stored.safeParse(JSON.parse(remembered.getItem(key) ?? 'null')).data;
    return (shared && shared.time > (inThisTab?.time ?? 0) ? shared : inThisTab)?.clipping;
  };
  const paste = (label: string, clipping: Clipping | undefined, spot: (clipping: Clipping) => Point): void => {
    if (!clipping) return;
    const nodes = clipper.paste(label, clipping, spot(clipping));
    CanvasView.current?.focusNode(undefined);
    useStudio.setState({ selection: { nodes }, spotlight: nodes[0] ? { card: nodes[0] } : undefined });
  };
  const besideItself = (clipping: Clipping): Point => ({ x: cornerOf(clipping).x + 32, y: cornerOf(clipping).y + 32 });
  const cut = (): void => {
    keep();
    clipper.remove('Cut');
  };

  return {
    cut: { label: 'Cut', icon: Scissors, keys: ['Mod+X'], isAvailable: hasSelection, run: cut },
    // Text selected on the page, such as in the transcript, is the browser's to copy.
    copy: {
      label: 'Copy',
      icon: Copy,
      keys: ['Mod+C'],
      isAvailable: () => hasSelection() && getSelection()?.isCollapsed !== false,
      run: keep,
    },
    paste: {
      label: 'Paste',
      icon: ClipboardPaste,
      keys: ['Mod+V'],
      isAvailable: () => newest() !== undefined,
      run: () => paste('Paste', newest(), newSpot),
    },
    duplicate: {
      label: 'Duplicate',
      icon: CopyPlus,
      keys: ['Mod+D'],
      isAvailable: hasSelection,
      run: () => paste('Duplicate', clipper.clip(), besideItself),
    },
  };
}
