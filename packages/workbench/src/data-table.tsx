import type { JSX } from 'preact';
import { type Choices, type Role, reassigned, rolesOf } from './choices.ts';
import type { Outcome } from './outcome.ts';

const MOST_ROWS = 300;
const ROLES: [Role, string][] = [
  ['', 'not fitted'],
  ['x', 'stimulus x'],
  ['y', 'response y'],
  ['ux', 'u(x)'],
  ['uy', 'u(y)'],
];

interface Props {
  readonly outcome: Outcome;
  readonly choices: Choices;
  readonly change: (changes: Partial<Choices>) => void;
  readonly toggle: (row: number) => void;
}

/** The table as it was read, with the role of each column and a tick for each standard. */
export function DataTable({
  outcome: { table, selection, problem },
  choices,
  change,
  toggle,
}: Props): JSX.Element | null {
  if (!table) return null;
  const roles = choices.roles ?? rolesOf(selection?.roles, table.columns.length);
  const standards = new Set([...choices.excluded, ...(selection?.points.map(({ row }) => row) ?? [])]);
  return (
    <div class="scroll tall">
      <table aria-label="Data">
        <thead>
          <tr>
            <th class="words">Use</th>
            {table.columns.map(({ index, header }) => (
              <th key={index}>
                <div>{header || `Column ${index + 1}`}</div>
                <select
                  aria-label={`Role of ${header || `column ${index + 1}`}`}
                  value={roles[index]}
                  onChange={(event) =>
                    change({ roles: reassigned(roles, index, event.currentTarget.value as Role) })
                  }
                >
                  {ROLES.map(([role, text]) => (
                    <option key={role} value={role}>
                      {text}
                    </option>
                  ))}
                </select>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.slice(0, MOST_ROWS).map(({ line, cells }, i) => (
            <tr
              key={line}
              class={
                line === problem?.line ? 'faulty' : choices.excluded.includes(i + 1) ? 'excluded' : undefined
              }
            >
              <td class="tick">
                {standards.has(i + 1) && (
                  <label>
                    <input
                      type="checkbox"
                      aria-label={`Use row ${i + 1}`}
                      checked={!choices.excluded.includes(i + 1)}
                      onChange={() => toggle(i + 1)}
                    />{' '}
                    {i + 1}
                  </label>
                )}
              </td>
              {table.columns.map(({ index }) => (
                <td key={index}>{cells[index]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {table.rows.length > MOST_ROWS && (
        <p class="small">
          The first {MOST_ROWS} of {table.rows.length} rows are shown. All are read.
        </p>
      )}
    </div>
  );
}
