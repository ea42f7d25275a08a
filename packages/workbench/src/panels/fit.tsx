import type { Fit, Warning } from '@polycal/fit';
import { acceptanceOf, equationOf, findingsOf, titleOf, type Verdict, verdictOf } from '@polycal/report';
import type { ComponentChildren, JSX } from 'preact';
import type { Remedy } from '../advice/advice.ts';
import { toggled } from '../outcome/exclusions.ts';
import { useBench } from '../parts/bench.ts';
import { Advised } from '../parts/message.tsx';
import { Plot } from '../parts/plot.tsx';
import { ReadBack } from './read-back.tsx';

function VerdictBox({
  verdict,
  points,
}: {
  verdict: Verdict;
  points: readonly ComponentChildren[];
}): JSX.Element {
  return (
    <div class={`verdict ${verdict.level}`}>
      <strong>{verdict.headline}</strong>
      <p>{verdict.detail}</p>
      {points.length > 0 && (
        <ul>
          {points.map((point, i) => (
            <li key={i}>{point}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

/** The warning of a suspect standard names no row, so its button is made here. */
function exclusionFor(fit: Fit, { code }: Warning): Remedy[] {
  const row = code === 'SUSPECT_STANDARD' && fit.annotations.rows?.[fit.diagnostics().suspects[0]];
  return row ? [{ label: `Exclude row ${row}`, exclude: row }] : [];
}

/** Lines may break between the terms, and never inside one. */
function Equation({ fit }: { fit: Fit }): JSX.Element {
  const words = equationOf(fit).split(/( )/);
  return <code>{words.map((word, i) => (word === ' ' ? word : <span key={i}>{word}</span>))}</code>;
}

export function FitPanel({ fit }: { fit: Fit }): JSX.Element {
  const { outcome, update } = useBench();
  const { acceptance, group } = fit.annotations;
  const onRun = acceptanceOf(fit);
  const grounds = [...(acceptance?.reasons ?? []), ...(acceptance?.notes ?? [])];
  const onToggle = outcome.isSaved
    ? undefined
    : (row: number): void => update((work) => toggled(work, outcome, row));
  return (
    <section>
      <h2>{group ?? 'Calibration'}</h2>
      {onRun && (
        <VerdictBox
          verdict={onRun}
          points={grounds.map((ground) => <Advised key={ground} message={ground} />)}
        />
      )}
      <VerdictBox
        verdict={verdictOf(fit)}
        points={fit.warnings.map((warning) => (
          <Advised key={warning.message} message={warning.message} more={exclusionFor(fit, warning)} />
        ))}
      />
      {fit.caution && (
        <ul aria-label="What the cautious fit found">
          {findingsOf(fit).map((finding) => (
            <li key={finding}>{finding}</li>
          ))}
        </ul>
      )}
      <Plot fit={fit} kind="curve" onPick={onToggle} />
      <Plot fit={fit} kind="residuals" onPick={onToggle} />
      {onToggle && <p class="note">Click a standard to exclude it, and its cross to bring it back.</p>}
      <p>
        Degree {fit.degree}: {fit.candidates.find(({ selected }) => selected)?.reason}. x is{' '}
        {titleOf(fit, 'stimulus')} and y is {titleOf(fit, 'response')}.
      </p>
      <Equation fit={fit} />
      <ReadBack fit={fit} onToggle={onToggle} />
    </section>
  );
}
