import { OPTIONS } from '@polycal/workflow';
import { expect, test } from 'vitest';
import { offersOf } from '../../src/advice/offers.ts';

const reason = 'It would help.';
const buttonsFor = (remedy, isSaved = false) =>
  offersOf([{ method: {}, reason, ...remedy }], isSaved).flatMap(({ buttons }) => buttons);

test('every option that bears on a calibration can be set on the page', () => {
  const lacking = Object.values(OPTIONS).filter(
    ({ flag }) => offersOf([{ method: { [flag]: null }, asks: [], reason }]).length === 0,
  );
  // Facts have fields of their own.
  expect(lacking.filter(({ commandOnly }) => !commandOnly).map(({ flag }) => flag)).toEqual(['record']);
});

test.each([
  [{ cautious: true }, 'Use “Cautious fit”'],
  [{ weights: '1/x^2' }, 'Use “Weights: 1/x²”'],
  [{ weights: null }, 'Clear “Weights”'],
  [{ cautious: true, weights: null }, 'Use “Cautious fit”, and clear “Weights”'],
  [{ x: 'b', y: ['a'] }, 'Use “b” as stimulus x and “a” as response y'],
  [{ uy: '2.9e-4' }, 'Use “Uncertainty of every response: 2.9e-4”'],
  [{ exclude: ['3', '8'], 'exclude-reason': ['spilt', 'none given'] }, 'Exclude row 8'],
])('the remedy %j is the button %s', (method, label) => {
  expect(buttonsFor({ method })).toEqual([{ label, method }]);
});

test('an option that only the user can give leads to its control', () => {
  expect(buttonsFor({ asks: ['k'] })).toEqual([
    { label: 'Go to “Coverage factor of those given”', goTo: 'k' },
  ]);
});

test('a remedy that the page cannot act on is not mentioned', () => {
  expect(
    offersOf([
      { method: { 'monte-carlo': '10000' }, reason },
      { method: { interval: 'inversion' }, reason },
    ]),
  ).toEqual([]);
  expect(buttonsFor({ method: { cautious: true } }, true)).toEqual([]);
  expect(buttonsFor({ method: { extrapolate: true } }, true)).toHaveLength(1);
});
