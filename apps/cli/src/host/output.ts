import {
  accessSync,
  chmodSync,
  constants,
  createWriteStream,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { codeOf, Failure, fileFailure } from "../failure";

/** Where a command's result goes. */
export interface Output {
  /** Writes all the text, or as much as anybody reads. */
  write(chunks: AsyncIterable<string>): Promise<void>;
  /** Removes what is half written. It is synchronous, so that it can run as the process dies. */
  discard(): void;
}

/** Standard output. A closed pipe is no error: `head` has seen enough. */
export const standardOutput: Output = {
  async write(chunks: AsyncIterable<string>): Promise<void> {
    for await (const text of chunks) {
      const error = await new Promise((resolve) => process.stdout.write(text, resolve));
      if (codeOf(error) === "EPIPE") return;
      if (error) throw fileFailure("standard output", "write", error);
    }
  },
  discard(): void {},
};

/** A file that is written whole or not at all: beside its place, and then renamed. A `.gz` name gets gzip. */
export class FileOutput implements Output {
  private readonly target: string;
  /** Absent for a device or a pipe, which must not be replaced and so is written directly. */
  private readonly draft?: string;
  private readonly existing?: Stats;

  /** Finds out now whether `path` can be written, and not after a long run. */
  constructor(
    private readonly path: string,
    inputs: readonly string[],
  ) {
    try {
      this.existing = statSync(path, { throwIfNoEntry: false });
      const isReplaceable = this.existing?.isFile() ?? true;
      this.target = this.existing && isReplaceable ? realpathSync(path) : path;
      this.draft = isReplaceable ? join(dirname(this.target), `.bvn-${process.pid}-${Date.now()}.tmp`) : undefined;
      if (this.existing) accessSync(this.target, constants.W_OK);
      if (this.draft) accessSync(dirname(this.draft), constants.W_OK);
    } catch (error) {
      throw fileFailure(path, "write", error);
    }
    if (this.existing?.isDirectory() || /[\\/]$/.test(path))
      throw new Failure(`${path}: -o needs a file, not a folder`);
    if (inputs.some((input) => this.isSameFile(input))) {
      throw new Failure(`${path}: this is the input, and would be lost; give -o another name`);
    }
  }

  async write(chunks: AsyncIterable<string>): Promise<void> {
    const { draft, target, existing } = this;
    try {
      const file = createWriteStream(target, { fd: openSync(draft ?? target, draft ? "wx" : "w", existing?.mode) });
      await (/\.gz$/i.test(this.path) ? pipeline(chunks, createGzip(), file) : pipeline(chunks, file));
      if (draft && existing) chmodSync(draft, existing.mode);
      if (draft) renameSync(draft, target);
    } catch (error) {
      this.discard();
      if (codeOf(error) === "EPIPE") return;
      throw error instanceof Error && "syscall" in error ? fileFailure(this.path, "write", error) : error;
    }
  }

  discard(): void {
    if (this.draft) rmSync(this.draft, { force: true });
  }

  private isSameFile(input: string): boolean {
    if (!this.existing?.isFile() || input === "-" || !existsSync(input)) return false;
    const { dev, ino } = statSync(input);
    return dev === this.existing.dev && ino === this.existing.ino;
  }
}
