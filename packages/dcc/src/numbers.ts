import type { Element } from '@xmldom/xmldom';
import { invalid } from './error.ts';
import { childrenOf, SI, textOf } from './xml.ts';

/** The numbers of a quantity in one unit. */
export interface Numbers {
  readonly values: readonly number[];
  /** The D-SI unit. */
  readonly unit: string;
  /** The standard uncertainty of each value, if the certificate states any. */
  readonly uncertainties: readonly number[] | undefined;
}

/** The items of the first element beneath another that has one of these names, alone or as a list. */
function itemsOf(holder: Element, ...names: string[]): string[] | undefined {
  const found = names
    .flatMap((name) => [name, `${name}XMLList`])
    .map((name) => holder.getElementsByTagNameNS(SI, name)[0]);
  const element = found.find(Boolean);
  return element && textOf(element).split(' ');
}

function numbersIn(holder: Element, ...names: string[]): number[] | undefined {
  return itemsOf(holder, ...names)?.map((item) => {
    if (/^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(item) && Number.isFinite(Number(item)))
      return Number(item);
    throw invalid(`"${item.slice(0, 40)}" is not a number.`);
  });
}

/** An entry for each of so many values, from a list that may have one for them all. */
export function forEach<Item>(count: number, items: readonly Item[], what: string): Item[] {
  if (items.length === 1 || items.length === count)
    return Array.from({ length: count }, (_, i) => items[i % items.length]);
  throw invalid(`There are ${count} values, and ${items.length} ${what}.`);
}

/** Standard uncertainties, in the spelling of schema 3.2 or of 3.3. */
function uncertaintiesIn(holder: Element, count: number): number[] | undefined {
  const expanded = numbersIn(holder, 'uncertainty', 'valueExpandedMU');
  const stated = expanded ?? numbersIn(holder, 'standardUnc', 'valueStandardMU');
  if (!stated) return undefined;
  const factors = forEach(
    count,
    expanded ? (numbersIn(holder, 'coverageFactor') ?? []) : [1],
    'coverage factors',
  );
  if (stated.some((each) => each < 0) || factors.some((k) => !(k > 0)))
    throw invalid('An uncertainty is negative, or a coverage factor is not above 0.');
  return forEach(count, stated, 'uncertainties').map((each, i) => each / factors[i]);
}

function unitOf(units: readonly string[]): string {
  if (new Set(units).size === 1) return units[0];
  throw invalid(
    units.length === 0 ? 'A quantity has no unit.' : 'The values of one quantity are in different units.',
  );
}

function numbersOf(holder: Element): Numbers {
  if (holder.localName !== 'list' && holder.localName !== 'realList') {
    const values = numbersIn(holder, 'value') ?? [];
    return {
      values,
      unit: unitOf(itemsOf(holder, 'unit') ?? []),
      uncertainties: uncertaintiesIn(holder, values.length),
    };
  }
  // Each member of a list may have its own unit and uncertainty, or take those of the list.
  const members = Array.from(holder.getElementsByTagNameNS(SI, 'real'));
  const [common] = Array.from(holder.getElementsByTagNameNS(SI, 'listUnivariateUnc'));
  const each = members.flatMap(
    (member) => uncertaintiesIn(member, 1) ?? (common && uncertaintiesIn(common, 1)) ?? [],
  );
  return {
    values: members.flatMap((member) => numbersIn(member, 'value') ?? []),
    unit: unitOf(members.flatMap((member) => itemsOf(member, 'unit') ?? itemsOf(holder, 'listUnit') ?? [])),
    uncertainties: each.length > 0 ? forEach(members.length, each, 'uncertainties') : undefined,
  };
}

const HOLDERS = ['real', 'realListXMLList', 'list', 'realList'];

/** The numbers of a quantity, in each of the units that it is given in. */
export function alternativesOf(quantity: Element | undefined): Numbers[] {
  const [hybrid = quantity] = childrenOf(quantity, SI, 'hybrid');
  return childrenOf(hybrid, SI, ...HOLDERS)
    .map(numbersOf)
    .filter(({ values }) => values.length > 0);
}
