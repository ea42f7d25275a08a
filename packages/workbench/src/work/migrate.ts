// Work that a page kept before its form had a version.
import { openCalibration } from '@polycal/workflow';
import { filledIn } from '../sheet/cells.ts';
import { EXAMPLE } from './example.ts';
import type { Flags } from './flags.ts';
import { flagsOfSaved } from './saved-options.ts';
import { type Exclusion, NO_WORK, subjectOf, type Work } from './work.ts';

export type FirstWork = Pick<Work, 'source' | 'flags' | 'method' | 'files' | 'excluded' | 'readings'>;

/** A saved calibration's controls were left empty where they agreed with it. Any other source has no such flags. */
function flagsBehind({ source }: FirstWork): Flags {
  try {
    return flagsOfSaved(openCalibration(source.file.bytes));
  } catch {
    return {};
  }
}

/** An example that was typed or pasted over becomes the user's table. What is left of its standards stays in view, and out of the fit. */
function withoutExample(work: Work): Work {
  const cells = work.source.edits[''];
  if (!work.source.isExample || !cells) return work;
  const standards = EXAMPLE.split('\n').filter((line) => line.startsWith('std'));
  const leftovers = cells.flatMap((line, i): Exclusion[] =>
    standards.includes(filledIn(line).join('\t')) && !work.excluded.some((each) => each.line === i + 1)
      ? [{ sheet: '', line: i + 1, reason: 'a row of the simulated example' }]
      : [],
  );
  return {
    ...work,
    source: { ...NO_WORK.source, edits: work.source.edits },
    excluded: [...work.excluded, ...leftovers],
  };
}

export function migrated(first: FirstWork): Work {
  const readings = Object.entries(first.readings).map(([group, typed]) => [subjectOf(first, group), typed]);
  return withoutExample({
    ...NO_WORK,
    ...first,
    flags: { ...flagsBehind(first), ...first.flags },
    readings: Object.fromEntries(readings),
  });
}
