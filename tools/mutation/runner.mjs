// A test runner for Stryker. Its own runner for vitest starts a worker for each fault, and would take a day.
import { readFileSync, writeFileSync } from 'node:fs';
import { bundleTests } from './bundle-tests.mjs';

/** The tests that reach a fault run quickest first. After this long it counts as missed, so the score is a lower bound. */
const MILLISECONDS_FOR_A_FAULT = 1500;
/** A test that took longer than this with the counters on is not run again. */
const MILLISECONDS_FOR_A_TEST = 4000;

/** What the first run learns, for the other workers: how long each test takes, and which faults it reaches. */
const SURVEY = 'survey.json';

process.env.POLYCAL_RUNS ??= '10';
globalThis.__stryker__ ??= {};
const stryker = globalThis.__stryker__;

async function failureOf(action) {
  try {
    await action();
    return undefined;
  } catch (error) {
    return String(error?.message ?? error).slice(0, 300);
  }
}

class BundledRunner {
  #load;
  #survey;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async dryRun() {
    const tests = [];
    for (const { id, name, run } of (await bundleTests(true))()) {
      stryker.currentTestId = id;
      const start = performance.now();
      const failureMessage = await failureOf(run);
      tests.push({
        id,
        name,
        status: failureMessage ? 1 : 0,
        failureMessage,
        timeSpentMs: performance.now() - start,
      });
    }
    stryker.currentTestId = undefined;
    const { mutantCoverage } = stryker;
    writeFileSync(
      SURVEY,
      JSON.stringify({
        milliseconds: tests.map((test) => test.timeSpentMs),
        reached: mutantCoverage.perTest,
        loading: mutantCoverage.static,
      }),
    );
    return { status: 'complete', tests, mutantCoverage };
  }

  async mutantRun({ activeMutant: { id }, hitLimit }) {
    this.#load ??= await bundleTests(false);
    this.#survey ??= JSON.parse(readFileSync(SURVEY, 'utf8'));
    const { milliseconds, reached, loading } = this.#survey;
    Object.assign(stryker, { activeMutant: id, hitCount: 0, hitLimit });
    const killed = (killedBy, failureMessage) => ({
      status: 'killed',
      killedBy,
      failureMessage,
      nrOfTests: 1,
    });
    let tests;
    const loadFailure = await failureOf(() => {
      tests = this.#load();
    });
    if (loadFailure) return killed([], loadFailure);

    // A fault that acts while the packages or the tests' data load may show in any test.
    const chosen = tests
      .filter((test) => loading[id] || reached[test.id]?.[id])
      .filter((test) => milliseconds[test.id] < MILLISECONDS_FOR_A_TEST)
      .sort((a, b) => milliseconds[a.id] - milliseconds[b.id]);
    const start = process.cpuUsage();
    for (const test of chosen) {
      const failure = await failureOf(test.run);
      if (failure) return killed([test.id], failure);
      if (process.cpuUsage(start).user > 1000 * MILLISECONDS_FOR_A_FAULT) break;
    }
    return { status: 'survived', nrOfTests: chosen.length };
  }
}

export const strykerPlugins = [{ kind: 'TestRunner', name: 'bundled', injectableClass: BundledRunner }];
