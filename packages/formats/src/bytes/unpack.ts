import { FormatError } from "../error";

/** Small enough that one slice cannot unpack to more than about 16 MB. */
const SLICE_BYTES = 16_384;

/** Gunzips `bytes` if they are gzip, and checks their size against `limit`. */
export async function unpack(bytes: Uint8Array, limit: number): Promise<Uint8Array> {
  checkSize(bytes.length, limit, "is");
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  // A gzip trailer can lie about the size, so a first pass measures it and keeps nothing.
  let size = 0;
  await inflate(bytes, (chunk) => {
    size += chunk.length;
    checkSize(size, limit, "unpacks to");
  });
  const unpacked = new Uint8Array(size);
  let filled = 0;
  await inflate(bytes, (chunk) => {
    unpacked.set(chunk, filled);
    filled += chunk.length;
  });
  return unpacked;
}

/** Throws if a file of `size` bytes is too large. */
export function checkSize(size: number, limit: number, verb: string): void {
  if (size > limit) throw new FormatError("limit", `the file ${verb} more than the limit of ${limit / 2 ** 20} MiB`);
}

async function inflate(bytes: Uint8Array, take: (chunk: Uint8Array) => void): Promise<void> {
  let sent = 0;
  const slices = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (sent >= bytes.length) controller.close();
      else controller.enqueue(new Uint8Array(bytes.subarray(sent, sent + SLICE_BYTES)));
      sent += SLICE_BYTES;
    },
  });
  try {
    await slices.pipeThrough(new DecompressionStream("gzip")).pipeTo(new WritableStream({ write: take }));
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError("truncated", "the gzip data is cut short or damaged", [], "download or pack the file again");
  }
}
