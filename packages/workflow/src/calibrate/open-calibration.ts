import { Fit } from '@polycal/fit';

/** Opens the bytes of a saved calibration, which Windows may have turned into UTF-16. Throws as `Fit.fromJSON` does. */
export const openCalibration = (bytes: Uint8Array): Fit =>
  Fit.fromJSON(new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes));
