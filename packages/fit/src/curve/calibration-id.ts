import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Caution } from '../cautious/caution.ts';
import type { Occasions } from '../occasions/occasions.ts';
import type { ErrorOrigin } from '../problem/data.ts';
import { keyOf } from '../problem/linked-errors.ts';
import { DISTRIBUTIONS } from '../problem/shared-error-options.ts';
import { WEIGHT_RULES } from '../problem/weight-rule.ts';
import { TRANSFORM_NAMES, type Transform } from '../transform/transform.ts';
import type { LinkedStimuli } from './linked-stimuli.ts';
import { type CalibrationParts, statementOf } from './parts.ts';

/** The hash takes the numbers this many bytes at a time, so that a large calibration is never copied whole. */
const BLOCK_BYTES = 4096;

/** The SHA-256 of some lists, in hexadecimal. Each list is its length and then its entries, all as little-endian doubles. */
function digestOf(lists: readonly (ArrayLike<number> | undefined)[]): string {
  const hash = sha256.create();
  const block = new Uint8Array(BLOCK_BYTES);
  const view = new DataView(block.buffer);
  let filled = 0;
  const put = (value: number): void => {
    // Adding 0 turns −0 into 0, as JSON does.
    view.setFloat64(filled, value + 0, true);
    filled = (filled + 8) % BLOCK_BYTES;
    if (filled === 0) hash.update(block);
  };
  for (const list of lists) {
    put(list?.length ?? 0);
    for (let i = 0; list && i < list.length; i++) put(list[i]);
  }
  return bytesToHex(hash.update(block.subarray(0, filled)).digest());
}

function cautionLists({
  scale,
  dof,
  shared,
  own,
  ownDof,
  replicates,
  uy,
  shape,
  allowance,
}: Caution): (readonly number[] | undefined)[] {
  return [
    [1, scale ?? -1, dof, shared, own, ownDof, replicates],
    uy,
    shape && [
      shape.origin,
      shape.unit,
      ...shape.candidates.flatMap((c) => [c.power, c.floor, c.probability, c.logSize]),
    ],
    allowance,
  ];
}

const occasionLists = ({
  own,
  shared,
  withinDof,
  scale,
  levelMisfit,
  levelDof,
  between,
  allowance = [],
}: Occasions): (readonly number[])[] => [
  [7, own, shared, withinDof, scale, levelMisfit, levelDof],
  between.flat(),
  allowance,
];

const codesOf = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0) ?? 0);

/** A label is left out, since results do not depend on it. */
function originLists({ distribution, link }: ErrorOrigin): (readonly number[])[] {
  return [
    ...(distribution ? [[8, DISTRIBUTIONS.indexOf(distribution)]] : []),
    ...(link
      ? [[9, link.index, link.dof ?? -1], codesOf(keyOf(link.source)), codesOf(keyOf(link.group))]
      : []),
  ];
}

const stimulusLists = ({ errors, readings, rest }: LinkedStimuli): (readonly number[])[] => [
  [10],
  rest.flat(),
  ...errors.flatMap((error) => [error.curve, ...originLists(error)]),
  ...(readings ? [[readings.dof ?? -1], readings.factor.flat(), codesOf(readings.group ?? '')] : []),
];

/**
 * 128 bits of the SHA-256 of every number that results depend on. Saved files carry it, so what goes in, and in
 * which order, is part of the format.
 */
export function calibrationId(parts: CalibrationParts): string {
  const { series, factor, chiSquare, monotonic, shifts, caution, family, definition } = parts;
  const { data, domain, constraint, sharedErrors } = statementOf(parts);
  const { transforms } = parts.data;
  const placeOf = (transform: Transform | null): number =>
    transform ? TRANSFORM_NAMES.indexOf(transform.name) : -1;
  const { weights } = data;
  const lists = [
    [
      chiSquare,
      Number(monotonic),
      Number(data.estimated),
      typeof weights === 'string' ? WEIGHT_RULES.indexOf(weights) : -1,
    ],
    series.domain,
    series.coefficients,
    factor.flat(),
    data.x,
    data.y,
    data.stimulusErrors?.matrix ?? data.stimulusErrors?.u,
    weights ? undefined : (data.responseErrors?.matrix ?? data.responseErrors?.u),
    typeof weights === 'string' ? undefined : weights,
    data.cross?.matrix ?? data.cross?.diagonal,
    shifts,
    constraint?.point,
    ...[constraint?.additive, constraint?.multiplicative].map(
      (part) => part && [...part.domain, ...part.coefficients],
    ),
    // What version 2 adds is marked by a number for its kind, and leaves the ids of version 1 as they are.
    ...(caution ? cautionLists(caution) : []),
    ...sharedErrors.flatMap(({ variable, effects }, k) => [
      [variable === 'stimulus' ? 2 : 3],
      effects,
      parts.sharedErrors[k].curve,
      ...originLists(parts.sharedErrors[k]),
    ]),
    ...(transforms ? [[4, placeOf(transforms.stimulus), placeOf(transforms.response), ...domain]] : []),
    ...(family.powers ? [[5, ...family.powers]] : []),
    ...(caution?.shape?.exponential ? [[6]] : []),
    ...(parts.occasions ? [...occasionLists(parts.occasions), data.occasions?.of] : []),
    ...(parts.linkedStimuli ? stimulusLists(parts.linkedStimuli) : []),
    ...(definition
      ? [
          [11, Number(definition.inverse), ...definition.responseRange],
          definition.coefficients,
          codesOf(definition.nonce),
        ]
      : []),
  ];
  return digestOf(lists).slice(0, 32);
}
