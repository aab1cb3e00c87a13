import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findBrowser, serve } from "./browser";

const browser = findBrowser();
const BIN = fileURLToPath(new URL("../../cli/bin/bvn.js", import.meta.url));
const bvn = (words: string[], input: string) =>
  execFileSync(process.execPath, [BIN, ...words, "-q"], { input, encoding: "utf8" });

describe.skipIf(!browser)("the page of jobs in Chromium", () => {
  let site: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    site = await serve(browser);
  });
  afterAll(() => site?.close());
  const open = (job: string, width = 1280, scheme: "light" | "dark" = "light") =>
    site.open(width, scheme, `#job=${job}`);
  const enter = async (demo, text: string) => {
    await demo.page.fill("#text", text);
    await demo.run("Run");
  };

  test.each([
    ["pairs", ["draw", "--partial", "--seed", "week 1"]],
    ["places", ["draw", "--row-groups", "district", "--seed", "spring"]],
    ["schedule", ["schedule", "--delay", "1"]],
    ["assign", ["match", "--objective", "lightest"]],
  ])("%s says what it read, and downloads what the command writes", async (job, words) => {
    const demo = await open(job);
    await demo.shows("#reading", /^Read as /);
    const text = await demo.page.inputValue("#text");
    for (const format of ["csv", "json"]) {
      const { bytes } = await demo.download(`Download ${format.toUpperCase()}`);
      expect(String(bytes)).toBe(bvn([...words, "-f", format], text));
    }
    expect((await demo.texts("body"))[0]).not.toMatch(/laminar|polytope|blossom/i);
  });

  test("a lottery names who sits out, and its tally keeps the chances that it promises", async () => {
    const demo = await open("pairs");
    await enter(demo, "Ana,Bo,0.5\nBo,Cy,0.5\nAna,Cy,0.25\n");
    await demo.shows("#answer", /Left out: \w+\..*a pair of weight 0.5 is drawn 40% of the time/s);
    await demo.button("Tally 1,000 draws").click();
    await demo.shows("#extra td:nth-child(2)", "40.0%\n40.0%\n20.0%");
    const drawn = (await demo.texts("#extra td:nth-child(3)")).map(Number.parseFloat);
    for (const [at, promised] of [40, 40, 20].entries()) expect(Math.abs(drawn[at] - promised)).toBeLessThan(5);
  });

  test("thirty people are a list of pairs", async () => {
    const demo = await open("pairs");
    await enter(demo, Array.from({ length: 30 }, (_, at) => `Person ${at}\tPerson ${(at + 1) % 30}\t50%`).join("\n"));
    expect(await demo.texts(".outcome li")).toHaveLength(15);
  });

  test("places are a grid with the drawn cells marked, and a dropped workbook is read", async () => {
    const demo = await open("places");
    expect(await demo.texts(".grid .chosen")).toEqual(Array(6).fill(expect.stringContaining("(chosen)")));
    await demo.drop(
      "seats.xlsx",
      readFileSync(new URL("../../../packages/formats/test/written/libreoffice/seats-formulas.xlsx", import.meta.url)),
    );
    await demo.run("Use no groups");
    await demo.shows("#reading", /4×2 allocation.*"Total": left out/);
    expect(await demo.texts(".outcome li")).toHaveLength(4);
  });

  test("a schedule is a timeline with its delays", async () => {
    const demo = await open("schedule");
    await enter(demo, "a,b,6\nb,c,2\n");
    await demo.shows("#status", "Length 10, in 2 slots");
    const widths = await demo.page.$$eval(".lane:first-child .track span", (blocks) =>
      blocks.map(({ className, style }) => `${className} ${style.width}`),
    );
    expect(widths).toEqual(["delay 10%", "on 60%", "delay 10%", "on 20%"]);
  });

  test("a refusal and an ambiguous file offer buttons that work", async () => {
    const demo = await open("assign");
    await enter(demo, "a,b,1\nb,c,2\n");
    await demo.run("Pair as many as can be");
    await demo.shows("#view", "Left over: c");
    await enter(demo, "12,7,9\n8,15,6\n11,5,14\n");
    await demo.run("Read it as a 3×3 assignment of rows to columns");
    await demo.shows("#status", "weight 22");
  });

  test("a link repeats a draw from a random seed, and its labels stay text", async () => {
    const label = "<img src=x onerror=window.marked=1>";
    const demo = await open("places");
    await demo.page.getByLabel("Seed").fill("");
    await demo.page.getByLabel("Column of groups").fill("");
    await enter(
      demo,
      `who,<b>A</b>,B\n${label},.5,.5\n${Array.from({ length: 20 }, (_, at) => `p${at},.5,.5`).join("\n")}`,
    );
    const drawn = await demo.texts(".outcome li");
    await demo.button("Make a link").click();
    const { hash } = new URL(await demo.page.inputValue("#link"));
    const again = await site.open(1280, "light", hash);
    expect(await again.texts(".outcome li")).toEqual(drawn);
    await again.shows(".grid th", label);
    expect([
      await again.page.locator("main img, main b").count(),
      await again.page.evaluate(() => "marked" in window),
    ]).toEqual([0, false]);
  });

  test("it works by keyboard alone", async () => {
    const demo = await open("pairs");
    const { keyboard } = demo.page;
    const tabTo = async (target) => {
      for (let presses = 0; presses < 30 && (await demo.focused()) !== target; presses++) await keyboard.press("Tab");
      expect(await demo.focused()).toBe(target);
    };
    await tabTo("Schedule");
    await keyboard.press("Enter");
    await demo.shows("#job-title", "Schedule");
    await tabTo("text");
    await keyboard.press("Control+A");
    await keyboard.type("a b 3");
    await keyboard.press("Control+Enter");
    await demo.shows("#status", "Length 4");
    await tabTo("Make a link");
  });

  test.each([
    ["pairs", "light"],
    ["places", "dark"],
    ["schedule", "light"],
    ["assign", "dark"],
  ])("on a phone %s is on screen after Run, and in %s axe finds no fault", async (job, scheme) => {
    const demo = await open(job, 375, scheme);
    await demo.page.setViewportSize({ width: 375, height: 667 });
    await demo.run("Run");
    const { y } = await demo.page.locator("#view").boundingBox();
    expect(y > 0 && y < 667 / 2).toBe(true);
    await demo.page.evaluate(axe.source);
    const faults = await demo.page.evaluate(async () => [
      document.documentElement.scrollWidth - innerWidth,
      (await window.axe.run()).violations,
    ]);
    expect(faults).toEqual([0, []]);
  });
});
