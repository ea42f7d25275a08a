// The options of the commands that take a saved calibration, from their fields.
import { PolyCalError } from '@polycal/fit';
import type { CertificateOptions, FirmwareOptions } from '@polycal/report';
import { type Flags, textsOf, withPoints } from '../work/flags.ts';

export const textIn = (settings: Flags, name: string): string | undefined =>
  textsOf(settings[name])[0]?.trim() || undefined;

function numberIn(settings: Flags, name: string): number | undefined {
  const text = textIn(settings, name);
  if (text === undefined) return undefined;
  const number = Number(withPoints(text).replace('−', '-'));
  if (!Number.isFinite(number))
    throw new PolyCalError('INVALID_OPTION', `"${text}" is not a number. Write one such as 0.5 or 1000.`);
  return number;
}

/** The rows of a table of corrections, and of a certificate. Throws `INVALID_OPTION`. */
export const rowOptions = (settings: Flags): CertificateOptions => ({
  from: numberIn(settings, 'from'),
  to: numberIn(settings, 'to'),
  step: numberIn(settings, 'step'),
});

export const certificateOptions = (settings: Flags): CertificateOptions => ({
  ...rowOptions(settings),
  xUnit: textIn(settings, 'x-unit'),
  yUnit: textIn(settings, 'y-unit'),
});

/** Each kind of C gets the options that it takes. Throws `INVALID_OPTION`. */
export const cOptions = (settings: Flags, target: 'c' | 'c-float' | 'c-int'): FirmwareOptions => ({
  prefix: textIn(settings, 'prefix'),
  clamp: settings.clamp === true,
  ...(target !== 'c' && { maxError: numberIn(settings, 'max-error') }),
  ...(target === 'c-int' && {
    scale: numberIn(settings, 'scale'),
    readingScale: numberIn(settings, 'reading-scale'),
  }),
});
