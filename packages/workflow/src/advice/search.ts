import type { Fit } from '@polycal/fit';
import type { StandardPoint } from '@polycal/table';
import { findColumn } from '@polycal/table';
import { failedRows } from '../accept/judge-run.ts';
import type { Case } from '../fitting/assess.ts';
import { pointsInUse } from '../fitting/assess.ts';
import { groupsIn } from '../structure/columns.ts';
import { compareShapes } from './compare.ts';
import { doubtOf, isRejected, warns } from './doubts.ts';
import type { Exclusion } from './exclusion-moves.ts';
import { exclusionsInTurn, narrowings } from './exclusion-moves.ts';
import type { Move } from './move.ts';
import { scatterMoves, structureMove } from './other-moves.ts';
import { summaryOf } from './summary.ts';
import type { Trial } from './trial.ts';
import { changed, trialOf } from './trial.ts';

/** A move that was made, and the fit that came of it. */
export interface Step {
  readonly move: Move;
  readonly trial: Trial;
  /** How much doubt then stands. */
  readonly doubt: number;
}

const MOST_STEPS = 3;
/** Moves are compared on a summary of this many standards, and the one that is chosen is judged on this many. */
const MOST_COMPARED = 100;
const MOST_JUDGED = 2000;
/** So many of the best exclusions are judged in full. */
const MOST_EXCLUSIONS = 3;

/** The fit for each group, of which the most doubtful stands for them all. */
function worstOfGroups(given: Case, by: string): Trial | undefined {
  const points = pointsInUse(given.selection);
  const groups = groupsIn(findColumn(given.table.columns, by), points);
  const trials = [...new Set(groups)].map((group) =>
    trialOf({
      ...given,
      selection: { ...given.selection, checks: [], points: points.filter((_, i) => groups[i] === group) },
    }),
  );
  return trials.reduce((a, b) => a && b && (doubtOf(b) > doubtOf(a) ? b : a));
}

function stepOf({ given }: Trial, move: Move): Step | undefined {
  const next = changed(given, move.changes);
  const [by] = [move.changes.by ?? []].flat();
  const trial = typeof by === 'string' ? worstOfGroups(next, by) : trialOf(next);
  if (!trial) return undefined;
  return { move, trial, doubt: doubtOf(trial) };
}

/** Hidden structure comes first, then the shape of the curve, then its scatter. An exclusion that is not plain comes last. */
function nextStep(current: Trial, doubt: number, all: readonly StandardPoint[]): Step | undefined {
  const attempt = (move: Move | undefined): Step | undefined => move && stepOf(current, move);
  const best = (moves: readonly Move[]): Step | undefined =>
    moves.flatMap((move) => attempt(move) ?? []).sort((a, b) => a.doubt - b.doubt)[0];
  const ofStructure = attempt(structureMove(current));
  if (ofStructure) return ofStructure;

  const summary = summaryOf(current.given, MOST_COMPARED, suspectRows(current.fit));
  const exclusions = exclusionsInTurn(summary, all);
  const { moves, isHopeless } = compareShapes(current, summary, exclusions, all);
  const ofShape = attempt(moves.find(({ worth }) => worth > 1)?.move);
  if (ofShape && !(isHopeless && warns(ofShape.trial.fit, 'LACK_OF_FIT'))) return ofShape;
  // No polynomial follows a plateau, so once the curve has its transform the last resort is a narrower range.
  const isTransformed = Boolean(current.fit.transforms.stimulus ?? current.fit.transforms.response);
  if (isHopeless) return best([...moves.map(({ move }) => move), ...(isTransformed ? narrowings(all) : [])]);
  const ofScatter = best(scatterMoves(current));
  if (ofScatter && ofScatter.doubt < doubt) return ofScatter;
  if (!warns(current.fit, 'SUSPECT_STANDARD') && !isRejected(current.fit)) return undefined;
  // One row of very many cannot move the curve, so allowing for it is a lesser change than leaving it out.
  if (all.length > MOST_JUDGED && ofScatter && ofScatter.doubt <= doubt) return ofScatter;
  // A run with two failed standards is still rejected once the first is out, so such a step need not lessen the doubt.
  const ofExclusion = best(
    exclusions.slice(0, MOST_EXCLUSIONS).filter((move) => isInQuestion(current, move)),
  );
  return ofExclusion && ofExclusion.doubt <= doubt ? ofExclusion : undefined;
}

const suspectRows = (fit: Fit): number[] =>
  fit
    .diagnostics()
    .suspects.slice(0, MOST_EXCLUSIONS)
    .map((i) => fit.annotations.rows?.[i] ?? 0);

/** Whether a standard stands out, or fails the run's criteria. A good one is never left out to get a run accepted. */
function isInQuestion({ fit, given: { criteria } }: Trial, { points }: Exclusion): boolean {
  const rows = [...suspectRows(fit), ...(criteria ? failedRows(fit, criteria) : [])];
  return points.every(({ row }) => rows.includes(row));
}

/** The steps that leave the least doubt, of at most three. There are none if no step lessens it. */
export function stepsFrom(first: Trial): Step[] {
  const most = Object.keys(first.given.matrices).length > 0 ? MOST_COMPARED : MOST_JUDGED;
  const judged = summaryOf(first.given, most, suspectRows(first.fit));
  const steps: Step[] = [];
  // The doubts are those of the whole table, though a summary may be too small to show them.
  let [current, doubt, all] = [
    { ...first, given: judged },
    doubtOf(first),
    pointsInUse(first.given.selection),
  ];
  while (steps.length < MOST_STEPS && doubt > 0 && !steps.at(-1)?.move.changes.by) {
    const step = nextStep(current, doubt, all);
    if (!step) break;
    steps.push(step);
    const left = new Set([step.move.changes.exclude ?? []].flat());
    [current, doubt, all] = [step.trial, step.doubt, all.filter(({ row }) => !left.has(String(row)))];
  }
  const least = Math.min(doubtOf(first), ...steps.map((step) => step.doubt));
  return least < doubtOf(first) ? steps.slice(0, steps.findIndex((step) => step.doubt === least) + 1) : [];
}
