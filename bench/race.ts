const LEAST_ROUNDS = 3;

/**
 * The median seconds of each contestant. They take turns, so that a slow spell of the machine hits all alike, and the
 * first half of the rounds only warms them up.
 */
export function race(contestants: readonly (() => unknown)[], seconds: number = 3): number[] {
  const times: number[][] = contestants.map(() => []);
  const end = performance.now() + 1000 * seconds;
  for (let round = 0; round < LEAST_ROUNDS || performance.now() < end; round++) {
    for (const [index, run] of contestants.entries()) {
      const start = performance.now();
      run();
      times[index].push((performance.now() - start) / 1000);
    }
  }
  return times.map((all) => {
    const warm = all.slice(all.length >> 1).sort((left, right) => left - right);
    return warm[(warm.length - 1) >> 1];
  });
}
