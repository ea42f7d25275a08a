import type { DecisionRule } from '@polycal/conformity';
import { option } from './option.ts';
import {
  among,
  COLUMN,
  DECIMAL,
  DEGREE,
  FILE,
  listOf,
  numeric,
  POWERS,
  pair,
  positive,
  probability,
  SCORE,
  SEPARATOR,
  SWITCH,
  TRANSFORM,
  text,
  UNCERTAINTY,
  WEIGHTS,
  wholeFrom,
} from './types.ts';

/**
 * Every option of `polycal fit`, under the name of its choice and in the order of the help. The type of the choices,
 * the flags, the keys of a method file and the page's controls all follow from this table. The options that are passed
 * on to `@polycal/table` have their descriptions for programmers there.
 */
export const TABLE = {
  x: option(COLUMN, {
    flag: 'x',
    group: 'common',
    help: 'the stimulus: a header, or a column number from 1',
    role: 'stimulus x',
  }),
  y: option(listOf(COLUMN), {
    flag: 'y',
    group: 'common',
    help: 'the response; may be repeated, for replicate columns',
    role: 'response y',
  }),
  /** Take neither the scatter, the replicates, the degree nor the size of stated uncertainties on trust. Default false. */
  cautious: option(SWITCH, {
    flag: 'cautious',
    group: 'common',
    help: 'allow for unequal scatter, related replicates, the degree and understated uncertainties',
    control: { section: 'common', label: 'Cautious fit (if unsure, tick this)' },
  }),
  /** Where to save the calibration. */
  output: option(text('file'), {
    flag: 'output',
    letter: 'o',
    group: 'common',
    help: 'save the calibration; with --by, name a folder',
    commandOnly: true,
  }),
  /** Where to write the report. */
  report: option(text('file'), {
    flag: 'report',
    group: 'common',
    help: 'write an HTML report',
    commandOnly: true,
  }),

  type: option(COLUMN, {
    flag: 'type',
    group: 'run',
    help: 'says which rows are standards, checks (QC), blanks and samples',
    role: 'row type',
  }),
  internalStandard: option(COLUMN, {
    flag: 'internal-standard',
    group: 'run',
    help: 'divide each response by this column',
    role: 'internal standard',
  }),
  dilution: option(COLUMN, {
    flag: 'dilution',
    group: 'run',
    help: "multiply each sample's result and uncertainty by this column",
    role: 'dilution',
  }),
  group: option(COLUMN, {
    flag: 'group',
    group: 'run',
    help: 'rows that agree in this column are replicates of one sample',
    role: 'replicates of a sample',
  }),
  occasion: option(COLUMN, {
    flag: 'occasion',
    group: 'run',
    help: 'the day, mounting or plate of each standard; each may shift the whole curve',
    role: 'occasion',
    conflicts: ['cov-x', 'cov-y', 'cov-xy'],
  }),
  by: option(
    { ...listOf(COLUMN), isTextIfSingle: true },
    {
      flag: 'by',
      group: 'run',
      help: 'one calibration for each analyte, channel or day in this column; may be repeated',
      role: 'analyte',
      accumulates: true,
    },
  ),
  /** Judge the run by a percentage (`10%`), a tolerance in the unit of the stimulus (`0.05`), or `ich-m10`. Default: it is not judged. */
  accept: option(numeric(text('rule')), {
    flag: 'accept',
    group: 'run',
    help: 'judge how well the curve reads its standards and checks back: 10%, a tolerance (0.05) or ich-m10; exit code 3 if it is rejected',
    control: { section: 'common', label: 'Accept the run within', hint: '10%, 0.05 or ich-m10' },
  }),

  where: option(listOf(text('col=value')), {
    flag: 'where',
    group: 'rows',
    help: 'use only these rows: col=a, col=a|b or col!=a; may be repeated',
    control: { section: 'reading', label: 'Only rows where', hint: 'analyte=nitrite' },
    accumulates: true,
  }),
  exclude: option(listOf(text<string | number>('rows')), {
    flag: 'exclude',
    group: 'rows',
    help: 'leave out standards: rows counted from 1 below the header (3,7-9), or labels; may be repeated',
    accumulates: true,
  }),
  excludeReason: option(listOf(text('text')), {
    flag: 'exclude-reason',
    group: 'rows',
    help: 'why, for the record; may be repeated, once for each --exclude',
  }),

  /** Relative weights of the responses. Default: none. */
  weights: option(WEIGHTS, {
    flag: 'weights',
    group: 'uncertainties',
    help: 'relative weights: 1/x, 1/x^2, 1/y or 1/y^2',
    control: { section: 'common', label: 'Weights', hint: 'none' },
    conflicts: ['cov-x', 'cov-y'],
  }),
  ux: option(UNCERTAINTY, {
    flag: 'ux',
    group: 'uncertainties',
    help: 'standard uncertainty of x: a column, a constant (0.5, 2.0), a percentage (2%) or none',
    control: { section: 'uncertainties', label: 'Uncertainty of every stimulus', hint: 'such as 0.01 or 1%' },
    role: 'u(x)',
    conflicts: ['cov-x'],
  }),
  uy: option(UNCERTAINTY, {
    flag: 'uy',
    group: 'uncertainties',
    help: 'standard uncertainty of y: a column, a constant (0.5, 2.0), a percentage (2%) or none',
    control: {
      section: 'uncertainties',
      label: 'Uncertainty of every response',
      hint: 'such as 0.004 or 2%',
    },
    role: 'u(y)',
    conflicts: ['cov-y'],
  }),
  u: option(UNCERTAINTY, {
    flag: 'u',
    group: 'uncertainties',
    help: "standard uncertainty of the samples' readings, likewise",
    control: {
      section: 'uncertainties',
      label: "Uncertainty of a sample's reading",
      hint: 'such as 0.004 or 2%',
    },
  }),
  sharedUx: option(listOf(UNCERTAINTY), {
    flag: 'shared-ux',
    group: 'uncertainties',
    help: 'one error common to every x, as [NAME=]U[:rect|tri|arcsine] with U as for --ux; may be repeated',
    control: {
      section: 'uncertainties',
      label: 'Shared error of the stimuli',
      hint: 'such as 1%; bath=0.02:rect',
    },
    accumulates: true,
  }),
  sharedUy: option(listOf(UNCERTAINTY), {
    flag: 'shared-uy',
    group: 'uncertainties',
    help: "one error common to the standards' y, likewise; may be repeated",
    control: { section: 'uncertainties', label: 'Shared error of the responses', hint: 'such as 0.002' },
    accumulates: true,
  }),
  k: option(positive('factor'), {
    flag: 'k',
    group: 'uncertainties',
    help: 'the uncertainties given are expanded, with this coverage factor',
    control: {
      section: 'uncertainties',
      label: 'Coverage factor of those given',
      hint: '1 if they are standard',
    },
  }),
  /** The saved calibration of a reference instrument, whose readings the column of stimuli holds. Default: that column holds the stimuli themselves. */
  reference: option(FILE, {
    flag: 'reference',
    group: 'uncertainties',
    help: 'x holds the readings of a reference instrument, and this is its saved calibration',
    control: { section: 'uncertainties', label: 'Calibration of the reference' },
    conflicts: ['cov-x', 'cov-xy'],
  }),
  /** The covariance matrix of the stimuli, in place of `ux`. Default: none. */
  covX: option(FILE, {
    flag: 'cov-x',
    group: 'uncertainties',
    help: 'the covariance matrix of x',
    control: { section: 'uncertainties', label: 'Covariance of the stimuli' },
  }),
  /** The covariance matrix of the responses, in place of `uy`. Default: none. */
  covY: option(FILE, {
    flag: 'cov-y',
    group: 'uncertainties',
    help: 'the covariance matrix of y',
    control: { section: 'uncertainties', label: 'Covariance of the responses' },
  }),
  /** The matrix of cov(x of the row, y of the column). Default 0. */
  covXY: option(FILE, {
    flag: 'cov-xy',
    group: 'uncertainties',
    help: 'cov(x of the row, y of the column)',
    control: { section: 'uncertainties', label: 'Covariance between the two' },
  }),
  /** The stated uncertainties are known only up to one factor. Default false. */
  estimateScale: option(SWITCH, {
    flag: 'estimate-scale',
    group: 'uncertainties',
    help: 'the uncertainties are known only up to one factor',
    control: { section: 'uncertainties', label: 'Scale the uncertainties to the scatter' },
  }),

  /** Fit this degree. Default: chosen from the data. */
  degree: option(DEGREE, {
    flag: 'degree',
    group: 'curve',
    help: 'fit this degree',
    control: { section: 'common', label: 'Degree', hint: 'choose for me' },
    conflicts: ['max-degree'],
  }),
  /** The highest degree to choose from. Default 6. */
  maxDegree: option(DEGREE, {
    flag: 'max-degree',
    group: 'curve',
    help: 'choose among degrees 1 to n',
    default: '6',
    control: { section: 'curve', label: 'Highest to try' },
  }),
  /** How to choose the degree. Default `'auto'`. */
  score: option(SCORE, {
    flag: 'score',
    group: 'curve',
    help: 'how to choose the degree: auto, aic, aicc, bic, chi-square',
    default: 'auto',
    control: { section: 'curve', label: 'Choose by' },
  }),
  /** Fit the polynomial in this function of the stimulus. Default: none. */
  transformX: option(TRANSFORM, {
    flag: 'transform-x',
    group: 'curve',
    help: 'fit the polynomial in this function of x: ln, log10, sqrt, reciprocal or reciprocal-kelvin',
    control: { section: 'curve', label: 'Transform of the stimulus', hint: 'none' },
  }),
  /** Fit this function of the response. Default: none. */
  transformY: option(TRANSFORM, {
    flag: 'transform-y',
    group: 'curve',
    help: 'fit this function of y, likewise',
    control: { section: 'curve', label: 'Transform of the response', hint: 'none' },
  }),
  /** Fit only these powers of the stimulus, or of its transform. Default: all up to the degree. */
  powers: option(POWERS, {
    flag: 'powers',
    group: 'curve',
    help: 'fit only these powers of x, or of its transform: 0,1,3',
    control: { section: 'curve', label: 'Only these powers', hint: 'such as 0,1,3' },
    conflicts: ['max-degree', 'score'],
  }),
  throughOrigin: option(SWITCH, {
    flag: 'through-origin',
    group: 'curve',
    help: 'force the curve through (0, 0)',
    control: { section: 'curve', label: 'Through the origin' },
    conflicts: ['through'],
  }),
  /** A point (x, y) that the curve must pass through. Default: none. */
  through: option(pair('x,y'), {
    flag: 'through',
    group: 'curve',
    help: 'force the curve through a point',
    control: { section: 'curve', label: 'Through the point', hint: 'x,y' },
  }),
  /** Where the calibration holds, in the unit of the stimulus. Default: the range of the standards. */
  domain: option(pair('low,high'), {
    flag: 'domain',
    group: 'curve',
    help: 'where the calibration holds',
    default: 'the range of x',
    control: { section: 'curve', label: 'Valid range', hint: 'low,high' },
  }),
  /** Let a curve that turns over be chosen. Default false. */
  allowNonMonotonic: option(SWITCH, {
    flag: 'allow-non-monotonic',
    group: 'curve',
    help: 'let a curve that turns over be chosen',
    control: { section: 'curve', label: 'Allow a curve that turns over' },
  }),

  sheet: option(text<string | number>('name'), {
    flag: 'sheet',
    group: 'table',
    help: 'the sheet of a workbook, by name or number',
    control: { section: 'place', label: 'Sheet' },
  }),
  table: option(text<string | number>('which'), {
    flag: 'table',
    group: 'table',
    help: "one of the file's tables, by number or by text in its heading",
    control: { section: 'place', label: 'Table' },
  }),
  range: option(text('cells'), {
    flag: 'range',
    group: 'table',
    help: 'read only these lines (12:30, 12:) or cells (B12:F30)',
    control: { section: 'reading', label: 'Range', hint: '12:30 or B12:F30' },
  }),
  transpose: option(SWITCH, {
    flag: 'transpose',
    group: 'table',
    help: 'each standard or reading has a column of the file, and not a row',
    control: { section: 'reading', label: 'Standards side by side' },
  }),
  fillDown: option(listOf(text('col')), {
    flag: 'fill-down',
    group: 'table',
    help: 'an empty cell repeats the one above; may be repeated',
    control: { section: 'reading', label: 'Fill down', hint: 'name of a column' },
    accumulates: true,
  }),
  /** A table of the standards' stimuli, to be joined by label. `x` then names a column of it. Default: none. */
  amounts: option(FILE, {
    flag: 'amounts',
    group: 'table',
    help: "the standards' stimuli, joined by label",
    control: { section: 'reading', label: 'Amounts' },
  }),
  /** For a plate, a grid that gives each well a standard's stimulus or a sample's label. Default: one in the same file. */
  layout: option(FILE, {
    flag: 'layout',
    group: 'table',
    help: "for a plate: a grid of the standards' values and the samples' labels",
    control: { section: 'reading', label: 'Plate layout' },
  }),
  decimal: option(DECIMAL, {
    flag: 'decimal',
    group: 'table',
    help: 'point or comma',
    default: 'found from the file',
    control: { section: 'reading', label: 'Decimal mark', hint: 'find it' },
  }),
  separator: option(SEPARATOR, {
    flag: 'separator',
    group: 'table',
    help: 'comma, semicolon, tab, bar, space or none',
    default: 'found from the file',
    control: { section: 'reading', label: 'Separator', hint: 'find it' },
  }),

  /** Where to write the samples' results. */
  results: option(text('file'), {
    flag: 'results',
    group: 'results',
    help: "write the samples' results as .csv, .tsv, .xlsx or .json",
    commandOnly: true,
  }),
  /** Whether to print all that there is to say, and not only the answer. */
  verbose: option(SWITCH, {
    flag: 'verbose',
    group: 'common',
    help: 'print all the detail, and not only the answer',
    commandOnly: true,
  }),
  /** Whether to print JSON. */
  json: option(SWITCH, { flag: 'json', group: 'results', help: 'print JSON, unrounded', commandOnly: true }),
  /** A function of the stimulus x to report for each sample, such as `lead (mg/kg) = x*Volume/Mass`. Default: the stimulus is reported. */
  formula: option(text('text'), {
    flag: 'formula',
    group: 'derived',
    help: "report a function of x and of the sample's columns: 'lead (mg/kg) = x*Volume/Mass'",
    control: { section: 'derived', label: 'Formula', hint: 'such as x*Volume/Mass' },
  }),
  /** Quantities of the formula that are common to all the samples, each as `NAME=READING[:SHAPE]`. Default: none. */
  given: option(listOf(numeric(text('name=reading'))), {
    flag: 'given',
    group: 'derived',
    help: 'a quantity of the formula that is common to all samples: f=1+-0.1, f=1+-0.1:rect; may be repeated',
    control: { section: 'derived', label: 'Given quantities', hint: 'such as f=1+-0.1:rect' },
    accumulates: true,
  }),
  /** The limits that each sample's result is judged by, as `LOW,HIGH`. Either may be empty. Default: results are not judged. */
  spec: option(numeric({ ...text('low,high'), hasCommas: true }), {
    flag: 'spec',
    group: 'derived',
    help: 'judge each result against these limits, of which either may be empty; exit code 3 unless all pass',
    control: { section: 'derived', label: 'Limits of a result', hint: 'low,high' },
  }),
  /** The tolerance that the instrument's error is judged by: `0.1`, `0.5%` or `0.15+0.2%`. Default: the instrument is not judged. */
  tolerance: option(numeric(text('t')), {
    flag: 'tolerance',
    group: 'derived',
    help: "judge the instrument's error: 0.1, 0.5% or 0.15+0.2%; exit code 3 unless it passes",
    control: { section: 'instrument', label: 'Tolerance of the instrument', hint: '0.1, 0.5% or 0.15+0.2%' },
  }),
  /** The decision rule for `spec` and `tolerance`. Default `'guarded'`. */
  rule: option(among<DecisionRule>('name', ['guarded', 'simple']), {
    flag: 'rule',
    group: 'derived',
    help: 'the decision rule: guarded judges the whole interval, and simple the value alone',
    default: 'guarded',
    control: { section: 'rule', label: 'Decision rule' },
  }),
  /** Whether to print the budget of each result. */
  budget: option(SWITCH, {
    flag: 'budget',
    group: 'derived',
    help: "show where each result's uncertainty comes from",
    commandOnly: true,
  }),
  /** The coverage probability of the samples' intervals. Default 0.95. */
  coverage: option(probability('p'), {
    flag: 'coverage',
    group: 'results',
    help: 'the coverage probability of intervals',
    default: '0.95',
    control: { section: 'results', label: 'Coverage probability', hint: '95%' },
  }),
  /** Convert samples beyond the calibrated range. Default false. */
  extrapolate: option(SWITCH, {
    flag: 'extrapolate',
    group: 'results',
    help: 'convert readings beyond the calibrated range',
    control: { section: 'results', label: 'Extrapolate' },
  }),
  /** Work out the detection limits, and warn of results below them. Default false. */
  limits: option(SWITCH, {
    flag: 'limits',
    group: 'results',
    help: 'give decision, detection and quantification limits, and flag results below them',
    control: { section: 'limits', label: 'Work out limits' },
  }),
  /** The risk of a false result, for `limits`. Default 0.05. */
  alpha: option(probability('risk'), {
    flag: 'alpha',
    group: 'results',
    help: 'the risk of a false result, for --limits',
    default: '0.05',
    control: { section: 'limits', label: 'Risk of a false result' },
  }),
  /** The standard uncertainty of a blank reading, which `limits` needs under weights or stated uncertainties. */
  blankU: option(positive('u'), {
    flag: 'blank-u',
    group: 'results',
    help: 'the standard uncertainty of a blank reading, for --limits',
    control: {
      section: 'limits',
      label: 'Uncertainty of a blank',
      hint: 'with weights or stated uncertainties',
    },
  }),
  /** How many trials to check the intervals with. Default: none. */
  monteCarlo: option(wholeFrom(100, 'trials'), {
    flag: 'monte-carlo',
    group: 'results',
    help: 'check the intervals by refitting redrawn data',
    commandOnly: true,
  }),
  /** The seed of the Monte Carlo trials. */
  seed: option(wholeFrom(0), {
    flag: 'seed',
    group: 'results',
    help: 'the seed for --monte-carlo',
    default: '1',
    commandOnly: true,
  }),
  /** The user's own facts, each as `KEY=VALUE`. Default: none. */
  record: option(listOf(text('key=value')), {
    flag: 'record',
    group: 'results',
    help: 'keep a fact with the calibration, such as the date or the operator; may be repeated',
  }),
};
