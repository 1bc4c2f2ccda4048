import type { HalfSpace } from './oracle';
import type { Vec3 } from './vector';

/** This many planes are cut as they come. */
const FEW = 64;

/** A unit vector's place along a Z-shaped curve through the cube, which keeps neighbours close. */
function placeOnCurve(normal: Vec3): number {
  const x = 255.5 * (normal[0] + 1);
  const y = 255.5 * (normal[1] + 1);
  const z = 255.5 * (normal[2] + 1);
  let place = 0;
  for (let bit = 8; bit >= 0; bit--)
    place = (place << 3) | (((x >> bit) & 1) << 2) | (((y >> bit) & 1) << 1) | ((z >> bit) & 1);
  return place;
}

/** One multiplication alone would fall into step with planes that are listed along a spiral. */
function scrambled(i: number): number {
  const once = Math.imul(i + 1, 0x9e3779b1);
  return Math.imul(once ^ (once >>> 15), 0x85ebca6b);
}

/** The indices of the keys in ascending order, by a radix sort, whose time is linear. */
function ascending(keys: Uint32Array): Uint32Array {
  let order = new Uint32Array(keys.length);
  let next = new Uint32Array(keys.length);
  for (let i = 0; i < keys.length; i++) order[i] = i;
  const starts = new Uint32Array(257);
  for (let shift = 0; shift < 32; shift += 8) {
    starts.fill(0);
    for (let i = 0; i < keys.length; i++) starts[((keys[i] >>> shift) & 255) + 1]++;
    for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
    for (let i = 0; i < keys.length; i++)
      next[starts[(keys[order[i]] >>> shift) & 255]++] = order[i];
    [order, next] = [next, order];
  }
  return order;
}

/**
 * An order in which each cut is found near the last and removes few vertices: scattered rounds,
 * each twice as large as the one before and sorted by direction. It is the biased randomized
 * insertion order of Amenta, Choi and Rote (2003).
 */
export function cuttingOrder<Plane extends HalfSpace>(planes: readonly Plane[]): readonly Plane[] {
  if (planes.length <= FEW) return planes;
  const keys = new Uint32Array(planes.length);
  planes.forEach(({ normal }, i) => {
    const round = 31 - Math.clz32(scrambled(i) | 1);
    keys[i] = (round << 27) | placeOnCurve(normal);
  });
  const order = ascending(keys);
  return planes.map((_, i) => planes[order[i]]);
}
