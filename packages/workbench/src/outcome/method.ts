// The method in use: opening one, saving one, and telling how the choices depart from it.
import { type InputFile, Method } from '@polycal/workflow';
import { changed, type Flags, flagsAmong, flagsOf, flagsWhere, methodOf } from '../work/flags.ts';
import type { Edit } from '../work/use-history.ts';
import type { Work } from '../work/work.ts';
import type { Outcome } from './outcome.ts';

/** Flags that the command acts on itself. */
const OF_THE_COMMAND = flagsWhere(({ commandOnly }) => commandOnly);
/** Flags that say where today's table is in its file. */
const OF_THE_PLACE = flagsWhere(({ control }) => control?.section === 'place');
/** Flags that belong to one run, and not to the procedure. */
const OF_ONE_RUN = ['exclude', 'exclude-reason', 'record', ...OF_THE_PLACE];

const ofProcedure = (flags: Flags): Flags => flagsAmong(flags, (flag) => !OF_ONE_RUN.includes(flag));

/** The work under a method. The sheet that was chosen stays, as do facts that the method does not give. */
export function underMethod(work: Work, method: NonNullable<Work['method']>): Work {
  const place = flagsAmong(work.flags, (flag) => OF_THE_PLACE.includes(flag));
  const flags = changed({}, { record: work.flags.record, ...method.flags, ...place });
  const parked = Object.entries(work.parked).map(([key, each]) => [
    key,
    { ...each, flags: flagsAmong(each.flags, (flag) => flag === 'record') },
  ]);
  return { ...work, flags, method, parked: Object.fromEntries(parked) };
}

/** Throws `INVALID_OPTION` for a file that is no method. */
export function withMethod(work: Work, outcome: Outcome, file: InputFile): Edit {
  const given = flagsOf(Method.read(file.bytes));
  const method = { file, flags: flagsAmong(given, (flag) => !OF_THE_COMMAND.includes(flag)) };
  const passedOver = Object.keys(given).filter((flag) => OF_THE_COMMAND.includes(flag));
  const more = passedOver.length > 0 ? ` Only the command acts on its ${passedOver.join(', ')}.` : '';
  if (outcome.isSaved)
    return [{ ...work, method }, { text: `The method in ${file.name} will apply to each new table.${more}` }];
  return [
    underMethod(work, method),
    { text: `The method in ${file.name} now applies to this table, and to each new one.${more}` },
  ];
}

/** The flags of the procedure that differ from those of the method in use. With any, the calibration is no longer made by that method. */
export function departuresFromMethod({ method, flags }: Work, { table }: Outcome): string[] {
  if (!method) return [];
  const [own, inForce] = [method.flags, flags].map(
    (each) => methodOf(ofProcedure(each), table?.columns ?? []).flags,
  );
  return Object.keys({ ...own, ...inForce }).filter(
    (flag) => JSON.stringify(own[flag]) !== JSON.stringify(inForce[flag]),
  );
}

/** The choices as a method for other tables. Today's sheet and table are left out, unless the method in use names them itself. */
export function methodToSave(work: Work, { flags }: Method): Flags {
  const place = flagsAmong(
    work.method?.flags ?? {},
    (flag, value) => OF_THE_PLACE.includes(flag) && value === work.flags[flag],
  );
  // The separator of a corrected table is the page's own choice.
  return changed({ ...ofProcedure(flags), ...place }, { separator: work.flags.separator });
}
