import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Scene } from '../../pictures/scene';
import type { FrameView, HostMessage } from '../core/protocol';
import { host, prefersStillness, unpack, useHostMessages } from './host';

export type RunMessage = Extract<HostMessage, { type: 'run' }>;

export const speeds = [0.25, 0.5, 1, 2, 4, 8];
const stepMs = 900;

export interface Playback {
  /** Where the user has put it. The frame may lag behind. */
  readonly step: number;
  readonly frame: FrameView | undefined;
  readonly scene: Scene | undefined;
  /** The frame is not next to the one before it, so there is no movement to show. */
  readonly jumped: boolean;
  readonly playing: boolean;
  readonly speed: number;
  readonly setSpeed: (speed: number) => void;
  /** Pauses, too. */
  readonly seek: (step: number) => void;
  readonly toggle: () => void;
}

/** Asks for one frame at a time, and always for the newest step, so scrubbing builds no backlog. */
export function usePlayback(message: RunMessage): Playback {
  const { demo, run } = message;
  const [position, setPosition] = useState({ message, step: message.step, playing: false });
  const [{ frame, jumped }, setShown] = useState<{ frame?: FrameView; jumped: boolean }>({ jumped: true });
  const [speed, setSpeed] = useState(() => {
    const saved = host.getState();
    return speeds.find((each) => saved?.kind === 'demo' && each === saved.speed) ?? 1;
  });
  const { step, playing } =
    position.message === message ? position : { step: message.step, playing: message.play && !prefersStillness() };
  const asked = useRef<{ message: RunMessage; step: number; answered: boolean }>(undefined);
  const move = (to: number, play: boolean): void =>
    setPosition({ message, step: Math.min(run.steps, Math.max(0, to)), playing: play && to < run.steps });

  useHostMessages((reply) => {
    if (reply.type !== 'frame' || !asked.current) return;
    asked.current.answered = true;
    setShown({ frame: reply.frame, jumped: Math.abs(reply.frame.step - (frame?.step ?? Infinity)) > 1 });
  });
  useLayoutEffect(() => {
    const last = asked.current;
    if (last?.message === message && (last.step === step || !last.answered)) return;
    asked.current = { message, step, answered: false };
    host.postMessage({ type: 'seek', step });
  }, [message, step, frame]);
  useEffect(() => {
    if (!playing || frame?.step !== step) return undefined;
    const timer = setTimeout(() => move(step + 1, true), stepMs / speed);
    return () => clearTimeout(timer);
  }, [playing, frame, step, speed]);
  useEffect(() => {
    const timer = setTimeout(
      () => host.setState({ version: 1, kind: 'demo', demo: demo.id, script: run.script, step, speed }),
      run.script.length > 20_000 ? 200 : 0,
    );
    return () => clearTimeout(timer);
  }, [run, step, speed]);

  const scene = useMemo(() => frame && unpack(frame.scene), [frame]);
  return {
    step,
    frame,
    scene,
    jumped,
    playing,
    speed,
    setSpeed,
    seek: (to) => move(to, false),
    toggle: () => move(!playing && step >= run.steps ? 0 : step, !playing),
  };
}
