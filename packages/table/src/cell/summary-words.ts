import { wordsOf } from './names.ts';

/** What a row that sums up others holds. */
export type SummaryKind = 'total' | 'mean' | 'statistic';

/** In English, German, French, Spanish, Italian, Portuguese, Dutch, the Nordic languages, Polish and Czech, without accents. */
const WORDS: Record<SummaryKind, string> = {
  total:
    '(?:grand |sub ?|sous )?(?:total|totals|totale|totaal|totalt|totaux)|sum|summe|gesamt|gesamtsumme|insgesamt|somme|suma|somma|soma|som|summa|i alt|yhteensa|razem|celkem|soucet|σ|∑',
  mean: 'mean|average|avg|mittelwert|durchschnitt|moyenne|promedio|gemiddelde|medelvarde|medel|gennemsnit|gjennomsnitt|middelvaerdi|keskiarvo|srednia|prumer',
  statistic:
    'sd|s d|st ?dev|std ?dev|(?:relative |rel )?standard (?:deviation|error)|rel std? ?dev|coefficient of variation|rsd|cv|sem|median|variance|standardabweichung|stabw|ecart type|desviacion (?:estandar|tipica)|deviazione standard|dev std?|desvio padrao|standaard(?:afwijking|deviatie)|standard(?:avvikelse|afvigelse|avvik)|keskihajonta|odchylenie standardowe|smerodatna odchylka|slope|intercept|r squared',
};
const PATTERNS = Object.entries(WORDS).map(
  ([kind, words]) =>
    [
      kind as SummaryKind,
      new RegExp(`^(?:(?:${words})(?: (?:of |von |de )?(.+))?|(.+) (?:${words}))$`),
    ] as const,
);
/** These are names of samples too, so they count only beside other evidence. */
const DOUBTFUL = /^(?:media|mittel|mw|moy|min|max|minimum|maximum|(?:sd|s d|cv|sem|som|soma) \d+)$/;

const plain = (text: string): string =>
  wordsOf(text.normalize('NFKD').replace(/\p{M}/gu, '').replace('æ', 'ae').replace('∑', 'sum')).join(' ');

/** The kind of summary that a label names. `Mean of S1` is one if `S1` is among the `labels`; `Total protein` is not. */
export function summaryKindOf(
  label: string,
  labels: () => Iterable<string>,
): SummaryKind | 'doubtful' | undefined {
  if (label.length > 60) return undefined;
  const words = plain(label).replace(/ n \d+$/, '');
  if (DOUBTFUL.test(words)) return 'doubtful';
  if (/^r ?(?:²|\^2)/i.test(label)) return 'statistic';
  // Beside R1 or R3, it is a replicate or a run.
  if (words === 'r2') return [...labels()].some((other) => /^r[13]$/i.test(other)) ? undefined : 'doubtful';
  for (const [kind, pattern] of PATTERNS) {
    const match = words.match(pattern);
    const subject = match?.[1] ?? match?.[2];
    if (
      match &&
      (subject === undefined ||
        /^(?:value|wert|\d+)$/.test(subject) ||
        [...labels()].some((other) => plain(other) === subject))
    )
      return kind;
  }
  return undefined;
}
