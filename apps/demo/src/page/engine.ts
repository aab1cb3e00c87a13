import { type Remote, wrap } from "comlink";
import type { Answer } from "../worker/answer";
import type { Session } from "../worker/session";

/** A worker. Once it is stopped its pending calls never settle, so nothing stale reaches the page. */
export class Engine {
  readonly session: Remote<Session>;
  private readonly worker: Worker = new Worker(new URL("../worker/main.ts", import.meta.url), { type: "module" });

  constructor() {
    this.session = wrap<Session>(this.worker);
    this.worker.addEventListener("error", (event) => {
      // An error inside the worker reaches the window by itself, and a failure to load it does not.
      if (!(event instanceof ErrorEvent)) reportError(new Error("the worker could not be loaded"));
    });
  }

  get answer(): Remote<Answer> {
    return this.session.answer;
  }

  stop(): void {
    this.worker.terminate();
  }
}
