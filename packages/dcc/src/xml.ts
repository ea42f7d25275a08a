import { DOMParser, type Element } from '@xmldom/xmldom';
import { DccError, invalid } from './error.ts';
import { DCC_LIMITS } from './limits.ts';

export const DCC = 'https://ptb.de/dcc';
export const SI = 'https://ptb.de/si';
export const SIGNATURE = 'http://www.w3.org/2000/09/xmldsig#';

function requireWithin(size: number, limit: keyof typeof DCC_LIMITS, what: string): void {
  if (size > DCC_LIMITS[limit])
    throw new DccError(
      'LIMIT_EXCEEDED',
      `The certificate has more than the limit of ${DCC_LIMITS[limit]} ${what}. Check that it is the right file.`,
    );
}

function decoded(bytes: Uint8Array): string {
  const declared = new TextDecoder('latin1')
    .decode(bytes.subarray(0, 200))
    .match(/^<\?xml[^>]*encoding=["'](?!utf-16)([\w-]+)/i)?.[1];
  const encoding =
    bytes[0] === 0xfe || bytes[0] === 0
      ? 'utf-16be'
      : bytes[0] === 0xff || bytes[1] === 0
        ? 'utf-16le'
        : (declared ?? 'utf-8');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw invalid(`The certificate is not text in the encoding ${encoding}. Use the file as it was issued.`);
  }
}

/** What ends each kind of markup that is not a tag. */
const NOT_TAGS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

/** Where the tag that starts here ends. A quoted value may hold a >. */
function endOfTag(text: string, start: number): number {
  let at = start;
  while (at >= 0 && at < text.length && text[at] !== '>')
    at = text[at] === '"' || text[at] === "'" ? text.indexOf(text[at], at + 1) + 1 || -1 : at + 1;
  return at;
}

/** Goes through the text once, and refuses what would be costly to parse. A DOCTYPE could declare entities that grow without bound. */
function requireModest(text: string): void {
  let [tags, depth] = [0, 0];
  for (let at = text.indexOf('<'); at >= 0; ) {
    const [, closing] = NOT_TAGS.find(([opening]) => text.startsWith(opening, at)) ?? [];
    if (!closing && text[at + 1] === '!')
      throw invalid('The certificate has a DOCTYPE, which no certificate needs, and which is not read.');
    const end = closing ? text.indexOf(closing, at) : endOfTag(text, at);
    if (!closing) depth += text[at + 1] === '/' ? -1 : Number(text[end - 1] !== '/');
    requireWithin(++tags, 'tags', 'tags');
    requireWithin(depth, 'depth', 'levels of nesting');
    at = end < 0 ? -1 : text.indexOf('<', end);
  }
}

/** The root element of a certificate. Throws `INVALID_CERTIFICATE` and `LIMIT_EXCEEDED`. */
export function parseCertificate(file: Uint8Array | string): Element {
  requireWithin(file.length, 'bytes', 'bytes');
  const text = (typeof file === 'string' ? file : decoded(file)).trimStart();
  requireModest(text);
  let fault: string | undefined;
  let root: Element | null = null;
  const onError = (level: string, message: string): void => {
    if (level !== 'warning') fault ??= message;
  };
  try {
    root = new DOMParser({ onError }).parseFromString(text, 'text/xml').documentElement;
  } catch (error) {
    fault ??= (error as Error).message;
  }
  if (fault !== undefined || !root)
    throw invalid(`The certificate is not well-formed XML: ${fault?.split('\n')[0].slice(0, 200)}`);
  if (root.namespaceURI === DCC && root.localName === 'digitalCalibrationCertificate') return root;
  throw invalid(
    `This is not a digital calibration certificate, whose root is digitalCalibrationCertificate in the namespace ${DCC}.`,
  );
}

/** The children of an element that have this namespace and one of these names. Prefixes play no part. */
export const childrenOf = (parent: Element | undefined, namespace: string, ...names: string[]): Element[] =>
  Array.from(parent?.childNodes ?? []).filter(
    (node): node is Element =>
      node.nodeType === node.ELEMENT_NODE &&
      node.namespaceURI === namespace &&
      names.includes(node.localName ?? ''),
  );

/** The first element at the end of a path of names in the certificate's own namespace. */
export const elementAt = (start: Element | undefined, ...path: string[]): Element | undefined =>
  path.reduce<Element | undefined>((element, name) => childrenOf(element, DCC, name)[0], start);

export const textOf = (element: Element | undefined): string =>
  (element?.textContent ?? '').replace(/\s+/g, ' ').trim();

/** The name of an element, in English if it has several. */
export function nameOf(element: Element): string {
  const contents = childrenOf(elementAt(element, 'name'), DCC, 'content');
  return textOf(contents.find((content) => content.getAttribute('lang') === 'en') ?? contents[0]);
}
