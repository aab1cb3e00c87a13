// A radio talks to one neighbour at a time, so the links that are on together form a matching. This finds the shortest
// frame in which every link gets its airtime.
import { Rational } from "@bvn/rational";
import { schedule } from "@bvn/schedule";

const demands = [
  ["mast", "roof", 4],
  ["roof", "barn", 4],
  ["barn", "mast", 3],
  ["mast", "gate", 2],
  ["barn", "pump", 1],
  ["gate", "pump", 5],
];

const { length, slots, oddSets } = schedule(demands);
console.log(`The shortest frame takes ${length} ms:`);
let start = Rational.ZERO;
for (const { duration, pairs } of slots) {
  const end = start.add(duration);
  console.log(`  ${start} to ${end} ms: ${pairs.map((link) => link.join("–")).join(", ")}`);
  start = end;
}

// No radio is busy for more than 9 ms, but only one link of a triangle can be on at a time.
console.log(`\nAny less is too short for the links among ${oddSets[0].join(", ")}.`);
