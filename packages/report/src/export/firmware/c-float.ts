import { literal } from '../curve.ts';
import { type FloatPiece, floatPieces } from './float-pieces.ts';
import type { Goal } from './goal.ts';
import type { Written } from './pieces.ts';

/** Nine digits tell any float from its neighbours. */
const digitsOf = (value: number): number => Number(value.toPrecision(9));
const float = (value: number): string => `${literal(digitsOf(value))}f`;
const plus = (value: number): string => `${value < 0 ? '-' : '+'} ${float(Math.abs(value))}`;

function linesOf({ centre, factor, coefficients: [highest, ...others] }: FloatPiece): string[] {
  return [
    `t = (reading ${plus(-centre)}) * ${float(factor)};`,
    `x = ${float(highest)};`,
    ...others.map((coefficient) => `x = x * t ${plus(coefficient)};`),
  ];
}

function branchesOf(pieces: readonly FloatPiece[]): string[] {
  if (pieces.length === 1) return linesOf(pieces[0]);
  const branches = pieces.flatMap((piece, k) => [
    `${k > 0 ? '} else ' : ''}${k < pieces.length - 1 ? `if (reading < ${float(piece.to)}) ` : ''}{`,
    ...linesOf(piece).map((line) => `    ${line}`),
  ]);
  return [...branches, '}'];
}

/** A function in floats alone, or `undefined` if none meets the goal. */
export function toCFloat(goal: Goal, prefix: string, clamp: boolean): Written | undefined {
  const pieces = floatPieces(goal);
  if (!pieces) return undefined;
  const ends = [pieces[0].from, pieces[pieces.length - 1].to];
  const [low, high] = ends.map(float);
  const guard = clamp
    ? [`if (reading < ${low}) reading = ${low};`, `if (reading > ${high}) reading = ${high};`]
    : [`if (!(reading >= ${low} && reading <= ${high})) return NAN;`];
  const signature = `float ${prefix}_stimulus(float reading)`;
  return {
    pieces,
    rounding: Math.max(...pieces.map(({ rounding }) => rounding)),
    about: [
      `The function gives x for a reading y from ${ends.map(digitsOf).join(' to ')}. Beyond that it gives ${clamp ? 'the x of the nearest end' : 'NAN'}.`,
      'It is C99 in 32-bit floats, and calls no function. Its error includes the rounding of the reading to a float.',
    ],
    body: `${clamp ? '' : '#include <math.h>\n\n'}${signature};

${signature} {
${['float t, x;', ...guard, ...branchesOf(pieces), 'return x;'].map((line) => `    ${line}`).join('\n')}
}
`,
  };
}
