import type { Fit } from '@polycal/fit';
import {
  coefficientRows,
  type ExportTarget,
  exportCode,
  type FurtherReadings,
  renderReport,
  renderRunReport,
} from '@polycal/report';
import { fileNamesFor } from '@polycal/workflow';
import type { JSX } from 'preact';
import { methodToSave } from '../outcome/method.ts';
import { isRun, type Outcome } from '../outcome/outcome.ts';
import { readingsOf, typedFor } from '../outcome/readings.ts';
import { cOptions } from '../outcome/settings.ts';
import { useBench } from '../parts/bench.ts';
import type { Download } from '../parts/downloads.tsx';
import { DownloadButtons } from '../parts/downloads.tsx';
import { CertificateExport, FirmwareExports } from './exports.tsx';
import { csvOf } from './results-out.tsx';
import { entryOf } from './run.tsx';

const CODE: readonly (readonly [label: string, ending: string, target: ExportTarget])[] = [
  ['Python', '.py', 'python'],
  ['JavaScript', '.mjs', 'js'],
  ['Spreadsheet formulas', '-formulas.txt', 'excel'],
];

function ofWhole(outcome: Outcome): Download[] {
  const { file, method, items, work } = outcome;
  if (!file || !method) return [];
  const entries = () =>
    items.map((item) => ({
      ...entryOf(item),
      readings: item.fit && readingsOf(item.fit, typedFor(work, item.group), outcome),
    }));

  return [
    ...(isRun(outcome)
      ? [['Report of the run', 'run-report.html', () => renderRunReport(entries())] as const]
      : []),
    ['Table', /\.\w{1,4}$/.test(file.name) ? file.name : `${file.name}.txt`, () => file.bytes],
    ['Method', 'method.json', () => `${JSON.stringify(methodToSave(work, method), undefined, 2)}\n`],
  ];
}

function ofFit(fit: Fit, group: string, stem: string, outcome: Outcome): Download[] {
  const readings = (): FurtherReadings => readingsOf(fit, typedFor(outcome.work, group), outcome);
  return [
    ['Calibration', `${stem}.json`, () => `${JSON.stringify(fit)}\n`],
    ['Report', `${stem}-report.html`, () => renderReport(fit, { readings: readings() })],
    ['C', `${stem}.c`, () => exportCode(fit, 'c', cOptions(outcome.work.settings, 'c'))],
    ...CODE.map(([label, ending, target]): Download => [label, stem + ending, () => exportCode(fit, target)]),
    [
      'Coefficients',
      'coefficients.csv',
      () => csvOf(coefficientRows(outcome.items.flatMap((item) => item.fit ?? [])), outcome),
    ],
  ];
}

export function Downloads({ fit, group }: { fit: Fit | undefined; group: string }): JSX.Element {
  const { work, outcome: fitted } = useBench();
  const outcome = { ...fitted, work };
  const [stem] = fileNamesFor([group || 'calibration']);
  return (
    <section>
      <h2>Download</h2>
      <DownloadButtons downloads={[...(fit ? ofFit(fit, group, stem, outcome) : []), ...ofWhole(outcome)]} />
      {fit && <FirmwareExports fit={fit} stem={stem} />}
      {fit && <CertificateExport fit={fit} stem={stem} />}
    </section>
  );
}
