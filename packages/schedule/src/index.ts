export { InputError } from "@bvn/graph";
export type { ScheduleOptions, ScheduleProgress } from "./model/options";
export type { Schedule, Slot } from "./model/result";
export { schedule, scheduleMatrix } from "./schedule";
export type { ScheduleClaim } from "./verify/claim";
export { type ScheduleVerdict, verifySchedule } from "./verify/verify";
