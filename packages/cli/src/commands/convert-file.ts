import { ruleInWords } from '@polycal/conformity';
import type { Fit } from '@polycal/fit';
import { convertFile, type FileChoices } from '@polycal/workflow';
import { withFileName } from '../io/failure.ts';
import { chunksOf, readOptional, sizeOf } from '../io/input.ts';
import { clearProgress, isReaderGone, progressBar, say } from '../io/terminal.ts';
import { hasNotPassed } from '../show/exit-code.ts';
import { isWorthSaying } from '../show/fit-remarks.ts';
import type { Offered } from '../show/remedies.ts';
import { withRemedies } from '../show/remedies.ts';
import type { OutputFlags, Wanted } from '../show/result-flags.ts';
import { openResults } from '../show/result-writer.ts';

async function* withProgress(path: string): AsyncGenerator<Uint8Array> {
  const show = progressBar('Converting');
  const total = sizeOf(path);
  let done = 0;
  for await (const chunk of chunksOf(path)) {
    yield chunk;
    done += chunk.length;
    show(done, total);
  }
}

export async function runConvertFile(
  fit: Fit,
  wanted: Wanted,
  path: string,
  flags: Omit<FileChoices, 'layout'> & OutputFlags & { readonly layout?: string },
  offered: Offered,
): Promise<number> {
  const converted = await convertFile(fit, wanted, withProgress(path), {
    ...flags,
    layout: await readOptional(flags.layout),
    onRemarkInFull(remark) {
      if (!isWorthSaying(remark, flags)) return;
      const text = withRemedies(remark, offered);
      say(remark.kind, remark.placed ? withFileName(path, text) : text);
    },
  });
  if (flags.spec !== undefined) say('note', ruleInWords(flags.rule, flags.coverage));
  const writer = await openResults(fit, wanted, converted, flags);
  let [failed, isTurnedDown] = [false, false];
  for await (const results of converted.batches) {
    failed ||= results.some(({ value }) => Number.isNaN(value));
    isTurnedDown ||= flags.spec !== undefined && results.some(hasNotPassed);
    await writer.write(results);
    if (isReaderGone()) break;
  }
  await writer.finish();
  clearProgress();
  return isTurnedDown ? 3 : Number(failed);
}
