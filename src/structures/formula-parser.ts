import type { Fault } from './fault';
import { precedence, type Formula, type Operator } from './formula';
import type { Observer } from './observer';

export interface Pending {
  readonly operator: Operator | '(';
  readonly at: number;
}

export interface ParseEvent {
  type: 'operand' | 'hold' | 'join' | 'close';
  /** Where the token stands. */
  at: number;
  operands: readonly Formula[];
  operators: readonly Pending[];
}

const operandToken = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\d_]*|\S/iuy;
const operatorToken = /\*\*|\S/uy;
const spellings = new Map<string, Operator>([
  ...(['+', '-', '*', '/', '%', '^'] as const).map((operator): [string, Operator] => [operator, operator]),
  ...(Object.entries({ x: '*', X: '*', '×': '*', '·': '*', '÷': '/', '−': '-', '**': '^' }) as [string, Operator][]),
]);

/** The shunting-yard algorithm. Between operands "x" multiplies; elsewhere it is a variable. */
export function parseFormula(text: string, observer?: Observer<ParseEvent>): Formula | Fault {
  const operands: Formula[] = [];
  const operators: Pending[] = [];
  const tell = (type: ParseEvent['type'], at: number): void => observer?.({ type, at, operands, operators });
  const hold = (operator: Pending['operator'], at: number): void => {
    operators.push({ operator, at });
    tell('hold', at);
  };
  const joinDownTo = (binding: number): void => {
    for (let top = operators.at(-1); top; top = operators.at(-1)) {
      if (top.operator === '(' || precedence[top.operator] < binding) return;
      operators.pop();
      const right = operands.pop();
      operands.push({
        at: top.at,
        operator: top.operator,
        right,
        left: top.operator === 'negate' ? undefined : operands.pop(),
      });
      tell('join', top.at);
    }
  };

  let wantsOperand = true;
  for (let at = 0; at < text.length;) {
    const pattern: RegExp = wantsOperand ? operandToken : operatorToken;
    pattern.lastIndex = at;
    const token = pattern.exec(text)?.[0];
    const operator = token && spellings.get(token);
    if (!token) at++;
    else if (wantsOperand) {
      if (/^(?:\.?\d|[\p{L}_])/u.test(token)) {
        if (Math.abs(Number(token)) === Infinity) return { fault: `${token} is too large.`, at };
        operands.push(/^[.\d]/.test(token) ? { at, number: Number(token) } : { at, name: token });
        wantsOperand = false;
        tell('operand', at);
      } else if (token === '(' || operator === '-') hold(token === '(' ? '(' : 'negate', at);
      else if (token !== '+') return { fault: `Expected a number, a name or "(", not "${token}".`, at };
    } else if (token === ')') {
      joinDownTo(0);
      if (!operators.pop()) return { fault: 'This ")" closes nothing.', at };
      tell('close', at);
    } else if (operator && !/^x[\p{L}_]/iu.test(text.slice(at, at + 2))) {
      // "^" groups from the right, so it does not join an earlier one.
      joinDownTo(precedence[operator] + (operator === '^' ? 1 : 0));
      hold(operator, at);
      wantsOperand = true;
    } else return { fault: `Expected an operator, not "${token}".`, at };
    at += token?.length ?? 0;
  }
  if (wantsOperand) return { fault: 'The formula ends where a number or a name should be.', at: text.length };
  joinDownTo(0);
  return operators.length > 0 ? { fault: 'This "(" is never closed.', at: operators.at(-1)!.at } : operands[0];
}
