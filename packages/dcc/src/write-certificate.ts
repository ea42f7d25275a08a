import { type Document, type Element, XMLSerializer } from '@xmldom/xmldom';
import { invalid } from './error.ts';
import { ResultElements } from './result-elements.ts';
import type { CertificateResults } from './results.ts';
import { childrenOf, DCC, elementAt, parseCertificate, SIGNATURE, textOf } from './xml.ts';

const VERSION = '3.2.1';
const INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

/** Puts each new element on a line of its own. */
function indent(element: Element, document: Document, depth: number): void {
  const children = Array.from(element.childNodes).filter(
    (node): node is Element => node.nodeType === node.ELEMENT_NODE,
  );
  for (const child of children) {
    element.insertBefore(document.createTextNode(`\n${'\t'.repeat(depth + 1)}`), child);
    indent(child, document, depth + 1);
  }
  if (children.length > 0) element.appendChild(document.createTextNode(`\n${'\t'.repeat(depth)}`));
}

/** Takes out the references to ids that went with the old results. */
function dropLooseReferences(root: Element): void {
  const all = Array.from(root.getElementsByTagNameNS('*', '*'));
  const ids = new Set(all.map((element) => element.getAttribute('id')));
  for (const element of all.filter((each) => each.hasAttribute('refId'))) {
    const kept =
      element
        .getAttribute('refId')
        ?.split(/\s+/)
        .filter((id) => ids.has(id)) ?? [];
    if (kept.length > 0) element.setAttribute('refId', kept.join(' '));
    else element.removeAttribute('refId');
  }
}

function notesOn(root: Element): string[] {
  const administrative = elementAt(root, 'administrativeData');
  const core = (name: string): string => textOf(elementAt(administrative, 'coreData', name));
  return [
    `The certificate is unsigned. It has the template's identifier, "${core('uniqueIdentifier').slice(0, 80)}", and its dates, which end on ${core('endPerformanceDate')}.`,
    ...(administrative?.getElementsByTagNameNS(DCC, 'conformity').length
      ? [
          "The template's administrative data have a statement of conformity, which is kept as it is. Check that it still holds.",
        ]
      : []),
  ];
}

/**
 * A certificate of schema 3.2.1, with the administrative data of a template and with these results in place of its own.
 * Any signature, and any embedded document, go with the old results. Show the `notes`. Throws `INVALID_CERTIFICATE` and `LIMIT_EXCEEDED`.
 */
export function writeCertificate(
  template: Uint8Array | string,
  results: CertificateResults,
): { xml: string; notes: string[] } {
  const root = parseCertificate(template);
  const document = root.ownerDocument as Document;
  const version = root.getAttribute('schemaVersion') ?? '';
  if (!/^3\.[12]\./.test(version))
    throw invalid(
      `The template has the schema ${version.slice(0, 20) || 'of no version'}, whose administrative data may not be valid in ${VERSION}. Give one of schema 3.1 or 3.2.`,
    );
  const administrative = elementAt(root, 'administrativeData');
  if (!administrative) throw invalid('The template has no administrative data.');
  if (results.uncertainty.k.some((k) => !(k >= 1)))
    throw invalid('A certificate takes no coverage factor below 1. Ask for a higher coverage probability.');

  const added = new ResultElements(document, root).of(results);
  indent(added, document, 1);
  for (const old of [
    ...childrenOf(root, DCC, 'measurementResults', 'document'),
    ...childrenOf(root, SIGNATURE, 'Signature'),
  ])
    root.removeChild(old);
  root.insertBefore(added, administrative.nextSibling);
  root.insertBefore(document.createTextNode('\n\t'), added);
  root.setAttribute('schemaVersion', VERSION);
  const location = root.getAttributeNodeNS(INSTANCE, 'schemaLocation');
  if (location) root.setAttributeNS(INSTANCE, location.name, `${DCC} ${DCC}/v${VERSION}/dcc.xsd`);
  dropLooseReferences(root);
  return {
    xml: `<?xml version="1.0" encoding="utf-8"?>\n${new XMLSerializer().serializeToString(root)}\n`,
    notes: notesOn(root),
  };
}
