import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const run = (name: string) =>
  execFileSync(process.execPath, [fileURLToPath(new URL(`../${name}.js`, import.meta.url))], { encoding: "utf8" });

test("the lottery gives each pair its chance, and draws one of its pairings", () => {
  const output = run("pairing-lottery");
  const terms = [...output.matchAll(/^ *(\d+)\/(\d+) {2}(.*)$/gm)];
  const tenthsOf = (pair: string) =>
    terms.filter((term) => term[3].includes(pair)).reduce((sum, [, top, bottom]) => sum + (10 * top) / bottom, 0);
  expect(["Ana & Bo", "Ana & Chen", "Ana & Dara", "Chen & Zoë"].map(tenthsOf)).toEqual([4, 3, 3, 5]);
  expect(terms.map((term) => term[3])).toContain(/This week: (.*)/.exec(output)[1]);
});

test("the schedule gives each link its airtime in the shortest frame, and no radio two links at once", () => {
  const output = run("link-schedule");
  const airtime = {};
  for (const [, start, end, links] of output.matchAll(/(\d+) to (\d+) ms: (.*)/g)) {
    const radios = links.split(/, |–/);
    expect(new Set(radios).size).toBe(radios.length);
    for (const link of links.split(", ")) airtime[link] = (airtime[link] ?? 0) + (end - start);
  }
  expect(airtime).toEqual({
    "mast–roof": 4,
    "roof–barn": 4,
    "barn–mast": 3,
    "mast–gate": 2,
    "barn–pump": 1,
    "gate–pump": 5,
  });
  expect(output).toContain("The shortest frame takes 11 ms");
  expect(output).toContain("too short for the links among mast, roof, barn");
});

test("the custom strategy passes its check, and needs fewer terms than any matching would", () => {
  const output = run("custom-strategy");
  const termsOf = (name: string) => Number(new RegExp(`^${name}: (\\d+) terms`, "m").exec(output)[1]);
  expect(output).toContain("heavy-edges passes the conformance check");
  expect(termsOf("heavy-edges")).toBeLessThan(termsOf("any"));
});
