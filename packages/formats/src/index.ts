export { AmbiguityError } from "./ambiguity";
export { FormatError, type Place } from "./error";
export { explainRefusal, locateError } from "./explain";
export { readGroups } from "./groups";
export type { GraphFile, InputFile, MatrixFile, ReadOptions } from "./input";
export { LIMITS } from "./limits";
export { readFor, readInput } from "./read";
export type { Choice, Job, ReadForOptions, Reading, TableFile } from "./reading";
export * from "./result";
