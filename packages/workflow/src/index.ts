export { calibrate, inspect, tryCalibrate } from './calibrate/calibrate.ts';
export type { CalibrationChoices } from './calibrate/choices.ts';
export type { InputFile } from './calibrate/input-file.ts';
export type { ColumnRole, InspectChoices, Inspection } from './calibrate/inspection.ts';
export type { Calibrated, CalibrationFailure, CalibrationOutcome } from './calibrate/outcome.ts';
export { convertFile } from './convert/convert-file.ts';
export type { FileChoices, FileResult, FileResults } from './convert/file-results.ts';
export { fileResultOf } from './convert/result-of.ts';
