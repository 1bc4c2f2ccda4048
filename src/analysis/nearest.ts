import { kernelFunction, kernelOf, type Kernel, type ConvexFunction } from '../geometry/oracle';
import {
  copyInto,
  distance,
  type Dimension,
  type MutableVec3,
  type Vec3,
} from '../geometry/vector';
import type { NearestPoint } from '../method/operator';
import { feasibleSetFunctions, type System } from '../scenario/system';
import type { Solution, Span } from './solution';
import { projectionOntoFace } from './solver/face';
import { repeatedProjection } from './solver/workingSet';

export const projectorOf = (kernel: Kernel): NearestPoint =>
  Object.assign(kernelFunction(kernel).evaluate, { kernel });

/**
 * Onto the set where every function is at most 0. The distance is exactly 0 inside, and Infinity,
 * with p as the nearest point, if the set proves empty. No call depends on an earlier one.
 */
export function createProjector(
  functions: readonly ConvexFunction[],
  dimension: Dimension,
): NearestPoint {
  const project = repeatedProjection(functions, dimension);
  // A run with no cost comes to rest, and then asks about one point over and over.
  const last: MutableVec3 = [NaN, NaN, NaN];
  let foot: Vec3 | null = null;
  return projectorOf(
    kernelOf({
      evaluate: (p, nearest) => {
        if (p[0] !== last[0] || p[1] !== last[1] || p[2] !== last[2]) {
          copyInto(last, p);
          foot = project(last);
        }
        const length = foot ? distance(p, foot) : Infinity;
        copyInto(nearest, foot ?? p);
        return length;
      },
    }),
  );
}

function spanProjector(point: Vec3, { direction, from, to }: Span): NearestPoint {
  const [x, y, z] = point;
  const [u, v, w] = direction;
  return projectorOf((p, out) => {
    const px = p[0] - x;
    const py = p[1] - y;
    const pz = p[2] - z;
    const t = Math.min(to, Math.max(from, px * u + py * v + pz * w));
    const dx = px - t * u;
    const dy = py - t * v;
    const dz = pz - t * w;
    out[0] = x + t * u;
    out[1] = y + t * v;
    out[2] = z + t * w;
    const length = Math.sqrt(dx * dx + dy * dy + dz * dz);
    out[3] = length < Infinity ? length : Math.hypot(dx, dy, dz);
  });
}

function faceProjector(system: System, c: Vec3, level: number): NearestPoint {
  const ontoFace = projectionOntoFace(feasibleSetFunctions(system), system.dimension, c, level);
  return projectorOf(
    kernelOf({
      evaluate: (p, nearest) => {
        const foot = ontoFace(p);
        const length = distance(p, foot);
        copyInto(nearest, foot);
        return length;
      },
    }),
  );
}

/** Onto what the iterates should approach: M̃, or M when there is no cost. Otherwise null. */
export function targetProjector(system: System, solution: Solution): NearestPoint | null {
  if (solution.status === 'feasible') {
    return createProjector(feasibleSetFunctions(system), system.dimension);
  }
  if (solution.status !== 'optimal' || !system.c) return null;
  const { optimalSet, level } = solution;
  if (optimalSet.dimension === 2) return faceProjector(system, system.c, level);
  const span =
    optimalSet.dimension === 1 ? optimalSet.span : { direction: system.c, from: 0, to: 0 };
  return spanProjector(optimalSet.point, span);
}
