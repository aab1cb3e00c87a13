import { blossom, type MatchingStrategy } from "@bvn/matching";
import { growingSink, type OddCutStrategy } from "@bvn/oddcut";
import type { CommonOptions } from "./options";
import type { Counters } from "./result";

/** What the parts of one call share: its options, its solvers and its counters. */
export class Context {
  readonly counters: { -readonly [Name in keyof Counters]: number } = {
    terms: 0,
    cuts: 0,
    matchingCalls: 0,
    oddCutCalls: 0,
  };
  readonly matching: MatchingStrategy;
  readonly oddCut: OddCutStrategy;
  /** The share of the work that is final. */
  fraction: number = 0;
  /** The part of the whole call that `fraction` is a share of. */
  stage: readonly [from: number, to: number] = [0, 1];
  readonly startedAt: number = Date.now();

  constructor(readonly options: CommonOptions) {
    this.matching = options.matching ?? blossom;
    this.oddCut = options.oddCut ?? growingSink;
  }

  /** Throws if the caller has aborted. Every long loop calls this. */
  throwIfAborted(): void {
    const { signal } = this.options;
    if (signal?.aborted) throw signal.reason ?? Object.assign(new Error("aborted"), { name: "AbortError" });
  }

  reportProgress(): void {
    const [from, to] = this.stage;
    this.options.onProgress?.({ ...this.counters, fraction: from + (to - from) * this.fraction });
  }
}
