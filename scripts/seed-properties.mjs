// Property tests repeat exactly. WORKSPAN_SEED picks other cases, and WORKSPAN_RUNS more of them.
import fc from 'fast-check';

fc.configureGlobal({
  seed: Number(process.env.WORKSPAN_SEED ?? 1962),
  numRuns: Number(process.env.WORKSPAN_RUNS ?? 40),
});
