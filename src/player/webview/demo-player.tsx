import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Canvas } from './canvas';
import { CommandBar } from './command-bar';
import { Pseudocode, Results } from './explanation';
import { ScriptEditor } from './script-editor';
import { Transport } from './transport';
import { usePlayback, type RunMessage } from './use-playback';

/** Scrubbing through a larger picture is quicker without gliding. */
const mostGlidingOnJump = 100;

export function DemoPlayer({ message, notice }: { message: RunMessage; notice: string | undefined }): VNode {
  const { demo, run } = message;
  const playback = usePlayback(message);
  const { frame, scene, jumped, speed, seek } = playback;
  const current = frame?.operation ?? -1;
  const operation =
    demo.operations.find(({ name }) => name === run.lines[Math.max(0, current)]?.name) ?? demo.operations[0];
  const shot = useMemo(() => ({}), [current, frame?.step === run.lines[current]?.lastStep]);
  return (
    <main class="demo">
      <h1>{demo.title}</h1>
      <CommandBar demo={demo} />
      <div class="stage">
        {scene ? (
          <Canvas
            scene={scene}
            description={`${demo.title} at step ${frame?.step}`}
            shot={shot}
            glideMs={jumped && scene.shapes.length > mostGlidingOnJump ? 0 : Math.min(350, 500 / speed)}
          />
        ) : (
          <div class="canvas" />
        )}
        <p class="sentence" role="status">
          {frame?.sentence}
        </p>
        <Transport run={run} playback={playback} />
        {(notice ?? run.notice) && (
          <p class="notice" role="alert">
            {notice ?? run.notice}
          </p>
        )}
      </div>
      <div class="side">
        <Pseudocode operation={operation} frame={frame} />
        <Results run={run} current={current} seek={seek} />
        <ScriptEditor message={message} />
      </div>
    </main>
  );
}
