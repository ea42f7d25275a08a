import { type Conversion, convertReading, type Fit } from '@polycal/fit';
import { convertSample, remarksOn, resultsTable, titleOf } from '@polycal/report';
import type { JSX } from 'preact';
import { Alert, Choice, Results } from './fields.tsx';
import { inPageTerms } from './outcome.ts';

/** What has been typed, kept while the calibration changes. */
export interface Typed {
  readonly wanted: 'stimulus' | 'response';
  readonly text: string;
}

const MOST_RESULTS = 500;

const MOST_REMARKS = 10;

function Remarks({ results }: { results: readonly (readonly [string, Conversion])[] }): JSX.Element {
  const remarks = remarksOn(results);
  const shown = remarks.filter(({ kind }, i) => kind === 'note' || i < MOST_REMARKS);
  return (
    <>
      {shown.map(({ kind, message }) =>
        kind === 'error' ? (
          <Alert key={message} message={inPageTerms(message)} />
        ) : (
          <p key={message} class="small">
            {inPageTerms(message)}
          </p>
        ),
      )}
      {shown.length < remarks.length && (
        <p class="small">{remarks.length - shown.length} more are marked in the table.</p>
      )}
    </>
  );
}

export function ReadingsPanel({
  fit,
  typed,
  onChange,
}: {
  fit: Fit;
  typed: Typed;
  onChange: (typed: Typed) => void;
}): JSX.Element {
  const { wanted, text } = typed;
  const lines = text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  const unknowns = fit.annotations.samples ?? [];
  const readings = lines
    .slice(0, MOST_RESULTS)
    .map((line) => [line, convertReading(fit, wanted, line)] as const);
  const samples = unknowns
    .slice(0, MOST_RESULTS)
    .map((sample) => [sample.label, convertSample(fit, sample)] as const);
  const [stimulus, response] = [titleOf(fit, 'stimulus'), titleOf(fit, 'response')];
  return (
    <section>
      <h2>Readings</h2>
      <Choice<Typed['wanted']>
        label="Convert"
        value={wanted}
        options={[
          ['stimulus', `${response} to ${stimulus}`],
          ['response', `${stimulus} to ${response}`],
        ]}
        onChange={(next) => onChange({ text, wanted: next })}
      />
      <textarea
        aria-label="Readings"
        rows={2}
        placeholder="One on each line, such as 0.7 or 0.7 +- 0.004"
        value={text}
        onInput={(event) => onChange({ wanted, text: event.currentTarget.value })}
      />
      {readings.length > 0 && (
        <Results label="Converted readings" table={resultsTable(fit, wanted, 'Reading', readings)} />
      )}
      <Remarks results={readings} />
      {samples.length > 0 && (
        <Results label="Samples" table={resultsTable(fit, 'stimulus', 'Sample', samples)} />
      )}
      <Remarks results={samples} />
      {Math.max(lines.length, unknowns.length) > MOST_RESULTS && (
        <p class="small">
          Only the first {MOST_RESULTS} are converted here. The polycal command takes any number.
        </p>
      )}
    </section>
  );
}
