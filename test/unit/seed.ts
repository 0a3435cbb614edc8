import fc from 'fast-check';

/** Set by `npm run test:all`. */
export const isLongRun = Boolean(process.env.TINTWOOD_ALL);

/** How often a property is tried. */
export const runs = (quick, long = 5 * quick) => (isLongRun ? long : quick);

fc.configureGlobal({ seed: Number(process.env.TINTWOOD_SEED ?? 1), numRuns: runs(30, 100) });
