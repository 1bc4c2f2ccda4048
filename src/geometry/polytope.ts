import type { HalfSpace } from './oracle';
import { AXES, lerp, scale, type Vec3 } from './vector';

/** The tag of the starting box's own faces. */
export const BOX_FACE = -1;

/** A face's plane, with unit normal. `tag` says what made it. */
export interface Face extends HalfSpace {
  readonly tag: number;
}

/** Seen from outside, the edges go round counter-clockwise, with faces[i] left of edge i. */
export interface Vertex {
  /** Its place in the history. */
  readonly id: number;
  readonly p: Vec3;
  readonly faces: readonly [Face, Face, Face];
  readonly next: Vertex[];
  removed: boolean;
  visit: number;
}

const slotOf = ({ faces }: Vertex, face: Face): number =>
  faces[0] === face ? 0 : faces[1] === face ? 1 : 2;

/** The corners of one of a vertex's faces, counter-clockwise from outside. */
export function polygonFrom(start: Vertex, face: Face): Vertex[] {
  const corners = [start];
  for (let v = start.next[slotOf(start, face)]; v !== start; v = v.next[slotOf(v, face)])
    corners.push(v);
  return corners;
}

const height = ({ normal, offset }: HalfSpace, { p }: Vertex): number =>
  normal[0] * p[0] + normal[1] * p[1] + normal[2] * p[2] - offset;

/**
 * A convex polytope that is cut down from a box about the origin. Every vertex has exactly three
 * edges, so a corner where more meet is several vertices in one place, and a flat set is a solid of
 * no thickness. That leaves no special cases, and a cut touches only the vertices that it removes.
 */
export class Polytope {
  /** Every vertex ever made, oldest first. One removed vertex stands in for them all. */
  readonly history: Vertex[] = [];
  private newest: Vertex | null;
  private visit = 0;
  private gone: Vertex | undefined;

  /** A vertex no farther than `slack` beyond a plane counts as on it. */
  constructor(
    half: Vec3,
    private readonly slack: number,
  ) {
    const sides = AXES.map((axis, i) =>
      [-1, 1].map((sign) => ({ normal: scale(axis, sign), offset: half[i], tag: BOX_FACE })),
    );
    // Bit i of a corner's number says on which side of axis i it lies.
    const edgeAxes = (corner: number): number[] =>
      [0, 3, 5, 6].includes(corner) ? [0, 2, 1] : [0, 1, 2];
    for (let corner = 0; corner < 8; corner++) {
      const side = (i: number): Face => sides[i][(corner >> i) & 1];
      const [a, b, c] = edgeAxes(corner);
      const at = (i: number): number => side(i).normal[i] * half[i];
      this.add([at(0), at(1), at(2)], [side(c), side(a), side(b)], []);
    }
    this.history.forEach((v, corner) =>
      v.next.push(...edgeAxes(corner).map((i) => this.history[corner ^ (1 << i)])),
    );
    this.newest = this.history[0];
  }

  get vertices(): Vertex[] {
    return this.history.filter((v) => !v.removed);
  }

  /** Keeps the part inside `face`. Pass a vertex beyond it, if one is known, to save the search. */
  cut(face: Face, beyond: Vertex | null = this.findBeyond(face)): void {
    if (!beyond) return;
    const removed = [beyond];
    const { history } = this;
    const firstMade = history.length;
    beyond.removed = true;
    for (const lost of removed) {
      for (let edge = 0; edge < 3; edge++) {
        const other = lost.next[edge];
        if (other.removed) continue;
        if (height(face, other) > this.slack) {
          other.removed = true;
          removed.push(other);
        } else {
          this.splitEdge(lost, edge, face);
        }
      }
    }
    // Each old face leads, through its removed part, from one new vertex to the next.
    for (let id = firstMade; id < history.length; id++) {
      const made = history[id];
      let v = made.next[2];
      while (v.removed) v = v.next[slotOf(v, made.faces[2])];
      made.next[2] = v;
      v.next[1] = made;
    }
    // Most vertices are short-lived, and holding on to them would slow every garbage collection.
    for (const { id } of removed) history[id] = this.gone ??= { ...beyond, next: [] };
    this.newest = history.length > firstMade ? history[firstMade] : null;
  }

  /** Calls `visit` once for each face, with its corners counter-clockwise from outside. */
  forEachFace(visit: (face: Face, corners: Vertex[]) => void): void {
    // Bit i is set once the vertex's face i has been visited.
    const done = new Uint8Array(this.history.length);
    for (const start of this.history) {
      if (start.removed) continue;
      for (let slot = 0; slot < 3; slot++) {
        if (done[start.id] & (1 << slot)) continue;
        const face = start.faces[slot];
        const corners = polygonFrom(start, face);
        for (const v of corners) done[v.id] |= 1 << slotOf(v, face);
        visit(face, corners);
      }
    }
  }

  private add(p: Vec3, faces: Vertex['faces'], next: Vertex[]): Vertex {
    const vertex = { id: this.history.length, p, faces, next, removed: false, visit: 0 };
    this.history.push(vertex);
    return vertex;
  }

  /** The new vertex points at the lost one until `cut` links it to its neighbours. */
  private splitEdge(lost: Vertex, edge: number, face: Face): void {
    const kept = lost.next[edge];
    const right = lost.faces[(edge + 2) % 3];
    const depth = Math.max(0, -height(face, kept));
    const p = lerp(kept.p, lost.p, depth / (depth + height(face, lost)));
    const made = this.add(p, [lost.faces[edge], face, right], [kept, lost, lost]);
    kept.next[slotOf(kept, right)] = made;
    lost.next[edge] = made;
  }

  /** Climbs along edges. On a convex solid only a level stretch, never a dip, hides the top. */
  private findBeyond(face: Face): Vertex | null {
    const pending = this.newest ? [this.newest] : [];
    let best = -Infinity;
    this.visit++;
    for (let v = pending.pop(); v; v = pending.pop()) {
      const level = height(face, v);
      if (level > this.slack) return v;
      if (v.visit === this.visit || level < best - 4 * this.slack) continue;
      v.visit = this.visit;
      best = Math.max(best, level);
      pending.push(v.next[0], v.next[1], v.next[2]);
    }
    return null;
  }
}
