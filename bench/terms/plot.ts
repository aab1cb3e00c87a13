import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { type Instance, planted, scaledMatrices } from "./instances";

const COLOURS = { any: "#9498a0", bottleneck: "#e1812c", widest: "#4269d0", sparse: "#1b8a5a" } as const;
const STRATEGIES = Object.keys(COLOURS) as (keyof typeof COLOURS)[];
const TOLERANCES: readonly number[] = [0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5, 1e-5];
const MATRIX = "bcsstk01";

/** An SVG of the terms that each strategy needs for each tolerance: on a planted graph and, with data, a real matrix. */
export async function plotErrors(data: string | undefined): Promise<string> {
  const inputs: [string, Instance][] = [["planted 200/40, coefficients to 10^6", planted(200, 40, 1, 10 ** 6)]];
  for (const matrix of await scaledMatrices(data, [MATRIX])) inputs.push([`${MATRIX}, scaled`, matrix]);
  const points = inputs.flatMap(([input, instance]) =>
    STRATEGIES.flatMap((strategy) =>
      TOLERANCES.map((tolerance) => ({ input, strategy, tolerance, terms: instance({ strategy, tolerance }).terms })),
    ),
  );
  const place = { fx: "input", x: "terms", y: "tolerance" };
  const svg = Plot.plot({
    document: parseHTML("<html></html>").document,
    ariaLabel: "Error against terms, for each strategy",
    width: 880,
    height: 380,
    marginLeft: 55,
    marginRight: 30,
    marginBottom: 45,
    x: { type: "log", label: "Terms", grid: true, ticks: [3, 10, 30, 100, 300, 1000], tickFormat: "d", inset: 10 },
    y: { type: "log", label: "Error", grid: true, ticks: [0.1, 0.01, 1e-3, 1e-4, 1e-5], tickFormat: "~e", inset: 10 },
    fx: { label: null },
    color: { domain: STRATEGIES, range: Object.values(COLOURS) },
    marks: [
      Plot.line(points, { ...place, stroke: "strategy", strokeWidth: 2, marker: "circle" }),
      ...STRATEGIES.map((strategy, index) =>
        Plot.text([strategy], {
          frameAnchor: "bottom-left",
          fill: COLOURS[strategy],
          dx: 8,
          dy: 17 * index - 62,
          fontWeight: 600,
        }),
      ),
    ],
  });
  svg.setAttribute("role", "img");
  svg.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  svg.setAttribute("style", "background:white;color:#222;font-size:13px");
  return `${svg.outerHTML}\n`;
}
