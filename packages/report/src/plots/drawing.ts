import * as Plot from '@observablehq/plot';
import type { Tolerance } from '@polycal/conformity';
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
  /** Of groups, in turn. They stay apart for those who cannot tell red from green. */
  readonly groups: readonly string[];
}

export const LIGHT: Palette = {
  paper: 'white',
  ink: '#1c2430',
  curve: '#1f5fa8',
  alert: '#b8480a',
  guide: '#6b7280',
  frame: '#c9ced6',
  groups: ['#1f5fa8', '#b8480a', '#1b7f5f', '#9c4f96', '#7a6a00', '#1c2430'],
};
export const DARK: Palette = {
  paper: '#1b212b',
  ink: '#e4e8ee',
  curve: '#7db4f5',
  alert: '#ffa566',
  guide: '#9aa3b2',
  frame: '#465061',
  groups: ['#7db4f5', '#ffa566', '#5fd0a8', '#e0a0dc', '#e0d060', '#e4e8ee'],
};

/** What one plot shows against the stimulus. */
export interface Drawing {
  /** Of the vertical axis. */
  readonly label: string;
  readonly y: Axis;
  readonly height: number;
  /** The label of a horizontal axis that is not the stimulus's. */
  readonly across?: string;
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

/** The two limits of a tolerance, if there is one, across some stimuli. */
export function toleranceMarks(
  tolerance: Tolerance | undefined,
  stimuli: readonly number[],
  axis: Axis,
  palette: Palette,
): Plot.Markish {
  if (!tolerance) return [];
  return [-1, 1].map((sign) =>
    Plot.line(stimuli, {
      x: (x: number) => axis.place(x),
      y: (x: number) => sign * tolerance.at(x),
      stroke: palette.alert,
      strokeDasharray: '7 4',
      ariaLabel: () => 'Tolerance',
    }),
  );
}
