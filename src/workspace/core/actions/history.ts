import { bytesOfBackup } from './backup';
import type { Step } from './steps';

const maxActions = 100;
const maxKeptBytes = 128_000_000;

export type Direction = 'undo' | 'redo';

export interface Reversal {
  /** The user's action, such as `moving "a.txt"`. */
  readonly label: string;
  readonly steps: readonly Step[];
}

const bytesOf = ({ steps }: Reversal): number =>
  steps.reduce((sum, step) => sum + (step.kind === 'make' ? bytesOfBackup(step.backup) : 0), 0);

/** What Undo and Redo would do, latest last. */
export class History {
  readonly undo: Reversal[] = [];
  readonly redo: Reversal[] = [];

  record(reversal: Reversal): void {
    this.redo.length = 0;
    this.push('undo', reversal);
  }

  push(direction: Direction, reversal: Reversal): void {
    const stack = this[direction];
    stack.push(reversal);
    while (stack.length > maxActions || stack.reduce((sum, each) => sum + bytesOf(each), 0) > maxKeptBytes)
      stack.shift();
  }
}
