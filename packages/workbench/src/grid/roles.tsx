import type { Column } from '@polycal/table';
import type { JSX } from 'preact';
import type { Outcome } from '../outcome/outcome.ts';
import { flagsForRole, ROLES, rolesOf } from '../outcome/roles.ts';
import { useBench } from '../parts/bench.ts';
import { Select } from '../parts/fields.tsx';
import { letterOf } from '../sheet/cells.ts';
import { changed } from '../work/flags.ts';

const nameOfColumn = ({ header, index }: Column): string => header || `column ${index + 1}`;

function RoleSelect({ column }: { column: Column }): JSX.Element {
  const { outcome, update } = useBench();
  const roles = rolesOf(outcome);
  const isLabel = outcome.items.some(({ selection }) => selection?.roles.label?.index === column.index);
  const options = [['', isLabel ? 'label' : 'no role'] as const, ...ROLES];
  const choose = (role: string): void =>
    update((work) => ({
      ...work,
      flags: changed(work.flags, flagsForRole(roles, column.index, role)),
    }));
  return (
    <Select
      label={`Role of ${nameOfColumn(column)}`}
      value={roles[column.index]}
      options={options}
      onChange={choose}
    />
  );
}

const columnsOf = ({ table }: Outcome): Column[] =>
  table?.columns.filter(({ header, numeric }) => header || numeric) ?? [];

interface HeadProps {
  readonly width: number;
  /** The column of the sheet that is the table's first. */
  readonly offset: number | undefined;
  readonly deviation: string | undefined;
}

/** The letter of each column, with its role under it. */
export function GridHead({ width, offset, deviation }: HeadProps): JSX.Element {
  const columns = columnsOf(useBench().outcome);
  return (
    <thead>
      <tr aria-rowindex={1}>
        <th class="line">Line</th>
        <th class="use">Use row</th>
        {Array.from({ length: width }, (_, j) => {
          const column = offset !== undefined && columns.find(({ index }) => index + offset === j);
          return (
            <th key={j}>
              <div>{letterOf(j)}</div>
              {column && <RoleSelect column={column} />}
            </th>
          );
        })}
        {deviation && <th class="read-back">Read back</th>}
        {deviation && <th class="deviation">{deviation}</th>}
      </tr>
    </thead>
  );
}

/** For a table whose columns are not those of the sheet, such as a plate's. */
export function RoleList(): JSX.Element {
  return (
    <>
      {columnsOf(useBench().outcome).map((column) => (
        <div key={column.index} class="field">
          <span>{nameOfColumn(column)}</span>
          <RoleSelect column={column} />
        </div>
      ))}
    </>
  );
}
