import { EXAMPLES, type Example } from "../examples";
import type { Source } from "../protocol";
import { button, byId } from "./dom";

/** A text box is slow to lay out more than this, so a longer paste is taken as a file. */
const MOST_CHARACTERS_TO_EDIT = 200_000;

/** An input, and how the page speaks of it. */
export interface Chosen {
  readonly name: string;
  readonly source: Source;
  readonly blurb?: string;
}

/** Every way to give the page an input: an example, typed or pasted text, and a chosen or dropped file. */
export class SourcePicker {
  current: Chosen = { name: "Your text", source: { content: "" } };
  private readonly editor: HTMLTextAreaElement = byId("text");
  private readonly buttons: Map<Example, HTMLElement>;

  /** `onPick` is called for a new input, and `onSubmit` when the text in the editor is to be run. */
  constructor(
    private readonly onPick: () => void,
    onSubmit: () => void,
  ) {
    this.buttons = new Map(
      EXAMPLES.map((example) => [example, button(example.title, () => this.pickExample(example))]),
    );
    byId("examples").append(...this.buttons.values());
    byId("submit").addEventListener("click", onSubmit);
    this.editor.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
      if (key === "Enter" && (ctrlKey || metaKey)) onSubmit();
    });
    this.editor.addEventListener("input", () => {
      this.current = { name: "Your text", source: { ...this.current.source, content: this.editor.value } };
      this.press(undefined);
    });
    byId("paste").addEventListener("click", () => {
      byId<HTMLDetailsElement>("editor").open = true;
      this.editor.focus();
      this.editor.select();
    });
    document.addEventListener("paste", (event) => this.takePaste(event));
    this.listenForFiles();
  }

  pickExample(example: Example): void {
    this.pick({ name: example.title, source: example.source(), blurb: example.blurb }, example);
  }

  private listenForFiles(): void {
    const chooser = byId<HTMLInputElement>("file");
    byId("open").addEventListener("click", () => chooser.click());
    chooser.addEventListener("change", () => {
      this.pickFile(chooser.files?.[0]);
      // Otherwise choosing the same file again would change nothing.
      chooser.value = "";
    });
    const veil = byId("drop-veil");
    document.addEventListener("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      veil.hidden = false;
    });
    veil.addEventListener("dragleave", () => {
      veil.hidden = true;
    });
    document.addEventListener("drop", (event) => {
      veil.hidden = true;
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      this.pickFile(event.dataTransfer.files[0]);
    });
  }

  /** A paste outside the fields is a new input. */
  private takePaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const isForField = event.target instanceof Element && event.target.matches("textarea, input[type=text]");
    const isLong = text.length > MOST_CHARACTERS_TO_EDIT;
    if (isForField && !isLong) return;
    event.preventDefault();
    if (isLong) this.pickFile(new File([text], "pasted"));
    else if (text) this.pick({ name: "Your text", source: { content: text } });
    else this.pickFile(event.clipboardData?.files[0]);
  }

  private pickFile(file?: File): void {
    if (file) this.pick({ name: file.name, source: { content: file } });
  }

  private pick(chosen: Chosen, example?: Example): void {
    const { content } = chosen.source;
    this.current = chosen;
    this.editor.value = typeof content === "string" ? content : "";
    this.editor.placeholder =
      typeof content === "string" ? "" : `The input is the file ${content.name}. Type to replace it.`;
    this.press(example);
    this.onPick();
  }

  private press(pressed?: Example): void {
    for (const [example, element] of this.buttons) element.ariaPressed = String(example === pressed);
  }
}
