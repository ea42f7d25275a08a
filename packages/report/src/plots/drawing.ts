import * as Plot from '@observablehq/plot';
import type { Axis } from './axis.ts';
import type { Dot } from './plot-data.ts';

export interface Palette {
  readonly paper: string;
  readonly ink: string;
  readonly curve: string;
  /** Of suspect and excluded standards. */
  readonly alert: string;
  readonly guide: string;
  readonly frame: string;
}

export const LIGHT: Palette = {
  paper: 'white',
  ink: '#1c2430',
  curve: '#1f5fa8',
  alert: '#b8480a',
  guide: '#6b7280',
  frame: '#c9ced6',
};
export const DARK: Palette = {
  paper: '#1b212b',
  ink: '#e4e8ee',
  curve: '#7db4f5',
  alert: '#ffa566',
  guide: '#9aa3b2',
  frame: '#465061',
};

/** What one plot shows against the stimulus. */
export interface Drawing {
  /** Of the vertical axis. */
  readonly label: string;
  readonly y: Axis;
  readonly height: number;
  readonly marks: readonly Plot.Markish[];
}

export const rowLabel = ({ row }: { row?: number | null }): string => `Row ${row ?? ''}`;

/** The standards, each at the height `y`, with a ring round any suspect. */
export function standardMarks<T extends Dot>(
  standards: readonly T[],
  axis: Axis,
  y: (dot: T) => number,
  palette: Palette,
): Plot.Markish {
  const r = standards.length > 200 ? 1.5 : standards.length > 40 ? 2.4 : 3.2;
  const x = (dot: T): number => axis.place(dot.x);
  const suspects = standards.filter(({ suspect }) => suspect);
  return [
    Plot.dot(standards, { x, y, r, fill: palette.ink, fillOpacity: 0.85, ariaLabel: rowLabel }),
    Plot.dot(suspects, { x, y, r: r + 4, stroke: palette.alert, ariaLabel: rowLabel }),
  ];
}
