import assert from 'node:assert/strict';
import { prepareRuns, runScenario } from '../../src/analysis/runs';
import { parseScenario } from '../../src/scenario/parse';
import type { Scenario } from '../../src/scenario/schema';
import { bytesAllocated, report, timeEach } from './measure';
import { balls, directions, formulas, planes, scenarioOf } from './problems';

const COST = [0.3, 1, 0.5];

/** The same body under each need for a projection, after the `max` run that needs none. */
function variants(dimension: number, constraints: object[], steps: number): [string, Scenario][] {
  const plain = scenarioOf(COST.slice(0, dimension), constraints, steps);
  const [run] = plain.runs;
  // So timid that the run stays outside M to its last step.
  const creeping = { ...run, relaxation: 5 / steps };
  const list: [string, Scenario][] = [
    ['max', plain],
    ['project', parseScenario({ ...plain, runs: [{ ...run, operator: 'project' }] })],
    ['no cost', { ...plain, problem: { ...plain.problem, cost: null }, runs: [creeping] }],
  ];
  if (dimension === 2) return list;
  const floored = [...constraints.slice(1), ...formulas('z >= -0.5')];
  return [...list, ['face', scenarioOf([0, 0, 1], floored, steps)]];
}

function compare(name: string, dimension: number, constraints: object[], steps = 100_000): void {
  const list = variants(dimension, constraints, steps);
  const jobs = list.map(([, scenario]) => () => {
    assert.equal(runScenario(scenario).traces[0].steps, steps);
  });
  const times = timeEach(jobs, 3);
  list.forEach(([variant, scenario], i) => {
    const [recorder] = prepareRuns(scenario).recorders;
    // The first step builds the projector.
    recorder.record(1);
    const bytes = bytesAllocated(() => {
      while (recorder.steps < steps) recorder.record(steps);
    });
    report(`${name}, ${variant}: ${(bytes / steps).toFixed(1)} B a step`, times[i], times[0]);
  });
}

const axes = [
  [3, 0, 0],
  [0, 1, 0],
  [0, 0, 4],
];
const shapes = [
  { kind: 'halfspace', normal: [0, 0, -1], offset: 1 },
  { kind: 'ball', center: [0, 0, 0], radius: 2 },
  { kind: 'ellipsoid', center: [0, 0, 0], axes },
];

console.log('  100,000 steps');
compare('decagon', 2, planes(directions(10, 2)));
compare('20 planes', 3, planes(directions(20, 3)));
compare('disc', 2, [{ kind: 'ball', center: [0, 1], radius: 1 }]);
compare('3D shapes', 3, shapes);
compare('3D formulas', 3, formulas('z >= -1', 'x^2 + y^2 + z^2 <= 4', 'exp(x) + y^2 <= z + 2'));
console.log('  1,000 steps');
for (const count of [200, 2000]) {
  compare(`${count} planes`, 3, planes(directions(count, 3)), 1000);
  compare(`${count} balls`, 3, balls(directions(count, 3)), 1000);
}
console.log('  20,000 steps');
compare('kinks', 3, formulas('z >= -1', 'abs(x) + abs(y) + abs(z) <= 1'), 20_000);
