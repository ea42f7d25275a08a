import type { Fit } from '@polycal/fit';
import {
  type ExportTarget,
  exportCode,
  type FurtherReadings,
  renderReport,
  renderRunReport,
} from '@polycal/report';
import { fileNamesFor } from '@polycal/workflow';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isRun, type Outcome } from '../outcome/outcome.ts';
import { readingsOf, typedFor } from '../outcome/readings.ts';
import { useBench } from '../parts/bench.ts';
import { download } from '../parts/files.ts';
import { Message } from '../parts/message.tsx';
import { changed } from '../work/flags.ts';
import { entryOf } from './run.tsx';

type Download = readonly [label: string, name: string, make: () => string | Uint8Array | Promise<string>];

const CODE: readonly (readonly [label: string, ending: string, target: ExportTarget])[] = [
  ['C', '.c', 'c'],
  ['Python', '.py', 'python'],
  ['JavaScript', '.mjs', 'js'],
  ['Spreadsheet formulas', '-formulas.txt', 'excel'],
];

/** These belong to one run, and not to the procedure. */
const OF_ONE_RUN = { exclude: undefined, 'exclude-reason': undefined, record: undefined };

function ofWhole(outcome: Outcome): Download[] {
  const { file, method, items, work } = outcome;
  if (!file || !method) return [];
  const entries = () =>
    items.map((item) => ({
      ...entryOf(item),
      readings: item.fit && readingsOf(item.fit, typedFor(work, item.group), outcome),
    }));
  // The separator of a corrected table is the page's own choice.
  const flags = changed(method.flags, { ...OF_ONE_RUN, separator: work.flags.separator });
  return [
    ...(isRun(outcome)
      ? [['Report of the run', 'run-report.html', () => renderRunReport(entries())] as const]
      : []),
    ['Table', /\.\w{1,4}$/.test(file.name) ? file.name : `${file.name}.txt`, () => file.bytes],
    ['Method', 'method.json', () => `${JSON.stringify(flags, undefined, 2)}\n`],
  ];
}

function ofFit(fit: Fit, group: string, outcome: Outcome): Download[] {
  const [stem] = fileNamesFor([group || 'calibration']);
  const readings = (): FurtherReadings => readingsOf(fit, typedFor(outcome.work, group), outcome);
  return [
    ['Calibration', `${stem}.json`, () => `${JSON.stringify(fit)}\n`],
    ['Report', `${stem}-report.html`, () => renderReport(fit, { readings: readings() })],
    ...CODE.map(([label, ending, target]): Download => [label, stem + ending, () => exportCode(fit, target)]),
  ];
}

export function Downloads({ fit, group }: { fit: Fit | undefined; group: string }): JSX.Element {
  const { work, outcome: fitted } = useBench();
  const outcome = { ...fitted, work };
  const [failure, setFailure] = useState<{ fit: Fit | undefined; message: string }>();
  const save = async ([, name, make]: Download): Promise<void> => {
    try {
      download(name, await make());
    } catch (error) {
      setFailure({ fit, message: (error as Error).message });
    }
  };
  return (
    <section>
      <h2>Download</h2>
      <div class="buttons">
        {[...(fit ? ofFit(fit, group, outcome) : []), ...ofWhole(outcome)].map((each) => (
          <button key={each[0]} type="button" onClick={() => save(each)}>
            {each[0]}
          </button>
        ))}
      </div>
      <Message kind="error" said={failure?.fit === fit && failure} />
    </section>
  );
}
