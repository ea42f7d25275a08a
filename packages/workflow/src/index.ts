export type { Advice } from './advice/advise.ts';
export { calibrate, calibrateEach, inspect, tryCalibrate } from './calibrate/calibrate.ts';
export { type DefinitionChoices, define } from './calibrate/define.ts';
export { fileNamesFor } from './calibrate/file-names.ts';
export type { ColumnRole, InspectChoices, Inspection } from './calibrate/inspection.ts';
export { openCalibration } from './calibrate/open-calibration.ts';
export type {
  Calibrated,
  CalibrationFailure,
  CalibrationOutcome,
  GroupOutcome,
  RunOutcome,
} from './calibrate/outcome.ts';
export { convertFile } from './convert/convert-file.ts';
export type { FileChoices, FileRemark, FileResult, FileResults } from './convert/file-results.ts';
export { fileResultOf } from './convert/result-of.ts';
export type { MethodFlags } from './method/check-flags.ts';
export { Method } from './method/method.ts';
export type { CalibrationChoices, MethodChoices } from './options/choices.ts';
export { specificationOf } from './options/conformity.ts';
export { formulaOf } from './options/formula.ts';
export type { InputFile } from './options/input-file.ts';
export type { FitOption, OptionControl, OptionGroup, OptionType } from './options/option.ts';
export { OPTIONS } from './options/options.ts';
export { type ResultColumn, resultColumns } from './results/columns.ts';
export { sampleCells } from './results/sample-cells.ts';
