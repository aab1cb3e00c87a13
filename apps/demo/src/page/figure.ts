import type { Picture, Scene, Tone } from "../protocol";
import { byId, html } from "./dom";
import { Sketch } from "./sketch";

const KEYS: readonly (readonly [Tone, string])[] = [
  ["chosen", "this matching"],
  ["greedy", "greedy matching"],
  ["faulty", "at fault"],
  ["spent", "used up"],
];

/** The drawing and its legend. It is redrawn whenever its size changes. */
export class Figure {
  private readonly canvas: SVGSVGElement = byId("drawing");
  private shown?: { readonly scene: Scene; readonly picture: Picture };

  constructor() {
    new ResizeObserver(() => this.redraw()).observe(byId("figure"));
  }

  /** Shows a picture, or hides the figure if there is none. */
  show(scene?: Scene, picture?: Picture): void {
    this.shown = scene && picture && { scene, picture };
    byId("figure").hidden = !this.shown;
    this.redraw();
    if (!picture) return;
    const keys: (readonly [string, string])[] = KEYS.filter(([tone]) =>
      picture.edges.some((edge) => edge.tone === tone),
    );
    if (picture.sets.length > 0) keys.push(picture.isBroken ? ["set broken", "violated set"] : ["set", "odd set"]);
    byId("legend").replaceChildren(...keys.map(([look, text]) => html("span", { class: `key ${look}` }, text)));
  }

  private redraw(): void {
    const { width, height } = this.canvas.getBoundingClientRect();
    if (!this.shown || width === 0) {
      this.canvas.replaceChildren();
      return;
    }
    const { scene, picture } = this.shown;
    this.canvas.replaceChildren(...new Sketch(scene, picture, [width, height]).elements());
  }
}
