/** What part of the schematic is in view. */
import type { VueFlowStore } from '@vue-flow/core';
import { boundsOf, type Point } from '@/report/charts/schematic/layout';

export const ZOOM = { least: 0.08, fitted: 1.2, most: 2.5 } as const;
const MARGIN = 24;

export interface View {
  fit(): void;
  /** Pans, no further than it must, to bring a node into view. */
  reveal(point: Point): void;
  centre(): Point;
}

export function viewOf(flow: VueFlowStore, points: () => readonly Point[]): View {
  const { dimensions, viewport } = flow;
  const shift = (low: number, high: number, room: number): number =>
    Math.max(0, MARGIN - low) + Math.min(0, room - MARGIN - high);
  return {
    fit() {
      const { left, right, top, bottom } = boundsOf(points());
      const { width, height } = dimensions.value;
      const fitting = Math.min((width - 2 * MARGIN) / (right - left), (height - 2 * MARGIN) / (bottom - top));
      const zoom = Math.max(ZOOM.least, Math.min(ZOOM.fitted, fitting));
      void flow.setViewport({
        zoom,
        x: (width - zoom * (left + right)) / 2,
        y: (height - zoom * (top + bottom)) / 2,
      });
    },
    reveal(point) {
      const { left, right, top, bottom } = boundsOf([point]);
      const { x, y, zoom } = viewport.value;
      const dx = shift(x + zoom * left, x + zoom * right, dimensions.value.width);
      const dy = shift(y + zoom * top, y + zoom * bottom, dimensions.value.height);
      if (dx || dy) void flow.setViewport({ zoom, x: x + dx, y: y + dy });
    },
    centre: () => flow.project({ x: dimensions.value.width / 2, y: dimensions.value.height / 2 }),
  };
}
