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

export function toC(curve: Curve): string {
  const { x, y, variance, statedIn, scatterIn } = passagesOf(curve, C);
  return `/*
${curve.about.map((line) => ` * ${line}`).join('\n')}
 * Every function returns NAN out of range. C99; needs a 64-bit double; link with -lm.
 */
#include <math.h>

double polycal_response(double x);
double polycal_stimulus(double y);
/* ux and uy are the standard uncertainty of the argument; 0 gives that of the calibration alone. */
double polycal_response_uncertainty(double x, double ux);
double polycal_stimulus_uncertainty(double y, double uy);
/* That of the stimulus when y is the mean of n readings with no stated uncertainty. */
double polycal_stimulus_uncertainty_from_readings(double y, int n);

enum { POLYCAL_TERMS = ${curve.value.length}, POLYCAL_ERRORS = ${curve.errors.length} };
static const double polycal_low = ${literal(curve.low)}, polycal_high = ${literal(curve.high)};
/* Chebyshev coefficients in t, which is x mapped to [-1, 1]: the curve, its slope, and its independent errors. */
static const double polycal_value[POLYCAL_TERMS] = {${literals(curve.value)}};
static const double polycal_slope[POLYCAL_TERMS] = {${literals(curve.slope)}};
static const double polycal_errors[POLYCAL_ERRORS][POLYCAL_TERMS] = {
${curve.errors.map((error) => `    {${literals(error)}},`).join('\n')}
};

static double polycal_sum(const double *c, double t) {
    double b1 = 0.0, b2 = 0.0;
    for (int k = POLYCAL_TERMS - 1; k > 0; k--) {
        double b = c[k] + 2.0 * t * b1 - b2;
        b2 = b1;
        b1 = b;
    }
    return c[0] + t * b1 - b2;
}

static double polycal_scaled(double x) {
    if (!(x >= ${literal(curve.domain[0])} && x <= ${literal(curve.domain[1])})) return NAN;
    double v = ${x.inward('x')};
    return ((v - polycal_low) - (polycal_high - v)) / (polycal_high - polycal_low);
}

static double polycal_solve(double y) {
    double below = ${literal(curve.tLow)}, above = ${literal(curve.tHigh)};
    if (!(y >= ${literal(curve.responses[0])} && y <= ${literal(curve.responses[1])})) return NAN;
    double v = ${y.inward('y')};
    for (int i = 0; i < 60; i++) {
        double t = (below + above) / 2.0;
        if (polycal_sum(polycal_value, t) < v) below = t;
        else above = t;
    }
    return (below + above) / 2.0;
}

static double polycal_with_curve(double u, double t) {
    for (int j = 0; j < POLYCAL_ERRORS; j++) u = hypot(u, polycal_sum(polycal_errors[j], t));
    return u;
}

static double polycal_rate(double t) {
    return fabs(2.0 * polycal_sum(polycal_slope, t) / (polycal_high - polycal_low));
}

double polycal_response(double x) {
    double v = polycal_sum(polycal_value, polycal_scaled(x));
    return ${y.outward('v')};
}

double polycal_stimulus(double y) {
    double v = polycal_low + (polycal_solve(y) + 1.0) * (polycal_high - polycal_low) / 2.0;
    return ${x.outward('v')};
}

double polycal_response_uncertainty(double x, double ux) {
    double t = polycal_scaled(x);
    return ${y.carryOut(`polycal_with_curve(polycal_rate(t) * ${x.carryIn('ux', 'x')}, t)`, 'polycal_response(x)')};
}

static double polycal_read_back(double y, double u) {
    double t = polycal_solve(y);
    return ${x.carryOut(`polycal_with_curve(${withOccasion(curve, 'u', 'hypot', (error) => `polycal_sum((const double[]){${literals(error)}}, t)`)}, t) / polycal_rate(t)`, 'polycal_stimulus(y)')};
}

double polycal_stimulus_uncertainty(double y, double uy) {
    return polycal_read_back(y, ${statedIn('uy', 'y')});
}

double polycal_stimulus_uncertainty_from_readings(double y, int n) {
    double x = polycal_stimulus(y);
    double variance = ${variance};
    return n >= 1 && !isnan(x) && variance >= 0.0 ? polycal_read_back(y, ${scatterIn('sqrt(variance)')}) : NAN;
}
`;
}
