import type { BudgetEntry, Conversion } from '@polycal/fit';
import { budget, type Estimate, type Fit } from '@polycal/fit';
import { symbolOf } from '../words/variables.ts';
import { oneLine, rounded, roundedTo, unitOf, withUnit } from '../words/wording.ts';
import { tableOf } from './columns.ts';
import type { TextTable } from './text-table.ts';

/** The budget of a result of a calibration. An error of one of its references has that reference's name in brackets. */
export function budgetOf({ id, annotations: { chain = [] } }: Fit, estimate: Estimate): BudgetEntry[] {
  const names = chain.map((link, k) => {
    const isAlone = chain.every(({ name }, other) => other === k || name !== link.name);
    return [link.id, isAlone ? link.name : `${link.name}, link ${k + 1}`];
  });
  return budget(estimate, chain.length > 0 ? { names: Object.fromEntries([[id, ''], ...names]) } : {});
}

const dofInWords = (dof: number): string => rounded(dof > 1e4 ? Infinity : dof, 3);

/** Where the uncertainty of one result comes from, as an assessor expects it. It is `undefined` for a reading with no result. Show its `note`. */
export function budgetTable(fit: Fit, conversion: Conversion): TextTable | undefined {
  const { estimate, formula, coverageFactor: k = Number.NaN } = conversion;
  if (!estimate) return undefined;
  const { value, uncertainty, dof, quantity } = estimate;
  const unit = formula ? oneLine(formula.unit ?? '') : unitOf(fit, quantity);
  const entries = budgetOf(fit, estimate).filter((entry) => entry.uncertainty > 0);
  const table = tableOf<BudgetEntry>(
    [
      { head: 'Source', cell: ({ label }) => oneLine(label), wordy: true },
      { head: 'Value', cell: (entry) => rounded(entry.value, 9) },
      { head: 'Standard uncertainty', cell: (entry) => rounded(entry.uncertainty, 3) },
      {
        head: 'Distribution',
        cell: (entry) =>
          entry.distribution === 'normal' && entry.dof <= 1e4 ? 't' : (entry.distribution ?? 'normal'),
        wordy: true,
      },
      { head: 'Sensitivity', cell: ({ sensitivity }) => rounded(sensitivity, 4) },
      { head: withUnit('Contribution', unit), cell: ({ contribution }) => rounded(contribution, 3) },
      { head: 'dof', cell: (entry) => dofInWords(entry.dof) },
      { head: 'Share', cell: ({ share }) => `${roundedTo(100 * share, 1)} %` },
    ],
    entries,
  );
  const total = [
    'Combined',
    roundedTo(value, uncertainty),
    '',
    '',
    '',
    rounded(uncertainty, 3),
    dofInWords(dof),
    '100.0 %',
  ];
  const fitted = fit.transforms.response ? symbolOf(fit, 'response') : 'the unit of the response';
  return {
    ...table,
    rows: [...table.rows, total],
    note: [
      `U = ${rounded(k * uncertainty, 2)}${unit && ` ${unit}`}, with k = ${roundedTo(k, 1, 3)}. A share is a part of the variance.`,
      entries.some((entry) => entry.value === undefined) &&
        `A source with no value is an error of the curve, in ${fitted}.`,
      conversion.modelOnly && "The reading's own uncertainty is not included.",
    ]
      .filter(Boolean)
      .join(' '),
  };
}
