import fc from 'fast-check';

// A fixed seed keeps CI repeatable; set TEST_SEED to explore further.
fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 5322) });
