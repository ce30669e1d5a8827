/** Seeded fast-check settings. TEST_SEED changes the seed, and TEST_EFFORT multiplies every number of runs. */
export function seeded(runs: number) {
  return {
    seed: Number(process.env.TEST_SEED ?? 2021),
    numRuns: Math.ceil(runs * Number(process.env.TEST_EFFORT ?? 1)),
  };
}
