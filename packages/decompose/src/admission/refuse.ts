import type { Flaw, Source } from "../input/source";
import { RefusalError, type Remedy } from "../model/refusal";

/** Throws the refusal for a flaw, with the remedies that need no trying. */
export function refuse(source: Source, flaw: Flaw, ...remedies: Remedy[]): never {
  const refusal = source.explain(flaw);
  throw new RefusalError({ ...refusal, remedies: [...remedies, ...refusal.remedies] });
}
