import { requireWithin } from '../contract/limits.ts';

/** Returns a function that cuts the chunks of a text into lines, whatever ends them. */
export function createLineSplitter(): (text: string, last: boolean) => string[] {
  let rest = '';
  let count = 0;
  return (text, last) => {
    const whole = count === 0 ? (rest + text).replace(/^\ufeff+/, '') : rest + text;
    // A carriage return at the end of a chunk may be half of a CRLF.
    const held = !last && whole.endsWith('\r') ? '\r' : '';
    const lines = whole.includes('\r')
      ? whole.slice(0, whole.length - held.length).split(/\r*\n|\r/)
      : whole.split('\n');
    rest = last ? '' : lines.pop() + held;
    for (let i = 0; i < lines.length; i++)
      requireWithin(lines[i].length, 'lineLength', 'characters', count + i + 1);
    count += lines.length;
    requireWithin(rest.length, 'lineLength', 'characters', count + 1);
    return lines;
  };
}
