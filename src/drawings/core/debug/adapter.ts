// The part of the debug adapter protocol that drawing needs.

export interface Variable {
  name: string;
  value: string;
  type?: string;
  /** 0 if it has no children. */
  variablesReference: number;
  indexedVariables?: number;
  memoryReference?: string;
  presentationHint?: { kind?: string; lazy?: boolean; attributes?: string[] };
}

/** A paused program, seen from one stack frame. */
export interface Adapter {
  readonly frameId: number;
  readonly isJavaScript: boolean;
  request(command: 'scopes' | 'variables' | 'evaluate', args: object): PromiseLike<unknown>;
}

export const maxEntries = 1000;

/** Asking for its value would run code in the program. */
export const isGetter = ({ presentationHint: hint }: Variable): boolean =>
  hint?.lazy === true || hint?.attributes?.includes('hasSideEffects') === true;

export async function childrenOf(
  adapter: Adapter,
  { variablesReference, indexedVariables = 0 }: Pick<Variable, 'variablesReference' | 'indexedVariables'>,
): Promise<Variable[]> {
  const page = indexedVariables > maxEntries ? { filter: 'indexed', start: 0, count: maxEntries + 1 } : {};
  const reply = (await adapter.request('variables', { variablesReference, ...page })) as
    { variables?: Variable[] } | undefined;
  return reply?.variables ?? [];
}

export async function evaluate(adapter: Adapter, expression: string): Promise<Variable> {
  const reply = (await adapter.request('evaluate', {
    expression,
    frameId: adapter.frameId,
    context: 'watch',
  })) as Variable & { result: string };
  return { ...reply, name: expression, value: reply.result };
}
