import type { Fit } from '@polycal/fit';
import type { Correction } from '@polycal/report';
import {
  correctionCells,
  corrections,
  correctionsTable,
  doubtAboutCorrections,
  instrumentConformity,
  measuredErrorsTable,
} from '@polycal/report';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { controlsIn, SETTINGS } from '../advice/controls.ts';
import { rowOptions } from '../outcome/settings.ts';
import type { Level } from '../outcome/standing.ts';
import { levelOfVerdict } from '../outcome/standing.ts';
import { tried } from '../outcome/tried.ts';
import { useBench } from '../parts/bench.ts';
import { Controls } from '../parts/fields.tsx';
import { Message } from '../parts/message.tsx';
import { FoldedSection } from '../parts/section.tsx';
import { TableView } from '../parts/text-table.tsx';
import { VerdictBox } from '../parts/verdict-box.tsx';
import { MOST_RESULTS, NotAllShown } from './results.tsx';
import { ResultsOut } from './results-out.tsx';

/** The table of corrections, with the verdict and the measured errors if there is a tolerance. */
function Corrections({ fit }: { fit: Fit }): JSX.Element {
  const { settings } = useBench().work;
  const { value, refusal } = useMemo(
    () =>
      tried(() => {
        const options = rowOptions(settings);
        const instrument = instrumentConformity(fit, options);
        return { instrument, rows: instrument?.rows ?? corrections(fit, options) };
      }),
    [fit, settings],
  );
  if (!value) return <Message kind="error" said={refusal} />;
  const { instrument, rows } = value;
  const levelOf = ({ conformity }: Pick<Correction, 'conformity'>): Level =>
    levelOfVerdict(conformity?.verdict);
  return (
    <>
      {instrument && <VerdictBox verdict={instrument.statement} />}
      <TableView
        label="Corrections"
        table={correctionsTable(fit, rows.slice(0, MOST_RESULTS))}
        levelOf={(i) => levelOf(rows[i])}
      />
      <NotAllShown count={rows.length} />
      <ResultsOut name="corrections" of={rows} cells={() => correctionCells(rows)} />
      {instrument && instrument.errors.length > 0 && (
        <>
          <h3>Errors as measured</h3>
          <TableView
            label="Errors as measured"
            table={measuredErrorsTable(fit, instrument.errors)}
            levelOf={(i) => levelOf(instrument.errors[i])}
          />
        </>
      )}
    </>
  );
}

/** Whether the response is plainly an indication of the stimulus. */
const indicates = (fit: Fit): boolean =>
  !doubtAboutCorrections(fit) && !tried(() => corrections(fit)).refusal;

/** It stays while there is no fit, since its tolerance may be what is wrong. */
export function CorrectionsPanel({ fit }: { fit: Fit | undefined }): JSX.Element {
  const hasTolerance = useBench().work.flags.tolerance !== undefined;
  const applies = useMemo(() => fit !== undefined && indicates(fit), [fit]);
  return (
    <FoldedSection title="Corrections and tolerance" applies={applies || hasTolerance}>
      {() => (
        <>
          <Controls controls={[...SETTINGS.rows, ...controlsIn('instrument')]} />
          {hasTolerance && (
            <Controls
              controls={controlsIn('rule').map((control) => ({
                ...control,
                label: 'Rule for the tolerance',
              }))}
              suffix="-of-tolerance"
            />
          )}
          {fit && <Corrections fit={fit} />}
        </>
      )}
    </FoldedSection>
  );
}
