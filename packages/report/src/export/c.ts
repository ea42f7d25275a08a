import type { COptions } from './c-options.ts';
import { commentInC, prefixOf } from './c-options.ts';
import { type Curve, literal, literals, operand } from './curve.ts';
import type { Notation } from './notation.ts';
import { passagesOf, withOccasion } from './passages.ts';

const C: Notation = {
  number: operand,
  power: (base, exponent) => `pow(${base}, ${exponent})`,
  call: (name, argument) => `${name === 'ln' ? 'log' : name}(${argument})`,
  choose: (condition, yes, no) => `(${condition} ? ${yes} : ${no})`,
  nan: 'NAN',
};

/** The statements that find the t at which the curve is v. A straight line needs no search. */
function solving({ value, tLow, tHigh }: Curve, name: string): string {
  if (value.slice(2).every((coefficient) => coefficient === 0))
    return `return fmax(${literal(Math.min(tLow, tHigh))}, fmin(${literal(Math.max(tLow, tHigh))}, (v - ${name}_value[0]) / ${name}_value[1]));`;
  return `double below = ${literal(tLow)}, above = ${literal(tHigh)};
    for (int i = 0; i < 60; i++) {
        double t = (below + above) / 2.0;
        if (${name}_sum(${name}_value, t) < v) below = t;
        else above = t;
    }
    return (below + above) / 2.0;`;
}

export function toC(curve: Curve, options: COptions = {}): string {
  const { x, y, variance, statedIn, scatterIn } = passagesOf(curve, C);
  const name = prefixOf(options);
  const upper = name.toUpperCase();
  const clamped = (argument: string, ends: readonly number[]): string => {
    const [low, high] = ends.map(literal);
    return options.clamp
      ? `${argument} < ${low} ? ${low} : ${argument} > ${high} ? ${high} : ${argument}`
      : argument;
  };
  const outOfRange = options.clamp
    ? 'Out of range a value is that of the nearest end, and an uncertainty is NAN.'
    : 'Every function returns NAN out of range.';
  return `${commentInC([...curve.about, `${outOfRange} C99; needs a 64-bit double; link with -lm.`])}
#include <float.h>
#include <math.h>

#if DBL_MANT_DIG < 53 && !defined(POLYCAL_ALLOW_SHORT_DOUBLE)
#error "This double has under 64 bits, so results may be wrong. Export to c-float or c-int, or define POLYCAL_ALLOW_SHORT_DOUBLE."
#endif

double ${name}_response(double x);
double ${name}_stimulus(double y);
/* ux and uy are the standard uncertainty of the argument; 0 gives that of the calibration alone. */
double ${name}_response_uncertainty(double x, double ux);
double ${name}_stimulus_uncertainty(double y, double uy);
/* That of the stimulus when y is the mean of n readings with no stated uncertainty. */
double ${name}_stimulus_uncertainty_from_readings(double y, int n);

enum { ${upper}_TERMS = ${curve.value.length}, ${upper}_ERRORS = ${curve.errors.length} };
static const double ${name}_low = ${literal(curve.low)}, ${name}_high = ${literal(curve.high)};
/* Chebyshev coefficients in t, which is x mapped to [-1, 1]: the curve, its slope, and its independent errors. */
static const double ${name}_value[${upper}_TERMS] = {${literals(curve.value)}};
static const double ${name}_slope[${upper}_TERMS] = {${literals(curve.slope)}};
static const double ${name}_errors[${upper}_ERRORS][${upper}_TERMS] = {
${curve.errors.map((error) => `    {${literals(error)}},`).join('\n')}
};

static double ${name}_sum(const double *c, double t) {
    double b1 = 0.0, b2 = 0.0;
    for (int k = ${upper}_TERMS - 1; k > 0; k--) {
        double b = c[k] + 2.0 * t * b1 - b2;
        b2 = b1;
        b1 = b;
    }
    return c[0] + t * b1 - b2;
}

static double ${name}_scaled(double x) {
    if (!(x >= ${literal(curve.domain[0])} && x <= ${literal(curve.domain[1])})) return NAN;
    double v = ${x.inward('x')};
    return ((v - ${name}_low) - (${name}_high - v)) / (${name}_high - ${name}_low);
}

static double ${name}_solve(double y) {
    if (!(y >= ${literal(curve.responses[0])} && y <= ${literal(curve.responses[1])})) return NAN;
    double v = ${y.inward('y')};
    ${solving(curve, name)}
}

static double ${name}_with_curve(double u, double t) {
    for (int j = 0; j < ${upper}_ERRORS; j++) u = hypot(u, ${name}_sum(${name}_errors[j], t));
    return u;
}

static double ${name}_rate(double t) {
    return fabs(2.0 * ${name}_sum(${name}_slope, t) / (${name}_high - ${name}_low));
}

double ${name}_response(double x) {
    double v = ${name}_sum(${name}_value, ${name}_scaled(${clamped('x', curve.domain)}));
    return ${y.outward('v')};
}

double ${name}_stimulus(double y) {
    double v = ${name}_low + (${name}_solve(${clamped('y', curve.responses)}) + 1.0) * (${name}_high - ${name}_low) / 2.0;
    return ${x.outward('v')};
}

double ${name}_response_uncertainty(double x, double ux) {
    double t = ${name}_scaled(x);
    return ${y.carryOut(`${name}_with_curve(${name}_rate(t) * ${x.carryIn('ux', 'x')}, t)`, `${name}_response(x)`)};
}

static double ${name}_read_back(double y, double u) {
    double t = ${name}_solve(y);
    return ${x.carryOut(`${name}_with_curve(${withOccasion(curve, 'u', 'hypot', (error) => `${name}_sum((const double[]){${literals(error)}}, t)`)}, t) / ${name}_rate(t)`, `${name}_stimulus(y)`)};
}

double ${name}_stimulus_uncertainty(double y, double uy) {
    return ${name}_read_back(y, ${statedIn('uy', 'y')});
}

double ${name}_stimulus_uncertainty_from_readings(double y, int n) {
    double x = ${name}_stimulus(y);
    double variance = ${variance};
    return n >= 1 && !isnan(x) && variance >= 0.0 ? ${name}_read_back(y, ${scatterIn('sqrt(variance)')}) : NAN;
}
`;
}
