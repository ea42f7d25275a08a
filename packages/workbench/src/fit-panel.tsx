import type { Fit } from '@polycal/fit';
import { equationOf, titleOf, verdictOf } from '@polycal/report';
import type { JSX } from 'preact';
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
              <li key={message}>{message}</li>
            ))}
          </ul>
        )}
      </div>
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
