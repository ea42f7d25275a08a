import { expect, test } from 'vitest';
import { expectClose } from '../../../../tools/testing/expectations.ts';
import * as u from '../../src/index.ts';

const { AbsUncertainty } = u;
const functions = { ...u };

test.each(
  'sqrt cbrt exp expm1 log log1p log2 log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh abs'.split(
    ' ',
  ),
)('%s has the slope of its namesake in Math', (name) => {
  const x = new AbsUncertainty(name === 'acosh' ? 1.6 : 0.6, 0.01);
  expect(functions[name](x).value).toBe(Math[name](x.value));
  expectClose(functions[name](x).sub(u.propagate(Math[name], [x])).uncertainty, 0, 0, 1e-11);
});

test.each(['pow', 'atan2', 'hypot', 'min', 'max'])('%s has the slopes of its namesake in Math', (name) => {
  const inputs = [new AbsUncertainty(1.6, 0.01), new AbsUncertainty(0.7, 0.02)];
  expectClose(functions[name](...inputs).sub(u.propagate(Math[name], inputs)).uncertainty, 0, 0, 1e-11);
});

test('propagate follows the uncertainty, not the size of the value', () => {
  expectClose(u.propagate((t) => Math.sin(t - 1e6), [new AbsUncertainty(1e6, 0.01)]).uncertainty, 0.01, 1e-8);
  expectClose(u.propagate(Math.log, [new AbsUncertainty(1e-20, 3e-20)]).uncertainty, 3, 1e-8);
});
