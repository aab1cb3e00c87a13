/** Whether a result is proved right, and if not, the first thing found wrong with it. */
export type Verdict = { readonly valid: true } | { readonly valid: false; readonly reason: string };

/** Ends a verification. It never leaves `judge`. */
class Flaw extends Error {}

export function reject(reason: string): never {
  throw new Flaw(reason);
}

/** Runs checks that `reject` what is wrong. */
export function judge(check: () => void): Verdict {
  try {
    check();
    return { valid: true };
  } catch (error) {
    if (error instanceof Flaw) return { valid: false, reason: error.message };
    throw error;
  }
}
