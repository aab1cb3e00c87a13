// A radio talks to one neighbour at a time, so the links that are on together form a matching. This finds the shortest
// frame in which every link gets its airtime.
import { checkMembership, decompose } from "@bvn/decompose";
import { Rational } from "@bvn/rational";

/** @type {[from: string, to: string, milliseconds: number][]} */
const demands = [
  ["mast", "roof", 4],
  ["roof", "barn", 4],
  ["barn", "mast", 3],
  ["mast", "gate", 2],
  ["barn", "pump", 1],
  ["gate", "pump", 5],
];

// With `partial`, a radio may be idle, and the total is the least that works.
const { total, terms } = decompose(demands, { partial: true });
console.log(`The shortest frame takes ${total} ms:`);
let start = Rational.ZERO;
for (const { coefficient, matching } of terms) {
  const end = start.add(coefficient);
  console.log(`  ${start} to ${end} ms: ${matching.map((link) => link.join("–")).join(", ") || "idle"}`);
  start = end;
}

// No radio is busy for more than 9 ms, but only one link of a triangle can be on at a time.
const shorter = checkMembership(demands, { partial: true, total: 10 });
if (!shorter.decomposable && shorter.refusal.code === "odd-cut") {
  console.log(`\n10 ms is too short for the links among ${shorter.refusal.side.join(", ")}.`);
}
