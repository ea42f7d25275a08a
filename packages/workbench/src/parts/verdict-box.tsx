import type { Verdict } from '@polycal/report';
import type { ComponentChildren, JSX } from 'preact';

export function VerdictBox({
  verdict,
  points = [],
}: {
  verdict: Verdict;
  points?: readonly ComponentChildren[];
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
