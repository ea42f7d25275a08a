import { ScoringStrategy } from '@polycal/fit';
import {
  among,
  asText,
  oneOf,
  type Parser,
  pair,
  positive,
  probability,
  wholeFrom,
  wholeNumbers,
} from './values.ts';

/** A flag that is on or off, one that may be repeated, one that names a file to read, or the parser of its one value. */
export type FlagKind = 'switch' | 'list' | 'file' | Parser<unknown>;

const transform = /* @__PURE__ */ among('ln', 'log10', 'sqrt', 'reciprocal', 'reciprocal-kelvin');

/** The long flags of `polycal fit`, but for `method`. */
export const FLAGS: Readonly<Record<string, FlagKind>> = {
  x: asText,
  y: 'list',
  type: asText,
  'internal-standard': asText,
  dilution: asText,
  group: asText,
  by: asText,
  where: 'list',
  exclude: 'list',
  'exclude-reason': 'list',
  amounts: 'file',
  layout: 'file',
  sheet: asText,
  table: asText,
  range: asText,
  'fill-down': 'list',
  decimal: oneOf({ point: '.', comma: ',' }),
  separator: oneOf({ comma: ',', semicolon: ';', tab: '\t', bar: '|', space: ' ', none: '' }),
  ux: asText,
  uy: asText,
  u: asText,
  k: positive,
  'shared-ux': 'list',
  'shared-uy': 'list',
  'cov-x': 'file',
  'cov-y': 'file',
  'cov-xy': 'file',
  weights: among('1/x', '1/x^2', '1/y', '1/y^2'),
  'estimate-scale': 'switch',
  cautious: 'switch',
  degree: wholeFrom(1),
  'max-degree': wholeFrom(1),
  score: among(...Object.values(ScoringStrategy)),
  'transform-x': transform,
  'transform-y': transform,
  powers: wholeNumbers,
  'through-origin': 'switch',
  through: pair,
  domain: pair,
  'allow-non-monotonic': 'switch',
  accept: asText,
  limits: 'switch',
  alpha: probability,
  'blank-u': positive,
  extrapolate: 'switch',
  coverage: probability,
  'monte-carlo': wholeFrom(100),
  seed: wholeFrom(0),
  record: 'list',
  output: asText,
  report: asText,
  results: asText,
  json: 'switch',
};

/** Pairs of flags that cannot be given together. */
export const CONFLICTS: readonly (readonly [string, string])[] = [
  ['ux', 'cov-x'],
  ['uy', 'cov-y'],
  ['weights', 'cov-x'],
  ['weights', 'cov-y'],
  ['powers', 'max-degree'],
  ['powers', 'score'],
  ['degree', 'max-degree'],
  ['through-origin', 'through'],
];

/** Flags whose one value is a list with commas, which JSON may give as an array. */
export const COMMA_LISTS: readonly string[] = ['powers', 'through', 'domain'];
