import { gzipSync } from "node:zlib";
import { decompose, verify } from "@bvn/decompose";
import { readInput, readResult } from "@bvn/formats";
import { randomInstance } from "@bvn/internal/instances";
import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { findBrowser, serve } from "./browser";

const browser = findBrowser();
const SQUARE = "a b 2\nc d 2\na c 1\nb d 1\n";
const linesOf = (edges) => edges.map((edge) => `${edge.join(" ")}\n`).join("");
const unordered = (pairs) => pairs.map((pair) => pair.split(":")[0].split("–").sort().join("–")).sort();

describe.skipIf(!browser)("the demo page in Chromium", () => {
  let site: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    site = await serve(browser);
  });
  afterAll(() => site?.close());

  test("the prism shows the tight cut that stops Birkhoff's rule, and steps down to nothing", async () => {
    const demo = await site.open();
    expect(await demo.texts(".vertex text")).toHaveLength(6);
    expect(await demo.texts(".weight")).toEqual(Array(9).fill("1/3"));

    await demo.next("Step 1 of 3");
    expect(await demo.texts(".vertex.member text")).toEqual(["A", "B", "C"]);
    expect(unordered(await demo.texts(".edge.greedy"))).toEqual(["A–D", "B–E", "C–F"]);
    await demo.shows("#story", /odd set \{A, B, C\}.*weigh 1,.*uses 3 .*would leave 0, where 2\/3 is needed/);
    await demo.button("Show what that would leave").click();
    expect(await demo.texts(".edge.faulty")).toEqual(["A–D: 0", "B–E: 0", "C–F: 0"]);

    await demo.next("Step 2 of 3");
    expect(await demo.texts(".edge.spent")).toHaveLength(3);
    await demo.next("Step 3 of 3");
    await demo.next("The end");
    expect(await demo.texts(".edge.spent")).toHaveLength(9);
    await demo.shows("#story", "Nothing is left");
  });

  test("choosing a term of the Petersen graph highlights it, and the odd set that halves it", async () => {
    const demo = await site.open();
    await demo.run("Petersen");
    expect(await demo.texts("#term-rows .amount")).toEqual(Array(6).fill("1/2"));
    const previews = await demo.texts("#term-rows .preview");
    for (const term of [3, 0]) {
      await demo.page.locator("#term-rows tr").nth(term).click();
      await demo.shows("#stage-title", `Step ${term + 1} of 6`);
      expect(unordered(await demo.texts(".edge.chosen"))).toEqual(unordered(previews[term].split(", ")));
    }
    expect(await demo.texts(".vertex.member")).toHaveLength(5);
    await demo.shows("#story", /allows only 1\/2.*weigh 5,.*would leave 0, where 2 is needed/);
  });

  test("the lottery has bars in proportion, and draws its terms by name", async () => {
    const demo = await site.open();
    await demo.run("Pairing lottery");
    const amounts = (await demo.texts("#term-rows .amount")).map(Number);
    const widths = await demo.page.$$eval("#term-rows .bar span", (bars) => bars.map((bar) => bar.offsetWidth));
    for (const [term, width] of widths.entries()) expect(width / widths[0]).toBeCloseTo(amounts[term] / amounts[0], 1);

    const previews = await demo.texts("#term-rows .preview");
    const seen = new Set();
    for (let draw = 1; seen.size < 2 && draw < 40; draw++) {
      await demo.button("Draw a matching").click();
      await demo.shows("#drawn", `Draw ${draw}:`);
      const term = Number(/term (\d)/.exec((await demo.texts("#drawn"))[0])[1]);
      expect((await demo.texts("#drawn-pairs li")).join(", ")).toBe(previews[term - 1]);
      await demo.shows("#stage-title", `Step ${term} of`);
      seen.add(term);
    }
    expect(seen.size).toBe(2);
  });

  test("a symmetric matrix has loops for its diagonal, and any other has rows and columns", async () => {
    const demo = await site.open();
    await demo.run("Symmetric matrix");
    await demo.shows("#verdict-title", "symmetric permutations, total 1, exact");
    expect(await demo.texts("circle.edge")).toEqual(["1–1: 0.3", "2–2: 0.25", "3–3: 0.2", "4–4: 0.15", "5–5: 0.1"]);
    await demo.run("Assignment");
    expect((await demo.texts(".grid th")).join(" ")).toBe("Cook Shop Sweep Wash Ana Bo Chen Dara");
    await demo.next("Step 1");
    expect(await demo.texts(".grid :is(.chosen, .shared)")).toHaveLength(4);
    await demo.shows("#step-pairs", "Ana→Cook");
  });

  test("a refusal highlights the violated set, and its remedy is a button", async () => {
    const demo = await site.open();
    await demo.run("Impossible");
    await demo.shows("[role=status]", "must weigh at least 1, but they weigh 0.4");
    expect(await demo.texts(".vertex.broken text")).toEqual(["A", "B", "C"]);
    expect(await demo.texts(".edge.faulty")).toEqual(["A–P: 0.2", "B–T: 0.2"]);
    expect(JSON.parse(String((await demo.download("Download JSON")).bytes)).refusal.side).toEqual(["A", "B", "C"]);

    await demo.run("Let matchings leave vertices out");
    await demo.shows("#verdict-title", "matchings, total 1.3, exact");
    expect(await demo.focused()).toBe("verdict-title");
    await demo.run("Prism");
    await demo.shows("#verdict-title", "3 perfect matchings");
  });

  test("typed text is read with the options, and its faults are named by line", async () => {
    const demo = await site.open();
    await demo.type("a b 1\nc d NaN\n");
    await demo.shows("#verdict-text", 'Line 2: "NaN" is not a finite number');
    await demo.type("a b 1\nc d 3\na b 2\n");
    await demo.shows("#verdict-text", "Line 1 and line 3");
    await demo.run("Add up repeated pairs");
    await demo.shows("#verdict-title", "1 perfect matching, total 3");

    await demo.page.getByLabel("Read as").selectOption("permutation");
    await demo.type("0.1 -0.2\n0.3 0.4\n");
    expect(await demo.texts(".grid .faulty")).toEqual(["-0.2 (at fault)"]);
    await demo.run("Take absolute values and scale");
    await demo.shows("#verdict-title", "2 permutations, total 1");
    await demo.page.getByLabel("Error allowed").fill("7");
    await demo.page.keyboard.press("Enter");
    await demo.shows("#verdict-text", "Tolerance must be");
  });

  test("it takes a paste, a chosen file, and a dropped file in any form that the command reads", async () => {
    const demo = await site.open();
    await demo.page.evaluate((text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", text);
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }, SQUARE);
    await demo.shows("[role=status]", "Your text: a graph of 4 vertices and 4 edges");

    const [chooser] = await Promise.all([demo.page.waitForEvent("filechooser"), demo.run("Open or drop a file")]);
    await chooser.setFiles({ name: "one.json", mimeType: "application/json", buffer: Buffer.from('[["a","b",5]]') });
    await demo.shows("[role=status]", /one\.json: .* total 5/);

    const matrixMarket = "%%MatrixMarket matrix coordinate integer symmetric\n2 2 3\n1 1 3\n2 1 4\n2 2 3\n";
    await demo.drop("small.mtx.gz", gzipSync(matrixMarket));
    await demo.shows("[role=status]", "small.mtx.gz: a 2×2 matrix. 2 symmetric permutations, total 7");
    await demo.drop("wide.csv", Buffer.from("\ufeffsource;target;weight\r\nZoë;Åke;0,5\r\n", "utf16le"));
    expect(await demo.texts(".edge")).toEqual(["Zoë–Åke: 0.5"]);
  });

  test("labels and file names are only ever text", async () => {
    const label = "<img src=x onerror=window.marked=1>";
    const demo = await site.open();
    await demo.drop(`${label}.csv`, `source,target,weight\n${label},<b>bold</b>,1\n`);
    await demo.next("Step 1");
    await demo.button("Draw a matching").click();
    for (const place of ["#status-text", ".vertex title", "#term-rows", "#step-pairs", "#drawn-pairs"])
      await demo.shows(place, label);
    expect(await demo.page.locator("main img, main b").count()).toBe(0);
    await demo.type(`source,target,weight\n${label},${label},1\n`);
    await demo.shows("#verdict-text", label);
    expect(await demo.page.locator("main img").count()).toBe(0);
    expect(await demo.page.evaluate(() => "marked" in window)).toBe(false);
  });

  test("it compares the strategies, and switches to one", async () => {
    const demo = await site.open();
    await demo.run("Random");
    const input = await readInput(await demo.page.inputValue("#text"));
    const counts = ["widest", "sparse", "bottleneck", "any"].map(
      (strategy) => decompose(input, { strategy }).terms.length,
    );
    expect(new Set(counts).size).toBeGreaterThan(2);
    await demo.shows("#strategy-rows .amount", counts.join("\n"));
    await demo.run("any");
    await demo.shows("#verdict-title", `${counts[3]} perfect matchings`);
    expect(await demo.focused()).toBe("any");

    await demo.page.locator("#stop").fill("11");
    await demo.shows("#term-rows tr:has(:checked) .number", "11");
  });

  test("a large input gets a paged table and no drawing, and its download verifies", async () => {
    const text = linesOf(randomInstance("planted", 3_000, 12, 1));
    const demo = await site.open();
    await demo.drop("large.txt", text);
    await demo.shows("#story", "too large to draw");
    expect(await demo.page.isVisible("#drawing")).toBe(false);
    await demo.next("Step 1");
    await demo.page.locator("#step-pairs").getByLabel("Later pairs").click();
    await demo.shows("#step-pairs .pager", "61–120 of 1,500");
    await demo.button("Later terms").click();
    await demo.shows("#term-rows .number", /^11\b/);
    expect(await demo.page.locator("*").count()).toBeLessThan(600);

    const json = await demo.download("Download JSON");
    const result = await readResult(json.bytes);
    expect(json.name).toBe("large.result.json");
    expect(verify(await readInput(text), result)).toMatchObject({ valid: true, exact: true });
    const rows = String((await demo.download("Download CSV")).bytes)
      .trim()
      .split("\n");
    expect(rows).toHaveLength(1 + 1_500 * result.terms.length);

    // Both presses come in one turn, so the comparison cannot end between them.
    const label = await demo.button("Compare all").evaluate((button) => {
      button.click();
      const whileRunning = button.textContent;
      button.click();
      return whileRunning;
    });
    expect(label).toBe("Stop comparing");
    expect(await demo.texts("#strategy-rows .amount")).toEqual([String(result.terms.length), "–", "–", "–"]);
    await demo.next("Step 2");
  });

  test("a long run shows its progress, and cancelling ends its worker", async () => {
    const demo = await site.open();
    await demo.run("any");
    // With such coefficients, this strategy needs tens of thousands of terms.
    await demo.startDrop("long.txt", linesOf(randomInstance("planted", 4_000, 12, 1, 1e9)));
    await demo.page.waitForFunction(() => document.querySelector("#progress").value > 0);
    await demo.button("Cancel").click();
    await demo.shows("[role=status]", "Cancelled");
    await expect.poll(() => demo.page.workers(), { timeout: 30_000 }).toEqual([]);
    expect(await demo.page.isVisible("#results")).toBe(false);
    expect(await demo.focused()).toBe("retry");
    await demo.run("Petersen");
    await demo.shows("#verdict-title", "6 perfect matchings");
  });

  test("it works by keyboard alone", async () => {
    const demo = await site.open();
    const { keyboard } = demo.page;
    const tabTo = async (target) => {
      for (let presses = 0; presses < 30 && (await demo.focused()) !== target; presses++) await keyboard.press("Tab");
      expect(await demo.focused()).toBe(target);
    };
    await tabTo("paste");
    await keyboard.press("Enter");
    await keyboard.type(SQUARE);
    await keyboard.press("Control+Enter");
    await demo.shows("[role=status]", "2 perfect matchings, total 3");
    await tabTo("stop");
    await keyboard.press("End");
    await demo.shows("#stage-title", "The end");
    await keyboard.press("Shift+Tab");
    await keyboard.press("Space");
    await demo.shows("#stage-title", "Step 2 of 2");
    await tabTo("next");
    await keyboard.press("Tab");
    await keyboard.press("ArrowUp");
    await demo.shows("#stage-title", "Step 1 of 2");
    await tabTo("draw");
    await keyboard.press("Enter");
    await demo.shows("#drawn", "Draw 1");
  });

  test.each(["light", "dark"])(
    "at phone width in %s nothing overflows, and axe finds no fault",
    async (colorScheme) => {
      const demo = await site.open(375, colorScheme);
      const overflow = () => demo.page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
      const audit = () => demo.page.evaluate(async () => (await window.axe.run()).violations);
      await demo.page.evaluate(axe.source);
      await demo.next("Step 1");
      expect([await overflow(), await audit()]).toEqual([0, []]);

      const long = "Wolfeschlegelsteinhausen".repeat(6);
      await demo.type(`${long} b 123456789012/7\nc d 123456789012/7\n`);
      await demo.next("Step 1");
      expect(await overflow()).toBe(0);
      await demo.type(`${long} b 1\nc d 2\n`);
      expect([await overflow(), await audit()]).toEqual([0, []]);
    },
  );
});
