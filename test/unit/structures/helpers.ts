import fc from 'fast-check';
import { runs } from '../seed';

export const ascending = (a, b) => a - b;
export const sorted = (numbers) => [...numbers].sort(ascending);

/** Lists of [move, key, value], with keys that repeat often. */
export const moves = (...names) =>
  fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(40), fc.nat(40)), { maxLength: 120, size: 'max' });

export const forAll = (...parts) => fc.assert(fc.property(...parts), { numRuns: runs(20, 60) });
