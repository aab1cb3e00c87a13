import { randomInstance } from "@bvn/internal/instances";
import { type Schedule, type ScheduleOptions, schedule, scheduleMatrix, verifySchedule } from "@bvn/schedule";
import { radio, skewedTraffic, switchTraffic, type Table } from "../jobs/workloads";
import { duration, printTable, type Row } from "../markdown";
import { eclipse, solstice } from "../peers/switch-schedulers";
import { race } from "../race";

type Solver = (demands: Table, options?: ScheduleOptions) => Schedule<number>;

export default async function printSchedules(_: unknown, only: RegExp): Promise<void> {
  const delayed = [1, 4].flatMap((percent) => [
    delayRow("switch, 64 ports", switchTraffic(64), scheduleMatrix, percent),
    delayRow("skewed, 32 ports", skewedTraffic(32), scheduleMatrix, percent),
    delayRow("radio, 300 nodes", radio(300, 1000), schedule, percent),
  ]);
  await printTable(["Demands and delay", "Ours", "Time", "Solstice", "Eclipse"], delayed, only);
  const plain = [
    plainRow("whole slots, radio, 2000 nodes", radio(2000, 20), schedule, { whole: true }),
    plainRow("whole slots, tight 200/10", randomInstance("tight", 200, 10, 1), schedule, { whole: true }),
    ...[8, 12, 40].map((ports) => plainRow(`skewed, ${ports} ports`, skewedTraffic(ports), scheduleMatrix, {})),
  ];
  await printTable(["With no delay", "Length", "Bound", "Time"], plain, only);
}

function measure(demands: Table, solve: Solver, options: ScheduleOptions): [result: Schedule<number>, time: string] {
  const result = solve(demands, options);
  const [problem] = verifySchedule(demands, result).problems;
  if (problem) throw new Error(`a schedule is wrong: ${problem}`);
  return [result, duration(race([() => solve(demands, options)], 1)[0])];
}

/** Lengths are given as multiples of our proven bound. */
function delayRow(name: string, demands: Table, solve: Solver, percent: number): Row {
  const cells = (): string[] => {
    const delay = Math.round((solve(demands).length.toNumber() * percent) / 100);
    const [{ length, lengthBound, directed }, time] = measure(demands, solve, { delay });
    const overBound = (each: number): string => (each / lengthBound.toNumber()).toFixed(2);
    const peers = [solstice, eclipse].map((peer) => (directed ? overBound(peer(demands, delay)) : ""));
    return [overBound(length.toNumber()), time, ...peers];
  };
  return [`${name}, ${percent}%`, cells];
}

function plainRow(name: string, demands: Table, solve: Solver, options: ScheduleOptions): Row {
  const cells = (): string[] => {
    const [{ length, lengthBound }, time] = measure(demands, solve, options);
    return [String(length), String(lengthBound), time];
  };
  return [name, cells];
}
