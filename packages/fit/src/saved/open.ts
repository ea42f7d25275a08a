import { l2Norm } from '@polycal/linalg/low-level';
import { type Basis, chebyshev, Series, type SeriesJSON } from '@polycal/series';
import { Calibration } from '../curve/calibration.ts';
import type { Definition } from '../curve/definition.ts';
import { statementsOfDefined } from '../curve/definition.ts';
import { attempt } from '../outcome/attempt.ts';
import { deepFreeze } from '../outcome/deep-freeze.ts';
import { PolyCalError } from '../outcome/error.ts';
import { checkData } from '../problem/check-data.ts';
import { Constraint } from '../problem/constraint.ts';
import { curveFamilyOf, domainOf } from '../problem/curve-family.ts';
import type { Data, OccasionsOfPoints, SharedError } from '../problem/data.ts';
import { withLinkedErrors } from '../problem/linked-errors.ts';
import { readPowers } from '../problem/powers.ts';
import {
  readCovariance,
  readCross,
  readPoints,
  readSharedError,
  readUncertainties,
  readVector,
} from '../problem/read-input.ts';
import { readOccasions } from '../problem/read-occasions.ts';
import { type Statement, transformStatement } from '../problem/statement.ts';
import { WEIGHT_RULES } from '../problem/weight-rule.ts';
import { type Body, bodyShape } from './body-shape.ts';
import type { CalibrationJSON, SavedData, Summary } from './document.ts';
import { featuresOf, isKnownFeature } from './features.ts';
import { originIn } from './origin-shapes.ts';
import { parseText } from './parse-text.ts';
import { readAnnotations } from './read-annotations.ts';
import type { CalibrationRecord } from './record.ts';
import { read } from './shapes.ts';

/** Options of `Fit.fromJSON`. */
export interface OpenOptions {
  /** The bases, other than Chebyshev, that the calibration may be stated in. Default: none. */
  readonly bases?: readonly Basis[];
}

const damaged = (problem: string): PolyCalError =>
  new PolyCalError(
    'INVALID_CALIBRATION',
    `The calibration is damaged: ${problem}. Use the file as polycal saved it, or fit the standards again.`,
  );

const tooNew = (problem: string): PolyCalError =>
  new PolyCalError('INVALID_CALIBRATION', `The calibration ${problem}. Upgrade polycal to open it.`);

function occasionsIn({ data, occasions }: Body): OccasionsOfPoints | undefined {
  if (!occasions) return undefined;
  const found = readOccasions(data.occasion?.map((index) => occasions.names[index]) ?? [], data.x.length);
  if (found.names.length !== occasions.names.length) throw damaged('some of its occasions have no points');
  return found;
}

function dataOf(body: Body): Data {
  const { data, scale, estimateScale } = body;
  const m = data.x.length;
  const errors = (name: string, u: SavedData['ux'], covariance: SavedData['covX']) =>
    covariance ? readCovariance(covariance, name, m) : u && readUncertainties(u, name, 'uncertainty', m);
  if (data.weightRule !== undefined && !WEIGHT_RULES.includes(data.weightRule))
    throw damaged('its weight rule is unknown');
  const responseErrors = errors('response', data.uy, data.covY);
  const fractions = data.relativeUy && readVector(data.relativeUy, 'relative uncertainty', m).values;
  return checkData({
    ...readPoints(data.x, data.y),
    stimulusErrors: errors('stimulus', data.ux, data.covX),
    responseErrors: responseErrors && { ...responseErrors, fractions },
    cross: data.covXY && readCross(data.covXY, m),
    weights: data.weightRule ?? (data.weights && readVector(data.weights, 'weight', m).values),
    steps: data.resolution && readVector(data.resolution, 'resolution', m).values,
    estimateScale: estimateScale ?? scale !== null,
    occasions: occasionsIn(body),
  });
}

const sharedErrorsIn = ({ sharedErrors = [], data }: Body): SharedError[] =>
  sharedErrors.map((error) => ({
    ...readSharedError(error.effects, error.variable, data.x.length),
    ...originIn(error),
  }));

function statementIn(body: Body): Statement {
  const data = dataOf(body);
  const part = (saved: SeriesJSON | undefined) => saved && Series.fromJSON(saved);
  const constraint =
    body.constraint &&
    new Constraint({
      point: body.constraint.point,
      additive: part(body.constraint.additive),
      multiplicative: part(body.constraint.multiplicative),
    });
  return {
    data,
    constraint,
    domain: domainOf(data, constraint, new Series([0], body.domain).domain),
    sharedErrors: sharedErrorsIn(body),
  };
}

/** What was stated, in the user's units and in the variables that were fitted. */
function statementsIn(body: Body): { stated: Statement; fitted: Statement } {
  const { definition, transforms } = body;
  if (definition && body.data.x.length > 0) throw damaged('it has both a definition and standards');
  if (definition)
    return statementsOfDefined(
      new Series([0], body.domain).domain,
      definition,
      sharedErrorsIn(body),
      transforms,
    );
  const stated = statementIn(body);
  return { stated, fitted: transforms ? transformStatement(stated, transforms) : stated };
}

function calibrationIn(body: Body): Calibration {
  const {
    chiSquare,
    statedDof,
    monotonic,
    caution,
    occasions,
    linkedStimuli,
    definition,
    transforms,
    powers,
  } = body;
  const { coefficients, factor, domain = body.domain } = body.chebyshev;
  const { stated, fitted } = statementsIn(body);
  const { constraint, sharedErrors } = fitted;
  const data = withLinkedErrors(fitted.data, sharedErrors);
  const series = new Series(coefficients, transforms ? domain : body.domain);
  return new Calibration({
    data,
    family: curveFamilyOf(data, constraint, series.domain, powers && readPowers(powers)),
    constraint,
    series,
    factor,
    chiSquare,
    statedDof,
    linkedStimuli,
    definition,
    monotonic,
    shifts: body.data.shifts && readVector(body.data.shifts, 'shift', data.x.length).values,
    caution,
    occasions,
    sharedErrors: sharedErrors.map((error, k) => ({ ...error, curve: body.sharedErrors?.[k].curve ?? [] })),
    stated: transforms && stated,
  });
}

type Derived = Summary & { readonly definition: Definition | null };

/** The summary at the top of the file is for other readers, so it must say what the numbers beneath it do. */
function summaryAgrees(body: Summary, fit: Derived): boolean {
  const close = (saved: readonly number[] | undefined, derived: readonly number[]): boolean =>
    saved?.length === derived.length &&
    derived.every((value, k) => Math.abs(value - saved[k]) <= 1e-12 * l2Norm(derived));
  return (
    body.degree === fit.degree &&
    body.dof === fit.dof &&
    body.scale === fit.scale &&
    close(body.coefficients, fit.coefficients) &&
    body.covariance.length === fit.covariance.length &&
    fit.covariance.every((row, i) => close(body.covariance[i], row)) &&
    body.candidates
      .filter(({ selected }) => selected)
      .map(({ degree }) => degree)
      .join() === (fit.definition ? '' : String(fit.degree))
  );
}

export function requireSummaryAgrees(saved: Summary, derived: Derived): void {
  if (!summaryAgrees(saved, derived))
    throw damaged('its summary was changed after it was saved, so it no longer matches the curve');
}

export function openCalibration(
  given: unknown,
  { bases = [] }: OpenOptions,
): { record: CalibrationRecord; summary: Summary } {
  const doc = (typeof given === 'string' ? parseText(given) : given) as
    | Partial<CalibrationJSON>
    | null
    | undefined;
  if (doc?.format !== 'polycal-calibration') {
    throw new PolyCalError(
      'INVALID_CALIBRATION',
      'This is not a saved calibration: its "format" is not "polycal-calibration". Save one with toJSON, or polycal fit -o.',
    );
  }
  if (doc.version !== 1 && doc.version !== 2) {
    if (!(typeof doc.version === 'number' && doc.version > 2)) throw damaged('its "version" is not 1 or 2');
    throw tooNew(`has format version ${doc.version}, and this polycal reads versions 1 and 2`);
  }
  const unknown = Array.isArray(doc.requires) && doc.requires.find((name) => !isKnownFeature(name));
  if (unknown) throw tooNew(`uses "${String(unknown).slice(0, 40)}", which this polycal does not know`);
  const body = read(bodyShape(), doc, '', damaged);
  const basis = [chebyshev, ...bases].find((each) => each?.name === body.basis);
  if (!basis) {
    throw new PolyCalError(
      'INVALID_CALIBRATION',
      `The calibration is stated in the basis "${body.basis}". Pass that basis to Fit.fromJSON in the option "bases".`,
    );
  }
  const rebuilt = attempt(() => calibrationIn(body));
  if (!rebuilt.ok)
    throw rebuilt.error.code === 'INVALID_CALIBRATION'
      ? rebuilt.error
      : damaged(`its numbers make no calibration (${rebuilt.error.message})`);
  if (rebuilt.value.id !== body.id)
    throw damaged('its numbers were changed after it was saved, so they no longer match its id');
  const annotations = readAnnotations(doc.annotations, body.data.x.length, damaged);
  const features = featuresOf(rebuilt.value.parts, annotations);
  if (
    doc.version === 1
      ? features.length > 0
      : !body.requires || features.some((name) => !body.requires?.includes(name))
  )
    throw damaged('its "version" and "requires" do not say what it holds');
  const { candidates, warnings } = deepFreeze({ candidates: body.candidates, warnings: body.warnings });
  return {
    record: {
      calibration: rebuilt.value,
      basis,
      annotations,
      candidates: () => candidates,
      warnings: () => warnings,
    },
    summary: body,
  };
}
