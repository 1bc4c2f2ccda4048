import { joinOperands, multiplied, numberExpression } from './expression';
import type { Expression, Operand } from './expression';
import { expressionLatex } from './latex';
import { expressionText } from './print';

/** weight · value as a term of a sum: none for weight 0, and no coefficient for ±1. */
export function weightedOperand(weight: number, value?: Expression): Operand[] {
  if (weight === 0) return [];
  const size = numberExpression(Math.abs(weight));
  const factors = !value ? [size] : Math.abs(weight) === 1 ? [value] : [size, value];
  return [{ inverse: weight < 0, value: multiplied(factors) }];
}

export const linearOperands = (coefficients: readonly number[], constant: number): Operand[] => [
  ...coefficients.flatMap((weight, index) => weightedOperand(weight, { kind: 'variable', index })),
  ...weightedOperand(constant),
];

const printLinear =
  (print: typeof expressionText) =>
  (coefficients: readonly number[], variables: readonly string[], constant = 0): string =>
    print(
      joinOperands('sum', linearOperands(coefficients.slice(0, variables.length), constant)),
      variables,
    );

export const linearLatex = printLinear(expressionLatex);
/** Plain text, such as `2x - y + 0.5`, that reads back as exactly these numbers. */
export const linearText = printLinear(expressionText);
