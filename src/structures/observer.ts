/**
 * Hears what a structure does, right after it does it. Events are plain objects with a `type`.
 * An observer may read the structure, and must not change it.
 */
export type Observer<Event> = (event: Event) => void;

/** Negative, zero or positive, as `a` sorts before, with or after `b`. */
export type Compare<T> = (a: T, b: T) => number;
