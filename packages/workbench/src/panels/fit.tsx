import type { Acceptance, Fit } from '@polycal/fit';
import {
  acceptanceOf,
  equationOf,
  findingsOf,
  statementOf,
  titleOf,
  type Verdict,
  verdictOf,
} from '@polycal/report';
import type { ComponentChildren, JSX } from 'preact';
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

/** The grounds of the verdict on a run, and then what to try. */
function groundsOn({ reasons, notes, remedies }: Acceptance): ComponentChildren[] {
  const grounds = [...reasons, ...notes].map((message) => statementOf({ message, remedies })).filter(Boolean);
  return [
    ...grounds,
    ...(remedies?.length ? [<Advised key="remedies" said={{ message: '', remedies }} />] : []),
  ];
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

  const onToggle = outcome.isSaved
    ? undefined
    : (row: number): void => update((work) => toggled(work, outcome, row));
  return (
    <section>
      <h2>{group ?? 'Calibration'}</h2>
      {acceptance && onRun && <VerdictBox verdict={onRun} points={groundsOn(acceptance)} />}
      <VerdictBox
        verdict={verdictOf(fit)}
        points={fit.warnings.map((warning) => (
          <Advised key={warning.message} said={{ ...warning, message: statementOf(warning) }} />
        ))}
      />
      {fit.assumptions.cautious && (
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
