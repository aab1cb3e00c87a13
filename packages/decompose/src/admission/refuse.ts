import type { Flaw, Source } from "../input/source";
import { sizeOf } from "../input/source";
import { type Refusal, RefusalError } from "../model/refusal";

const LARGEST_TOLERABLE = 0.1;
/** Stand-ins for rounded input are made in doubles, so they cannot be promised to come nearer than this. */
const FINEST_TOLERANCE = 1e-12;

/** Throws the refusal for a flaw, with the options that would help. */
export function refuse(source: Source, flaw: Flaw, ...remedies: Refusal["remedies"]): never {
  const refusal = source.explain(flaw);
  const tolerable = toleranceFor(2 * sizeOf(flaw));
  throw new RefusalError({ ...refusal, remedies: [...remedies, ...refusal.remedies, ...tolerable] });
}

/** The remedy of a round tolerance that leaves room above an error, unless the error is too large for that. */
export function toleranceFor(error: number): Refusal["remedies"] {
  return error <= LARGEST_TOLERABLE
    ? [{ tolerance: Number(Math.max(2 * error, FINEST_TOLERANCE).toPrecision(1)) }]
    : [];
}
