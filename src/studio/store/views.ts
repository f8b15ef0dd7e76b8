import { createRef } from 'react';
import type { PanelImperativeHandle } from 'react-resizable-panels';
import { create } from 'zustand';

/** By kind of document, the name of the view that was last chosen. */
export const useChosenViews = create<Record<string, string>>(() => ({}));

export function showView(kind: string, name: string): void {
  useChosenViews.setState({ [kind]: name });
}

/** The name of the tab below the editor. */
export const useBottomTab = create<{ name: string }>(() => ({ name: 'Problems' }));

export const showTab = (name: string): void => useBottomTab.setState({ name });

/** The pane that holds those tabs, and its usual height in pixels. */
export const bottomPanel = createRef<PanelImperativeHandle>();
export const BOTTOM_HEIGHT = 140;
