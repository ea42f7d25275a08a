import { compare } from '@polycal/compare';
import type { Fit } from '@polycal/fit';
import type { Compared } from '@polycal/report';
import { changesTable, renderComparison, verdictsOfComparison } from '@polycal/report';
import type { InputFile } from '@polycal/workflow';
import { openCalibration } from '@polycal/workflow';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { SETTINGS } from '../advice/controls.ts';
import type { Item } from '../outcome/outcome.ts';
import { textIn } from '../outcome/settings.ts';
import { levelOfVerdict } from '../outcome/standing.ts';
import { tried } from '../outcome/tried.ts';
import { useBench } from '../parts/bench.ts';
import { DownloadButtons } from '../parts/downloads.tsx';
import { Controls, FileButton, RemoveButton } from '../parts/fields.tsx';
import { Message } from '../parts/message.tsx';
import { FoldedSection } from '../parts/section.tsx';
import { TableView } from '../parts/text-table.tsx';
import type { OnFiles } from '../parts/use-files.ts';
import { VerdictBox } from '../parts/verdict-box.tsx';
import { withPoints } from '../work/flags.ts';
import type { Work } from '../work/work.ts';
import { ownEntry, subjectOf } from '../work/work.ts';

const NONE: readonly InputFile[] = [];

const earlierFor = (work: Work, group: string): readonly InputFile[] =>
  ownEntry(work.earlier, subjectOf(work, group)) ?? NONE;

const withEarlier = (work: Work, group: string, files: readonly InputFile[]): Work => ({
  ...work,
  earlier: { ...work.earlier, [subjectOf(work, group)]: files },
});

function Comparison({ fit, earlier }: { fit: Fit; earlier: readonly InputFile[] }): JSX.Element {
  const change = textIn(useBench().work.settings, 'change');
  const { value: compared, refusal } = useMemo(
    () =>
      tried((): Compared => {
        const calibrations = [...earlier.map(({ bytes }) => openCalibration(bytes)), fit];
        const { coverage, rule } = fit.annotations;
        const names = [...earlier.map(({ name }) => name), 'this calibration'];
        const options = { names, coverage, ...(change && { tolerance: withPoints(change), rule }) };
        return { calibrations, options, comparison: compare(calibrations, options) };
      }),
    [fit, earlier, change],
  );
  if (!compared) return <Message kind="error" said={refusal} />;
  const { points, notes } = compared.comparison;
  return (
    <>
      {verdictsOfComparison(compared).map((verdict) => (
        <VerdictBox key={verdict.headline} verdict={verdict} />
      ))}
      <TableView
        label="Changes"
        table={changesTable(compared)}
        levelOf={(i) => levelOfVerdict(points[i].conformity?.verdict)}
      />
      {notes.map((message) => (
        <Message key={message} kind="note" said={{ message }} />
      ))}
      <DownloadButtons
        downloads={[['Report of the comparison', 'comparison.html', () => renderComparison(compared)]]}
      />
    </>
  );
}

export function ComparisonPanel({ item: { fit, group } }: { item: Item }): JSX.Element {
  const earlier = earlierFor(useBench().work, group);
  const add: OnFiles = async ({ work }, files) => {
    for (const { bytes } of files) openCalibration(bytes);
    return [withEarlier(work, group, [...earlierFor(work, group), ...files])];
  };
  return (
    <FoldedSection title="Compare with earlier calibrations" applies={earlier.length > 0}>
      {() => (
        <>
          <p class="note">
            One saved calibration shows whether the instrument has changed. Two or more show its drift and,
            with a tolerance, when it is due; each then needs its date, and this one has it under For the
            record.
          </p>
          <div class="buttons">
            <FileButton text="Add earlier calibrations" multiple onFiles={add} />
            {earlier.map((file, i) => (
              <span key={i}>
                {file.name}{' '}
                <RemoveButton
                  name={file.name}
                  onRemove={(work) => withEarlier(work, group, earlier.toSpliced(i, 1))}
                />
              </span>
            ))}
          </div>
          <Controls controls={SETTINGS.comparison} />
          {fit && earlier.length > 0 && <Comparison fit={fit} earlier={earlier} />}
        </>
      )}
    </FoldedSection>
  );
}
