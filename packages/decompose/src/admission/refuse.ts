import type { Flaw, Source } from "../input/source";
import { type Refusal, RefusalError } from "../refusal";
import { sizeOf } from "../wording";

/** A tolerance is no remedy for a miss larger than this. */
const LARGEST_TOLERABLE_MISS = 0.05;

/** Throws the refusal for a flaw, with the options that would help. */
export function refuse(source: Source, flaw: Flaw, ...remedies: Refusal["remedies"]): never {
  const refusal = source.explain(flaw);
  const size = sizeOf(flaw);
  const tolerable = size <= LARGEST_TOLERABLE_MISS && size > 0 ? [{ tolerance: toleranceAbove(2 * size) }] : [];
  throw new RefusalError({ ...refusal, remedies: [...remedies, ...refusal.remedies, ...tolerable] });
}

/** A round tolerance that leaves room above an error. Stand-ins are made in doubles, so none is below 1e-12. */
export function toleranceAbove(error: number): number {
  return Number(Math.max(2 * error, 1e-12).toPrecision(1));
}
