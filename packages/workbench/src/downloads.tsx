import type { Fit } from '@polycal/fit';
import { exportCode, renderReport } from '@polycal/report';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Alert } from './fields.tsx';

const FILES: [label: string, name: string, make: (fit: Fit) => string | Promise<string>][] = [
  ['Calibration', 'calibration.json', (fit) => `${JSON.stringify(fit)}\n`],
  ['Report', 'calibration-report.html', renderReport],
  ['C', 'calibration.c', (fit) => exportCode(fit, 'c')],
  ['Python', 'calibration.py', (fit) => exportCode(fit, 'python')],
  ['JavaScript', 'calibration.mjs', (fit) => exportCode(fit, 'js')],
  ['Spreadsheet formulas', 'calibration-formulas.txt', (fit) => exportCode(fit, 'excel')],
];

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function Downloads({ fit }: { fit: Fit }): JSX.Element {
  const [failure, setFailure] = useState<{ fit: Fit; message: string }>();
  const save = async ([, name, make]: (typeof FILES)[number]): Promise<void> => {
    try {
      download(name, await make(fit));
    } catch (error) {
      setFailure({ fit, message: (error as Error).message });
    }
  };
  return (
    <section>
      <h2>Download</h2>
      <div class="buttons">
        {FILES.map((file) => (
          <button key={file[0]} type="button" onClick={() => save(file)}>
            {file[0]}
          </button>
        ))}
      </div>
      <Alert message={failure?.fit === fit && failure.message} />
    </section>
  );
}
