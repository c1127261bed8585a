/** The symbol of each kind of node, about the origin. Kinds differ in shape, so that they read in grey. */
import type { NodeKind } from '@/contract/system';
import type { ChartTheme } from '../theme';

/** The attributes of an SVG path. */
export interface Shape {
  readonly d: string;
  readonly fill: string;
  readonly 'fill-opacity'?: number;
  readonly stroke?: string;
  readonly 'stroke-width'?: number;
  readonly 'stroke-dasharray'?: string;
}

export interface SymbolState {
  /** How full a reservoir is, or how much of a demand is met, from 0 to 1. */
  readonly share?: number;
  /** Goes short, or stands empty. */
  readonly failing?: boolean;
  /** A reservoir whose capacity is yet to be chosen. */
  readonly candidate?: boolean;
}

export const KIND_LABELS: Readonly<Record<NodeKind, string>> = {
  inflow: 'Inflow',
  reservoir: 'Reservoir',
  demand: 'Demand',
  'minimum-flow': 'Minimum flow',
  power: 'Power plant',
  junction: 'Junction',
  outlet: 'Outlet',
};

const circle = (r: number): string => `M${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
const wave = (y: number): string => `M-8 ${y}q2 -3 4 0t4 0t4 0t4 0`;

interface Design {
  readonly outline: string;
  readonly mark?: string;
  /** Its place in the theme's palette. */
  readonly colour: number;
  /** The part of the outline that a share fills, from the foot. */
  readonly filled?: (share: number) => string;
}

const DESIGNS: Readonly<Record<NodeKind, Design>> = {
  inflow: { outline: circle(14), mark: wave(-3) + wave(4), colour: 0 },
  reservoir: {
    outline: 'M-19 -15H19L0 18Z',
    colour: 0,
    filled(share) {
      // The area, which the eye reads as the volume, is in proportion.
      const scale = Math.sqrt(share);
      return `M0 18l${(-19 * scale).toFixed(1)} ${(-33 * scale).toFixed(1)}h${(38 * scale).toFixed(1)}Z`;
    },
  },
  demand: {
    outline: 'M-14 -14H14V14H-14Z',
    colour: 1,
    filled: (share) => `M-14 14v${(-28 * share).toFixed(1)}H14V14Z`,
  },
  'minimum-flow': { outline: 'M0 -17L17 0L0 17L-17 0Z', mark: wave(0), colour: 2 },
  power: { outline: 'M0 -16L14 -8V8L0 16L-14 8V-8Z', mark: 'M2 -9L-5 1.5H0L-2 9L5 -1.5H0Z', colour: 3 },
  junction: { outline: circle(6), mark: 'M0 -18V-6M0 6V18', colour: 7 },
  outlet: { outline: 'M-17 -14H17A17 22 0 0 1 -17 -14Z', mark: wave(-5), colour: 7 },
};

export function symbolOf(kind: NodeKind, theme: ChartTheme, state: SymbolState = {}): Shape[] {
  const { outline, mark, colour, filled } = DESIGNS[kind];
  const ink = state.failing ? theme.bad : theme.palette[colour];
  const shapes: Shape[] = [
    { d: outline, fill: theme.background },
    { d: outline, fill: ink, 'fill-opacity': state.share === undefined || !filled ? 0.2 : 0.05 },
  ];
  if (filled && state.share) {
    shapes.push({ d: filled(Math.min(1, Math.max(0, state.share))), fill: ink, 'fill-opacity': 0.75 });
  }
  const pen = { fill: 'none', stroke: ink, 'stroke-width': state.failing ? 2.5 : 1.75 };
  shapes.push({ d: outline, ...pen, ...(state.candidate && { 'stroke-dasharray': '4 3' }) });
  if (mark) shapes.push({ d: mark, ...pen, 'stroke-width': 1.5 });
  if (!state.failing) return shapes;
  // A minus sign on the corner says it without colour.
  return [
    ...shapes,
    { d: 'M6 -13a7 7 0 1 0 14 0a7 7 0 1 0 -14 0Z', fill: ink },
    { d: 'M9 -14.2h8v2.4h-8Z', fill: theme.background },
  ];
}

export function linkColour(theme: ChartTheme): string {
  return theme.name === 'dark' ? '#6f93b0' : '#5b83a3';
}
