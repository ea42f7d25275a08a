import type { TextTable } from '@polycal/report';
import type { ComponentChildren, JSX } from 'preact';
import type { Level } from '../outcome/standing.ts';

interface Props {
  readonly table: TextTable;
  readonly label: string;
  /** What stands in a row's first cell, in place of its text. */
  readonly first?: (row: number, text: string) => ComponentChildren;
  /** How plainly a row needs to be looked at. */
  readonly levelOf?: (row: number) => Level;
}

export function TableView({ table: { head, rows, wordy, note }, label, first, levelOf }: Props): JSX.Element {
  const kind = (j: number): string | undefined => (wordy.includes(j) ? 'words' : undefined);
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it must take the focus to be scrolled by keyboard */}
      <div class="scroll" tabIndex={0}>
        <table aria-label={label}>
          <thead>
            <tr>
              {head.map((cell, j) => (
                <th key={j} class={kind(j)}>
                  {cell}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, i) => (
              <tr key={i} class={levelOf && `is-${levelOf(i)}`}>
                {row.map((cell, j) => (
                  <td key={j} class={kind(j)}>
                    {j === 0 && first ? first(i, cell) : cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {note && <p class="note">{note}</p>}
    </>
  );
}
