import type { Goal } from './goal.ts';
import { GREATEST, intPieces, productOf, type Scales } from './int-pieces.ts';
import type { Written } from './pieces.ts';

/** A function in integers alone, or `undefined` if none meets the goal. */
export function toCInt(goal: Goal, prefix: string, clamp: boolean, scales: Scales): Written | undefined {
  const pieces = intPieces(goal, scales);
  if (!pieces) return undefined;
  const points = [[pieces[0].from, pieces[0].first], ...pieces.map(({ to, last }) => [to, last])];
  const [[low, atLow], [high, atHigh]] = [points[0], points[pieces.length]];
  const wide = pieces.some((piece) => productOf(piece) > GREATEST) ? 'int64_t' : 'int32_t';
  const guard = clamp
    ? `if (reading < ${low}L) return ${atLow}L;\n    if (reading > ${high}L) return ${atHigh}L;`
    : `if (reading < ${low}L || reading > ${high}L) return INT32_MIN;`;
  const signature = `int32_t ${prefix}_stimulus(int32_t reading)`;
  const [stored, read] = ['STORED', 'READ'].map((name) => `${prefix.toUpperCase()}_${name}`);
  return {
    pieces,
    rounding: 0.5 / scales.scale,
    about: [
      `The function takes y times ${scales.readingScale}, from ${low} to ${high}, and gives x times ${scales.scale}. Beyond that it gives ${clamp ? 'the x of the nearest end' : 'INT32_MIN'}.`,
      `It is C99 with no floating point, and interpolates between ${points.length} points. Its error is in the unit of x, before scaling.`,
    ],
    body: `#include <stdint.h>

/* An AVR would copy a plain table into its small RAM. */
#ifdef __AVR__
#include <avr/pgmspace.h>
#define ${stored} PROGMEM
#define ${read}(point, column) ((int32_t)pgm_read_dword(&${prefix}_points[point][column]))
#else
#define ${stored}
#define ${read}(point, column) (${prefix}_points[point][column])
#endif

${signature};

/* Each point is a reading and its stimulus. */
static const int32_t ${prefix}_points[${points.length}][2] ${stored} = {
${points.map(([reading, stimulus]) => `    {${reading}L, ${stimulus}L},`).join('\n')}
};

${signature} {
    unsigned below = 0, above = ${pieces.length};
    ${guard}
    while (above - below > 1) {
        unsigned middle = (below + above) / 2;
        if (reading < ${read}(middle, 0)) above = middle;
        else below = middle;
    }
    ${wide} from = ${read}(below, 0), first = ${read}(below, 1);
    ${wide} span = ${read}(above, 0) - from, rise = ${read}(above, 1) - first;
    return (int32_t)(first + (rise * (reading - from) ${atHigh < atLow ? '-' : '+'} span / 2) / span);
}
`,
  };
}
