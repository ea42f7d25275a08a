import type { Cell } from '../contract/table.ts';
import { wordsOf } from './names.ts';

/** What a row of a run is. Only standards are fitted. */
export type RowType = 'standard' | 'check' | 'blank' | 'sample';

/** Whole phrases, without their spaces. */
const SPELLINGS: Record<RowType, RegExp> = {
  standard:
    /^(?:(?:cal|calib|calibration)?(?:stds?|standards?)|cals?|calib|calibration(?:sample|point)?|calibrators?|calibrants?|kal|kalibrator|kalibrierung|[ée]talon|patr[oó]n)$/,
  check:
    /^(?:(?:[lmh]|lloq|dil|dilution)?qcs?(?:sample|check|std|standard|lloq|[lmh])?|qualitycontrol(?:sample)?|(?:pos|positive)?(?:controls?|ctrl|ctl)|(?:cal|calibration|std|standard)?(?:check|chk)(?:std|standard|sample)?|ccv|icv|lcs|kontrolle|contr[oô]le)$/,
  blank:
    /^(?:(?:double|dbl|matrix|method|reagent|solvent|cal|calibration|std|standard)?(?:blanks?|blk)(?:sample)?|solvent|zero(?:sample)?|ntc|notemplatecontrol|(?:neg|negative)(?:control|ctrl)|ccb|icb|blanco?|blindwert|leerwert)$/,
  sample:
    /^(?:(?:unknown|study|test)?samples?|unknowns?|unkn?|analyte|specimen|patient|smpl?|spl|samp|probe|[ée]chantillon|muestra)$/,
};

/** Words that say which one of a type a row is: `QC low`, `Std level 2`, `Cal B`. */
const QUALIFIER = /^(?:low|mid|middle|med|medium|high|level|[a-z])$/;

/** The type that a cell such as `Cal`, `Std-01`, `QC mid` or `UNKNOWN` names; `undefined` for any other word. */
export function rowTypeOf(cell: Cell): RowType | undefined {
  const phrase = wordsOf(String(cell).replace(/\d+/g, ' '))
    .filter((word) => !QUALIFIER.test(word))
    .join('');
  return (Object.keys(SPELLINGS) as RowType[]).find((type) => SPELLINGS[type].test(phrase));
}

const nameMatches =
  (pattern: RegExp) =>
  (name: string): boolean =>
    pattern.test(wordsOf(name).join(' '));

export const isTypeName: (name: string) => boolean = nameMatches(
  /^(?:(?:sample ?)?type|task|content|well ?type)$/,
);

export const isDilutionName: (name: string) => boolean = nameMatches(
  /^(?:(?:dilution|dil) ?(?:factor)?|df)$/,
);

const MEASURE = '(?:peak )?(?:area|height|response|resp|signal|intensity|counts|cps)';
const INTERNAL = '(?:is|istd|i s|int std|internal (?:std|standard))';

export const isInternalStandardName: (name: string) => boolean = /* @__PURE__ */ nameMatches(
  new RegExp(`^(?:${INTERNAL}(?: ?${MEASURE})?|${MEASURE} ?${INTERNAL})$`),
);
