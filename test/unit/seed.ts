import fc from 'fast-check';

fc.configureGlobal({ seed: Number(process.env.TINTWOOD_SEED ?? 1) });
