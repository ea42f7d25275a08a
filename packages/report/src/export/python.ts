import { type Curve, literal, literals, operand } from './curve.ts';
import { type Notation, varianceOfReadings } from './reading-scatter.ts';

const PYTHON: Notation = {
  number: operand,
  power: (base, exponent) => `(${base}) ** ${exponent}`,
  x: 'x',
  y: 'y',
  n: 'n',
};

export function toPython(curve: Curve): string {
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
    if not _LOW <= x <= _HIGH:
        return math.nan
    return ((x - _LOW) - (_HIGH - x)) / (_HIGH - _LOW)


def _solve(y):
    if not ${literal(curve.yLow)} <= y <= ${literal(curve.yHigh)}:
        return math.nan
    below, above = ${literals([curve.tLow, curve.tHigh])}
    for _ in range(60):
        t = (below + above) / 2.0
        below, above = (t, above) if _sum(_VALUE, t) < y else (below, t)
    return (below + above) / 2.0


def _with_curve(u, t):
    for error in _ERRORS:
        u = math.hypot(u, _sum(error, t))
    return u


def _rate(t):
    return abs(2.0 * _sum(_SLOPE, t) / (_HIGH - _LOW))


def response(x):
    """The response to the stimulus x."""
    return _sum(_VALUE, _scaled(x))


def stimulus(y):
    """The stimulus behind the response y."""
    return _LOW + (_solve(y) + 1.0) * (_HIGH - _LOW) / 2.0


def response_uncertainty(x, ux=0.0):
    """The standard uncertainty of response(x), given that of x."""
    t = _scaled(x)
    return _with_curve(_rate(t) * ux, t)


def stimulus_uncertainty(y, uy=0.0):
    """The standard uncertainty of stimulus(y), given that of y."""
    t = _solve(y)
    return _with_curve(uy, t) / _rate(t) if _rate(t) else math.inf


def stimulus_uncertainty_from_readings(y, n=1):
    """The standard uncertainty of stimulus(y), when y is the mean of n readings with no stated uncertainty."""
    x = stimulus(y)
    if not n >= 1 or math.isnan(x):
        return math.nan
    variance = ${varianceOfReadings(curve.scatter, PYTHON)}
    return stimulus_uncertainty(y, math.sqrt(variance)) if variance >= 0.0 else math.nan
`;
}
