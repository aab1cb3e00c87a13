import type { CommandName } from "../job";

/** Follows the list of commands. */
export const OVERVIEW: string = `
Examples:
  bvn decompose pairs.csv                  a table, largest coefficient first
  bvn decompose pairs.csv -o result.json   a result to keep
  bvn sample result.json --seed 7          a lottery that anyone can repeat
  bvn generate tight 12 4 | bvn decompose  try it with no file of your own

An edge list has two vertices and a weight on each line, such as "Ana,Bo,1/2".
Dense matrices, Matrix Market, JSON and gzip are read too.

Exit status: 0 done; 1 well-formed input, but the answer is no;
2 unreadable input or wrong usage.`;

/** Follows each command's flags. */
export const EXAMPLES: Readonly<Record<CommandName, string>> = {
  decompose: `  bvn decompose pairs.csv
  bvn decompose pairs.csv --strategy sparse -o result.json
  bvn decompose demands.txt --partial      the shortest link schedule
  bvn decompose mesh.mtx.gz --abs --scale --tolerance 1e-4`,
  check: `  bvn check pairs.csv
  bvn check demands.txt --total 10         do the demands fit in 10 slots?`,
  verify: `  bvn verify pairs.csv result.json
  bvn decompose pairs.csv -f json | bvn verify pairs.csv - --tolerance 0`,
  sample: `  bvn sample result.json --seed 7
  bvn sample result.json --count 52 -o weeks.csv`,
  match: `  bvn match scores.csv
  bvn match distances.csv --objective lightest`,
  oddcut: `  bvn oddcut network.txt
  bvn oddcut network.txt --terminals a,b,c,d`,
  generate: `  bvn generate planted 100 30 --seed 2     as in Table 1 of Lesens's paper
  bvn generate tight 200 40 | bvn decompose`,
};
