import { carve, type CarveOptions, type Carving } from './carve';
import type { ConvexFunction } from './oracle';
import { BOX_FACE, type Face, type Vertex } from './polytope';
import { centroid, distance, dot, lerp, normalize, scratch, type Vec3 } from './vector';

/** The plane of a facet, or in 2D that of an edge. */
interface Side {
  readonly normal: Vec3;
  /** The index of its function, or BOX_FACE where the set goes on beyond the box. */
  readonly tag: number;
}

export interface BodyFacet extends Side {
  readonly corners: readonly Vec3[];
  /** Of the true surface at each corner. Outlines and hidden facets never need them. */
  normals(): readonly Vec3[];
}

export interface BodyEdge {
  /** Edges that meet share these objects. */
  readonly from: Vec3;
  readonly to: Vec3;
  /** crease: a true edge. smooth: only the mesh's. rim: where the boundary leaves the box. */
  readonly kind: 'crease' | 'smooth' | 'rim';
  readonly faces: readonly [Side, Side];
}

/** A convex set within a box, ready to draw. In the plane it is one facet and its edges. */
export interface Body {
  readonly facets: readonly BodyFacet[];
  readonly edges: readonly BodyEdge[];
  readonly corners: readonly Vec3[];
  /** Whether the set goes on beyond the box. */
  readonly isCutOff: boolean;
}

export function createBody(functions: readonly ConvexFunction[], options: CarveOptions): Body {
  const carving = carve(functions, options);
  return options.dimension === 2 ? planeBody(carving) : solidBody(carving, functions);
}

function planeBody({ polytope, toWorld }: Carving): Body {
  const topEdge = (v: Vertex): number =>
    polytope.isRemoved(v)
      ? -1
      : [0, 1, 2].findIndex((edge) => polytope.leftOf(v, edge).normal[2] === 1);
  let start = 0;
  while (start < polytope.count && topEdge(start) < 0) start++;
  if (start === polytope.count) return { facets: [], edges: [], corners: [], isCutOff: false };
  const top = polytope.leftOf(start, topEdge(start));
  const corners = [toWorld(polytope.position(start))];
  const edges: BodyEdge[] = [];
  polytope.walkFace(start, topEdge(start), (v, edge) => {
    const [next, side] = [polytope.neighbour(v, edge), polytope.rightOf(v, edge)];
    const from = corners[corners.length - 1];
    const to = next === start ? corners[0] : toWorld(polytope.position(next));
    if (next !== start) corners.push(to);
    if (side.tag !== BOX_FACE) edges.push({ from, to, kind: 'crease', faces: [top, side] });
  });
  const facet = { corners, normal: top.normal, normals: () => [], tag: BOX_FACE };
  return { facets: [facet], edges, corners, isCutOff: edges.length < corners.length };
}

/** Facets of one function that differ by less than this cosine may hide a kink, as in abs or max. */
const MAYBE_KINK = Math.cos(0.15);

/** The surface's normal a little way from p into a facet, which is on the right side of a kink. */
type NormalNear = (p: Vec3, facet: Side, middle: Vec3, inward: number) => Vec3;

class SolidFacet implements BodyFacet {
  readonly normal: Vec3;
  readonly tag: number;
  private known: Vec3[] | undefined;

  constructor(
    { normal, tag }: Face,
    readonly corners: readonly Vec3[],
    private readonly normalNear: NormalNear,
  ) {
    this.normal = normal;
    this.tag = tag;
  }

  normals(): readonly Vec3[] {
    if (this.known) return this.known;
    const middle = centroid(this.corners);
    return (this.known = this.corners.map((p) => this.normalNear(p, this, middle, 0.02)));
  }
}

function solidBody({ polytope, toWorld }: Carving, functions: readonly ConvexFunction[]): Body {
  const corners: Vec3[] = [];
  const cornerOf = new Int32Array(polytope.count);
  for (let v = 0; v < polytope.count; v++) {
    if (!polytope.isRemoved(v)) cornerOf[v] = corners.push(toWorld(polytope.position(v))) - 1;
  }
  const position = (v: Vertex): Vec3 => corners[cornerOf[v]];
  const near = scratch();
  const gradient = scratch();

  const normalNear: NormalNear = (p, face, middle, inward) => {
    if (face.tag === BOX_FACE || functions[face.tag].affine) return face.normal;
    for (let i = 0; i < 3; i++) near[i] = p[i] + (middle[i] - p[i]) * inward;
    functions[face.tag].evaluate(near, gradient);
    const normal = normalize(gradient);
    return dot(normal, face.normal) > 0.9 ? normal : face.normal;
  };

  const facets: BodyFacet[] = [];
  /** For each edge of each vertex, one more than the index of the facet on its left. */
  const facetOf = new Int32Array(3 * polytope.count);
  const polygon: Vec3[] = [];
  let size = 0;
  const gather = (v: Vertex, edge: number): void => {
    facetOf[3 * v + edge] = facets.length + 1;
    polygon[size++] = position(v);
  };
  /** The facet on the left of an edge. It is made when first asked for. */
  const facetAt = (v: Vertex, edge: number): BodyFacet => {
    if (facetOf[3 * v + edge] === 0) {
      size = 0;
      polytope.walkFace(v, edge, gather);
      facets.push(new SolidFacet(polytope.leftOf(v, edge), polygon.slice(0, size), normalNear));
    }
    return facets[facetOf[3 * v + edge] - 1];
  };

  const isKink = (from: Vec3, to: Vec3, a: BodyFacet, b: BodyFacet): boolean => {
    if (dot(a.normal, b.normal) > MAYBE_KINK) return false;
    const p = lerp(from, to, 0.5);
    const [onA, onB] = [a, b].map((facet) => normalNear(p, facet, centroid(facet.corners), 0.15));
    return distance(onA, onB) > 0.7 * distance(a.normal, b.normal);
  };

  const edges: BodyEdge[] = [];
  for (let v = 0; v < polytope.count; v++) {
    for (let edge = 0; edge < 3 && !polytope.isRemoved(v); edge++) {
      const a = facetAt(v, edge);
      const b = facetAt(v, (edge + 2) % 3);
      const next = polytope.neighbour(v, edge);
      if (next < v || (a.tag === BOX_FACE && b.tag === BOX_FACE)) continue;
      const from = position(v);
      const to = position(next);
      const isRim = a.tag === BOX_FACE || b.tag === BOX_FACE;
      const kind = isRim ? 'rim' : a.tag !== b.tag || isKink(from, to, a, b) ? 'crease' : 'smooth';
      edges.push({ from, to, kind, faces: [a, b] });
    }
  }
  const isCutOff = facets.some(({ tag }) => tag === BOX_FACE);
  return { facets, edges, corners, isCutOff };
}

/** Joins edges end to end into as few lines as it readily can. */
export function chainEdges(edges: readonly BodyEdge[]): Vec3[][] {
  const meeting = new Map<Vec3, BodyEdge[]>();
  for (const edge of edges) {
    for (const end of [edge.from, edge.to])
      if (!meeting.get(end)?.push(edge)) meeting.set(end, [edge]);
  }
  const unused = new Set(edges);
  const follow = (line: Vec3[]): Vec3[] => {
    for (;;) {
      const end = line[line.length - 1];
      const edge = meeting.get(end)!.find((candidate) => unused.has(candidate));
      if (!edge) return line;
      unused.delete(edge);
      line.push(edge.from === end ? edge.to : edge.from);
    }
  };
  const lines: Vec3[][] = [];
  for (const { from } of unused) lines.push(follow(follow([from]).reverse()));
  return lines;
}
