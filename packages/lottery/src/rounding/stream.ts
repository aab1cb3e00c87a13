import { sha256 } from "@noble/hashes/sha2";
import { utf8ToBytes } from "@noble/hashes/utils";

const BLOCK_BITS = 256;

/** The bits of SHA-256(key ‖ 0), SHA-256(key ‖ 1) and so on, highest first, where the key is the SHA-256 of the seed. */
export class BitStream {
  /** The key, and the number of the block in eight bytes, highest first. */
  private readonly message: Uint8Array = new Uint8Array(40);
  private block: Uint8Array = new Uint8Array();
  private blockCount: number = 0;
  private used: number = BLOCK_BITS;

  constructor(seed: string) {
    this.message.set(sha256(utf8ToBytes(seed)));
  }

  /** True with the chance `part / whole`: the bits are read as a binary fraction until it is seen to lie below or above. */
  chance(part: bigint, whole: bigint): boolean {
    for (let rest = 2n * part; ; rest *= 2n) {
      const digit = rest >= whole ? 1 : 0;
      if (this.next() !== digit) return digit === 1;
      if (digit === 1) rest -= whole;
    }
  }

  next(): number {
    if (this.used === BLOCK_BITS) {
      new DataView(this.message.buffer).setBigUint64(32, BigInt(this.blockCount++));
      this.block = sha256(this.message);
      this.used = 0;
    }
    const bit = (this.block[this.used >> 3] >> (7 - (this.used & 7))) & 1;
    this.used++;
    return bit;
  }
}
