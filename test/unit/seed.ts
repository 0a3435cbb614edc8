import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.TINTWOOD_SEED ?? 1) });

/** How often a property is tried. TINTWOOD_EFFORT multiplies the quick count. */
export const runs = (quick) => quick * Number(process.env.TINTWOOD_EFFORT ?? 1);
