import type { Fault } from './fault';
import type { Observer } from './observer';
import { traverse, type Branches } from './traversal';

export type Operator = '+' | '-' | '*' | '/' | '%' | '^' | 'negate';

/** A number, a variable or an operator. A negation has a right operand only. */
export interface Formula extends Branches<Formula> {
  /** Where it stands in the text, which also tells nodes apart. */
  readonly at: number;
  readonly number?: number;
  readonly name?: string;
  readonly operator?: Operator;
}

export const precedence: Record<Operator, number> = { '+': 1, '-': 1, '*': 2, '/': 2, '%': 2, negate: 3, '^': 4 };

const arithmetic: Record<Operator, (left: number, right: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '^': (a, b) => a ** b,
  negate: (_, b) => -b,
};

export const symbolOf = ({ number, name, operator }: Formula): string =>
  operator === 'negate' ? '-' : (operator ?? name ?? String(number));

function bindingOf({ operator, number = 0 }: Formula): number {
  if (operator) return precedence[operator];
  return number < 0 ? precedence.negate : Infinity;
}

/** With only the brackets that keep its tree. */
export function printFormula(root: Formula): string {
  const texts = new Map<Formula, string>();
  for (const node of traverse(root, 'postorder')) {
    const { left, right, operator } = node;
    const operand = (child: Formula, bracketEquals: boolean): string => {
      const looser = bindingOf(child) < bindingOf(node) || (bracketEquals && bindingOf(child) === bindingOf(node));
      return looser ? `(${texts.get(child)})` : texts.get(child)!;
    };
    const before = left ? `${operand(left, operator === '^')} ${operator} ` : symbolOf(node);
    texts.set(node, before + (right ? operand(right, operator !== '^') : ''));
  }
  return texts.get(root)!;
}

export function evaluateFormula(
  root: Formula,
  variables: ReadonlyMap<string, number>,
  observer?: Observer<{ type: 'value'; node: Formula; values: ReadonlyMap<Formula, number> }>,
): number | Fault {
  const values = new Map<Formula, number>();
  for (const node of traverse(root, 'postorder')) {
    const { operator, name, left, right, at } = node;
    const leaf = name ? variables.get(name) : node.number;
    const value = operator ? arithmetic[operator](left ? values.get(left)! : 0, values.get(right!)!) : leaf;
    if (value === undefined) return { fault: `${name} has no value.`, at };
    if (!Number.isFinite(value)) {
      return {
        fault:
          values.get(right!) === 0 ? 'The formula divides by zero.' : `The result of ${operator} is no finite number.`,
        at,
      };
    }
    values.set(node, value);
    observer?.({ type: 'value', node, values });
  }
  return values.get(root)! || 0;
}

export type Rule = 'double negation' | 'constants' | 'identity' | 'zero';

function rewrite({ operator, left, right, at }: Formula): [Formula, Rule] | undefined {
  if (!operator || !right) return undefined;
  if (operator === 'negate' && right.operator === 'negate') return [right.right!, 'double negation'];
  if (operator === 'negate' && right.number! < 0) return [{ at: right.at, number: -right.number! }, 'double negation'];
  if (right.number !== undefined && (!left || left.number !== undefined)) {
    const number = arithmetic[operator](left?.number ?? 0, right.number);
    return Number.isFinite(number) ? [{ at, number: number || 0 }, 'constants'] : undefined;
  }
  if (!left) return undefined;
  const neutral = operator === '+' || operator === '-' ? 0 : 1;
  if (right.number === neutral && operator !== '%') return [left, 'identity'];
  if (left.number === neutral && (operator === '+' || operator === '*')) return [right, 'identity'];
  if (operator === '*' && (left.number === 0 || right.number === 0)) return [{ at, number: 0 }, 'zero'];
  if (operator === '-' && right.operator === 'negate')
    return [{ at, operator: '+', left, right: right.right }, 'double negation'];
  return undefined;
}

/** Rewrites in place, from the leaves up. Returns the new root. */
export function simplifyFormula(
  root: Formula,
  observer?: Observer<{ type: 'rewrite'; root: Formula; node: Formula; rule: Rule }>,
): Formula {
  const top: Formula = { at: -1, right: root };
  for (const parent of [...traverse(top, 'postorder')]) {
    for (const side of ['left', 'right'] as const) {
      const child = parent[side];
      for (let result = child && rewrite(child); result; result = rewrite(result[0])) {
        parent[side] = result[0];
        observer?.({ type: 'rewrite', root: top.right!, node: result[0], rule: result[1] });
      }
    }
  }
  return top.right!;
}
