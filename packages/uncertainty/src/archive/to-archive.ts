import { type Input, sensitivities } from '../lineage/lineage.ts';
import type { UncertaintyLike } from '../number/operand.ts';
import { lineageOf, Result } from '../number/uncertainty.ts';
import { UncertaintyError } from '../outcome/error.ts';
import type { ArchivedInput, ArchiveJSON } from './document.ts';
import { idOf, linkTo } from './identities.ts';

function archived(input: Input): ArchivedInput {
  const { source, loadings, group, dof, shape, label, value } = input;
  return {
    id: idOf(input),
    source: linkTo(source),
    loadings: [...loadings],
    group: linkTo(group),
    dof: dof === Infinity ? null : dof,
    shape,
    ...(label !== undefined && { label }),
    ...(value !== undefined && { value }),
  };
}

/**
 * Named results with all that correlates them, for `JSON.stringify`. Throws `NOT_FINITE`, and `INVALID_OPTION` if it is
 * not given a plain object.
 */
export function toArchive(results: Readonly<Record<string, UncertaintyLike>>): ArchiveJSON {
  if (Object.prototype.toString.call(results) !== '[object Object]' || typeof results.value === 'number')
    throw new UncertaintyError(
      'INVALID_OPTION',
      'Give the results by name, as in toArchive({ mass, volume }).',
    );
  const indices = new Map<Input, number>();
  const indexOf = (input: Input): number => indices.get(input) ?? indices.set(input, indices.size).size - 1;
  return {
    format: 'polycal-results',
    version: 1,
    results: Object.entries(results).map(([name, result]) => {
      const lineage = lineageOf(result);
      const { value, uncertainty } = new Result(result.value, lineage);
      return {
        name,
        value,
        uncertainty,
        sensitivities: Array.from(sensitivities(lineage), ([input, slope]) => [indexOf(input), slope]),
      };
    }),
    inputs: Array.from(indices.keys(), archived),
  };
}
