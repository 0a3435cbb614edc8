import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { groupDigits } from '../../shared/core/text';
import type { FrameView, OperationView, RunView } from '../core/protocol';

/** Results listed on each side of the current one. */
const nearbyResults = 20;

export function Pseudocode({ operation, frame }: { operation: OperationView; frame: FrameView | undefined }): VNode {
  return (
    <section aria-labelledby="code-heading">
      <header>
        <h2 id="code-heading">Pseudocode</h2>
        <code>{operation.name}</code>
      </header>
      <ol class="code">
        {operation.code.map(([name, text]) => (
          <li aria-current={name === frame?.line ? 'step' : undefined}>{text}</li>
        ))}
      </ol>
      <p class="cost">
        <span title="Complexity">{operation.cost}</span>
        {Object.entries(frame?.counts ?? {}).map(([name, count]) => (
          <span class="count">{`${name}: ${groupDigits(count)}`}</span>
        ))}
      </p>
    </section>
  );
}

export function Results({
  run,
  current,
  seek,
  knownUpTo,
}: {
  run: RunView;
  current: number;
  seek: (step: number) => void;
  /** Results after this step are not given away. */
  knownUpTo: number;
}): VNode {
  const list = useRef<HTMLOListElement>(null);
  const from = Math.max(0, current - nearbyResults);
  useLayoutEffect(() => {
    // Not scrollIntoView, which would move the whole page in a narrow column.
    const row = list.current!.querySelector<HTMLElement>('[aria-current=true]');
    if (row) list.current!.scrollTop = row.offsetTop - list.current!.clientHeight / 2;
  }, [current, run]);
  return (
    <section aria-labelledby="results-heading">
      <header>
        <h2 id="results-heading">Results</h2>
      </header>
      <ol class="results" ref={list}>
        {run.lines.slice(from, current + nearbyResults + 1).map(({ text, result, firstStep, lastStep }, i) => (
          <li>
            <button
              type="button"
              aria-current={from + i === current}
              title="Go to its first step"
              onClick={() => seek(firstStep)}
            >
              <span class="call">{text}</span>
              {lastStep > knownUpTo && result !== '' && <span class="result">→ ?</span>}
              {lastStep <= knownUpTo && result !== '' && (
                <span class={result === undefined ? 'result problem' : 'result'}>
                  {result === undefined ? 'failed' : `→ ${result}`}
                </span>
              )}
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
