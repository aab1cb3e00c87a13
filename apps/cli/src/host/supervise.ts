import { on } from "node:events";
import { statSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { LIMITS } from "@bvn/formats";
import { Failure } from "../failure";
import type { Job, LoadedFile, Report, Request } from "../job";
import { load } from "./load";
import { FileOutput, type Output, standardOutput } from "./output";
import { ProgressBar, tell } from "./terminal";

const SIGNALS: readonly NodeJS.Signals[] = ["SIGINT", "SIGTERM", "SIGHUP"];
/** `npm` and `npx` pass on a Ctrl-C that the terminal has already delivered, so two this close are one. */
const ECHO_MILLISECONDS = 200;

/** Runs a command in a worker, and attends to its files, messages and signals. Resolves to the exit status. */
export async function supervise({ command, paths, flags }: Request): Promise<number> {
  const groupPaths = (["rowGroups", "columnGroups"] as const).flatMap((axis) =>
    isFile(flags[axis]) ? [[axis, flags[axis]]] : [],
  );
  const inputs = [...paths, ...groupPaths.map(([, path]) => path)];
  const output = flags.output === undefined ? standardOutput : new FileOutput(flags.output, inputs);
  if (paths.includes("-") && process.stdin.isTTY) tell("reading standard input; end it with Ctrl-D");
  const files: LoadedFile[] = [];
  for (const [index, path] of paths.entries()) {
    const isResult = command === "sample" || index === 1;
    files.push(await load(path, isResult ? LIMITS.resultBytes : LIMITS.inputBytes));
  }
  const groupFiles = Object.fromEntries(
    await Promise.all(groupPaths.map(async ([axis, path]) => [axis, await load(path, LIMITS.inputBytes)])),
  );
  const width = output === standardOutput && process.stdout.isTTY ? process.stdout.columns || 80 : undefined;
  const job: Job = {
    command,
    flags,
    files,
    groupFiles,
    width,
    isWatched: process.stderr.isTTY === true,
    stop: new Int32Array(new SharedArrayBuffer(4)),
  };
  return new Supervisor(job, output).run();
}

function isFile(path: string | undefined): path is string {
  try {
    return path !== undefined && !statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Whether the command is a search that can hand over its best result when it is stopped. */
function keepsBest({ command, flags }: Job): boolean {
  return flags.strategy === "sparse" || (command === "schedule" && flags.delay !== undefined);
}

class Supervisor {
  private readonly worker: Worker;
  private readonly reports: AsyncIterator<Report[]>;
  private readonly bar: ProgressBar;
  /** Whether a search is under way that can hand over its best result. */
  private isSearching: boolean = false;
  private stopAskedAt?: number;

  constructor(
    private readonly job: Job,
    private readonly output: Output,
  ) {
    this.worker = new Worker(new URL("./worker.js", import.meta.url), {
      workerData: job,
      transferList: job.files.map(({ bytes }) => bytes.buffer),
    });
    this.reports = on(this.worker, "message");
    const hint = keepsBest(job) ? "; Ctrl-C keeps the best" : "";
    this.bar = new ProgressBar(!job.flags.quiet, hint, job.command === "schedule" ? "slot" : "term");
  }

  async run(): Promise<number> {
    for (const signal of SIGNALS) process.on(signal, () => this.onSignal(signal));
    try {
      const { status, isResult } = await this.awaitVerdict();
      this.isSearching = false;
      this.bar.close();
      // A refusal must not replace a result that an earlier run left in the file.
      await (isResult ? this.output : standardOutput).write(this.chunks());
      return status;
    } finally {
      this.bar.close();
      await this.worker.terminate();
    }
  }

  private async nextReport(): Promise<Report> {
    const [report]: Report[] = (await this.reports.next()).value;
    if (report.type === "failure") throw new Failure(report.message, report.status);
    return report;
  }

  private async awaitVerdict(): Promise<Extract<Report, { type: "verdict" }>> {
    for (;;) {
      const report = await this.nextReport();
      if (report.type === "verdict") return report;
      if (report.type === "note") this.say(report.text);
      if (report.type === "progress") {
        this.isSearching = keepsBest(this.job);
        this.bar.update(report);
      }
    }
  }

  private async *chunks(): AsyncGenerator<string> {
    for (let report = await this.nextReport(); report.type === "output"; report = await this.nextReport()) {
      this.worker.postMessage("more");
      yield report.text;
    }
  }

  private say(message: string): void {
    this.bar.clear();
    tell(message);
  }

  private onSignal(signal: NodeJS.Signals): void {
    if (signal === "SIGINT" && performance.now() - (this.stopAskedAt ?? -ECHO_MILLISECONDS) < ECHO_MILLISECONDS) return;
    if (signal === "SIGINT" && this.isSearching && this.stopAskedAt === undefined) {
      this.stopAskedAt = performance.now();
      Atomics.store(this.job.stop, 0, 1);
      this.say("stopping the search; press Ctrl-C again to quit with no result");
      return;
    }
    this.bar.close();
    this.output.discard();
    // Dying of the signal itself tells a calling shell script to stop too.
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  }
}
