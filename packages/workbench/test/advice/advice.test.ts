import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../../../tools/testing/run.ts';
import { adviceOn } from '../../src/advice/advice.ts';

test('every flag of fit that bears on a calibration is named as a control of the page', () => {
  const help = readFileSync(join(ROOT, 'api/cli.txt'), 'utf8');
  const flags = new Set(
    help
      .slice(help.indexOf('polycal fit ['))
      .split('Usage:')[0]
      .match(/--[a-z][a-z-]*/g),
  );
  expect([...flags].filter((flag) => adviceOn(`Give ${flag}.`).text.includes('--')).sort()).toEqual(
    'exclude exclude-reason help json method monte-carlo output record report results seed'
      .split(' ')
      .map((flag) => `--${flag}`),
  );
});

test.each([
  [
    'Pass --cautious, or fit with --weights 1/x^2.',
    'Choose “Cautious fit”, or fit with “Weights: 1/x²”.',
    [{ cautious: true }, { weights: '1/x^2' }],
  ],
  [
    'Pass --cautious, or fit with no weights.',
    'Choose “Cautious fit”, or clear “Weights”.',
    [{ cautious: true }, { weights: undefined }],
  ],
  [
    'Pass --cautious: --weights 1/x would suit, but',
    'Choose “Cautious fit”: weights of 1/x would suit, but',
    [{ cautious: true }],
  ],
  [
    'To swap them, pass --x "b" --y "a".',
    'To swap them, choose “b” as stimulus x and “a” as response y.',
    [{ x: 'b', y: ['a'] }],
  ],
  [
    'Bring it into range, or ask to extrapolate.',
    'Bring it into range, or choose “Extrapolate”.',
    [{ extrapolate: true }],
  ],
  ['Correct it, or leave it out with --exclude 7.', 'Correct it, or leave it out by unticking it.', [7]],
  ['To refit, try --exclude 3,8.', 'To refit, untick row 8.', [8]],
  [
    'Pass --k with its coverage factor.',
    'Choose “Coverage factor of those given” with its coverage factor.',
    ['k'],
  ],
  ['"a--b" is not a number.', '"a--b" is not a number.', []],
])('%s', (message, text, actions) => {
  const advice = adviceOn(message);
  expect(advice.text).toBe(text);
  expect(advice.remedies.map(({ changes, exclude, goTo }) => changes ?? exclude ?? goTo)).toStrictEqual(
    actions,
  );
});
