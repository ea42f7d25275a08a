import { nearestLine } from '@polycal/fit';
import { formatRun, type Remark, type RunEntry, renderRunReport, summariseRun } from '@polycal/report';
import type { CalibrationFailure } from '@polycal/workflow';
import { type Calibrated, calibrateEach, fileNamesFor, type GroupOutcome } from '@polycal/workflow';
import { prepareFolder } from '../io/folder.ts';
import { type FileToWrite, writeAll } from '../io/output.ts';
import { requireSeparate } from '../io/separate.ts';
import { clearProgress, progressBar, say, stripControlCharacters } from '../io/terminal.ts';
import { adviceOnGroups } from '../show/advice.ts';
import type { Answer } from '../show/answer.ts';
import { printAnswer, printJson } from '../show/answer.ts';
import { formatBudgets } from '../show/budget.ts';
import { exitCodeOf } from '../show/exit-code.ts';
import { fitJson } from '../show/fit-json.ts';
import { remarksOnFit, worthSaying } from '../show/fit-remarks.ts';
import { remarksOnGroups } from '../show/group-remarks.ts';
import { formatSimulated, type Simulation, simulateSamples } from '../show/monte-carlo.ts';
import { VOICE_OF_FIT } from '../show/remedies.ts';
import { rolesInWords } from '../show/roles.ts';
import { samplesFile } from '../show/samples-file.ts';
import { type FitJob, failureOf } from './fit-job.ts';

function errorOf(job: FitJob, failed: CalibrationFailure): Remark {
  const { message, remedies } = failureOf(job, failed);
  return { kind: 'error', message, remedies };
}

const remarksOf = (job: FitJob, outcome: GroupOutcome): Remark[] => [
  ...remarksOnFit(outcome, job.choices),
  ...(outcome.ok ? [] : [errorOf(job, outcome)]),
];

const entryOf = (outcome: GroupOutcome): RunEntry =>
  outcome.ok ? outcome : { group: outcome.group, problem: outcome.error.message };

async function writeFiles({ inputs, choices }: FitJob, groups: readonly GroupOutcome[]): Promise<void> {
  const { output, report, results } = choices;
  const files: FileToWrite[] = [];
  if (output) {
    const names = fileNamesFor(groups.map(({ group }) => group));
    const saved = groups.flatMap((each, i): [string, string][] =>
      each.ok ? [[`${names[i]}.json`, `${JSON.stringify(each.fit)}\n`]] : [],
    );
    const { paths, others } = await prepareFolder(
      output,
      saved.map(([name]) => name),
    );
    requireSeparate(
      inputs.map(({ path }) => path),
      [report, results, ...paths],
    );
    files.push(...saved.map(([, text], i): FileToWrite => [paths[i], text]));
    if (others.length > 0)
      say(
        'warning',
        `${output} also holds ${others.slice(0, 5).join(', ')}${others.length > 5 ? ' and more' : ''}, which this run did not write.`,
      );
  }
  if (report) files.push([report, await renderRunReport(groups.map(entryOf))]);
  if (results)
    files.push([
      results,
      await samplesFile(
        results,
        groups.filter((each): each is GroupOutcome & Calibrated => each.ok),
      ),
    ]);
  await writeAll(files);
}

function inJson(
  groups: readonly GroupOutcome[],
  simulations: readonly (Simulation | undefined)[],
  withBudget?: boolean,
): object[] {
  return groups.map((each, i) =>
    each.ok
      ? { ...fitJson(each, simulations[i], withBudget), ...nearestLine(each.fit) }
      : {
          group: each.group,
          error: { code: each.error.code, message: each.error.message, remedies: each.error.remedies },
        },
  );
}

function inWords(
  { choices, invocation }: FitJob,
  groups: readonly GroupOutcome[],
  simulations: readonly (Simulation | undefined)[],
): Omit<Answer, 'remarks'> {
  const entries = groups.map(entryOf);
  const roles = groups.find(({ selection }) => selection)?.selection?.roles;

  const results = simulations.flatMap(
    (each, i) =>
      each?.results.map(([label, result]) => [`${groups[i].group}: ${label}`, result] as const) ?? [],
  );
  const checks = simulations.flatMap((each) => each?.results.map((_, i) => each.checks[i]) ?? []);
  const budgets = groups.map((each) =>
    choices.budget && each.ok
      ? formatBudgets(
          each.fit,
          each.samples.map(([label, result]) => [`${each.group}: ${label}`, result]),
        )
      : '',
  );
  return {
    roles: roles ? stripControlCharacters(rolesInWords(roles, choices)) : '',
    text: choices.verbose ? formatRun(entries, VOICE_OF_FIT) : `${summariseRun(entries, VOICE_OF_FIT)}\n`,
    further: budgets.join('') + formatSimulated(results, checks),
    advice: adviceOnGroups(groups, invocation),
  };
}

/** `polycal fit --by`. */
export async function fitEach(job: FitJob, by: string): Promise<number> {
  const { standards, choices } = job;
  const run = await calibrateEach(standards, by, choices, progressBar('Fitting'));
  clearProgress();
  if (!run.ok) throw failureOf(job, run);
  const { groups, remarks: ofRun = [] } = run;
  const remarks = [
    ...worthSaying(ofRun, choices),
    ...remarksOnGroups(groups.map((each) => [each.group, remarksOf(job, each)])),
  ];
  const simulations = groups.map((each) =>
    each.ok && choices.monteCarlo ? simulateSamples(each.fit, each.samples, choices) : undefined,
  );
  const code = exitCodeOf(groups);
  await writeFiles(job, groups);
  if (choices.json) await printJson(inJson(groups, simulations, choices.budget), remarks);
  else await printAnswer({ ...inWords(job, groups, simulations), remarks }, choices.verbose);
  return code;
}
