import { AbsUncertainty, type Fit } from '@polycal/fit';
import { chiSquareQuantile } from '@polycal/uncertainty';
import { type Case, problemOf } from './cases.ts';

/** A figure that a source printed, beside ours. */
export interface Comparison {
  readonly name: string;
  readonly figure: string;
  readonly published: number;
  readonly computed: number;
  readonly tolerance: number;
}

type Figures = Record<string, number | number[] | undefined>;
interface Block extends Record<string, unknown> {
  degree: number;
  powers?: number[];
  xOffset?: number;
  direct?: { x: number; ux: number }[];
  inverse?: { y: number; uy: number; yReadings?: number[]; level?: number }[];
}

/** Half a unit of the last digit printed. */
export function halfUnit(printed: number): number {
  const [digits, exponent] = Math.abs(printed).toExponential().split('e');
  return 0.5 * 10 ** Math.min(0, Number(exponent) - (digits.split('.')[1]?.length ?? 0));
}

function figuresOf(fit: Fit, block: Block): Figures {
  const power = fit.power();
  const pick = (values: readonly number[]): number[] => block.powers?.map((k) => values[k]) ?? [...values];
  const upper = power.covariance.flatMap((row, i) => row.slice(i + 1));
  return {
    powerCoefficients: pick(power.coefficients),
    powerCoefficientsInXMinusOffset: pick(power.coefficients),
    standardUncertainties: pick(power.uncertainties),
    covAB: upper[0],
    covarianceUpperTriangle: upper,
    correlationAB: upper[0] / power.uncertainties[0] / power.uncertainties[1],
    chiSquared: fit.chiSquare,
    residualSumOfSquares: fit.chiSquare,
    chiSquared95: chiSquareQuantile(0.95, fit.dof),
    degreesOfFreedom: fit.dof,
    residualStandardDeviation: fit.scale ?? undefined,
    rSquared: fit.diagnostics().rSquared ?? undefined,
  };
}

function inverseFigures(
  fit: Fit,
  { y, uy, yReadings, level }: NonNullable<Block['inverse']>[number],
): Figures {
  const [linear, inverted] = (['linear', 'inversion'] as const).map((interval) =>
    yReadings
      ? fit.stimulusFromReadings(yReadings, { interval })
      : fit.stimulus(new AbsUncertainty(y, uy), { interval }),
  );
  const [wald, band] = [linear.interval(level), inverted.interval(level)];
  return {
    x: linear.value,
    ux: linear.uncertainty,
    halfWidth: wald.high - linear.value,
    waldInterval: [wald.low, wald.high],
    inversionInterval: [band.low, band.high],
  };
}

function toleranceOf(c: Case, variant: string, figure: string, printed: number): number {
  // NIST prints 15 digits of the answer to decimal data; rounding those to binary leaves a little over 13.
  if (c.name.startsWith('nist-')) return printed === 0 ? 1e-15 * Math.max(...c.y) : 1e-13 * Math.abs(printed);
  // These two sources stopped their iterations short of their last printed digits.
  if (variant.startsWith('metas') || (variant === 'degree3' && figure === 'chiSquared'))
    return Math.max(halfUnit(printed), 1e-6 * Math.abs(printed));
  return halfUnit(printed);
}

function compareBlock(c: Case, variant: string, block: Block): Comparison[] {
  const offset = block.xOffset ?? 0;
  const fit = problemOf({ ...c, x: c.x.map((x) => x - offset) }).solveDegree(block.degree);
  const compare = (prefix: string, printed: object, computed: Figures): Comparison[] =>
    Object.entries(printed).flatMap(([key, value]) =>
      [computed[key] ?? []].flat().map((ours, k) => {
        const published: number = [value].flat()[k];
        const figure = prefix + (Array.isArray(value) ? `${key}[${k}]` : key);
        return {
          name: `${c.name} ${variant}`.trim(),
          figure,
          published,
          computed: ours,
          tolerance: toleranceOf(c, variant, key, published),
        };
      }),
    );
  return [
    ...compare('', block, figuresOf(fit, block)),
    ...(block.direct ?? []).flatMap((printed) => {
      const { value, uncertainty } = fit.response(new AbsUncertainty(printed.x - offset, printed.ux), {
        extrapolate: true,
      });
      return compare(`at ${printed.x}: `, printed, { y: value, uy: uncertainty });
    }),
    ...(block.inverse ?? []).flatMap((printed) =>
      compare(`from ${printed.yReadings ?? printed.y}: `, printed, inverseFigures(fit, printed)),
    ),
  ];
}

/**
 * Every comparable figure of a published case. ISO 6143's own figures are not at the true minimum of χ², so
 * those of the METAS program stand in for them.
 */
export function comparisonsOf(c: Case): Comparison[] {
  if (c.published?.degree) return compareBlock(c, '', c.published as Block);
  return Object.entries(c.published ?? {}).flatMap(([variant, block]) => {
    const degree = variant.match(/^(?:metasD|d)egree(\d)$/)?.[1];
    return degree ? compareBlock(c, variant, { ...(block as Block), degree: Number(degree) }) : [];
  });
}
