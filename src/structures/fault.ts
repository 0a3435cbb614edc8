/** Input that a reader cannot take. `at` is an index into that input. */
export interface Fault {
  readonly fault: string;
  readonly at: number;
}

export const isFault = (result: unknown): result is Fault =>
  typeof result === 'object' && result !== null && 'fault' in result;
