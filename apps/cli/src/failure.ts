/** Exit statuses. */
export const STATUS = {
  success: 0,
  /** The input is well formed, and the answer is no. */
  refused: 1,
  /** Unreadable input, unwritable output or wrong usage. */
  unusable: 2,
  /** A fault in bvn itself. */
  internal: 70,
  interrupted: 130,
} as const;

/** Ends a command with one line for the user. */
export class Failure extends Error {
  constructor(
    message: string,
    readonly status: number = STATUS.unusable,
  ) {
    super(message);
  }
}

/** Whatever was thrown, as a `Failure`. */
export function toFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  if (codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY") {
    return new Failure("out of memory; allow more with NODE_OPTIONS=--max-old-space-size=MEGABYTES");
  }
  return new Failure(`internal error (${String(error)}); please report it, with the input`, STATUS.internal);
}

/** The code of a system error, such as `"ENOENT"`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** Words an error of the file system. */
export function fileFailure(name: string, action: "read" | "write", error: unknown): Failure {
  const causes: Readonly<Record<string, string>> = {
    ENOENT: action === "read" ? "there is no such file" : "its folder does not exist",
    ENOTDIR: "part of its path is not a folder",
    EISDIR: "it is a folder",
    EACCES: "permission is denied",
    EPERM: "permission is denied",
    EROFS: "the file system is read-only",
    ENOSPC: "the disk is full",
    EFBIG: "the file is larger than the system allows",
    ENAMETOOLONG: "its name is too long",
  };
  const cause = causes[codeOf(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
  return new Failure(`${name}: cannot ${action} it, as ${cause}`);
}
