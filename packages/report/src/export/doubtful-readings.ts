import { convertReadings, type Fit } from '@polycal/fit';
import { evenlyOver } from '../words/variables.ts';
import { rounded } from '../words/wording.ts';

const PROBES = 200;
const BISECTIONS = 40;

/** Code cannot warn, so its comment lists the responses for which the command would: one line for each stretch. */
export function doubtfulReadings(fit: Fit): string[] {
  const [low, high] = fit.responseRange;
  const doubtsAt = (y: number): string => {
    const { status, warnings } = convertReadings(fit, 'stimulus', [y], undefined);
    return [...(status[0] === 'extrapolated' ? status : []), ...warnings[0]].join(', ');
  };
  const edgeBetween = (inside: number, outside: number): number => {
    const doubts = doubtsAt(inside);
    for (let step = 0; step < BISECTIONS; step++) {
      const middle = (inside + outside) / 2;
      if (doubtsAt(middle) === doubts) inside = middle;
      else outside = middle;
    }
    return outside;
  };

  const stretches = [{ from: low, doubts: doubtsAt(low) }];
  for (const y of evenlyOver(fit, 'response', PROBES)) {
    for (let last = stretches[stretches.length - 1]; last.doubts !== doubtsAt(y); ) {
      const from = edgeBetween(last.from, y);
      last = { from, doubts: doubtsAt(from) };
      stretches.push(last);
    }
  }
  return stretches.flatMap(({ from, doubts }, i) =>
    doubts
      ? [
          `The stimulus of a response from ${rounded(from, 10)} to ${rounded(stretches[i + 1]?.from ?? high, 10)} is marked ${doubts}.`,
        ]
      : [],
  );
}
