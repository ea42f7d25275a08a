import type { Fit, Remedy, Warning } from '@polycal/fit';
import { describeColumn } from '@polycal/table';
import type { Finding } from './find-structure.ts';

const rounded = (value: number, digits = 2): number => Number(value.toPrecision(digits));

const withUnit = (value: number, unit: string | undefined): string => `${value}${unit ? ` ${unit}` : ''}`;

/** The size of an effect in the unit of the response, where it is greatest, and what it does to a result there. */
function sizeInWords(fit: Fit, { size, at }: Finding): string {
  const { stimulus, response } = fit.annotations;
  const [low, high] = fit.stimulusBatch([at.expected - size / 2, at.expected + size / 2], 0, {
    extrapolate: true,
  }).values;
  const inResult = Number.isFinite(high - low)
    ? `, or ${withUnit(rounded(Math.abs(high - low)), stimulus?.unit)} in the stimulus`
    : '';
  return `${withUnit(rounded(size), response?.unit)} at ${withUnit(rounded(at.x, 6), stimulus?.unit)}${inResult}`;
}

function remediesFor({ column, pattern: { groups } }: Finding): Remedy[] {
  if (!groups || groups.includes('')) return [];
  if (!column)
    return [
      {
        method: { occasion: 'columns' },
        reason: 'Each column can be taken as an occasion that shifts the whole curve.',
      },
    ];
  const { reference = String(column.index + 1) } = column;
  return [
    {
      method: { occasion: reference },
      reason: 'Each can be taken as an occasion that shifts the whole curve.',
    },
    { method: { by: [reference] }, reason: 'Or each can have a curve of its own.' },
    { method: { where: [`${reference}=${groups[0]}`] }, reason: 'Or one can be fitted alone.' },
  ];
}

/** The warning for one finding. */
export function structureWarning(fit: Fit, finding: Finding): Warning {
  const size = sizeInWords(fit, finding);
  const { kind } = finding.pattern;
  if (kind === 'hysteresis')
    return {
      code: 'HYSTERESIS',
      message: `Readings going up and going down differ, by up to ${size}. The curve lies between the two, and that difference is counted as if it were chance.`,
      remedies: [],
    };
  if (kind === 'drift')
    return {
      code: 'DRIFT',
      message: `Readings drift with the order of the rows, over the run by up to ${size}. The curve is that of the middle of the run, so later readings may be off by more than their uncertainty.`,
      remedies: [],
    };
  const what = finding.column
    ? `${describeColumn(finding.column)}, which ${finding.pattern.groups ? 'splits the rows into groups and ' : ''}was not used`
    : 'the column that each replicate stands in';
  return {
    code: 'UNUSED_INFLUENCE',
    message: `The residuals follow ${what}: it moves readings by up to ${size}. That does not average out, so intervals are too narrow.`,
    remedies: remediesFor(finding),
  };
}
