import { byId } from "./dom";

/** The line that says what the page is doing, with the progress bar and its buttons. */
export class Status {
  private readonly progress: HTMLProgressElement = byId("progress");

  constructor(onCancel: () => void, onRetry: () => void) {
    byId("cancel").addEventListener("click", onCancel);
    byId("retry").addEventListener("click", onRetry);
  }

  /** `spoken` is added for screen readers, which do not see the result appear. */
  say(state: "running" | "stopped" | "done", text: string, spoken: string = ""): void {
    const hadFocus = byId("status-bar").contains(document.activeElement);
    byId("status-text").textContent = text;
    byId("status-spoken").textContent = spoken && ` ${spoken}`;
    byId("running").hidden = state !== "running";
    byId("retry").hidden = state !== "stopped";
    // Without a value the bar is indeterminate, as it should be while the file is read.
    this.progress.removeAttribute("value");
    byId("progress-text").textContent = "";
    if (hadFocus) byId({ running: "cancel", stopped: "retry", done: "verdict-title" }[state]).focus();
  }

  advance(fraction: number, terms: number): void {
    this.progress.value = fraction;
    byId("progress-text").textContent = `${Math.floor(100 * fraction)}%, term ${terms.toLocaleString("en")}`;
  }
}
