import { append } from '../shared/core/multimap';
import type { Observer } from './observer';

export interface Handler<State> {
  apply(state: State): State;
}

export type DispatchEvent<State, H> =
  | { type: 'lookup'; name: string; handlers: readonly H[] }
  | { type: 'handle'; name: string; handler: H; before: State };

/** Event names to handlers. Emitting folds the handlers over one state. */
export class DispatchTable<State, H extends Handler<State>> {
  readonly handlers = new Map<string, H[]>();

  constructor(
    public state: State,
    private readonly observer?: Observer<DispatchEvent<State, H>>,
  ) {}

  on(name: string, handler: H): void {
    append(this.handlers, name, handler);
  }

  emit(name: string): void {
    const handlers = this.handlers.get(name) ?? [];
    this.observer?.({ type: 'lookup', name, handlers });
    for (const handler of handlers) {
      const before = this.state;
      this.state = handler.apply(before);
      this.observer?.({ type: 'handle', name, handler, before });
    }
  }
}
