import { type CalibrationJSON, type Fit, type ReadBackRow, readBack } from '@polycal/fit';
import { excludedTable, readBackTable } from '../tables/read-back.ts';
import { MOST_STANDARDS, shownIndices } from '../tables/shown-standards.ts';
import { standardsTable, statedTable } from '../tables/standards.ts';
import { meritInWords } from '../words/run.ts';
import { html, type Markup, MOST_RECORDS, partOf, tableMarkup } from './markup.ts';

/** Every reading whose stimulus is known. */
export function dataSections(fit: Fit, saved: CalibrationJSON | undefined): Markup {
  const { standards, excluded, checks, blanks, rse } = readBack(fit);
  const shown = shownIndices(fit, MOST_STANDARDS);
  const suspects = new Set(fit.diagnostics().suspects);
  const stated = statedTable(fit, standards, shown, saved);
  const section = (title: string, all: readonly ReadBackRow[], table = readBackTable): Markup | false => {
    const rows = all.slice(0, MOST_RECORDS);
    return (
      rows.length > 0 &&
      html`<h2>${title}</h2>${partOf(rows.length, all.length)}${tableMarkup(table(fit, rows))}\n`
    );
  };
  const note = meritInWords(fit, rse);
  return html`<h2>Standards read back</h2>${partOf(shown.length, standards.length)}
${tableMarkup({ ...standardsTable(fit, standards, shown), note }, (k) => suspects.has(shown[k]))}
${section('Excluded standards', excluded, excludedTable)}${section('Checks', checks)}${section('Blanks', blanks)}
${stated && html`<h2>Stated uncertainties</h2>${partOf(shown.length, standards.length)}${tableMarkup(stated)}`}`;
}
