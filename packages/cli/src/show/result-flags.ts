import type { Conversion } from '@polycal/fit';

/** Flags that every command with results has. */
export interface ResultFlags {
  readonly extrapolate?: boolean;
  readonly coverage?: number;
  readonly monteCarlo?: number;
  readonly seed?: number;
  readonly json?: boolean;
}

/** Flags that say what is written for each converted reading, and where. */
export interface OutputFlags {
  readonly json?: boolean;
  readonly budget?: boolean;
  readonly warnings?: boolean;
  readonly spec?: string;
  readonly verbose?: boolean;
  readonly output?: string;
}

export type Wanted = 'stimulus' | 'response';

export type Labelled = readonly [label: string, conversion: Conversion];
