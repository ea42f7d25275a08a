import type { Role } from '../cell/names.ts';
import { CERTIFIED } from '../cell/names.ts';
import type { TableRemark } from '../contract/remark.ts';
import { asking, note, warning } from '../contract/remark.ts';
import type { Column, Table } from '../contract/table.ts';
import type { UncertaintySource } from './uncertainty-source.ts';
import { uncertaintySource } from './uncertainty-source.ts';

/** The columns of the uncertainties that a certificate states. */
export const certifiedColumns = (columns: readonly Column[]): Column[] =>
  columns.filter(({ header }) => header === CERTIFIED.x || header === CERTIFIED.y);

/** The uncertainty that a certificate states for a variable, as a shared error below which the curve may not go. */
export function certifiedSources(
  columns: readonly Column[],
  role: Role,
  subject: Column,
): UncertaintySource[] {
  const own = columns.filter(({ header }) => header === CERTIFIED[role]).slice(0, 1);
  const source = uncertaintySource(columns, undefined, own, subject, { k: undefined });
  return source
    ? [{ ...source, name: 'certificate', description: "the certificate's uncertainty", isFloor: true }]
    : [];
}

/** What must be said of a certificate's uncertainty, or of its lack. */
export function certifiedRemarks({ columns, facts }: Table): TableRemark[] {
  if (certifiedColumns(columns).length > 0)
    return [
      note(
        "The certificate's uncertainty is taken as one error that all its points share, so no result is more certain than it is. The certificate gives no correlations, so a difference of two results comes out too certain.",
      ),
    ];
  return facts
    ? [
        warning(
          'No uncertainty was found in this list of the certificate, so results show only its scatter.',
          asking(['shared-uy'], 'If the certificate states one elsewhere, give it.'),
        ),
      ]
    : [];
}
