import { useReactFlowStoreApi } from '@xyflow/react';
import { useLayoutEffect, useState } from 'react';
import { type Box, contains, grown } from '../../core/boxes.ts';
import { DETAIL_ZOOM } from './view.ts';

/** The view with a wide margin. It stays the same through small moves, so that they cause no work. */
export interface Sight {
  area: Box;
  zoom: number;
}

const MOST_DRIFT = 1.25;

interface ViewState {
  transform: readonly [x: number, y: number, zoom: number];
  width: number;
  height: number;
}

export function visibleBox({ transform: [x, y, zoom], width, height }: ViewState): Box {
  return { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom };
}

function sightOf(view: ViewState, last?: Sight): Sight {
  const [visible, zoom] = [visibleBox(view), view.transform[2]];
  const stillServes =
    last &&
    contains(last.area, visible) &&
    Math.max(zoom / last.zoom, last.zoom / zoom) < MOST_DRIFT &&
    zoom < DETAIL_ZOOM === last.zoom < DETAIL_ZOOM;
  return stillServes ? last : { area: grown(visible, visible.width / 2, visible.height / 2), zoom };
}

export function useSight(opening: ViewState): Sight {
  const { viewportStore } = useReactFlowStoreApi();
  const [sight, setSight] = useState(() => sightOf(opening));
  useLayoutEffect(
    () =>
      viewportStore.subscribe((view) => {
        const next = view.width > 0 ? sightOf(view, sight) : sight;
        if (next !== sight) setSight(next);
      }),
    [viewportStore, sight],
  );
  return sight;
}
