import { type Remote, wrap } from "comlink";
import { button, byId, html, sentence } from "../page/dom";
import { JOBS } from "./catalogue";
import { JobForm } from "./form";
import { fragmentOf, readFragment } from "./link";
import type { Answered, JobName, Request, Unanswered } from "./protocol";
import { answerParts, tallyParts } from "./views";
import type { Desk } from "./worker/desk";

/** Long enough for the browser to have started a download. */
const BLOB_LIFE_MILLISECONDS = 60_000;

/** The page of jobs. Each run has a new worker, and stopping that worker cancels it. */
export class JobsPage {
  private readonly form: JobForm = new JobForm();
  private readonly text: HTMLTextAreaElement = byId("text");
  private job: JobName = "pairs";
  /** A file stands in for the text until that is edited. */
  private file?: File;
  private worker?: Worker;

  start(): void {
    const report = (fault: unknown): void => this.halt(`Something went wrong: ${String(fault)}.`);
    window.addEventListener("error", ({ error, message }) => report(error ?? message));
    window.addEventListener("unhandledrejection", ({ reason }) => report(reason));
    window.addEventListener("hashchange", () => this.openLink(location.hash));
    byId("question").addEventListener("submit", (event) => {
      event.preventDefault();
      void this.run(true);
    });
    this.text.addEventListener(
      "keydown",
      ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && this.run(true),
    );
    this.text.addEventListener("input", () => this.setFile(undefined));
    byId("cancel").addEventListener("click", () => this.halt("Cancelled."));
    byId("example").addEventListener("click", () => this.openLink(`job=${this.job}`));
    this.listenForFiles();
    this.openLink(location.hash);
  }

  private listenForFiles(): void {
    const picker = byId<HTMLInputElement>("file");
    const take = (file: File | undefined): void => {
      if (!file) return;
      this.text.value = "";
      this.setFile(file);
      void this.run(true);
    };
    byId("open").addEventListener("click", () => picker.click());
    picker.addEventListener("change", () => {
      take(picker.files?.[0]);
      picker.value = "";
    });
    for (const type of ["dragover", "drop"] as const) {
      document.addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        if (type === "drop") take(event.dataTransfer.files[0]);
      });
    }
  }

  private setFile(file: File | undefined): void {
    this.file = file;
    byId("text-label").textContent = file
      ? `The file ${file.name}; type or paste to replace it`
      : "Your cells: paste them from a spreadsheet, or type";
  }

  private openLink(fragment: string): void {
    const { job, text, values } = readFragment(fragment);
    this.job = job;
    this.text.value = text;
    this.setFile(undefined);
    this.form.show(job, values);
    document.title = `bvn: ${JOBS[job].title}`;
    void this.run(false);
  }

  private async run(isAskedFor: boolean): Promise<void> {
    const request: Request = { job: this.job, content: this.file ?? this.text.value, values: this.form.read() };
    this.halt("Working…");
    this.worker = new Worker(new URL("./worker/main.ts", import.meta.url), { type: "module" });
    this.worker.addEventListener("error", () => this.halt("The page's worker failed."));
    byId("cancel").hidden = false;
    const desk = wrap<Desk>(this.worker);
    const answer = await desk.answer(request);
    byId("cancel").hidden = true;
    byId("reading").replaceChildren(...answer.reading.map((line) => html("li", {}, sentence(line))));
    if (answer.kind === "answered") this.showAnswer(answer, request, desk);
    else this.showRefusal(answer);
    if (!isAskedFor) return;
    // On a phone the result is below the form.
    byId("answer-title").focus({ preventScroll: true });
    if (byId("answer").getBoundingClientRect().top > innerHeight / 2 || byId("answer").getBoundingClientRect().top < 0)
      byId("answer").scrollIntoView();
  }

  private showAnswer(answer: Answered, request: Request, desk: Remote<Desk>): void {
    const { job, content, values } = request;
    const showExtra = (...parts: HTMLElement[]): void => byId("extra").replaceChildren(...parts);
    const save = async (format: "csv" | "json"): Promise<void> => {
      const href = URL.createObjectURL(await desk.download(format));
      html("a", { href, download: `${job}.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), BLOB_LIFE_MILLISECONDS);
    };
    const share = (): void => {
      const fragment =
        typeof content === "string" &&
        fragmentOf({ job, text: content, values: { ...values, ...(answer.seed && { seed: answer.seed }) } });
      if (!fragment) {
        showExtra(
          html("p", {}, "A link holds only a small input that is typed or pasted. Send the file and its seed."),
        );
        return;
      }
      history.replaceState(null, "", fragment);
      const address = html("input", { type: "text", readonly: "", value: location.href, id: "link" });
      showExtra(html("label", {}, "This link repeats the result", address));
      address.select();
    };
    byId("status").textContent = answer.summary[0];
    byId("view").replaceChildren(...answerParts(answer));
    byId("answer-actions").replaceChildren(
      ...(answer.canTally
        ? [button("Tally 1,000 draws", async () => showExtra(...tallyParts(await desk.tally())))]
        : []),
      button("Make a link", share),
      button("Download CSV", () => save("csv")),
      button("Download JSON", () => save("json")),
    );
  }

  private showRefusal({ message, remedies }: Unanswered): void {
    const offered = remedies.filter(({ changes }) => this.form.has(changes));
    byId("status").textContent = sentence(message);
    byId("answer-actions").replaceChildren(
      ...offered.map(({ label, changes }) =>
        button(label, () => {
          this.form.apply(changes);
          void this.run(true);
        }),
      ),
    );
  }

  private halt(reason: string): void {
    this.worker?.terminate();
    if (document.activeElement === byId("cancel")) byId("run").focus();
    byId("cancel").hidden = true;
    byId("status").textContent = reason;
    for (const part of ["view", "reading", "answer-actions", "extra"]) byId(part).replaceChildren();
  }
}
