import { LIMITS } from '@polycal/fit';
import type { InputFile } from '@polycal/workflow';

/** One byte over the largest limit is enough for a file to be refused. */
export async function inputFileOf(file: File): Promise<InputFile> {
  return {
    name: file.name,
    bytes: new Uint8Array(await file.slice(0, LIMITS.savedLength + 1).arrayBuffer()),
  };
}

export function download(name: string, content: string | Uint8Array): void {
  const part = typeof content === 'string' ? content : content.slice();
  const href = URL.createObjectURL(new Blob([part], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
