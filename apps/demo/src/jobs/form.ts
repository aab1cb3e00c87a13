import { byId, html } from "../page/dom";
import { type Field, JOBS } from "./catalogue";
import type { JobName, Values } from "./protocol";

type Control = HTMLInputElement | HTMLSelectElement;

/** The controls of the job on show. */
export class JobForm {
  private controls: Map<string, Control> = new Map();

  show(job: JobName, values: Values): void {
    const { title, blurb, main, more } = JOBS[job];
    byId("job-title").textContent = title;
    byId("job-blurb").textContent = blurb;
    for (const link of document.querySelectorAll<HTMLAnchorElement>("nav a"))
      link.ariaCurrent = link.hash === `#job=${job}` ? "page" : null;
    this.controls = new Map([...main, ...more].map((field) => [field.name, controlFor(field)]));
    const labelled = ({ name, label, flag, isTick }: Field): HTMLElement => {
      const [control = "", words] = [this.controls.get(name), html("span", {}, `${label} `, html("code", {}, flag))];
      return isTick ? html("label", { class: "check" }, control, words) : html("label", {}, words, control);
    };
    byId("main-fields").replaceChildren(...main.map(labelled));
    byId("more-fields").replaceChildren(...more.map(labelled));
    this.apply(values);
  }

  has(changes: Values): boolean {
    return Object.keys(changes).every((name) => this.controls.has(name));
  }

  apply(changes: Values): void {
    for (const [name, value] of Object.entries(changes)) {
      const control = this.controls.get(name);
      if (control?.type === "checkbox") control.checked = value !== "";
      else if (control) control.value = value;
      // A setting that is in force must not be out of sight.
      if (control && value !== "" && byId("more").contains(control)) byId<HTMLDetailsElement>("more").open = true;
    }
  }

  read(): Values {
    const textIn = (control: Control): string =>
      control.type === "checkbox" ? (control.checked ? "true" : "") : control.value;
    return Object.fromEntries(
      Array.from(this.controls, ([name, control]) => [name, textIn(control)]).filter(([, value]) => value !== ""),
    );
  }
}

function controlFor({ name, choices, isTick, hint = "" }: Field): Control {
  if (choices)
    return html("select", { name }, ...Object.entries(choices).map(([value, text]) => html("option", { value }, text)));
  return html(
    "input",
    isTick ? { name, type: "checkbox" } : { name, type: "text", placeholder: hint, autocapitalize: "off" },
  );
}
