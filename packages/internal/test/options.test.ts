import { expect, test, vi } from "vitest";
import { unknownOption, warnOfUnknownOption } from "../src/options";

test("an unknown option is named with the nearest known one", () => {
  const known = ["maximize", "maxCardinality"];
  expect(unknownOption({ maximise: true }, known)).toBe('"maximise" is not an option; the nearest is "maximize"');
  expect(unknownOption({ max_cardinality: true }, known)).toMatch(/nearest is "maxCardinality"/);
  for (const options of [{ maximize: true, unset: undefined }, 3, null])
    expect(unknownOption(options, known)).toBeUndefined();
});

test("each warning is given once", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  for (const options of [{ sede: 1 }, { sede: 2 }, { seed: 1 }]) warnOfUnknownOption("draw", options, ["seed"]);
  expect(warn.mock.calls).toEqual([['bvn: draw ignores an option: "sede" is not an option; the nearest is "seed"']]);
});
