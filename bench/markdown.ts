/** A row's name, and the work that fills its other cells. */
export type Row = readonly [name: string, cells: () => string[] | Promise<string[]>];

/** Works through the rows whose name matches, and prints each as it is done. */
export async function printTable(header: string[], rows: Row[], only: RegExp): Promise<void> {
  const wanted = rows.filter(([name]) => only.test(name));
  if (wanted.length > 0) console.log(`\n| ${header.join(" | ")} |\n|${" --- |".repeat(header.length)}`);
  for (const [name, cells] of wanted) console.log(`| ${[name, ...(await cells())].join(" | ")} |`);
}

export function rounded(value: number): number {
  return Number(value.toPrecision(value < 10 ? 2 : 3));
}

export function duration(seconds: number): string {
  return seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;
}

export function ratio(top: number, bottom: number): string {
  return `${rounded(top / bottom)}×`;
}
