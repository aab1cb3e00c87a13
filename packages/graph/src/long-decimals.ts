// Reads decimals of any length, such as full-precision floats, with no fraction reduced along the way.
import type { RationalLike } from "@bvn/rational";

const DECIMAL = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/;

/** The weights over their least denominator, if all are plain decimals. */
export function scaleLongDecimals(
  count: number,
  weightAt: (position: number) => RationalLike | undefined,
): { weights: bigint[]; denominator: bigint } | undefined {
  const weights = new Array<bigint>(count);
  const places = new Int32Array(count);
  let mostPlaces = 0;
  for (let position = 0; position < count; position++) {
    const weight = weightAt(position);
    const parts = (typeof weight === "number" || typeof weight === "string") && DECIMAL.exec(String(weight));
    if (!parts) return undefined;
    const [, whole, decimals = "", exponent = 0] = parts;
    weights[position] = BigInt(whole + decimals);
    places[position] = decimals.length - Number(exponent);
    mostPlaces = Math.max(mostPlaces, places[position]);
  }
  const powers: bigint[] = [];
  const scale = 10n ** BigInt(mostPlaces);
  let common = scale;
  for (let position = 0; position < count; position++) {
    const shift = mostPlaces - places[position];
    powers[shift] ??= 10n ** BigInt(shift);
    if (shift > 0) weights[position] *= powers[shift];
    for (let rest = common > 1n ? weights[position] % common : 0n; rest !== 0n; ) {
      [common, rest] = [rest < 0n ? -rest : rest, common % rest];
    }
  }
  return { weights: common > 1n ? weights.map((weight) => weight / common) : weights, denominator: scale / common };
}
