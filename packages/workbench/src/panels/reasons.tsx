import type { JSX } from 'preact';
import { excludedFor, excludedRows, pinned } from '../outcome/exclusions.ts';
import { sheetNameOf } from '../outcome/outcome.ts';
import { type Bench, useBench } from '../parts/bench.ts';
import { Field } from '../parts/fields.tsx';
import type { Exclusion } from '../work/work.ts';

const MOST_REASONS = 50;

const exclusionsIn = ({ work, outcome }: Bench): Map<number, Exclusion> =>
  outcome.table
    ? excludedRows(pinned(work, outcome).excluded, sheetNameOf(outcome), outcome.table)
    : new Map();

function Reason({ row, reason = '' }: { row: number; reason: string | undefined }): JSX.Element {
  const { outcome, notice, update } = useBench();
  const enter = (text: string): void =>
    update(
      (old) => [excludedFor(old, outcome, row, text), notice?.excludedRow === row ? notice : undefined],
      { name: `reason ${row}` },
    );
  return (
    <Field id={`reason-${row}`} label={`Why row ${row} is left out`}>
      <input
        id={`reason-${row}`}
        type="text"
        value={reason}
        onInput={(event) => enter(event.currentTarget.value)}
      />
    </Field>
  );
}

/** The reason for the standard that has just been left out, which is asked for in the notice. */
export function LatestReason({ row }: { row: number }): JSX.Element {
  return <Reason row={row} reason={exclusionsIn(useBench()).get(row)?.reason} />;
}

/** The reasons for all the others. */
export function ExclusionReasons(): JSX.Element {
  const bench = useBench();
  const rows = [...exclusionsIn(bench)].filter(([row]) => row !== bench.notice?.excludedRow);
  return (
    <>
      {rows.slice(0, MOST_REASONS).map(([row, { reason }]) => (
        <Reason key={row} row={row} reason={reason} />
      ))}
    </>
  );
}
