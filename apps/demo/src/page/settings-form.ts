import { type Settings, STRATEGIES } from "../protocol";
import { byId, html } from "./dom";

/** The options, as the controls of the form hold them. Each control's id is the name of its setting. */
export class SettingsForm {
  constructor(onChange: () => void) {
    byId("strategy").append(...STRATEGIES.map((strategy) => html("option", {}, strategy)));
    byId("settings").addEventListener("change", onChange);
  }

  read(): Settings {
    const tolerance = textOf("tolerance");
    const columns = textOf("columns");
    return {
      strategy: choiceOf("strategy", STRATEGIES) ?? "widest",
      as: choiceOf("as", ["graph", "symmetric", "permutation"]),
      decimal: choiceOf("decimal", ["point", "comma"]),
      duplicates: choiceOf("duplicates", ["sum"]),
      partial: controlOf("partial").checked,
      scale: controlOf("scale").checked,
      abs: controlOf("abs").checked,
      tolerance: tolerance ? Number(tolerance.replace(/%$/, "")) / (tolerance.endsWith("%") ? 100 : 1) : undefined,
      columns: columns ? columns.split(",").map((name) => name.trim().normalize("NFC")) : undefined,
    };
  }

  apply(changes: Partial<Settings>): void {
    for (const [name, value] of Object.entries(changes)) {
      if (typeof value === "boolean") controlOf(name).checked = value;
      else controlOf(name).value = String(value);
    }
  }

  /** Clears what belongs to one input. The strategy stays. */
  reset(): void {
    const { strategy } = this.read();
    byId<HTMLFormElement>("settings").reset();
    this.apply({ strategy });
  }

  /** The settings that are not at their defaults, as the command's flags. */
  flags(): string {
    return Object.entries(this.read())
      .filter(([, value]) => value !== undefined && value !== false && value !== "widest")
      .map(([name, value]) => (value === true ? `--${name}` : `--${name} ${value}`))
      .join(" ");
  }
}

function controlOf(name: string): HTMLInputElement {
  return byId(name);
}

function textOf(name: string): string {
  return controlOf(name).value.trim();
}

function choiceOf<const Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
  return choices.find((choice) => choice === textOf(name));
}
