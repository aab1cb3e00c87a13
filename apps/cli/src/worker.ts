import { once } from "node:events";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { Command } from "./commands/command";
import { runCheck, runDecompose } from "./commands/decompose";
import { runDraw } from "./commands/draw";
import { runGenerate } from "./commands/generate";
import { runMatch } from "./commands/match";
import { runOddCut } from "./commands/oddcut";
import { runSample } from "./commands/sample";
import { runSchedule } from "./commands/schedule";
import { runVerify } from "./commands/verify";
import { toFailure } from "./failure";
import type { CommandName, Job, Report } from "./job";

const COMMANDS: Readonly<Record<CommandName, Command>> = {
  decompose: runDecompose,
  draw: runDraw,
  schedule: runSchedule,
  check: runCheck,
  verify: runVerify,
  sample: runSample,
  match: runMatch,
  oddcut: runOddCut,
  generate: runGenerate,
};

const BATCH_CHARACTERS = 65_536;

async function work(job: Job, port: MessagePort): Promise<void> {
  const report = (message: Report): void => port.postMessage(message);
  try {
    const { status, output, isResult = true } = await COMMANDS[job.command](job, report);
    report({ type: "verdict", status, isResult });
    let batch = "";
    for (const text of output) {
      batch += text;
      if (batch.length < BATCH_CHARACTERS) continue;
      report({ type: "output", text: batch });
      batch = "";
      await once(port, "message");
    }
    report({ type: "output", text: batch });
    report({ type: "end" });
  } catch (error) {
    const { status, message } = toFailure(error);
    report({ type: "failure", status, message });
  }
}

if (parentPort) await work(workerData, parentPort);
