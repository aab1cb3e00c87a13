import type { Picture, Scene, Tone } from "../protocol";
import { byId, html } from "./dom";
import { type Grid, gridTable, LARGEST_GRID } from "./grid";
import { Sketch } from "./sketch";

const KEYS: readonly (readonly [Tone, string])[] = [
  ["chosen", "this matching"],
  ["greedy", "greedy matching"],
  ["faulty", "at fault"],
  ["spent", "used up"],
];

/** A matrix of permutations as its rows and columns. A symmetric one stays a graph, where its odd sets can be seen. */
function gridOf({ vertices }: Scene, { edges }: Picture): Grid | undefined {
  const order = vertices.findIndex(({ isColumn }) => isColumn);
  if (order < 0 || order > LARGEST_GRID) return undefined;
  const names = vertices.map(({ name }) => name);
  const cells = names
    .slice(0, order)
    .map(() => names.slice(order).map((): Grid["cells"][number][number] => ({ text: "" })));
  for (const { ends, weight, tone } of edges) cells[ends[0]][ends[1] - order] = { text: weight, tone };
  return { rowNames: names.slice(0, order), columnNames: names.slice(order), cells };
}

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
    const grid = this.shown && gridOf(this.shown.scene, this.shown.picture);
    byId("matrix").replaceChildren(...(grid ? [gridTable(grid, "The matrix, with the entries that are left")] : []));
    this.canvas.toggleAttribute("hidden", grid !== undefined);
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
