import { describe, expect, test } from 'vitest';
import { Method, tryCalibrate } from '../../src/index.ts';
import { remediesOver } from '../../src/method/remedies.ts';

const over = (inForce, method) => remediesOver(inForce, [{ method, reason: 'It would help.' }])[0]?.method;
const run = (text, method) =>
  tryCalibrate({ name: 'run.csv', bytes: new TextEncoder().encode(text) }, method.toChoices());

describe('a remedy', () => {
  test('gives a list whole', () => {
    expect(over({ where: ['a=1'] }, { where: ['b!=2'] })).toEqual({ where: ['a=1', 'b!=2'] });
  });

  test('takes away what rules it out, and nothing that is not there', () => {
    expect(over({ 'max-degree': '3' }, { degree: '1', score: null })).toEqual({
      'max-degree': null,
      degree: '1',
    });
  });

  test('is dropped if it is in force already', () => {
    expect(over({ cautious: true }, { cautious: true, score: null })).toBeUndefined();
  });

  test('does not lend an old reason to a new exclusion', () => {
    expect(over({ exclude: ['2', '3'], 'exclude-reason': ['spilt'] }, { exclude: ['5'] })).toEqual({
      exclude: ['2', '3', '5'],
      'exclude-reason': ['spilt', 'spilt', 'none given'],
    });
  });
});

test.each([
  ['two unknown row types', 'type,x,y\nStd,1,1.1\nStd,2,1.9\nStd,3,3.1\nQC,2,2\nRinse,1,1\nPrime,2,2', {}],
  ['a number that reads two ways', 'x;y\n1;1,234\n2;2,345\n3;3,512', {}],
  ['a blank under a logarithm', 'x,y\n0,0.1\n1,1.1\n2,1.9\n3,3.1\n4,3.9', { 'transform-x': 'ln' }],
  ['weights beside an uncertainty', 'x,y,uy\n1,1.1,0.1\n2,1.9,0.1\n3,3.1,0.1', { weights: '1/x' }],
  ['a strategy for a cautious fit', 'x,y\n1,1.1\n2,1.9\n3,3.1\n4,3.9', { cautious: true, score: 'bic' }],
  ['a risk with no limits', 'x,y\n1,1.01\n2,1.99\n3,3.01\n4,3.99', { alpha: '0.01' }],
])('taking the first remedy of each error leads past %s', async (_, text, flags) => {
  let method = new Method(flags);
  let outcome = await run(text, method);
  expect(outcome.ok).toBe(false);
  for (let step = 0; step < 2 && !outcome.ok; step++) {
    expect(outcome.error.message).not.toContain('--');
    method = method.withRemedy(outcome.error.remedies[0]);
    outcome = await run(text, method);
  }
  expect(outcome.ok).toBe(true);
});

test('a calibration keeps its options as they were given, but for those of the command', async () => {
  const given = { uy: '5%', cautious: true, 'through-origin': true, exclude: ['2'], decimal: 'point' };
  const { fit } = await run('x,y\n1,1.1\n2,1.9\n3,3.1\n4,3.9', new Method({ ...given, output: 'c.json' }));
  expect(fit.toJSON().annotations.options).toEqual(given);
});
