import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** A value that glides to each new target from wherever it is. With no `duration` it jumps. */
export function useGlide<T>(target: T, duration: number, blend: (from: T, to: T, share: number) => T): T {
  const [, redraw] = useState(0);
  const glide = useRef({ from: target, to: target, now: target, start: 0, duration: 0 }).current;
  if (glide.to !== target) Object.assign(glide, { from: glide.now, to: target, start: performance.now(), duration });
  const progress = glide.duration > 0 ? Math.min(1, (performance.now() - glide.start) / glide.duration) : 1;
  glide.now = progress === 1 ? target : blend(glide.from, target, progress * progress * (3 - 2 * progress));
  useLayoutEffect(() => {
    if (progress === 1) return undefined;
    // Not the frame's time: two frames can have the same, and an equal state draws nothing.
    const request = requestAnimationFrame(() => redraw((count) => count + 1));
    return () => cancelAnimationFrame(request);
  });
  return glide.now;
}
