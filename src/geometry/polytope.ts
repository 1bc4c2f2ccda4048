import type { HalfSpace } from './oracle';
import { AXES, scale, type Vec3 } from './vector';

/** The tag of the starting box's own faces. */
export const BOX_FACE = -1;

/** A face's plane, with unit normal. `tag` says what made it. */
export interface Face extends HalfSpace {
  readonly tag: number;
}

/** Vertices are numbered as they are made, from the box's eight corners on. */
export type Vertex = number;
export const BOX_CORNERS = 8;

// A vertex's record: three neighbours, three faces, the ends of the edge that it split, and a mark.
const NEXT = 0;
const FACES = 3;
const PARENTS = 6;
const MARK = 8;
const RECORD = 9;
/** Any other mark is the number of the last search that came by. */
const REMOVED = -1;

/**
 * A convex polytope that is cut down from a box about the origin. Every vertex has exactly three
 * edges, so a corner where more meet is several vertices in one place, and a flat set is a solid of
 * no thickness. That leaves no special cases, and a cut touches only the vertices that it removes.
 *
 * Seen from outside, a vertex's edges 0, 1, 2 go round counter-clockwise, with face i left of edge
 * i. Vertices are flat records because, as objects, thousands of them outgrow the processor's cache.
 */
export class Polytope {
  /** Vertices made so far, the removed ones included. */
  count = 0;

  private coordinates = new Float64Array(3 * 128);
  private records = new Int32Array(RECORD * 128);
  private readonly faces: Face[];
  /** Where a search starts; null once nothing is left. */
  private newest: Vertex | null = 0;
  private searches = 0;
  private readonly pending: Vertex[] = [];

  /** A vertex no farther than `slack` beyond a plane counts as on it. */
  constructor(
    half: Vec3,
    private readonly slack: number,
  ) {
    this.faces = AXES.flatMap((axis, i) =>
      [-1, 1].map((sign) => ({ normal: scale(axis, sign), offset: half[i], tag: BOX_FACE })),
    );
    for (let corner = 0; corner < BOX_CORNERS; corner++) {
      // Bit i of a corner's number says on which side of axis i it lies.
      const side = (axis: number): number => (corner >> axis) & 1;
      const edgeAxes = [0, 3, 5, 6].includes(corner) ? [0, 2, 1] : [0, 1, 2];
      const at = RECORD * this.add();
      edgeAxes.forEach((axis, edge) => {
        const left = edgeAxes[(edge + 2) % 3];
        this.coordinates[3 * corner + axis] = side(axis) ? half[axis] : -half[axis];
        this.records[at + NEXT + edge] = corner ^ (1 << axis);
        this.records[at + FACES + edge] = 2 * left + side(left);
      });
    }
  }

  isRemoved(v: Vertex): boolean {
    return this.records[RECORD * v + MARK] === REMOVED;
  }

  position(v: Vertex): Vec3 {
    const { coordinates } = this;
    return [coordinates[3 * v], coordinates[3 * v + 1], coordinates[3 * v + 2]];
  }

  neighbour(v: Vertex, edge: number): Vertex {
    return this.records[RECORD * v + NEXT + edge];
  }

  leftOf(v: Vertex, edge: number): Face {
    return this.faces[this.records[RECORD * v + FACES + edge]];
  }

  rightOf(v: Vertex, edge: number): Face {
    return this.leftOf(v, (edge + 2) % 3);
  }

  /** One end of the edge that a cut made this vertex on. */
  parent(v: Vertex, end: 0 | 1): Vertex {
    return this.records[RECORD * v + PARENTS + end];
  }

  /** Goes counter-clockwise round the face left of an edge, by the edges that have it on their left. */
  walkFace(start: Vertex, edge: number, visit: (v: Vertex, edge: number) => void): void {
    const face = this.records[RECORD * start + FACES + edge];
    let v = start;
    do {
      visit(v, edge);
      v = this.neighbour(v, edge);
      edge = this.edgeBeside(face, v);
    } while (v !== start);
  }

  /** Keeps the part inside `face`. Pass a vertex beyond it, if one is known, to save the search. */
  cut(face: Face, beyond: Vertex | null = this.findBeyond(face)): void {
    if (beyond === null) return;
    const { pending } = this;
    const firstMade = this.count;
    this.faces.push(face);
    this.records[RECORD * beyond + MARK] = REMOVED;
    pending[0] = beyond;
    for (let done = 0, end = 1; done < end; done++) {
      const lost = pending[done];
      for (let edge = 0; edge < 3; edge++) {
        const other = this.neighbour(lost, edge);
        if (this.isRemoved(other)) continue;
        if (this.height(face, other) > this.slack) {
          this.records[RECORD * other + MARK] = REMOVED;
          pending[end++] = other;
        } else {
          this.splitEdge(lost, edge, face);
        }
      }
    }
    // Each old face leads, through its removed part, from one new vertex to the next.
    const { records } = this;
    for (let made = firstMade; made < this.count; made++) {
      const old = records[RECORD * made + FACES + 2];
      let v = this.neighbour(made, 2);
      while (this.isRemoved(v)) v = this.neighbour(v, this.edgeBeside(old, v));
      records[RECORD * made + NEXT + 2] = v;
      records[RECORD * v + NEXT + 1] = made;
    }
    this.newest = this.count > firstMade ? firstMade : null;
  }

  /** The edge of v that has this face on its left. */
  private edgeBeside(face: number, v: Vertex): number {
    const at = RECORD * v + FACES;
    return this.records[at] === face ? 0 : this.records[at + 1] === face ? 1 : 2;
  }

  private height({ normal, offset }: HalfSpace, v: Vertex): number {
    const { coordinates: xyz } = this;
    return (
      normal[0] * xyz[3 * v] + normal[1] * xyz[3 * v + 1] + normal[2] * xyz[3 * v + 2] - offset
    );
  }

  private add(): Vertex {
    const { coordinates, records } = this;
    if (3 * this.count === coordinates.length) {
      (this.coordinates = new Float64Array(4 * coordinates.length)).set(coordinates);
      (this.records = new Int32Array(4 * records.length)).set(records);
    }
    return this.count++;
  }

  /** The new vertex points at the lost one until `cut` links it to its neighbours. */
  private splitEdge(lost: Vertex, edge: number, face: Face): void {
    const made = this.add();
    const { coordinates, records } = this;
    const kept = this.neighbour(lost, edge);
    const depth = Math.max(0, -this.height(face, kept));
    const share = depth / (depth + this.height(face, lost));
    for (let i = 0; i < 3; i++) {
      const from = coordinates[3 * kept + i];
      coordinates[3 * made + i] = from + (coordinates[3 * lost + i] - from) * share;
    }
    const at = RECORD * made;
    const right = records[RECORD * lost + FACES + ((edge + 2) % 3)];
    records[at + NEXT] = records[at + PARENTS] = kept;
    records[at + NEXT + 2] = records[at + PARENTS + 1] = lost;
    records[at + FACES] = records[RECORD * lost + FACES + edge];
    records[at + FACES + 1] = this.faces.length - 1;
    records[at + FACES + 2] = right;
    records[RECORD * kept + NEXT + this.edgeBeside(right, kept)] = made;
    records[RECORD * lost + NEXT + edge] = made;
  }

  /** Climbs along edges. On a convex solid only a level stretch, never a dip, hides the top. */
  private findBeyond(face: Face): Vertex | null {
    if (this.newest === null) return null;
    const { pending, records } = this;
    const search = ++this.searches;
    let best = -Infinity;
    pending[0] = this.newest;
    for (let end = 1; end > 0;) {
      const v = pending[--end];
      const level = this.height(face, v);
      if (level > this.slack) return v;
      if (records[RECORD * v + MARK] === search || level < best - 4 * this.slack) continue;
      records[RECORD * v + MARK] = search;
      best = Math.max(best, level);
      for (let edge = 0; edge < 3; edge++) pending[end++] = this.neighbour(v, edge);
    }
    return null;
  }
}
