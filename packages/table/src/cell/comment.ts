import type { Row } from '../contract/table.ts';

/** Whether a row is a comment, or a fence round copied text. A spreadsheet's error value, and a label such as `#3`, are not. */
export function isComment({ cells: [first] }: Row, labelled: boolean): boolean {
  if (
    typeof first !== 'string' ||
    !(first.startsWith('#') || first.startsWith('//') || first.startsWith('% ') || first.startsWith('```'))
  )
    return false;
  return !/^#(?:N\/A|[A-Z/0]+[!?])$/.test(first) && !(labelled && /^# ?\d+$/.test(first));
}

/** A commented row without its sign, if it may be a header of so many cells. */
export function uncommented({ line, cells }: Row, width: number): Row {
  const first = String(cells[0]).replace(/^(?:#+|\/\/|%)\s*/, '');
  return {
    line,
    cells: first === '' ? cells.slice(cells.length === width ? 0 : 1) : [first, ...cells.slice(1)],
  };
}
