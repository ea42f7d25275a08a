import type { Element } from '@xmldom/xmldom';
import type { CertifiedQuantity, Columns } from './columns.ts';
import { DccError, invalid } from './error.ts';
import { columnsIn } from './read-list.ts';
import { DCC, elementAt, nameOf, parseCertificate, SIGNATURE, textOf } from './xml.ts';

/** One list of a certificate's results, as a table. */
export interface CertifiedList extends Columns {
  /** The names of the list and of what holds it. */
  readonly heading: string;
  /** Whether the list stands among the conditions of the measurement, as one from before an adjustment does, and not among its results. */
  readonly isCondition: boolean;
}

/** What a digital calibration certificate says. */
export interface Certified {
  /** Its unique identifier. */
  readonly identifier: string;
  /** The dates on which the calibration began and ended, and on which the certificate was issued, as YYYY-MM-DD. One that it lacks is `''`. */
  readonly dates: { readonly begin: string; readonly end: string; readonly issue: string };
  /** Whether it has a signature, which is not checked. */
  readonly isSigned: boolean;
  /** Its lists of reference values with measured ones, in their order. */
  readonly lists: readonly CertifiedList[];
  /** Why each further such list could not be read, for people. Show them. */
  readonly problems: readonly string[];
}

function ancestorsOf(element: Element): Element[] {
  const all: Element[] = [];
  for (
    let node: Element['parentNode'] = element;
    node && node.nodeType === node.ELEMENT_NODE;
    node = node.parentNode
  )
    all.unshift(node as Element);
  return all;
}

function headingOf(container: Element): string {
  const named = ancestorsOf(container).flatMap((element) => [
    nameOf(element),
    textOf(elementAt(element, 'status')).replace(
      /(?<=[a-z])[A-Z]/g,
      (capital) => ` ${capital.toLowerCase()}`,
    ),
  ]);
  return [...new Set(named.filter(Boolean))].join(' / ');
}

/** A certificate may give each point a list of its own. Those that stand side by side, in the same units, are one table. */
function joined(points: readonly Columns[]): Columns {
  const column = (key: keyof Columns): CertifiedQuantity => {
    const all = points.map((point) => point[key]);
    if (all.some(({ unit }) => unit !== all[0].unit)) throw invalid('Its points are in different units.');
    const uncertainties = all.flatMap((each) => each.uncertainties ?? []);
    if (![0, all.length].includes(uncertainties.length))
      throw invalid('Only some of its points have an uncertainty.');
    return {
      ...all[0],
      values: all.flatMap(({ values }) => values),
      uncertainties: uncertainties.length > 0 ? uncertainties : undefined,
    };
  };
  return { reference: column('reference'), measured: column('measured') };
}

function listsIn(results: Element | undefined): Pick<Certified, 'lists' | 'problems'> {
  const containers = Array.from(results?.getElementsByTagNameNS(DCC, '*') ?? []).filter(
    ({ localName }) => localName === 'list' || localName === 'data',
  );
  const lists: CertifiedList[] = [];
  const problems = new Set<string>();
  const points = new Map<Element, Columns[]>();
  const tried = (place: Element, action: () => void): void => {
    try {
      action();
    } catch (error) {
      if (!(error instanceof DccError)) throw error;
      problems.add(`The list "${headingOf(place).slice(0, 120)}" cannot be read. ${error.message}`);
    }
  };
  const add = (place: Element, columns: Columns, part = ''): void => {
    const isCondition = ancestorsOf(place).some(({ localName }) => localName === 'influenceCondition');
    lists.push({ ...columns, heading: `${headingOf(place)}${part}`, isCondition });
  };
  for (const container of containers) {
    const readers = columnsIn(container);
    for (const read of readers)
      tried(container, () => {
        const columns = read();
        const parent = container.parentNode as Element;
        if (columns.measured.values.length > 1 || readers.length > 1)
          add(container, columns, readers.length > 1 ? ` / ${columns.measured.name}` : '');
        else if (!points.get(parent)?.push(columns)) points.set(parent, [columns]);
      });
  }
  for (const [parent, all] of points) if (all.length > 1) tried(parent, () => add(parent, joined(all)));
  return { lists, problems: [...problems] };
}

/** Reads a digital calibration certificate, from its bytes or as text. Throws `INVALID_CERTIFICATE` and `LIMIT_EXCEEDED`. */
export function readCertificate(file: Uint8Array | string): Certified {
  const root = parseCertificate(file);
  const core = elementAt(root, 'administrativeData', 'coreData');
  const [begin, end, issue] = ['beginPerformanceDate', 'endPerformanceDate', 'issueDate'].map((name) =>
    textOf(elementAt(core, name)).slice(0, 10),
  );
  return {
    identifier: textOf(elementAt(core, 'uniqueIdentifier')),
    dates: { begin, end, issue },
    isSigned: root.getElementsByTagNameNS(SIGNATURE, 'Signature').length > 0,
    ...listsIn(elementAt(root, 'measurementResults')),
  };
}
