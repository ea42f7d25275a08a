import type { Table } from '@polycal/table';

/** Whether a table's rows are not the lines of its sheet: it is a plate, or its standards stand side by side. */
export const isRearranged = ({ plate, transposed }: Table): boolean =>
  plate !== undefined || transposed === true;
