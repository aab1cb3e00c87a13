import { proxy } from "comlink";
import type { Example } from "../examples";
import type { DownloadFormat, Job, Outcome, Settings } from "../protocol";
import { Comparison } from "./comparison";
import { byId, html } from "./dom";
import { Engine } from "./engine";
import { Lottery } from "./lottery";
import { SettingsForm } from "./settings-form";
import { type Chosen, SourcePicker } from "./source-picker";
import { Stage } from "./stage";
import { Status } from "./status";
import { TermTable } from "./term-table";
import { showVerdict } from "./verdict";

/** Long enough for the browser to have started a download. */
const BLOB_LIFE_MILLISECONDS = 60_000;

/** Joins the parts of the page. Each run has a new worker, and stopping that worker cancels it. */
export class App {
  private readonly results: HTMLElement = byId("results");
  private readonly settings: SettingsForm = new SettingsForm(() => this.run());
  private readonly picker: SourcePicker = new SourcePicker(
    () => this.runAfresh(),
    () => this.run(),
  );
  private readonly status: Status = new Status(
    () => this.halt("Cancelled."),
    () => this.run(),
  );
  private readonly terms: TermTable = new TermTable((term, byPointer) => this.stage.showTerm(term, byPointer));
  private readonly stage: Stage = new Stage((term) => this.terms.mark(term));
  private readonly lottery: Lottery = new Lottery((term) => this.stage.showTerm(term, false));
  private readonly comparison: Comparison = new Comparison((strategy) => this.runWith({ strategy }));
  private engine?: Engine;

  start(example: Example): void {
    const report = (fault: unknown): void => this.halt(`Something went wrong: ${String(fault)}.`);
    window.addEventListener("error", ({ error, message }) => report(error ?? message));
    window.addEventListener("unhandledrejection", ({ reason }) => report(reason));
    this.picker.pickExample(example);
  }

  private runAfresh(): Promise<void> {
    this.settings.reset();
    return this.run();
  }

  private runWith(changes: Partial<Settings>): Promise<void> {
    this.settings.apply(changes);
    return this.run();
  }

  private async run(): Promise<void> {
    const chosen = this.picker.current;
    const job: Job = { source: chosen.source, settings: this.settings.read() };
    const focused = this.results.contains(document.activeElement) ? document.activeElement : null;
    this.stopWorkers();
    const engine = new Engine();
    this.engine = engine;
    byId("flags").textContent = this.settings.flags();
    this.status.say("running", `Decomposing ${chosen.name}…`);
    this.results.inert = true;
    if (focused) byId("cancel").focus({ preventScroll: true });

    const onProgress = (fraction: number, terms: number): void => {
      if (this.engine === engine) this.status.advance(fraction, terms);
    };
    const outcome = await engine.session.solve(job, proxy(onProgress));
    await this.show(outcome, engine, job, chosen);
    this.results.inert = false;
    if (focused instanceof HTMLElement && focused.isConnected) focused.focus({ preventScroll: true });
    const reading =
      outcome.kind === "failed" ? `${chosen.name} was not decomposed.` : `${chosen.name}: ${outcome.description}.`;
    this.status.say("done", reading, outcome.kind === "decomposed" ? outcome.summary[0] : outcome.message);
  }

  private async show(outcome: Outcome, engine: Engine, job: Job, { name, blurb = "" }: Chosen): Promise<void> {
    if (outcome.kind === "decomposed") await this.terms.open(engine);
    this.results.hidden = false;
    this.results.dataset.outcome = outcome.kind;
    showVerdict(outcome, {
      applyRemedy: ({ changes }) => this.runWith(changes),
      download: (format) => download(engine, name, format),
    });
    if (outcome.kind === "refused") this.stage.showRefusal(outcome, blurb);
    if (outcome.kind !== "decomposed") return;
    this.lottery.open(engine, outcome.termCount);
    this.comparison.open(job, outcome.termCount);
    if (outcome.isSmall) void this.comparison.run();
    await this.stage.open(engine, outcome, blurb);
  }

  private halt(reason: string): void {
    this.stopWorkers();
    this.results.hidden = true;
    this.status.say("stopped", reason);
  }

  private stopWorkers(): void {
    this.engine?.stop();
    this.engine = undefined;
    this.comparison.stop();
  }
}

async function download({ session }: Engine, inputName: string, format: DownloadFormat): Promise<void> {
  const href = URL.createObjectURL(await session.download(format));
  const stem = inputName.replace(/(\.\w+)?(\.gz)?$/, "").replace(/[^\p{L}\p{N}]+/gu, "-");
  html("a", { href, download: `${stem.toLowerCase()}.result.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), BLOB_LIFE_MILLISECONDS);
}
