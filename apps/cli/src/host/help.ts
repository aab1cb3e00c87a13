import type { CommandName } from "../job";

/** Follows the list of commands. */
export const OVERVIEW: string = `
Examples:
  bvn draw pairs.csv --seed "beacon 4711"   a lottery that anyone can repeat
  bvn decompose places.csv                  every outcome, with its chance
  bvn schedule traffic.csv --delay 0.5      slots for links or a switch
  bvn match costs.csv --objective lightest  the cheapest assignment
  bvn generate tight 12 4 | bvn decompose   try it with no file of your own

An edge list has two vertices and a weight on each line, such as "Ana,Bo,1/2".
Tables, .xlsx, .npy, Matrix Market, DIMACS, JSON and gzip are read too.

Exit status: 0 done; 1 well-formed input, but the answer is no;
2 unreadable input or wrong usage.`;

/** Follows each command's flags. */
export const EXAMPLES: Readonly<Record<CommandName, string>> = {
  decompose: `  bvn decompose pairs.csv
  bvn decompose pairs.csv --strategy sparse -o result.json
  bvn decompose places.csv --row-groups district
  bvn decompose ranking.csv --total 1      items may be left out
  bvn decompose mesh.mtx.gz --abs --scale --tolerance 1e-4`,
  draw: `  bvn draw places.csv --seed "beacon 4711"
  bvn draw result.json --seed "beacon 4711" -o draw.json`,
  schedule: `  bvn schedule traffic.csv --delay 0.5
  bvn schedule lessons.csv --whole -o timetable.csv`,
  match: `  bvn match costs.csv --objective lightest
  bvn match players.csv --objective lightest --max-cardinality`,
  check: `  bvn check pairs.csv
  bvn check demands.txt --total 10         do the demands fit in 10 slots?`,
  verify: `  bvn verify pairs.csv result.json
  bvn verify places.csv draw.json          repeats the draw
  bvn decompose pairs.csv -f json | bvn verify pairs.csv - --tolerance 0`,
  sample: `  bvn sample result.json --seed 7
  bvn sample result.json --count 52 -o weeks.csv`,
  oddcut: `  bvn oddcut network.txt
  bvn oddcut network.txt --terminals a,b,c,d`,
  generate: `  bvn generate planted 100 30 --seed 2     as in Table 1 of Lesens's paper
  bvn generate tight 200 40 | bvn decompose`,
};
