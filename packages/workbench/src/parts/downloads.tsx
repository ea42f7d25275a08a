import type { Remark } from '@polycal/report';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useBench } from './bench.ts';
import { download } from './files.ts';
import { Message } from './message.tsx';

type Content = string | Uint8Array;

/** A file that is made when it is asked for. `say` tells what must be known of it. */
export type Download = readonly [
  label: string,
  name: string,
  make: (say: (remark: Remark) => void) => Content | Promise<Content>,
];

/** A button for each file. What is said of a file lasts until the work changes. */
export function DownloadButtons({ downloads }: { downloads: readonly Download[] }): JSX.Element {
  const { work } = useBench();
  const [said, setSaid] = useState<{ of: unknown; remarks: readonly Remark[] }>();
  const save = async ([, name, make]: Download): Promise<void> => {
    const remarks: Remark[] = [];
    try {
      download(name, await make((remark) => remarks.push(remark)));
    } catch (error) {
      remarks.push({ kind: 'error', message: (error as Error).message });
    }
    setSaid({ of: work, remarks });
  };
  return (
    <>
      <div class="buttons">
        {downloads.map((each) => (
          <button key={each[0]} type="button" onClick={() => save(each)}>
            {each[0]}
          </button>
        ))}
      </div>
      {said?.of === work &&
        said.remarks.map((remark) => <Message key={remark.message} kind={remark.kind} said={remark} />)}
    </>
  );
}
