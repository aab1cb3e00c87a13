/** A link holds a job, its controls and its cells in the fragment, which no server sees. */
import { JOBS } from "./catalogue";
import type { JobName, Values } from "./protocol";

/** Longer links are cut by chat programs and mail. */
const LONGEST_FRAGMENT = 8_000;

export interface Linked {
  readonly job: JobName;
  readonly text: string;
  readonly values: Values;
}

/** Without cells, a link stands for its job's example. */
export function readFragment(fragment: string): Linked {
  const { job: name, text, ...values } = Object.fromEntries(new URLSearchParams(fragment.replace(/^#/, "")));
  const job = Object.hasOwn(JOBS, name) ? (name as JobName) : "pairs";
  const { example, exampleValues } = JOBS[job];
  return text === undefined ? { job, text: example, values: { ...exampleValues, ...values } } : { job, text, values };
}

/** Nothing for cells that are too many. */
export function fragmentOf({ job, text, values }: Linked): string | undefined {
  const fragment = text.length <= LONGEST_FRAGMENT ? `#${new URLSearchParams({ job, ...values, text })}` : undefined;
  return fragment && fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}
