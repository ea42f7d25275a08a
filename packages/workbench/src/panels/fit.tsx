import type { Acceptance, Fit, Remedy } from '@polycal/fit';
import { readBack } from '@polycal/fit';
import {
  acceptanceOf,
  chainTable,
  findingsOf,
  findingsTitle,
  meritInWords,
  plotKindsOf,
  precisionTable,
  roundedEquationOf,
  statementOf,
  titleOf,
  verdictOf,
} from '@polycal/report';
import type { Advice } from '@polycal/workflow';
import type { ComponentChildren, JSX } from 'preact';
import { toggled } from '../outcome/exclusions.ts';
import { remedied } from '../outcome/remedied.ts';
import { useBench } from '../parts/bench.ts';
import { Advised } from '../parts/message.tsx';
import { Plot } from '../parts/plot.tsx';
import { TableView } from '../parts/text-table.tsx';
import { VerdictBox } from '../parts/verdict-box.tsx';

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
  const words = roundedEquationOf(fit).split(/( )/);
  return <code>{words.map((word, i) => (word === ' ' ? word : <span key={i}>{word}</span>))}</code>;
}

/** The one thing to try, with one button, or why there is nothing. */
function AdviceBox({ advice, whyNoAdvice }: Partial<Advice>): JSX.Element | null {
  const { outcome, update } = useBench();
  if (!advice) return whyNoAdvice ? <p class="advice">{whyNoAdvice}</p> : null;
  return (
    <p class="advice">
      {advice.reason}
      <button
        type="button"
        class="remedy"
        onClick={() => update((work) => remedied(work, outcome, advice.method))}
      >
        Take this advice
      </button>
    </p>
  );
}

export function FitPanel({ fit, advice, whyNoAdvice }: { fit: Fit } & Partial<Advice>): JSX.Element {
  const { outcome, update } = useBench();
  const { acceptance, group } = fit.annotations;
  const onRun = acceptanceOf(fit);
  const findings = findingsOf(fit);
  const reason = fit.candidates.find(({ selected }) => selected)?.reason;
  const chain = chainTable(fit);
  const precision = precisionTable(fit);
  // Beside advice, a remedy is offered only if it asks for something that the advice cannot know.
  const offered = (remedies: readonly Remedy[] | undefined): readonly Remedy[] | undefined =>
    advice ? remedies?.filter(({ asks }) => asks) : remedies;

  const onToggle = outcome.isSaved
    ? undefined
    : (row: number): void => update((work) => toggled(work, outcome, row));
  return (
    <section>
      <h2>{group ?? 'Calibration'}</h2>
      {acceptance && onRun && (
        <VerdictBox
          verdict={onRun}
          points={groundsOn({ ...acceptance, remedies: offered(acceptance.remedies) })}
        />
      )}
      <VerdictBox
        verdict={verdictOf(fit)}
        points={fit.warnings.map((warning) => (
          <Advised
            key={warning.message}
            said={{ message: statementOf(warning), remedies: offered(warning.remedies) }}
          />
        ))}
      />
      <AdviceBox advice={advice} whyNoAdvice={whyNoAdvice} />
      {findings.length > 0 && (
        <ul aria-label={findingsTitle(fit)}>
          {findings.map((finding) => (
            <li key={finding}>{finding}</li>
          ))}
        </ul>
      )}

      {plotKindsOf(fit)
        .filter((kind) => kind !== 'uncertainty')
        .map((kind) => (
          <Plot key={kind} fit={fit} kind={kind} onPick={onToggle} />
        ))}
      {onToggle && <p class="note">Click a standard to exclude it, and its cross to bring it back.</p>}
      <p>
        Degree {fit.degree}
        {reason && `: ${reason}`}. x is {titleOf(fit, 'stimulus')} and y is {titleOf(fit, 'response')}.
      </p>
      <Equation fit={fit} />
      {!fit.definition && <p>{meritInWords(fit, readBack(fit).rse)}</p>}
      {precision && <TableView label="Precision" table={precision} />}
      {chain && <TableView label="References" table={chain} />}
    </section>
  );
}
