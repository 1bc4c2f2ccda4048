import { carve, type CarveOptions, type Carving } from './carve';
import type { ConvexFunction } from './oracle';
import { BOX_FACE, polygonFrom, type Face, type Vertex } from './polytope';
import { centroid, distance, dot, lerp, normalize, type MutableVec3, type Vec3 } from './vector';

export interface BodyFacet {
  readonly corners: readonly Vec3[];
  /** Of the facet's plane, and of the true surface at each corner. */
  readonly normal: Vec3;
  /** Worked out on demand: outlines and hidden facets never need them. */
  normals(): readonly Vec3[];
  /** The index of its function, or BOX_FACE where the set goes on beyond the box. */
  readonly tag: number;
}

export interface BodyEdge {
  /** Edges that meet share these objects. */
  readonly from: Vec3;
  readonly to: Vec3;
  /** crease: a true edge. smooth: only the mesh's. rim: where the boundary leaves the box. */
  readonly kind: 'crease' | 'smooth' | 'rim';
  readonly faces: readonly [Face, Face];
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
  const isTop = (face: Face): boolean => face.normal[2] === 1;
  const start = polytope.history.find((v) => !v.removed && v.faces.some(isTop));
  if (!start) return { facets: [], edges: [], corners: [], isCutOff: false };
  const top = start.faces.find(isTop)!;
  const vertices = polygonFrom(start, top);
  const corners = vertices.map((v) => toWorld(v.p));
  const edges: BodyEdge[] = [];
  vertices.forEach((v, i) => {
    const side = v.faces[(v.faces.indexOf(top) + 2) % 3];
    const to = corners[(i + 1) % corners.length];
    if (side.tag !== BOX_FACE)
      edges.push({ from: corners[i], to, kind: 'crease', faces: [top, side] });
  });
  const facet = { corners, normal: top.normal, normals: () => [], tag: BOX_FACE };
  return { facets: [facet], edges, corners, isCutOff: edges.length < corners.length };
}

/** Facets of one function that differ by less than this cosine may hide a kink, as in abs or max. */
const MAYBE_KINK = Math.cos(0.15);

function solidBody({ polytope, toWorld }: Carving, functions: readonly ConvexFunction[]): Body {
  const { vertices } = polytope;
  const positions = new Array<Vec3>(polytope.history.length);
  const corners = vertices.map((v) => (positions[v.id] = toWorld(v.p)));
  const position = (v: Vertex): Vec3 => positions[v.id];
  const near: MutableVec3 = [0.5, 0.5, 0.5];
  const gradient: MutableVec3 = [0.5, 0.5, 0.5];

  /** The surface's normal a little way from p into a facet, which is on the right side of a kink. */
  const normalNear = (p: Vec3, face: Face, middle: Vec3, inward: number): Vec3 => {
    if (face.tag === BOX_FACE || functions[face.tag].affine) return face.normal;
    for (let i = 0; i < 3; i++) near[i] = p[i] + (middle[i] - p[i]) * inward;
    functions[face.tag].evaluate(near, gradient);
    const normal = normalize(gradient);
    return dot(normal, face.normal) > 0.9 ? normal : face.normal;
  };

  const normalsOf = (face: Face, corners: Vec3[]): Vec3[] => {
    const middle = centroid(corners);
    return corners.map((p) => normalNear(p, face, middle, 0.02));
  };

  const facets: BodyFacet[] = [];
  polytope.forEachFace((face, polygon) => {
    const corners = polygon.map(position);
    let known: Vec3[] | undefined;
    const normals = (): Vec3[] => (known ??= normalsOf(face, corners));
    facets.push({ corners, normal: face.normal, normals, tag: face.tag });
  });

  const middles = new Map<Face, Vec3>();
  const middleOf = (face: Face, corner: Vertex): Vec3 => {
    if (!middles.has(face)) middles.set(face, centroid(polygonFrom(corner, face).map(position)));
    return middles.get(face)!;
  };
  const isKink = (v: Vertex, to: Vec3, a: Face, b: Face): boolean => {
    if (dot(a.normal, b.normal) > MAYBE_KINK) return false;
    const p = lerp(position(v), to, 0.5);
    const [onA, onB] = [a, b].map((face) => normalNear(p, face, middleOf(face, v), 0.15));
    return distance(onA, onB) > 0.7 * distance(a.normal, b.normal);
  };

  const edges: BodyEdge[] = [];
  for (const v of vertices) {
    for (let i = 0; i < 3; i++) {
      const a = v.faces[i];
      const b = v.faces[(i + 2) % 3];
      if (v.next[i].id < v.id || (a.tag === BOX_FACE && b.tag === BOX_FACE)) continue;
      const from = position(v);
      const to = position(v.next[i]);
      const isRim = a.tag === BOX_FACE || b.tag === BOX_FACE;
      const kind = isRim ? 'rim' : a.tag !== b.tag || isKink(v, to, a, b) ? 'crease' : 'smooth';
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
