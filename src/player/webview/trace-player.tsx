import './trace.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { HostMessage, TraceFrameView } from '../core/protocol';
import { itemIdOf } from '../core/question';
import { IconButton } from './button';
import { Canvas } from './canvas';
import { host } from './host';
import type { Picking } from './scene-view';
import { Transport } from './transport';
import { usePlayback } from './use-playback';

type Part = { view: TraceFrameView; seek: (step: number) => void };

/** Deeper calls are indented no further. */
const mostIndents = 12;

function Source({ view: { path, line, lines } }: Pick<Part, 'view'>): VNode {
  const indent = Math.min(...lines.filter(([, text]) => text.trim()).map(([, text]) => text.search(/\S/)));
  return (
    <section aria-labelledby="source-heading">
      <header>
        <h2 id="source-heading">Source</h2>
        <code>{`${path}:${line}`}</code>
      </header>
      <ol class="code source">
        {lines.map(([number, text]) => (
          <li aria-current={number === line ? 'step' : undefined} title={text.trim()}>
            {`${String(number).padStart(3)}  ${text.slice(indent)}`}
          </li>
        ))}
      </ol>
    </section>
  );
}

function Stack({ view: { stack, depth }, seek }: Part): VNode {
  return (
    <section aria-labelledby="stack-heading">
      <header>
        <h2 id="stack-heading">Call Stack</h2>
      </header>
      <ol class="frames">
        {stack.map(({ name, variables }) => (
          <li>
            <code>{name}</code>
            {variables.map((variable) => (
              <button
                type="button"
                class="chip"
                title="Go to the step that last changed it"
                onClick={() => seek(variable.changedAt)}
              >
                {`${variable.name} = ${variable.value}`}
              </button>
            ))}
          </li>
        ))}
        {depth > stack.length && <li>{`and ${depth - stack.length} more`}</li>}
      </ol>
    </section>
  );
}

function Calls({ view: { calls }, seek }: Part): VNode {
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const row = list.current!.querySelector<HTMLElement>('[aria-current=true]');
    if (row) list.current!.scrollTop = row.offsetTop - list.current!.clientHeight / 2;
  }, [calls]);
  const top = Math.min(...calls.map(({ depth }) => depth));
  return (
    <section aria-labelledby="calls-heading">
      <header>
        <h2 id="calls-heading">Calls So Far</h2>
      </header>
      <ol class="results" ref={list}>
        {calls.map(({ text, result, depth, firstStep, isCurrent }) => (
          <li>
            <button type="button" aria-current={isCurrent} title="Go to its first step" onClick={() => seek(firstStep)}>
              <span class="call">{'│ '.repeat(Math.min(mostIndents, depth - top)) + text}</span>
              {result !== undefined && <span class="result">{result ? `→ ${result}` : 'returned'}</span>}
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}

export function TracePlayer({
  message,
  notice,
}: {
  message: Extract<HostMessage, { type: 'trace' }>;
  notice: string | undefined;
}): VNode {
  const { run, canSave } = message;
  const playback = usePlayback(message);
  const { frame, scene, jumped, speed, seek } = playback;
  const view = frame?.trace;
  const stepFor = (id: string): number | undefined => view?.changedAt[itemIdOf(id)];
  const picking: Picking = { canPick: ({ id }) => typeof stepFor(id) === 'number', pick: (id) => seek(stepFor(id)!) };
  return (
    <main class="demo">
      <header>
        <h1>{`Trace of ${run.title}`}</h1>
        {canSave && (
          <IconButton icon="save" label="Save Trace" withText onClick={() => host.postMessage({ type: 'save' })} />
        )}
      </header>
      <div class="command" role="status">
        {[...run.notes, ...(notice ? [notice] : [])].map((note) => (
          <p class="notice">{note}</p>
        ))}
      </div>
      <div class="stage">
        {scene ? (
          <Canvas
            scene={scene}
            description={`The data at step ${frame?.step}`}
            shot={run}
            picking={picking}
            glideMs={jumped ? 0 : Math.min(350, 500 / speed)}
          />
        ) : (
          <div class="canvas" />
        )}
        <p class="sentence" role="status">
          {frame?.sentence}
        </p>
        <Transport run={run} playback={playback} unit="call" />
      </div>
      {view && (
        <div class="side">
          <Source view={view} />
          <Stack view={view} seek={seek} />
          <Calls view={view} seek={seek} />
        </div>
      )}
    </main>
  );
}
