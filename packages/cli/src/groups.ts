import { AbsUncertainty, type Fit } from '@polycal/fit';
import { type Conversion, convertReading } from '@polycal/report';
import { unreadable } from '@polycal/workflow';
import type { ConvertFlags, Wanted } from './commands/convert.ts';
import { Failure } from './io/failure.ts';
import { type ResultRecord, recordOf } from './show/result-writer.ts';

const MAX_GROUPS = 1_000_000;

interface Group {
  readonly label: string;
  readonly first: number;
  count: number;
  /** Of the readings less the first. */
  sum: number;
  /** How many readings have a stated uncertainty, and the root of the sum of their squares. */
  stated: number;
  combined: number;
}

/** Collects the replicate readings of each sample, in the order in which samples first appear. */
export class Groups {
  readonly #all: Group[] = [];
  readonly #byLabel = new Map<string, Group>();

  /** A row with no label is a sample of its own. */
  add(label: string, value: number, uncertainty: number): void {
    let group = this.#byLabel.get(label);
    if (!group) {
      if (this.#all.length >= MAX_GROUPS)
        throw new Failure(
          'LIMIT_EXCEEDED',
          `There are more groups than the limit of ${MAX_GROUPS}. Check --group, or split the file.`,
        );
      // A piece of a string keeps the whole alive, so the label is copied.
      group = { label: structuredClone(label), first: value, count: 0, sum: 0, stated: 0, combined: 0 };
      this.#all.push(group);
      if (label !== '') this.#byLabel.set(group.label, group);
    }
    group.count++;
    group.sum += value - group.first;
    if (Number.isNaN(uncertainty)) return;
    group.stated++;
    group.combined = Math.hypot(group.combined, uncertainty);
  }

  /** One record for each sample: its label, the number of readings and their mean. */
  *records(
    fit: Fit,
    wanted: Wanted,
    flags: ConvertFlags,
    onProblem: (message: string) => void,
  ): Generator<ResultRecord> {
    for (const { label, first, count, sum, stated, combined } of this.#all) {
      const mean = first + sum / count;
      let conversion: Conversion;
      if (!Number.isFinite(mean)) conversion = unreadable('');
      else if (stated === 0)
        conversion = convertReading(fit, wanted, new Array<number>(count).fill(mean), flags);
      else if (stated === count)
        conversion = convertReading(fit, wanted, new AbsUncertainty(mean, combined / count), flags);
      else conversion = unreadable('Only some of its readings have an uncertainty. Give all or none.');
      if (conversion.problem && conversion.row.status === 'not-a-number')
        onProblem(`Group "${label}": ${conversion.problem}`);
      yield recordOf([label, count, mean], conversion);
    }
  }
}
