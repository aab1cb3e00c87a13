import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { SQUARE, TRIANGLES, workspace } from "./run";

const { folder, save, start, bvn } = workspace();
const read = (name: string) => readFileSync(join(folder, name));

/** A result to draw from without end. */
const ONE_TERM =
  '{"version":1,"kind":"graph","total":"1","exact":true,"error":0,"terms":[{"coefficient":"1","matching":[["a","b"]]}]}';
const ENDLESS = "sample --seed 1 --count 1e15";

describe.concurrent("-o", () => {
  test("takes its format from the name", async () => {
    expect(await bvn("decompose -q -o out.json.gz", SQUARE)).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(JSON.parse(String(gunzipSync(read("out.json.gz"))))).toMatchObject({ total: "3" });
  });

  test("keeps an earlier result through a refusal", async () => {
    expect(await bvn(`decompose -o ${save("kept.json", "earlier")}`, TRIANGLES)).toMatchObject({ status: 1 });
    expect(String(read("kept.json"))).toBe("earlier");
  });

  test("does not replace the input, and finds a missing folder before the run", async () => {
    expect(await bvn(`decompose ${save("in.txt", SQUARE)} -o ./in.txt`)).toMatchObject({ status: 2 });
    expect(String(read("in.txt"))).toBe(SQUARE);
    expect((await bvn("decompose -o nowhere/out.txt", TRIANGLES)).stderr).toMatch(/folder does not exist/);
  });

  test.skipIf(process.platform === "win32")("leaves nothing half written after Ctrl-C", async () => {
    mkdirSync(join(folder, "draws"));
    const target = save("draws/out.txt", "earlier");
    const watcher = watch(join(folder, "draws"));
    const { child, finished } = start(`${ENDLESS} -o ${target}`, ONE_TERM);
    await once(watcher, "change");
    watcher.close();
    child.kill("SIGINT");
    expect(await finished).toEqual({ status: "SIGINT", stdout: "", stderr: "" });
    expect(readdirSync(join(folder, "draws"))).toEqual(["out.txt"]);
    expect(String(read(target))).toBe("earlier");
  });
});

test("output is streamed, and a closed pipe is quiet", async () => {
  const { child, finished } = start(ENDLESS, ONE_TERM);
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await finished).toMatchObject({ status: 0, stderr: "" });
});

test.skipIf(process.platform === "win32")("Ctrl-C during a sparse search gives the best so far", async () => {
  save("hard.txt", (await bvn("generate planted 12 60 --max-coefficient 1000000")).stdout);
  // Nothing outside shows when the search has begun, so a Ctrl-C that comes too soon is tried again, later.
  for (let wait = 1000; ; wait *= 2) {
    const { child, finished } = start("decompose hard.txt --effort 1e6 -o best.json");
    await sleep(wait);
    child.kill("SIGINT");
    const { status, stderr } = await finished;
    if (status !== 0 && wait < 16_000) continue;
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining("stopping the search") });
    break;
  }
  expect(await bvn("verify hard.txt best.json --tolerance 0")).toMatchObject({ status: 0 });
});
