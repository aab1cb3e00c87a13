import { open } from "node:fs/promises";
import { Failure, fileFailure } from "../failure";
import type { LoadedFile } from "../job";

/** Reads a file, or standard input for `-`. It stops at `limit` bytes, so an endless stream cannot fill the memory. */
export async function load(path: string, limit: number): Promise<LoadedFile> {
  const name = path === "-" ? "standard input" : path;
  const checkSize = (size: number): void => {
    if (size > limit) throw new Failure(`${name}: the file is more than the limit of ${limit / 2 ** 20} MiB`);
  };
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === "-" ? process.stdin : await streamOf(path, checkSize)) {
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
    }
    // A buffer of its own, not a slice of Node's pool, can be handed to the worker without a copy.
    const bytes = new Uint8Array(size);
    let filled = 0;
    for (const chunk of chunks) {
      bytes.set(chunk, filled);
      filled += chunk.length;
    }
    return { name, bytes };
  } catch (error) {
    throw error instanceof Failure ? error : fileFailure(name, "read", error);
  }
}

async function streamOf(path: string, checkSize: (size: number) => void): Promise<AsyncIterable<Buffer>> {
  const file = await open(path);
  try {
    checkSize((await file.stat()).size);
  } catch (error) {
    await file.close();
    throw error;
  }
  return file.createReadStream({ highWaterMark: 2 ** 20 });
}
