import { numberLatex, variableLatex } from '../formula/latex';
import { linearLatex } from '../formula/linear';
import { compileProblem, type CompiledConstraint } from './compile';
import { constraintLatex, isUpright } from './latex';
import { variableNames, type Constraint, type Problem, type Scenario } from './schema';
import { portableMath, texText } from './texText';

/** TeX holds a whole alignment in memory, so a long one is split. */
const MOST_ROWS = 200;
/** The characters of a hull's points that fit on a line. */
const LINE_LENGTH = 56;

const tuple = (items: string[]): string => `(${items.join(', ')})`;
const matrix = (rows: string[][]): string =>
  `\\begin{pmatrix} ${rows.map((row) => row.join(' & ')).join(' \\\\ ')} \\end{pmatrix}`;

function hullRows(points: number[][], names: string[]): string[] {
  const lines = [''];
  for (const point of points.map((p) => tuple(p.map(numberLatex)))) {
    if (lines.at(-1) && lines.at(-1)!.length + point.length > LINE_LENGTH) lines.push('');
    lines[lines.length - 1] += `${point}, `;
  }
  const head = `${tuple(names.map(variableLatex))} \\in \\operatorname{conv}\\{`;
  return lines.map(
    (line, i) =>
      (i ? '\\qquad ' : head) + (i < lines.length - 1 ? line.trim() : `${line.slice(0, -2)}\\}`),
  );
}

/** Unlike the forms on screen, these round nothing. */
function exactRows(
  constraint: Constraint,
  compiled: CompiledConstraint,
  problem: Problem,
): string[] {
  const names = variableNames(problem);
  if (constraint.kind === 'hull') return hullRows(constraint.points, names);
  if (compiled.formula) return compiled.formula.latex.split(/,\s*\\quad\s*/);
  if (constraint.kind !== 'ellipsoid' || isUpright(constraint.axes))
    return [constraintLatex(constraint, compiled, problem, (value) => value)];
  const { axes, center } = constraint;
  const columns = matrix(names.map((_, i) => axes.map((axis) => numberLatex(axis[i]))));
  const offset = matrix(names.map((name, i) => [linearLatex([1], [name], -center[i])]));
  return [`\\left\\| ${columns}^{-1} ${offset} \\right\\|^2 \\le 1`];
}

function aligned(rows: string[]): string[] {
  const blocks: string[] = [];
  for (let first = 0; first < rows.length; first += MOST_ROWS) {
    const block = rows.slice(first, first + MOST_ROWS).map((row) => `  ${portableMath(row)}`);
    blocks.push('\\begin{align*}', block.join(' \\\\\n'), '\\end{align*}');
  }
  return blocks;
}

function problemLines(problem: Problem): string[] {
  const names = variableNames(problem);
  const variables = names.map(variableLatex);
  const rows: string[] = [];
  const faces: string[] = [];
  compileProblem(problem).constraints.forEach((compiled, i) => {
    const { first, functions } = compiled;
    if (first === null) return;
    const constraint = problem.constraints[i];
    const [head, ...rest] = exactRows(constraint, compiled, problem);
    rows.push(
      constraint.label ? `${head} && \\text{(${texText(constraint.label)})}` : head,
      ...rest,
    );
    if (constraint.kind !== 'hull') return;
    functions.forEach(({ affine }, j) => {
      const f = linearLatex(affine!.normal, names, -affine!.offset);
      faces.push(`f_{${first + j + 1}} &= ${f}`);
    });
  });
  if (problem.nonnegative) rows.push(`${variables.join(', ')} \\ge 0`);

  const goal = problem.cost
    ? `\\text{${problem.sense}imise} \\quad & ${linearLatex(problem.cost, names, problem.costOffset)}`
    : `\\text{find} \\quad & ${tuple(variables)}`;
  return [
    ...aligned([goal, ...rows.map((row, i) => `${i ? '' : '\\text{subject to} \\quad '}& ${row}`)]),
    ...(faces.length ? ['The method takes a hull as its faces, $f_j \\le 0$:'] : []),
    ...aligned(faces),
  ];
}

/** The problem that is being solved, as a whole document or as a part for \input. */
export function problemLatex({ title, problem }: Scenario, isDocument: boolean): string {
  const body = problemLines(problem);
  const lines = isDocument
    ? [
        '\\documentclass{article}',
        '\\usepackage{amsmath}',
        '\\usepackage[margin=2cm]{geometry}',
        '\\allowdisplaybreaks',
        '\\begin{document}',
        ...(title ? [`\\section*{${texText(title)}}`] : []),
        ...body,
        '\\end{document}',
      ]
    : [`% ${texText(title)}`, '% Needs \\usepackage{amsmath}.', ...body];
  return `${lines.join('\n')}\n`;
}
