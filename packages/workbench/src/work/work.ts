import type { Annotations } from '@polycal/fit';
import type { Cell } from '@polycal/table';
import type { InputFile } from '@polycal/workflow';
import type { Cells } from '../sheet/cells.ts';
import { EXAMPLE } from './example.ts';
import type { Flags } from './flags.ts';

/** The table of standards, or a saved calibration. */
export interface Source {
  /** As it was opened or pasted. Corrections never change it. */
  readonly file: InputFile;
  /** The corrected cells of each sheet that has been edited, by its name. That of a text file is `''`. */
  readonly edits: Readonly<Record<string, Cells>>;
  readonly isExample?: boolean;
  /** For a table made from a saved calibration: which one, and what its cells cannot say. */
  readonly copyOf?: Pick<Annotations, 'internalStandard'> & { readonly id: string };
}

/** A standard that is left out. It is known by its line and not by its number, so that it stays put when others come and go. */
export interface Exclusion {
  readonly sheet: string;
  readonly line: number;
  /** On a plate, which of the line's wells. */
  readonly well?: Cell;
  readonly reason?: string;
}

/** What has been typed under Readings. */
export interface Typed {
  readonly wanted: 'stimulus' | 'response';
  readonly text: string;
}

/** All that the user has entered. Everything else on the page follows from it. */
export interface Work {
  readonly source: Source;
  readonly flags: Flags;
  /** The method file that is in use. Each new table starts from its flags. */
  readonly method?: { readonly file: InputFile; readonly flags: Flags };
  /** The files that flags name. */
  readonly files: Readonly<Record<string, InputFile>>;
  readonly excluded: readonly Exclusion[];
  /** By analyte; with only one, under `''`. */
  readonly readings: Readonly<Record<string, Typed>>;
}

export const textFile = (name: string, text: string): InputFile => ({
  name,
  bytes: new TextEncoder().encode(text),
});

export const NO_WORK: Work = {
  source: { file: textFile('typed data', ''), edits: {} },
  flags: {},
  files: {},
  excluded: [],
  readings: {},
};

export const EXAMPLE_WORK: Work = {
  ...NO_WORK,
  source: { file: textFile('simulated example', EXAMPLE), edits: {}, isExample: true },
};

/** Nothing that was chosen for one table passes to the next, but for a method, which is meant for many. */
export const withNewTable = ({ method, files, readings }: Work, file: InputFile): Work => ({
  source: { file, edits: {} },
  flags: method?.flags ?? {},
  method,
  files: method ? files : {},
  excluded: [],
  readings,
});

/** A user's name may be that of a property which every object has. */
export const ownEntry = <T>(entries: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(entries, name) ? entries[name] : undefined;
