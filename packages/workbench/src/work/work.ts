import type { Annotations } from '@polycal/fit';
import type { Cell } from '@polycal/table';
import type { InputFile } from '@polycal/workflow';
import type { Cells } from '../sheet/cells.ts';
import { EXAMPLE } from './example.ts';
import type { Flags } from './flags.ts';
import { textsOf } from './flags.ts';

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
  /** Where a line holds many standards, as on a plate: which of them, and its numbers. */
  readonly well?: Cell;
  readonly numbers?: string;
  readonly reason?: string;
}

/** An exclusion whose standard has been cut, deleted or written over. It returns if that standard is put back anywhere. */
export interface Adrift extends Pick<Exclusion, 'sheet' | 'reason'> {
  /** All that its line held, and the stimulus and responses among that. */
  readonly cells: readonly string[];
  readonly numbers: readonly string[];
}

/** What has been typed under Readings. */
export interface Typed {
  readonly wanted: 'stimulus' | 'response';
  readonly text: string;
}

/** What has been entered to make use of one table's curves. None of it changes them. */
export interface Uses {
  /** By `subjectOf`. */
  readonly readings: Readonly<Record<string, Typed>>;
  /** The saved calibrations to compare with, likewise. */
  readonly earlier: Readonly<Record<string, readonly InputFile[]>>;
  /** The flags of the commands that take a saved calibration. */
  readonly settings: Flags;
  /** The certificate whose administrative data a new one takes. They name the item, and so belong to its table. */
  readonly template?: InputFile;
}

/** All that the user has entered. Everything else on the page follows from it. All of it belongs to its source, but for the `method`. */
export interface Work extends Uses {
  readonly source: Source;
  readonly flags: Flags;
  /** The method file that is in use. Each new table starts from its flags. */
  readonly method?: { readonly file: InputFile; readonly flags: Flags };
  /** The files that flags name. */
  readonly files: Readonly<Record<string, InputFile>>;
  readonly excluded: readonly Exclusion[];
  readonly adrift: readonly Adrift[];
  /** What belongs to the file's other sheets and tables, as each was left. */
  readonly parked: Readonly<Record<string, Uses & { readonly flags: Flags }>>;
}

export const NO_USES: Uses = { readings: {}, earlier: {}, settings: {}, template: undefined };

export const usesIn = ({ readings, earlier, settings, template }: Work): Uses => ({
  readings,
  earlier,
  settings,
  template,
});

/** Which of a table's instruments or analytes a curve is of: its group, and any conditions that pick its rows. */
export const subjectOf = ({ flags }: Pick<Work, 'flags'>, group: string): string =>
  [group, ...textsOf(flags.where).filter((condition) => /[^!]=/.test(condition))].join('\n');

export const textFile = (name: string, text: string): InputFile => ({
  name,
  bytes: new TextEncoder().encode(text),
});

export const NO_WORK: Work = {
  source: { file: textFile('typed data', ''), edits: {} },
  flags: {},
  files: {},
  excluded: [],
  adrift: [],
  parked: {},
  ...NO_USES,
};

export const EXAMPLE_WORK: Work = {
  ...NO_WORK,
  source: { file: textFile('simulated example', EXAMPLE), edits: {}, isExample: true },
};

/** Nothing that was entered for one table passes to the next, but for a method, which is meant for many, and the files that it names. */
export function withNewTable({ method, files }: Work, file: InputFile): Work {
  const named = Object.values(method?.flags ?? {});
  return {
    ...NO_WORK,
    source: { file, edits: {} },
    flags: method?.flags ?? {},
    method,
    files: Object.fromEntries(Object.entries(files).filter(([name]) => named.includes(name))),
  };
}

/** A user's name may be that of a property which every object has. */
export const ownEntry = <T>(entries: Readonly<Record<string, T>>, name: string): T | undefined =>
  Object.hasOwn(entries, name) ? entries[name] : undefined;
