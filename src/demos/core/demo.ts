import type { Panel } from '../../pictures/picture';
import type { Json } from '../../pictures/values';
import type { Click, ClickKind } from '../../player/core/protocol';
import type { Input } from './arguments';
import type { Dice } from './dice';
import type { Stage } from './stage';

export interface Operation<State> {
  /** As `readInputs` takes them. */
  readonly parameters?: string;
  /** Arguments that work after the demo's own example. */
  readonly example?: string;
  readonly aliases?: readonly string[];
  readonly summary: string;
  readonly cost: string;
  /** Pseudocode, by the names that steps use to light a line. The result lights `done`, if there is one. */
  readonly code: Readonly<Record<string, string>>;
  /** Names the operation that runs in its place, so that the pseudocode is that one's. */
  standsFor?(inputs: Input[]): string;
  run(state: State, inputs: Input[], stage: Stage): Json | undefined | void;
}

export type Operations<State> = Readonly<Record<string, Operation<State>>>;

/** A demo must be deterministic: an earlier step is shown by running the script again. */
export interface Demo<State = unknown> {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  /** What people type to find it, beside its title. */
  readonly keywords?: string;
  readonly example: readonly string[];
  /** What an operation has passed stays marked, which shows the path of a search. */
  readonly leavesTrail?: boolean;
  random?(dice: Dice): string[];
  create(stage: Stage): State;
  /** What counts towards the limit on nodes. */
  size(state: State): number;
  /** `last` is the state at the end of the script, for a layout that must not move. */
  picture(state: State, last: State): Panel[];
  /** For a picture that can be edited. Each click becomes a line of the script. */
  readonly clicks?: { readonly kind: ClickKind; lineFor(last: State, click: Click): string | undefined };
  readonly operations: Operations<State>;
}

/** Null is a result only where the pseudocode returns something: `pop` on an empty stack, but not `push`. */
export const isResult = (result: Json, { code }: Operation<unknown>): boolean =>
  result !== null || (code.done ?? '').includes('return');

/** An operation that reads one fact, and needs no steps. */
export function query<State>(
  summary: string,
  line: string,
  read: (state: State) => Json | undefined,
  cost = 'O(1)',
): Operation<State> {
  return { summary, cost, code: { done: line }, run: read };
}
