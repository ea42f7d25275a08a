// Runs the command for each message, with its standard streams in memory. `polycal` in run.ts waits for it.
import { Readable } from 'node:stream';
import { workerData } from 'node:worker_threads';

const { port, done, main: entry } = workerData;

/** Takes over one of this thread's streams, and gives the parts that are then written to it. */
function captured(stream) {
  const parts = [];
  stream.write = (data) => parts.push(Buffer.from(data)) > 0;
  return parts;
}

port.on('message', async ({ args, input }) => {
  const streams = [process.stdout, process.stderr].map(captured);
  Object.defineProperty(process, 'stdin', { value: Readable.from([Buffer.from(input)]), configurable: true });
  const status = await import(entry)
    .then(({ main }) => main(args))
    .catch((error) => {
      process.stderr.write(`${error.stack}\n`);
      return 1;
    });
  const [stdout, stderr] = streams.map((parts) => Buffer.concat(parts).toString());
  port.postMessage({ status, stdout, stderr });
  Atomics.store(done, 0, 1);
  Atomics.notify(done, 0);
});
