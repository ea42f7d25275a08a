export { calibrate, calibrateEach, inspect, tryCalibrate } from './calibrate/calibrate.ts';
export type { CalibrationChoices } from './calibrate/choices.ts';
export { fileNamesFor } from './calibrate/file-names.ts';
export type { InputFile } from './calibrate/input-file.ts';
export type { ColumnRole, InspectChoices, Inspection } from './calibrate/inspection.ts';
export type {
  Calibrated,
  CalibrationFailure,
  CalibrationOutcome,
  GroupOutcome,
  RunOutcome,
} from './calibrate/outcome.ts';
export { convertFile } from './convert/convert-file.ts';
export type { FileChoices, FileResult, FileResults } from './convert/file-results.ts';
export { fileResultOf } from './convert/result-of.ts';
export { sampleCells } from './convert/sample-cells.ts';
export type { MethodFlags } from './method/check-flags.ts';
export { Method } from './method/method.ts';
export type { MethodChoices } from './method/to-choices.ts';
