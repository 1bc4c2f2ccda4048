import assert from 'node:assert/strict';
import { prepareRuns, runScenario } from '../../src/analysis/runs';
import { normalize, type Vec3 } from '../../src/geometry/vector';
import type { Scenario } from '../../src/scenario/schema';
import { bytesAllocated, bytesKept, report, timeEach } from './measure';
import { directions, formulas, planes, scenarioOf } from './problems';

const STEPS = 1_000_000;
const COST = [0.3, 1, 0.5];
const sides = directions(10, 2);
const [NX, NY] = [0, 1].map((i) => Float64Array.from(sides, (normal) => normal[i]));

// Each loop keeps what a row of the table needs: p, the distance, n and p̄. The distance is second.

function decagonByHand(best: Vec3): Float64Array {
  const [cx, cy] = normalize([COST[0], COST[1], 0]);
  const [bestX, bestY] = best;
  const rows = new Float64Array(6 * STEPS);
  let x = 3;
  let y = 2;
  for (let k = 0; k < STEPS; k++) {
    const step = 1 / (k + 1);
    rows[6 * k] = x;
    rows[6 * k + 1] = Math.sqrt((x - bestX) ** 2 + (y - bestY) ** 2);
    rows[6 * k + 2] = y;
    let n = 0;
    for (; ; n++) {
      let d = 0;
      let worst = 0;
      for (let j = 0; j < 10; j++) {
        const f = NX[j] * x + NY[j] * y - 1;
        if (f <= d) continue;
        d = f;
        worst = j;
      }
      if (d <= (n ? step : 0)) break;
      x -= d * NX[worst];
      y -= d * NY[worst];
    }
    rows[6 * k + 3] = n || 1;
    rows[6 * k + 4] = x;
    rows[6 * k + 5] = y;
    x -= step * cx;
    y -= step * cy;
  }
  return rows;
}

/** A ball and a plane, cut by an ellipsoid or else by exp(x) + y² ≤ z + 2. */
function solidByHand(best: Vec3, isFormula: boolean): Float64Array {
  const [cx, cy, cz] = normalize([COST[0], COST[1], COST[2]]);
  const [bestX, bestY, bestZ] = best;
  const rows = new Float64Array(8 * STEPS);
  let x = 3;
  let y = 2;
  let z = 1;
  for (let k = 0; k < STEPS; k++) {
    const step = 1 / (k + 1);
    rows[8 * k] = x;
    rows[8 * k + 1] = Math.sqrt((x - bestX) ** 2 + (y - bestY) ** 2 + (z - bestZ) ** 2);
    rows[8 * k + 2] = y;
    rows[8 * k + 3] = z;
    let n = 0;
    for (; ; n++) {
      const exp = isFormula ? Math.exp(x) : 0;
      const f1 = x * x + y * y + z * z - 4;
      const f2 = isFormula ? exp + y * y - z - 2 : (x * x) / 9 + y * y + (z * z) / 16 - 1;
      const f3 = -z - 1;
      const d = Math.max(f1, f2, f3);
      if (d <= (n ? step : 0)) break;
      const ex = d === f1 ? 2 * x : d === f3 ? 0 : isFormula ? exp : (2 * x) / 9;
      const ey = d === f3 ? 0 : 2 * y;
      const ez = d === f1 ? 2 * z : d === f3 || isFormula ? -1 : z / 8;
      const t = d / (ex * ex + ey * ey + ez * ez);
      x -= t * ex;
      y -= t * ey;
      z -= t * ez;
    }
    rows[8 * k + 4] = n || 1;
    rows[8 * k + 5] = x;
    rows[8 * k + 6] = y;
    rows[8 * k + 7] = z;
    x -= step * cx;
    y -= step * cy;
    z -= step * cz;
  }
  return rows;
}

function compare(name: string, scenario: Scenario, byHand: (best: Vec3) => Float64Array): void {
  const { solution, traces } = runScenario(scenario);
  assert(solution.status === 'optimal');
  const rows = byHand(solution.optimalSet.point);
  for (const k of [1, 100, STEPS - 1]) {
    const expected = rows[(k * rows.length) / STEPS + 1];
    assert(Math.abs(traces[0].distance(k)! - expected) < 1e-9, `${name} differs at step ${k}`);
  }
  const [hand, engine, tenths] = timeEach(
    [
      () => byHand(solution.optimalSet.point),
      () => runScenario(scenario),
      () => Array.from({ length: 10 }, () => runScenario({ ...scenario, steps: STEPS / 10 })),
    ],
    7,
  );
  report(`${name}, hand-written loop`, hand, hand);
  report(`${name}, recorded by the engine`, engine, hand);
  report(`${name}, against a tenth of the steps`, engine, tenths / 10);
  const [recorder] = prepareRuns(scenario).recorders;
  const allocated = bytesAllocated(() => {
    while (recorder.steps < STEPS) recorder.record(STEPS);
  });
  const kept = bytesKept(() => runScenario(scenario));
  console.log(
    `  bytes a step: ${(allocated / STEPS).toFixed(2)} allocated, ${(kept / STEPS).toFixed(1)} kept`,
  );
}

const shapes = [
  { kind: 'ball', center: [0, 0, 0], radius: 2 },
  {
    kind: 'ellipsoid',
    center: [0, 0, 0],
    axes: [
      [3, 0, 0],
      [0, 1, 0],
      [0, 0, 4],
    ],
  },
  { kind: 'halfspace', normal: [0, 0, -1], offset: 1 },
];
const typed = formulas('x^2 + y^2 + z^2 <= 4', 'exp(x) + y^2 <= z + 2', 'z >= -1');
compare('decagon', scenarioOf(COST.slice(0, 2), planes(sides), STEPS), decagonByHand);
compare('3D shapes', scenarioOf(COST, shapes, STEPS), (best) => solidByHand(best, false));
compare('3D formulas', scenarioOf(COST, typed, STEPS), (best) => solidByHand(best, true));
