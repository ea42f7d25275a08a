import type { Fit } from '@polycal/fit';
import { equationOf, findingsOf, titleOf, verdictOf } from '@polycal/report';
import type { JSX } from 'preact';
import { inPageTerms } from './outcome.ts';
import { Plot } from './plot.tsx';

export function FitPanel({
  fit,
  onPick,
}: {
  fit: Fit;
  onPick: ((row: number) => void) | undefined;
}): JSX.Element {
  const { level, headline, detail } = verdictOf(fit);
  return (
    <section>
      <div class={`verdict ${level}`} role="status">
        <strong>{headline}</strong>
        <p>{detail}</p>
        {fit.warnings.length > 0 && (
          <ul>
            {fit.warnings.map(({ message }) => (
              <li key={message}>{inPageTerms(message)}</li>
            ))}
          </ul>
        )}
      </div>
      {fit.caution && (
        <ul aria-label="What the cautious fit found">
          {findingsOf(fit).map((finding) => (
            <li key={finding}>{finding}</li>
          ))}
        </ul>
      )}
      <Plot fit={fit} kind="curve" onPick={onPick} />
      <Plot fit={fit} kind="residuals" onPick={onPick} />
      {onPick && <p class="small">Click a standard to exclude it, and its cross to bring it back.</p>}
      <p>
        Degree {fit.degree}: {fit.candidates.find(({ selected }) => selected)?.reason}. x is{' '}
        {titleOf(fit, 'stimulus')} and y is {titleOf(fit, 'response')}.
      </p>
      <code>{equationOf(fit)}</code>
    </section>
  );
}
