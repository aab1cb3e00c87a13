/** Turns advice, which the packages give as options or as the command's flags, into changes of the page's settings. */
import type { Refusal } from "@bvn/decompose";
import type { Remedy } from "../protocol";

const AS_PERMUTATIONS: Remedy = { label: "Use ordinary permutations", changes: { as: "permutation", partial: false } };

const BY_FLAG: Readonly<Record<string, Remedy>> = {
  "--as graph": { label: "Read it as a graph", changes: { as: "graph" } },
  "--as symmetric": { label: "Use symmetric permutations", changes: { as: "symmetric", partial: false } },
  "--as permutation": AS_PERMUTATIONS,
  "--decimal comma": { label: "The decimal mark is a comma", changes: { decimal: "comma" } },
  "--decimal point": { label: "The decimal mark is a point", changes: { decimal: "point" } },
  "--duplicates sum": { label: "Add up repeated pairs", changes: { duplicates: "sum" } },
};

export function remediesInAdvice(advice: string = ""): Remedy[] {
  return Object.entries(BY_FLAG).flatMap(([flag, remedy]) => (advice.includes(flag) ? [remedy] : []));
}

export function remediesOfRefusal({ remedies, suggestions = [] }: Refusal, isGraph: boolean): Remedy[] {
  return [...remedies, ...suggestions].flatMap(({ partial, abs, scale, symmetric, tolerance }): Remedy[] => {
    if (partial) return isGraph ? [{ label: "Let matchings leave vertices out", changes: { partial: true } }] : [];
    const changes = {
      ...(abs && { abs: true }),
      ...(scale && { scale: true }),
      ...(symmetric === false && AS_PERMUTATIONS.changes),
    };
    if (abs) return [{ label: scale ? "Take absolute values and scale" : "Take absolute values", changes }];
    if (scale) return [{ label: "Scale rows and columns", changes }];
    if (symmetric === false) return [AS_PERMUTATIONS];
    return typeof tolerance === "number" ? [{ label: `Allow an error of ${tolerance}`, changes: { tolerance } }] : [];
  });
}
