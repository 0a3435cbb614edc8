import { groupDigits } from '../shared/core/text';
import type { Fault } from './fault';
import type { Observer } from './observer';

export interface Instruction {
  readonly symbol: string;
  /** Its place in the source. */
  readonly at: number;
  count: number;
}

export interface Machine {
  readonly tape: number[];
  pointer: number;
  readonly output: number[];
}

export interface MergeEvent {
  type: 'merge' | 'keep';
  merged: readonly Instruction[];
  /** How much of the original has been read. */
  read: number;
}

export interface RunEvent {
  type: 'execute';
  index: number;
  jumped: boolean;
}

export const maxInstructions = 1_000_000;
const tapeLength = 20_000;

const isBracket = (symbol: string): boolean => symbol === '[' || symbol === ']';
export const printInstruction = ({ symbol, count }: Instruction): string =>
  isBracket(symbol) ? symbol : symbol + count;

/** Each bracket's partner, by index. */
function pairBrackets(program: readonly Instruction[]): Map<number, number> | Fault {
  const partners = new Map<number, number>();
  const open: number[] = [];
  for (const [index, { symbol, at }] of program.entries()) {
    if (symbol === '[') open.push(index);
    if (symbol !== ']') continue;
    const start = open.pop();
    if (start === undefined) return { fault: 'This "]" has no matching "[".', at };
    partners.set(start, index).set(index, start);
  }
  return open.length > 0 ? { fault: 'This "[" has no matching "]".', at: program[open[open.length - 1]].at } : partners;
}

/** Every other character is a comment. */
export function parseProgram(source: string): Instruction[] | Fault {
  const program = [...source.matchAll(/[-+<>.,[\]]/g)].map((match) => ({
    symbol: match[0],
    at: match.index,
    count: 1,
  }));
  const partners = pairBrackets(program);
  return partners instanceof Map ? program : partners;
}

/** Each run of one instruction becomes that instruction with a count. */
export function mergeRuns(program: readonly Instruction[], observer?: Observer<MergeEvent>): Instruction[] {
  const merged: Instruction[] = [];
  program.forEach((instruction, index) => {
    const last = merged.at(-1);
    const joins = last?.symbol === instruction.symbol && !isBracket(last.symbol);
    if (joins) last.count += instruction.count;
    else merged.push({ ...instruction });
    observer?.({ type: joins ? 'merge' : 'keep', merged, read: index + 1 });
  });
  return merged;
}

/** Cells are bytes that wrap. Past the end of the input, a read gives 0. */
export function runProgram(
  program: readonly Instruction[],
  machine: Machine,
  input: Uint8Array,
  observer?: Observer<RunEvent>,
): Fault | undefined {
  const partners = pairBrackets(program);
  if (!(partners instanceof Map)) return partners;
  const { tape, output } = machine;
  let read = 0;
  for (let index = 0, executed = 0; index < program.length; index++) {
    const { symbol, count, at } = program[index];
    executed += symbol === '.' ? count : 1;
    if (executed > maxInstructions)
      return {
        fault: `Stopped at the limit of ${groupDigits(maxInstructions)} instructions: the program may never end.`,
        at,
      };
    const { pointer } = machine;
    if (symbol === '+' || symbol === '-') tape[pointer] = (tape[pointer] + (symbol === '+' ? count : -count)) & 255;
    else if (symbol === '.') for (let i = 0; i < count; i++) output.push(tape[pointer]);
    else if (symbol === ',') {
      read += count;
      tape[pointer] = input[read - 1] ?? 0;
    } else if (!isBracket(symbol)) {
      const target = pointer + (symbol === '>' ? count : -count);
      if (target < 0) return { fault: 'The pointer moves left of the first cell.', at };
      if (target >= tapeLength)
        return { fault: `The pointer moves past the limit of ${groupDigits(tapeLength)} cells.`, at };
      while (tape.length <= target) tape.push(0);
      machine.pointer = target;
    }
    const jumped = isBracket(symbol) && (symbol === '[') === (tape[pointer] === 0);
    observer?.({ type: 'execute', index, jumped });
    if (jumped) index = partners.get(index)!;
  }
  return undefined;
}
