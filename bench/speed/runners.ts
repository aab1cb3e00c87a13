import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Claim } from "@bvn/decompose";
import type { Edges } from "./inputs";

/** One contestant's time for a task, its peak memory beyond that of its idle runtime, and its answer. */
export interface Report {
  readonly seconds: number;
  readonly bytes: number;
  readonly answer: string | Claim;
}

/** Runs a task on a file, in a process of its own. */
export type Runner = (task: string, path: string) => Report;

/** A peer, or how to install it. */
export type Peer = { readonly name: string } & ({ readonly run: Runner } | { readonly install: string });

function nearBuild(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

function execute(command: string, parameters: string[]): { stdout: string; stderr: string } {
  const child = spawnSync(command, parameters, { encoding: "utf8", maxBuffer: 2 ** 30 });
  if (child.status !== 0) throw new Error(`${command} ${parameters.join(" ")} failed: ${child.error ?? child.stderr}`);
  return child;
}

function succeeds(command: string, ...parameters: string[]): boolean {
  return spawnSync(command, parameters).status === 0;
}

function reportOf(command: string, ...parameters: string[]): Report {
  return JSON.parse(execute(command, parameters).stdout);
}

/** A scratch folder, and the contestants that work in it. */
export class Arena {
  private readonly folder: string = mkdtempSync(join(tmpdir(), "bvn-bench-"));
  readonly lemon: Peer = this.buildLemon();
  readonly networkx: Peer = this.findNetworkx();
  readonly npmBlossom: Peer = { name: "edmonds-blossom-fixed", run: (task, path) => this.ours(`npm-${task}`, path) };

  write(edges: Edges): string {
    const path = join(this.folder, "input.edges");
    writeFileSync(path, edges.map((edge) => `${edge.join(" ")}\n`).join(""));
    return path;
  }

  ours(task: string, path: string, ...more: string[]): Report {
    return reportOf(process.execPath, nearBuild("contestant.js"), task, path, ...more);
  }

  /** `bvn decompose`, from the start of its process to the end. */
  command(path: string, flags: string[]): Report {
    const bin = join(createRequire(import.meta.url).resolve("@bvn/cli/package.json"), "../bin/bvn.js");
    const output = join(this.folder, "result.json");
    const preload = new URL("report-peak.js", import.meta.url).href;
    const start = performance.now();
    const { stderr } = execute(process.execPath, [
      "--import",
      preload,
      bin,
      "decompose",
      path,
      "--format",
      "json",
      "-o",
      output,
      ...flags,
    ]);
    const seconds = (performance.now() - start) / 1000;
    return { seconds, bytes: Number(stderr.split("\n").at(-1)), answer: JSON.parse(readFileSync(output, "utf8")) };
  }

  close(): void {
    rmSync(this.folder, { recursive: true });
  }

  private buildLemon(): Peer {
    const binary = join(this.folder, "lemon");
    return succeeds("g++", "-O2", "-std=c++17", nearBuild("../peers/lemon.cpp"), "-o", binary, "-llemon")
      ? { name: "LEMON", run: (task, path) => reportOf(binary, task, path) }
      : { name: "LEMON", install: "apt-get install g++ liblemon-dev" };
  }

  private findNetworkx(): Peer {
    // Debian's package serves the system's Python, which need not be the first on the path.
    const python = ["python3", "/usr/bin/python3"].find((command) => succeeds(command, "-c", "import networkx"));
    return python
      ? { name: "NetworkX", run: (_, path) => reportOf(python, nearBuild("../peers/paper_on_networkx.py"), path) }
      : { name: "NetworkX", install: "apt-get install python3-networkx" };
  }
}
