/** Turns what went wrong into words, and its remedies into changes of the controls. */
import { InputError, RefusalError } from "@bvn/decompose";
import { AmbiguityError, explainRefusal, FormatError, locateError, type Reading } from "@bvn/formats";
import { mayBeAllocation } from "@bvn/jobs/decomposition";
import { NoPerfectMatchingError } from "@bvn/matching";
import type { Unanswered, Values } from "../protocol";
import type { Settings } from "./settings";

type Fault = Pick<Unanswered, "message" | "remedies">;

const BY_FLAG: readonly (readonly [flag: string, label: string, changes: Values])[] = [
  ["--decimal comma", "The decimal mark is a comma", { decimal: "comma" }],
  ["--decimal point", "The decimal mark is a point", { decimal: "point" }],
  ["--duplicates sum", "Add up repeated pairs", { duplicates: "sum" }],
  ["--directed", "Keep the directions apart", { directed: "true" }],
  ["--header", "The first row is a header", { header: "true" }],
  ["--layout grid", "Read it as a grid", { layout: "grid" }],
];

/** Throws any error that is no fault of the input or of the settings. */
export function faultOf(error: unknown, input: Reading | undefined, settings: Settings): Fault {
  if (error instanceof AmbiguityError) {
    return {
      message: error.reason,
      remedies: error.choices.map(({ description, options }) => ({
        label: `Read it as ${description}`,
        changes: asValues(options),
      })),
    };
  }
  if (error instanceof FormatError) {
    const isOfGroups = /^no (?:column|row), and no file/.test(error.reason);
    const remedies = BY_FLAG.flatMap(([flag, label, changes]) =>
      error.remedy?.includes(flag) ? [{ label, changes }] : [],
    );
    return {
      message: error.message,
      remedies: isOfGroups ? [{ label: "Use no groups", changes: { rowGroups: "", columnGroups: "" } }] : remedies,
    };
  }
  if (error instanceof NoPerfectMatchingError) {
    return {
      message: "not everyone can have a partner",
      remedies: [{ label: "Pair as many as can be", changes: { maxCardinality: "true" } }],
    };
  }
  if (error instanceof RefusalError && input) {
    const { refusal } = error;
    const remedies = [...refusal.remedies, ...(refusal.suggestions ?? [])].flatMap(
      ({ partial, total, tolerance, symmetric, scale }): Fault["remedies"] => {
        if (partial) return [{ label: "Let people sit out", changes: { partial: "true" } }];
        if (total) return [{ label: `Divide the weights by ${total}`, changes: asValues({ total }) }];
        if (symmetric === false && !scale) return [{ label: "Send rows to columns", changes: { as: "permutation" } }];
        return tolerance ? [{ label: `Allow an error of ${tolerance}`, changes: asValues({ tolerance }) }] : [];
      },
    );
    const asPlaces = mayBeAllocation(input, refusal, settings)
      ? [{ label: "Let a place take several", changes: { as: "allocation" } }]
      : [];
    return {
      message: explainRefusal({ ...refusal, remedies: [], suggestions: [] }, input),
      remedies: [...remedies, ...asPlaces],
    };
  }
  if (!(error instanceof InputError)) throw error;
  return input && error.code !== "bad-option"
    ? faultOf(locateError(error, input), input, settings)
    : { message: error.reason, remedies: [] };
}

function asValues(options: object): Values {
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [name, String(value)]));
}
