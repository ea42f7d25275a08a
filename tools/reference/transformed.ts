// Published calibrations in a transformed variable, each fitted through the command.
import { polycal, ROOT } from '../testing/run.ts';
import { outsideCases } from './cases.ts';
import type { Comparison } from './published.ts';

interface Printed {
  power: { coefficients: number[] };
  samples: { value: number }[];
}

/** The fields that these cases have between them. Published figures are text, as they were printed. */
interface Case {
  name: string;
  quantity: number[];
  cq: number[];
  unknownCq: number[];
  ohm: number[];
  celsius: number[];
  keV: number[];
  efficiency: number[];
  uncertaintyPercent: number[];
  orthogonalPolynomialsHighestFirst: string[][];
  published: Record<'intercept' | 'slope' | 'efficiencyPercent', string> &
    Record<'unknownQuantity' | 'coefficients' | 'orthogonalCoefficients', string[]>;
}

/** A figure's name, its printed value and ours. */
type Figure = [string, string, number];

function fitted(header: string, rows: (number | string)[][], flags: string): Printed {
  const { stdout, stderr, status } = polycal(ROOT, `fit - --json ${flags}`, [header, ...rows].join('\n'));
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

const listed = (name: string, printed: string[], computed: number[]): Figure[] =>
  printed.map((figure, k) => [`${name}[${k}]`, figure, computed[k]]);

function qpcr({ quantity, cq, unknownCq, published }: Case): Figure[] {
  const rows = [...quantity.map((each, i) => [each, cq[i]]), ...unknownCq.map((each) => ['', each])];
  const { power, samples } = fitted('Quantity,Cq', rows, '--transform-x log10 --degree 1');
  const [intercept, slope] = power.coefficients;
  return [
    ['intercept', published.intercept, intercept],
    ['slope', published.slope, slope],
    ['efficiencyPercent', published.efficiencyPercent, 100 * (10 ** (-1 / slope) - 1)],
    ...listed(
      'unknownQuantity',
      published.unknownQuantity,
      samples.map(({ value }) => value),
    ),
  ];
}

function steinhartHart({ ohm, celsius, published }: Case): Figure[] {
  // Three points leave no scatter, so an uncertainty must be stated. It cannot change an exact solution.
  const flags = '--transform-x ln --transform-y reciprocal-kelvin --powers 0,1,3 --uy 0.01';
  const [a, b, , c] = fitted(
    'x,y',
    ohm.map((each, i) => [each, celsius[i]]),
    flags,
  ).power.coefficients;
  return listed('coefficients', published.coefficients, [a, b, c]);
}

function gamma({
  keV,
  efficiency,
  uncertaintyPercent,
  orthogonalPolynomialsHighestFirst,
  published,
}: Case): Figure[] {
  const rows = keV.map((each, i) => [each, efficiency[i], uncertaintyPercent[i]]);
  const rest = fitted('x,y,uy (%)', rows, '--transform-x log10 --transform-y log10 --degree 3').power
    .coefficients;
  // The source gives the curve in polynomials of its own, which are taken out from the highest down.
  const computed = orthogonalPolynomialsHighestFirst.toReversed().map((printed) => {
    const polynomial = printed.map(Number).reverse();
    const multiple = rest[polynomial.length - 1] / polynomial[polynomial.length - 1];
    for (const [k, term] of polynomial.entries()) rest[k] -= multiple * term;
    return multiple;
  });
  return listed('orthogonalCoefficients', published.orthogonalCoefficients, computed.reverse());
}

/** Each case's figures, and the relative tolerance that its source's own rounding calls for. */
const CASES: Record<string, [(c: Case) => Figure[], number]> = {
  'qpcr-quantstudio': [qpcr, 5e-5],
  'steinhart-hart-three-point': [steinhartHart, 1e-11],
  'gamma-efficiency-lsrm': [gamma, 3e-5],
};

function halfLastDigit(printed: string): number {
  const [digits, exponent = 0] = printed.toLowerCase().split('e');
  return 0.5 * 10 ** (Number(exponent) - (digits.split('.')[1]?.length ?? 0));
}

export const transformedCases = (): { name: string; comparisons(): Comparison[] }[] =>
  outsideCases<Case>('methods')
    .filter(({ name }) => name in CASES)
    .map((c) => ({
      name: c.name,
      comparisons() {
        const [figuresOf, relative] = CASES[c.name];
        return figuresOf(c).map(([figure, printed, computed]) => ({
          name: c.name,
          figure,
          published: Number(printed),
          computed,
          tolerance: Math.max(halfLastDigit(printed), relative * Math.abs(Number(printed))),
        }));
      },
    }));
