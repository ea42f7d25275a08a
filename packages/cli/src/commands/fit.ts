import type { Provenance } from '@polycal/fit';
import { formatFit, renderReport, summariseFit } from '@polycal/report';
import { type Calibrated, type Method, type MethodChoices, tryCalibrate } from '@polycal/workflow';
import { type FileToWrite, writeAll } from '../io/output.ts';
import { stripControlCharacters } from '../io/terminal.ts';
import { adviceInWords } from '../show/advice.ts';
import type { Answer } from '../show/answer.ts';
import { printAnswer, printJson } from '../show/answer.ts';
import { formatBudgets } from '../show/budget.ts';
import { exitCodeOf } from '../show/exit-code.ts';
import { fitJson } from '../show/fit-json.ts';
import { remarksOnFit } from '../show/fit-remarks.ts';
import type { Simulation } from '../show/monte-carlo.ts';
import { formatSimulated, simulateSamples } from '../show/monte-carlo.ts';
import { orProbes } from '../show/probes.ts';
import { OF_FIT, sayAll, VOICE_OF_FIT } from '../show/remedies.ts';
import { rolesInWords } from '../show/roles.ts';
import { samplesFile } from '../show/samples-file.ts';
import { fitEach } from './fit-each.ts';
import { type FitJob, failureOf, prepareFit } from './fit-job.ts';

async function filesOf(
  calibrated: Calibrated,
  { output, report, results }: MethodChoices,
): Promise<FileToWrite[]> {
  const files: FileToWrite[] = [];
  if (output) files.push([output, `${JSON.stringify(calibrated.fit)}\n`]);
  if (report) files.push([report, await renderReport(calibrated.fit)]);
  if (results) files.push([results, await samplesFile(results, [calibrated])]);
  return files;
}

function inWords(
  outcome: Calibrated,
  { choices, invocation }: FitJob,
  simulation: Simulation | undefined,
): Omit<Answer, 'remarks'> {
  const { fit, samples, selection } = outcome;
  const budgets = choices.budget ? formatBudgets(fit, orProbes(fit, samples, choices)) : '';
  return {
    roles: stripControlCharacters(rolesInWords(selection.roles, choices)),
    text: choices.verbose ? formatFit(fit, {}, VOICE_OF_FIT) : summariseFit(fit, VOICE_OF_FIT),
    further: budgets + (simulation ? formatSimulated(simulation.results, simulation.checks) : ''),
    advice: adviceInWords(outcome, invocation),
  };
}

async function fitOne(job: FitJob): Promise<number> {
  const { standards, choices } = job;
  const outcome = await tryCalibrate(standards, choices);
  const remarks = remarksOnFit(outcome, choices);
  if (!outcome.ok) {
    sayAll(remarks, OF_FIT);
    throw failureOf(job, outcome);
  }
  const simulation = choices.monteCarlo ? simulateSamples(outcome.fit, outcome.samples, choices) : undefined;
  // A tolerance that cannot be applied is refused here, before any file is written.
  const code = exitCodeOf([outcome]);
  await writeAll(await filesOf(outcome, choices));
  if (choices.json) await printJson(fitJson(outcome, simulation, choices.budget), remarks);
  else await printAnswer({ ...inWords(outcome, job, simulation), remarks }, choices.verbose);
  return code;
}

/** `typed` are the flags on the command line, and `method` is the path of a file of others. */
export async function runFit(
  path: string,
  typed: Method,
  method: string | undefined,
  provenance: Provenance,
): Promise<number> {
  const job = await prepareFit(path, typed, method, provenance);
  return job.choices.by === undefined ? fitOne(job) : fitEach(job, job.choices.by);
}
