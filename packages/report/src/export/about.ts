// The lines with which the comment of every export begins and ends.
import type { Fit } from '@polycal/fit';
import { doubtsOf } from '../words/verdict.ts';
import { titleOf } from '../words/wording.ts';
import { doubtfulReadings } from './doubtful-readings.ts';

/** Users' text for a comment: nothing that could end one, splice a line, form a trigraph or declare an encoding. */
export const commentText = (text: string): string =>
  text.replace(/[^\p{L}\p{N} ()[\]%°.,+_^·/-]/gu, '_').slice(0, 80);

export const aboutCalibration = (fit: Fit): string[] => [
  `Calibration ${fit.id}, exported by polycal.`,
  ...(fit.annotations.group === undefined
    ? []
    : [`It is that of the group ${commentText(fit.annotations.group)}.`]),
  `The stimulus x is ${commentText(titleOf(fit, 'stimulus'))}, from ${fit.domain[0]} to ${fit.domain[1]}.`,
  `The response y is ${commentText(titleOf(fit, 'response'))}.`,
];

export const aboutDoubts = (fit: Fit): string[] => [
  ...doubtsOf(fit).map(({ code }) => `The fit carried the warning ${commentText(code)}.`),
  ...doubtfulReadings(fit),
];
