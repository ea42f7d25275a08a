import type { Input } from '../lineage/lineage.ts';
import { Result, type Uncertainty } from '../number/uncertainty.ts';
import { UncertaintyError } from '../outcome/error.ts';
import type { ArchivedInput, ArchivedLink, ArchivedResult, ArchiveJSON } from './document.ts';
import { objectFor, targetOf } from './identities.ts';

const SHAPES: readonly unknown[] = ['normal', 'rectangular', 'triangular', 'arcsine'];

function check(holds: unknown, problem: string): asserts holds {
  if (!holds) throw new UncertaintyError('INVALID_FORMAT', `The archive cannot be opened: ${problem}.`);
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    check(false, 'it is not whole JSON');
  }
}

function checkedTarget(link: ArchivedLink | undefined, where: string): object | string {
  const { name, id } = (link ?? {}) as { name?: unknown; id?: unknown };
  if (typeof name === 'string') return targetOf({ name });
  check(typeof id === 'string', `${where} has no source or no group`);
  return targetOf({ id });
}

function inputOf(saved: ArchivedInput, index: number): Input {
  const where = `input ${index}`;
  check(typeof saved?.id === 'string', `${where} has no id`);
  const { id, loadings, dof, shape, label } = saved;
  check(
    Array.isArray(loadings) && loadings.every(Number.isFinite),
    `the loadings of ${where} are not numbers`,
  );
  check(
    dof === null || (typeof dof === 'number' && dof > 0),
    `the degrees of freedom of ${where} are not above 0`,
  );
  check(
    SHAPES.includes(shape) && ['string', 'undefined'].includes(typeof label),
    `the shape or the label of ${where} is not one`,
  );
  const value = Number.isFinite(saved.value) ? saved.value : undefined;
  const [source, group] = [checkedTarget(saved.source, where), checkedTarget(saved.group, where)];
  const input = objectFor(
    id,
    (): Input => ({ source, group, loadings: [...loadings], dof: dof ?? Infinity, shape, label, value }),
  );
  const isAsSaved =
    input.source === source && input.dof === (dof ?? Infinity) && `${input.loadings}` === `${loadings}`;
  check(isAsSaved, `${where} was changed after it was saved`);
  return input;
}

function resultOf(saved: ArchivedResult, inputs: readonly Input[]): [string, Uncertainty] {
  check(typeof saved?.name === 'string', 'a result has no name');
  const { name, value, uncertainty, sensitivities } = saved;
  const where = `"${name.slice(0, 60)}"`;
  check(Number.isFinite(value) && Array.isArray(sensitivities), `${where} has no value or no sensitivities`);
  const slopes = sensitivities.map((pair): [Input, number] => {
    check(
      Number.isInteger(pair?.[0]) && inputs[pair[0]] && Number.isFinite(pair[1]),
      `a sensitivity of ${where} is not one`,
    );
    return [inputs[pair[0]], pair[1]];
  });
  const result = new Result(value, { inputs: new Map(slopes), operands: [], slopes: [] });
  check(
    Math.abs(result.uncertainty - uncertainty) <= 1e-9 * uncertainty,
    `the uncertainty of ${where} does not follow from its inputs`,
  );
  return [name, result];
}

/**
 * The results in an archive, from its JSON or its text. They are correlated with each other, with those of other archives,
 * with originals that still live, and with their calibrations, wherever those are opened. Throws `INVALID_FORMAT`.
 */
export function fromArchive(json: unknown): Record<string, Uncertainty> {
  const archive = (typeof json === 'string' ? parsed(json) : json) as Partial<ArchiveJSON> | null | undefined;
  check(archive?.format === 'polycal-results', 'it was not made by toArchive');
  check(archive.version === 1, `it is of version ${archive.version}, which needs a later polycal`);
  check(Array.isArray(archive.inputs) && Array.isArray(archive.results), 'it has no inputs or no results');
  const inputs = archive.inputs.map(inputOf);
  const entries = archive.results.map((result) => resultOf(result, inputs));
  check(new Set(entries.map(([name]) => name)).size === entries.length, 'two results have one name');
  return Object.fromEntries(entries);
}
