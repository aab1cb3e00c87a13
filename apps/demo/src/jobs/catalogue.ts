/** The jobs, each with its example and its controls. */
import type { JobName, Values } from "./protocol";

/** A control: a list if it has `choices`, a box to tick if `isTick`, and otherwise text. */
export interface Field {
  readonly name: string;
  readonly label: string;
  /** The command's flag, by which messages call it. */
  readonly flag: string;
  readonly choices?: Readonly<Record<string, string>>;
  readonly isTick?: true;
  readonly hint?: string;
}

export interface JobEntry {
  readonly title: string;
  readonly blurb: string;
  readonly example: string;
  readonly exampleValues: Values;
  readonly main: readonly Field[];
  readonly more: readonly Field[];
}

const GUESS = { "": "what it looks like" };
const SEED: Field = { name: "seed", label: "Seed", flag: "--seed", hint: "any text; empty for a random one" };
const TOLERANCE: Field = { name: "tolerance", label: "Error allowed", flag: "--tolerance", hint: "such as 0.001" };
const DIRECTION: Field = {
  name: "directed",
  label: "Direction",
  flag: "--directed",
  choices: { ...GUESS, true: "directed", false: "undirected" },
};
const READING: readonly Field[] = [
  {
    name: "layout",
    label: "Layout",
    flag: "--layout",
    choices: { ...GUESS, list: "a pair on each row", grid: "a grid", transposed: "a grid, turned round" },
  },
  { name: "header", label: "First row", flag: "--header", choices: { ...GUESS, true: "a header", false: "data" } },
  { name: "rowNames", label: "First column", flag: "--row-names", choices: { ...GUESS, true: "names", false: "data" } },
  { name: "columns", label: "Columns", flag: "--columns", hint: "such as from,to,load" },
  { name: "sheet", label: "Sheet", flag: "--sheet", hint: "a name or a number" },
  { name: "decimal", label: "Decimal mark", flag: "--decimal", choices: { ...GUESS, point: "point", comma: "comma" } },
  { name: "duplicates", label: "Add up repeated pairs", flag: "--duplicates sum", isTick: true },
];

export const JOBS: Readonly<Record<JobName, JobEntry>> = {
  pairs: {
    title: "Pairing lottery",
    blurb: "Say how likely each two people should be to meet. One draw pairs everyone, and keeps every chance.",
    example:
      "person,partner,chance\nAna,Bo,0.5\nAna,Chen,0.25\nAna,Eli,0.25\nBo,Chen,0.25\nChen,Dara,0.25\nDara,Eli,0.5\n",
    exampleValues: { partial: "true", seed: "week 1" },
    main: [SEED, { name: "partial", label: "People may sit out", flag: "--partial", isTick: true }],
    more: [
      {
        name: "as",
        label: "Read as",
        flag: "--as",
        choices: {
          ...GUESS,
          graph: "pairs",
          symmetric: "pairs, or alone",
          permutation: "rows to columns",
          allocation: "places",
        },
      },
      DIRECTION,
      { name: "total", label: "Weight of a sure pair", flag: "--total", hint: "1 for chances" },
      TOLERANCE,
      ...READING,
    ],
  },
  places: {
    title: "Places with capacities",
    blurb:
      "Give each person's chance of each place. In a draw every row, column and group gets its sum, rounded up or down.",
    example:
      "student,district,Lab,Clinic,Field\nAna,North,0.5,0.25,0.25\nBo,North,0.25,0.25,0.5\nChen,North,0.25,0.5,0.25\nDara,South,0.6,0.4,0\nEli,South,0.4,0,0.6\nFay,South,0,0.6,0.4\n",
    exampleValues: { rowGroups: "district", seed: "spring" },
    main: [SEED, { name: "rowGroups", label: "Column of groups", flag: "--row-groups", hint: "a heading, for quotas" }],
    more: [{ name: "columnGroups", label: "Row of groups", flag: "--column-groups" }, TOLERANCE, ...READING],
  },
  schedule: {
    title: "Schedule",
    blurb: "Say how long each link must be on. Each end does one thing at a time, and every switch costs the delay.",
    example: ",A,B,C,D\nA,0,8,2,3\nB,4,0,7,1\nC,1,3,0,8\nD,8,1,4,0\n",
    exampleValues: { delay: "1" },
    main: [
      { name: "delay", label: "Delay for each switch", flag: "--delay", hint: "0" },
      { name: "whole", label: "Whole slots", flag: "--whole", isTick: true },
    ],
    more: [DIRECTION, ...READING],
  },
  assign: {
    title: "Assignment",
    blurb: "Give the cost or the score of each worker for each job, or of each pair. An empty cell is forbidden.",
    example: "worker,Cook,Shop,Sweep,Wash\nAna,4,6,3,5\nBo,7,2,,4\nChen,3,5,6,8\nDara,6,4,5,2\nEli,5,,4,6\n",
    exampleValues: { objective: "lightest" },
    main: [
      {
        name: "objective",
        label: "Goal",
        flag: "--objective",
        choices: { "": "the greatest total", lightest: "the least total" },
      },
      { name: "maxCardinality", label: "Pair as many as can be", flag: "--max-cardinality", isTick: true },
    ],
    more: [
      {
        name: "as",
        label: "Read as",
        flag: "--as",
        choices: { ...GUESS, assignment: "rows to columns", graph: "pairs" },
      },
      { name: "keepZeros", label: "Zeros are costs", flag: "--keep-zeros", isTick: true },
      ...READING,
    ],
  },
};
