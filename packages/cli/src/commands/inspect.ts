import { formatTable } from '@polycal/report';
import { type InspectChoices, type Inspection, inspect } from '@polycal/workflow';
import { Failure, inFile, withFileName } from '../io/failure.ts';
import { readInput, readOptional } from '../io/input.ts';
import { requireSeparate } from '../io/separate.ts';
import { print, printText, stripControlCharacters } from '../io/terminal.ts';
import { OF_FIT, withRemedies } from '../show/remedies.ts';

interface InspectFlags extends Omit<InspectChoices, 'layout'> {
  readonly layout?: string;
  readonly json?: boolean;
}

function inWords({
  sheet,
  number,
  heading,
  lines,
  rows,
  columns,
  standards,
  samples,
  problem,
  remedies,
  transposed,
}: Inspection): string {
  const title = `${sheet === undefined ? 'Table' : `Sheet "${sheet}", table`} ${number}${heading && `, under "${heading}"`}: lines ${lines[0]} to ${lines[1]}; ${transposed ? 'columns read as rows' : 'rows of data'}: ${rows}`;
  const table = formatTable({
    head: ['Column', 'Header', 'Role', 'First values'],
    rows: columns.map((column) => [
      String(column.number),
      column.header,
      column.role ?? '',
      column.values.map((value) => value.slice(0, 24)).join(' | '),
    ]),
    wordy: [1, 2, 3],
  });
  const outcome = problem
    ? withRemedies({ message: problem, remedies }, OF_FIT)
    : `Readings of standards: ${standards}. Samples: ${samples}.`;
  return `${stripControlCharacters(title)}\n${table}\n  ${stripControlCharacters(outcome)}\n`;
}

export async function runInspect(path: string, flags: InspectFlags): Promise<void> {
  requireSeparate([path, flags.layout], []);
  const file = await readInput(path);
  const layout = await readOptional(flags.layout);
  const tables = await inFile(path, () => inspect(file, { ...flags, layout }));
  if (tables.length === 0)
    throw new Failure(
      'NO_DATA',
      withFileName(path, 'No table of numbers was found. Try --separator, or give its lines with --range.'),
    );
  if (flags.json) await print(`${JSON.stringify(tables, undefined, 2)}\n`);
  else await printText(tables.map(inWords).join('\n'));
}
