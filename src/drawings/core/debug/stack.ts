import type { Adapter } from './adapter';

export interface StackFrame {
  readonly id: number;
  readonly name: string;
  readonly line: number;
  readonly column?: number;
  readonly source?: { path?: string; sourceReference?: number };
  readonly presentationHint?: string;
}

/** The innermost frame first. */
export async function stackOf(adapter: Adapter, threadId: number): Promise<StackFrame[]> {
  const { stackFrames = [] } = (await adapter.request('stackTrace', { threadId })) as { stackFrames?: StackFrame[] };
  // Below a label such as "await" come the frames that once started this work.
  const label = stackFrames.findIndex(({ presentationHint }) => presentationHint === 'label');
  return label < 0 ? stackFrames : stackFrames.slice(0, label);
}
