import { prepareRuns, runScenario } from '../../src/analysis/runs';
import { bytesAllocated, report, timeEach } from './measure';
import { formulas, scenarioOf } from './problems';

const STEPS = 200_000;

/** Each has one optimal point. In the last two, steps keep crossing the edge of the domain. */
const PROBLEMS: [name: string, cost: number[], texts: string[]][] = [
  ['no domain', [-1, 1], ['exp(x) <= y']],
  ['root', [1, -2], ['y <= sqrt(x)']],
  ['logarithm and quotient', [1, 1], ['y >= 1/x', 'y <= ln(x) + 3']],
  ['perspective', [0.3, 1, 0.5], ['y*exp(x/y) <= z', 'x^2 + (y - 2)^2 + z^2 <= 3']],
  ['root, optimum on the edge', [1, 0.1], ['y <= sqrt(x)', 'y >= -x']],
  ['entropy, optimum on the edge', [1, 0.1], ['x ln(x) <= y', 'y >= x']],
];

const scenarios = PROBLEMS.map(([, cost, texts]) => scenarioOf(cost, formulas(...texts), STEPS));
const times = timeEach(
  scenarios.map((scenario) => () => runScenario(scenario)),
  2,
);
scenarios.forEach((scenario, i) => {
  report(PROBLEMS[i][0], times[i], times[0]);
  const [recorder] = prepareRuns(scenario).recorders;
  const recordUntil = (steps: number): void => {
    while (recorder.steps < steps && !recorder.stop) recorder.record(steps);
  };
  // The engine may compile anew for this problem's closures, and boxes numbers until it has.
  recordUntil(STEPS / 2);
  const allocated = bytesAllocated(() => recordUntil(STEPS));
  console.log(`  bytes a step: ${(allocated / (STEPS / 2)).toFixed(2)} allocated`);
});
