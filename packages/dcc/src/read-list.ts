import type { Element } from '@xmldom/xmldom';
import type { CertifiedQuantity, Columns } from './columns.ts';
import { invalid } from './error.ts';
import type { Numbers } from './numbers.ts';
import { alternativesOf, forEach } from './numbers.ts';
import { factorBetween, fromDsi } from './units.ts';
import { childrenOf, DCC, nameOf } from './xml.ts';

const KINDS = {
  reference: 'basic_referenceValue',
  measured: 'basic_measuredValue',
  error: 'basic_measurementError',
};

const quantitiesOf = (container: Element, kind: keyof typeof KINDS): Element[] =>
  childrenOf(container, DCC, 'quantity').filter((quantity) =>
    quantity.getAttribute('refType')?.split(/\s+/).includes(KINDS[kind]),
  );

/** Some numbers of a difference, in another unit. */
function inUnit(
  alternatives: readonly Numbers[],
  key: 'values' | 'uncertainties',
  unit: string,
): number[] | undefined {
  const stated = alternatives.filter((each) => each[key]);
  if (stated.length === 0) return undefined;
  for (const each of stated.toReversed()) {
    const factor = factorBetween(each.unit, unit);
    if (factor !== undefined) return each[key]?.map((number) => Number((number * factor).toPrecision(15)));
  }
  throw invalid(`An error or an uncertainty is in ${stated[0].unit}, which is not converted to ${unit}.`);
}

/** The values of one column, from those of the other and the error, which is the measured value less the reference. */
function byError(known: Numbers, errors: readonly Numbers[], sign: number): Numbers {
  const differences = forEach(known.values.length, inUnit(errors, 'values', known.unit) ?? [], 'errors');
  return {
    unit: known.unit,
    values: known.values.map((value, i) => Number((value + sign * differences[i]).toPrecision(15))),
    uncertainties: undefined,
  };
}

/** The calibrations in a list: one for each quantity that was measured against its reference. It has none unless two of its quantities are marked. */
export function columnsIn(container: Element): (() => Columns)[] {
  const [references, measureds, errors] = (['reference', 'measured', 'error'] as const).map((kind) =>
    quantitiesOf(container, kind),
  );
  if ([references, measureds, errors].filter(({ length }) => length > 0).length < 2) return [];
  const count = measureds.length || errors.length;
  return Array.from({ length: count }, (_, k) => () => {
    if (![1, count, 0].includes(references.length) || ![count, 0].includes(errors.length))
      throw invalid('It is not clear which reference values and errors belong to which measured values.');
    return columnsOf(references[k] ?? references[0], measureds[k], errors[k]);
  });
}

function columnsOf(
  ofReference: Element | undefined,
  ofMeasured: Element | undefined,
  ofError: Element | undefined,
): Columns {
  const [references, measureds, errors] = [ofReference, ofMeasured, ofError].map(alternativesOf);
  // A hybrid gives its SI unit first, and the customary one last.
  const alike = references.findLast(({ unit }) => measureds.some((other) => other.unit === unit));
  const stated = alike ?? references.at(-1);
  const shown = measureds.findLast(({ unit }) => !alike || unit === alike.unit);
  const [reference, measured] = [
    stated ?? (shown && byError(shown, errors, -1)),
    shown ?? (stated && byError(stated, errors, 1)),
  ];
  if (!reference || !measured) throw invalid('It has no real numbers.');
  const count = measured.values.length;
  if (reference.values.length !== count)
    throw invalid(`There are ${reference.values.length} reference values, and ${count} measured ones.`);
  const column = (
    element: Element | undefined,
    name: string,
    { unit, values }: Numbers,
    uncertainties: number[] | undefined,
  ): CertifiedQuantity => ({
    name: (element && nameOf(element)) || name,
    unit: fromDsi(unit),
    values,
    uncertainties: uncertainties && forEach(count, uncertainties, 'uncertainties'),
  });
  // The uncertainty of the error is that of the whole comparison, and holds those of the other two.
  const whole = inUnit(errors, 'uncertainties', measured.unit);
  return {
    reference: column(
      ofReference,
      'Reference value',
      reference,
      whole ? undefined : inUnit(references, 'uncertainties', reference.unit),
    ),
    measured: column(
      ofMeasured,
      'Measured value',
      measured,
      whole ?? inUnit(measureds, 'uncertainties', measured.unit),
    ),
  };
}
