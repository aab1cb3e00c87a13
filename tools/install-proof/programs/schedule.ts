import { scheduleMatrix, verifySchedule } from "@bvn/schedule";

const traffic = [
  [0, 5, 2],
  [4, 0, 3],
  [3, 2, 0],
];
const frame = scheduleMatrix(traffic, { delay: 1 });
// @ts-expect-error: a length is a fraction, so the declarations were found.
frame.length satisfies number;

console.log(String(frame.length), verifySchedule(traffic, frame).valid);
