// `Math.max` and `Math.min` for big integers. Both give zero for no values.

export function largest(values: Iterable<bigint>): bigint {
  let most: bigint | undefined;
  for (const value of values) if (most === undefined || value > most) most = value;
  return most ?? 0n;
}

export function least(values: Iterable<bigint>): bigint {
  let fewest: bigint | undefined;
  for (const value of values) if (fewest === undefined || value < fewest) fewest = value;
  return fewest ?? 0n;
}
