import { type Curve, literal, literals, operand } from './curve.ts';
import type { Notation } from './notation.ts';
import { passagesOf, withOccasion } from './passages.ts';

const PYTHON: Notation = {
  number: operand,
  power: (base, exponent) => `(${base}) ** ${exponent}`,
  call: (name, argument) => `math.${name === 'ln' ? 'log' : name}(${argument})`,
  choose: (condition, yes, no) => `(${yes} if ${condition} else ${no})`,
  nan: 'math.nan',
};

export function toPython(curve: Curve): string {
  const { x, y, variance, statedIn, scatterIn } = passagesOf(curve, PYTHON);
  return `${curve.about.map((line) => `# ${line}`).join('\n')}
# Every function returns nan out of range.
import math

_LOW, _HIGH = ${literals([curve.low, curve.high])}
# Chebyshev coefficients in t, which is x mapped to [-1, 1]: the curve, its slope, and its independent errors.
_VALUE = [${literals(curve.value)}]
_SLOPE = [${literals(curve.slope)}]
_ERRORS = [
${curve.errors.map((error) => `    [${literals(error)}],`).join('\n')}
]


def _sum(c, t):
    b1 = b2 = 0.0
    for term in c[:0:-1]:
        b1, b2 = term + 2.0 * t * b1 - b2, b1
    return c[0] + t * b1 - b2


def _scaled(x):
    if not ${literal(curve.domain[0])} <= x <= ${literal(curve.domain[1])}:
        return math.nan
    v = ${x.inward('x')}
    return ((v - _LOW) - (_HIGH - v)) / (_HIGH - _LOW)


def _solve(y):
    if not ${literal(curve.responses[0])} <= y <= ${literal(curve.responses[1])}:
        return math.nan
    v = ${y.inward('y')}
    below, above = ${literals([curve.tLow, curve.tHigh])}
    for _ in range(60):
        t = (below + above) / 2.0
        below, above = (t, above) if _sum(_VALUE, t) < v else (below, t)
    return (below + above) / 2.0


def _with_curve(u, t):
    for error in _ERRORS:
        u = math.hypot(u, _sum(error, t))
    return u


def _rate(t):
    return abs(2.0 * _sum(_SLOPE, t) / (_HIGH - _LOW))


def _read_back(y, u):
    t = _solve(y)
    return ${x.carryOut(`_with_curve(${withOccasion(curve, 'u', 'math.hypot', (error) => `_sum([${literals(error)}], t)`)}, t) / _rate(t)`, 'stimulus(y)')} if _rate(t) else math.inf


def response(x):
    """The response to the stimulus x."""
    v = _sum(_VALUE, _scaled(x))
    return ${y.outward('v')}


def stimulus(y):
    """The stimulus behind the response y."""
    v = _LOW + (_solve(y) + 1.0) * (_HIGH - _LOW) / 2.0
    return ${x.outward('v')}


def response_uncertainty(x, ux=0.0):
    """The standard uncertainty of response(x), given that of x."""
    t = _scaled(x)
    if math.isnan(t):
        return math.nan
    return ${y.carryOut(`_with_curve(_rate(t) * ${x.carryIn('ux', 'x')}, t)`, 'response(x)')}


def stimulus_uncertainty(y, uy=0.0):
    """The standard uncertainty of stimulus(y), given that of y."""
    if math.isnan(_solve(y)):
        return math.nan
    return _read_back(y, ${statedIn('uy', 'y')})


def stimulus_uncertainty_from_readings(y, n=1):
    """The standard uncertainty of stimulus(y), when y is the mean of n readings with no stated uncertainty."""
    x = stimulus(y)
    if not n >= 1 or math.isnan(x):
        return math.nan
    variance = ${variance}
    return _read_back(y, ${scatterIn('math.sqrt(variance)')}) if variance >= 0.0 else math.nan
`;
}
