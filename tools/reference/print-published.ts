// Prints the published figures beside ours: a summary for each case, or every figure with --all.
import { outsideCases } from './cases.ts';
import { lifecycleCases } from './lifecycle.ts';
import { type Comparison, comparisonsOf } from './published.ts';
import { transformedCases } from './transformed.ts';

const digitsOf = ({ published, computed }: Comparison): number =>
  Math.min(15, -Math.log10(Math.abs(computed / published - 1)));
const agrees = ({ published, computed, tolerance }: Comparison): boolean =>
  Math.abs(computed - published) <= tolerance;
const shown = (row: Comparison): string =>
  `${row.figure} | ${row.published} | ${Number(row.computed.toPrecision(row.name.startsWith('nist') ? 15 : 9))}`;

console.log(
  '| Case | Figures that agree | Furthest figure | Published | Computed | Least digits in a coefficient |\n|---|---|---|---|---|---|',
);
const plain = outsideCases('published').map((c) => ({ name: c.name, comparisons: () => comparisonsOf(c) }));
for (const c of [...plain, ...transformedCases(), ...lifecycleCases()]) {
  const rows = c.comparisons();
  if (rows.length === 0) continue;
  const miss = (row: Comparison): number => Math.abs(row.computed - row.published) / row.tolerance;
  const coefficients = rows.filter(({ figure }) => figure.startsWith('powerCoefficients'));
  const digits = c.name.startsWith('nist') ? Math.min(...coefficients.map(digitsOf)).toFixed(1) : '';
  for (const row of process.argv.includes('--all')
    ? rows
    : rows.toSorted((a, b) => miss(b) - miss(a)).slice(0, 1)) {
    console.log(
      `| ${c.name} | ${rows.filter(agrees).length} of ${rows.length} | ${shown(row)} | ${digits} |`,
    );
  }
  if (!rows.every(agrees)) process.exitCode = 1;
}
