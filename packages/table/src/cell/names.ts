import type { Cell } from '../contract/table.ts';

export type Role = 'x' | 'y';

const ROLE_NAMES: Record<Role, readonly string[]> = {
  x: ['x', 'stimulus', 'concentration', 'conc'],
  y: ['y', 'response', 'signal', 'area', 'absorbance'],
};
/** Names that settle a role only where those above, and position, do not. */
const FURTHER_NAMES: Record<Role, RegExp> = {
  x: /^(?:reference|ref|nominal|true|applied|amount|quantity)$/,
  y: /^(?:readings?|indicated|indication|uut|abs|od\d*|intensity|counts|cq|c[tт])$/,
};
const UNCERTAINTY_WORDS = 'u|unc|uncertainty|standard uncertainty|sd|sigma|σ|err|error';
const NAMED_UNCERTAINTY = new RegExp(
  `^(?:${UNCERTAINTY_WORDS})(?: of)? (.+)$|^(.+?) (?:${UNCERTAINTY_WORDS})$|^(?:u|s|d|sd|σ)([xy])$|^s ([xy])$|^([xy])err$`,
);
const UNIT =
  /^(?:[-–1%‰]|°?[CFK]|°|a\.? ?u\.?|arb\.?.*|units?|pp[mbt]v?|counts|cps|od|min|h|psi|rpm|wt ?%|(?:[pnµμumcdhkMG]?(?:g|[lL]|m|mol|M|V|A|AU|s|Pa|bar|Hz|N|W|J|K|T|Gy|Bq|S|Ω|[Oo]hm)[²³23]?(?:[/·* ]|$))+)$/;

export const wordsOf = (name: string): string[] =>
  name
    .toLowerCase()
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);

/** The role of a name that is one of the recognised ones. */
export function exactRole(name: string): Role | undefined {
  const plain = wordsOf(name).join(' ');
  return (['x', 'y'] as const).find((role) => ROLE_NAMES[role].includes(plain));
}

/** The role of a name that contains a recognised word, such as `peak area`. */
export function likelyRole(name: string): Role | undefined {
  const words = wordsOf(name);
  const roles = (['x', 'y'] as const).filter((role) =>
    ROLE_NAMES[role].slice(1).some((word) => words.includes(word)),
  );
  return roles.length === 1 ? roles[0] : undefined;
}

/** The role that one of the further names suggests, and the other words of the name. */
export function furtherRole(name: string): { role: Role; otherWords: string[] } | undefined {
  const words = wordsOf(name);
  // "Reference reading" is the reference.
  const role = (['x', 'y'] as const).find((each) => words.some((word) => FURTHER_NAMES[each].test(word)));
  return role && { role, otherWords: words.filter((word) => !FURTHER_NAMES[role].test(word)) };
}

/** What a name such as `u(x)`, `uy`, `sd_area` or `signal uncertainty` is the uncertainty of; `''` if it does not say. */
export function subjectOfUncertainty(name: string): string | undefined {
  const plain = wordsOf(name).join(' ');
  if (/^(?:unc|uncertainty|standard uncertainty)$/.test(plain) || name === 'u') return '';
  return plain.match(NAMED_UNCERTAINTY)?.slice(1).find(Boolean);
}

/** The stem and number of a name such as `rep 2` or `area_3`. With `further`, the stem is a further name, as in `OD2`. */
export function replicateOf(name: string, further = false): { stem: string; number: number } | undefined {
  const match = wordsOf(name)
    .join(' ')
    .match(/^(.*?\p{L}(?:\d{3}(?= ))?) ?(\d{1,2})$/u);
  if (!match) return undefined;
  const [, stem, number] = match;
  const known = further
    ? FURTHER_NAMES.y.test(stem)
    : /(?:^| )(?:rep|repl|replicate|repeat|reading|trial|measurement)$/.test(stem) || exactRole(stem) === 'y';
  return known ? { stem, number: Number(number) } : undefined;
}

/** Whether a column of this name tells rows apart, even if it holds numbers. */
export const isLabelName = (name: string): boolean =>
  name === '#' ||
  /^(?:sample|label|name|id|no|nr|index|row|sample (?:id|name|no))$/.test(wordsOf(name).join(' '));

/** Splits `B(mT)`, `h [cm]` or `c / mM`. The brackets of `u(x)` and `log(c)` are part of the name. */
export function splitUnit(header: string): { name: string; unit: string | undefined } {
  const match =
    header.length > 200 ? null : header.match(/^(.*?\S)\s*(?:\(([^()]*)\)|\[([^[\]]*)\]|\s\/\s+(.+))$/s);
  const argument =
    match?.[2] !== undefined &&
    (/^(?:u|sd|sigma|σ|f|ln|log\d*)\(/i.test(header) || exactRole(match[2]) !== undefined);
  if (!match || (argument && !match[1].includes('(') && (header.startsWith('u(') || !UNIT.test(match[2]))))
    return { name: header, unit: undefined };
  return { name: match[1], unit: unitIn(match[2] ?? match[3] ?? match[4]) };
}

/** The unit in a cell of a units row; none for a pure number. */
export function unitIn(cell: Cell): string | undefined {
  const unit = String(cell)
    .replace(/^[[(](.*)[\])]$/, '$1')
    .trim();
  return /^[-–1]?$/.test(unit) ? undefined : unit;
}

export const isUnit = (text: string): boolean => text.length <= 30 && UNIT.test(text);

export const looksLikeUnit = (cell: Cell): boolean =>
  String(cell).length <= 30 && (/^[[(].*[\])]$/.test(String(cell)) || UNIT.test(String(cell)));

export function isRecognised(header: Cell): boolean {
  const { name } = splitUnit(String(header));
  return (
    Boolean(exactRole(name) ?? likelyRole(name) ?? replicateOf(name) ?? replicateOf(name, true)) ||
    furtherRole(name)?.otherWords.length === 0
  );
}

/** The headers of the standard uncertainties that a certificate states. They say what the columns are, even in a copy of its table. */
export const CERTIFIED: Readonly<Record<Role, string>> = { x: 'Certificate u(x)', y: 'Certificate u(y)' };
