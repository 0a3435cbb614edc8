// Lazy and endless: a term is computed only when it is pulled.

function* iterate(first: number, next: (term: number) => number): Generator<number, never> {
  for (let term = first; ; term = next(term)) yield term;
}

export const doubling = (first: number): Generator<number, never> => iterate(first, (term) => 2 * term);

export const squaring = (first: number): Generator<number, never> => iterate(first, (term) => term * term);

/** The position after each tick that moves a tenth of the way that is left. */
export function easing(from: number, to: number): Generator<number, never> {
  const tick = (position: number): number => position + (to - position) / 10;
  return iterate(tick(from), tick);
}

export function* sine(samplesPerTurn: number, amplitude: number): Generator<number, never> {
  for (let i = 0; ; i++) yield amplitude * Math.sin((2 * Math.PI * i) / samplesPerTurn);
}
