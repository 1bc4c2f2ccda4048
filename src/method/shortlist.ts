import type { Kernel } from '../geometry/oracle';
import { scratch, type Vec3 } from '../geometry/vector';

/** This many f_j are always all evaluated. */
export const FEW = 4;
/** A new list costs up to 8 values of each f_j, so it waits until this many have been spent. */
const PATIENCE = 128;
/** The next box is fitted to this many points. */
const WATCHED = 16;

/**
 * Which of many f_j can be violated near the iterates. A convex function that is negative at the
 * corners of a box is negative all over it, so leaving it out there changes no result.
 */
export class Shortlist {
  private readonly all: Int32Array;
  private listed: Int32Array;
  /** Every list is the start of this one buffer, and there is one view of it for each length. */
  private readonly buffer: Int32Array;
  private readonly views = new Map<number, Int32Array>();
  /** Least x, y, z, then greatest: where the list holds, and of the points being watched. */
  private readonly box = new Float64Array(6).fill(NaN);
  private readonly seen = new Float64Array(6);
  private watched = 0;
  private patience: number;
  private readonly corner = scratch();
  private readonly out = new Float64Array(4);

  constructor(private readonly kernels: readonly Kernel[]) {
    this.listed = this.all = Int32Array.from(kernels.keys());
    this.buffer = new Int32Array(kernels.length);
    this.patience = PATIENCE * kernels.length;
  }

  /** Ascending j, among which are all that p violates. The next call may overwrite them. */
  at(p: Vec3): Int32Array {
    const { all, box } = this;
    if (all.length <= FEW) return all;
    if (this.patience < 0) this.watch(p);
    const isAbove = p[0] >= box[0] && p[1] >= box[1] && p[2] >= box[2];
    const isInBox = isAbove && p[0] <= box[3] && p[1] <= box[4] && p[2] <= box[5];
    const list = isInBox ? this.listed : all;
    this.patience -= list.length + 1;
    return list;
  }

  private watch(p: Vec3): void {
    const { seen } = this;
    for (let i = 0; i < 3; i++) {
      if (this.watched === 0 || p[i] < seen[i]) seen[i] = p[i];
      if (this.watched === 0 || p[i] > seen[i + 3]) seen[i + 3] = p[i];
    }
    if (++this.watched === WATCHED) this.renew();
  }

  private renew(): void {
    const { box, seen, buffer, views } = this;
    for (let i = 0; i < 3; i++) {
      // The second term keeps a thin box clear of the rounding in an f_j.
      const room = 4 * (seen[i + 3] - seen[i]) + 1e-6 * Math.abs(seen[i]);
      box[i] = seen[i] - room;
      box[i + 3] = seen[i + 3] + room;
    }
    let count = 0;
    for (let j = 0; j < this.all.length; j++) if (!this.holdsAllOver(j)) buffer[count++] = j;
    if (!views.has(count)) views.set(count, buffer.subarray(0, count));
    this.listed = views.get(count)!;
    this.watched = 0;
    this.patience = PATIENCE * this.all.length;
  }

  private holdsAllOver(j: number): boolean {
    const { box, corner, out } = this;
    for (let bits = 0; bits < 8; bits++) {
      for (let i = 0; i < 3; i++) corner[i] = box[i + 3 * ((bits >> i) & 1)];
      this.kernels[j](corner, out);
      if (!(out[3] < 0)) return false;
    }
    return true;
  }
}
