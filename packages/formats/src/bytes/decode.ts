import { FormatError } from "../error";

const SNIFFED_BYTES = 1024;

/** What Windows-1252 has at 0x80 to 0x9f. Some versions of Node decode these bytes as control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const OTHER_FORMATS: readonly (readonly [signature: string, name: string, remedy: string])[] = [
  ["PK\x03\x04", "a zip archive inside another", "unpack it"],
  [
    "\xd0\xcf\x11\xe0",
    "an Excel workbook of the old kind, or a locked one",
    "save it as .xlsx or CSV, with no password",
  ],
  ["PAR1", "in Parquet", "write it with DataFrame.to_csv"],
  ["ARROW1", "in Arrow or Feather", "write it with DataFrame.to_csv"],
  ["\x89HDF", "in HDF5", "write the array with numpy.save, or the frame with DataFrame.to_csv"],
  ["\x80\x02", "a Python pickle", "write it with numpy.save or DataFrame.to_csv"],
  ["\x80\x03", "a Python pickle", "write it with numpy.save or DataFrame.to_csv"],
  ["\x80\x04", "a Python pickle", "write it with numpy.save or DataFrame.to_csv"],
  ["\x80\x05", "a Python pickle", "write it with numpy.save or DataFrame.to_csv"],
  ["X\n\0\0\0", "saved by R", "write it with write.csv"],
  ["RDX3\n", "saved by R", "write it with write.csv"],
  ["SQLite format 3", "an SQLite database", "export the table as CSV"],
  ["%PDF-", "a PDF", "copy the table into a spreadsheet, and save that"],
  ["MATLAB 5.0 MAT", "a MATLAB binary", "write it with writematrix, or as Matrix Market"],
  ["BZh91AY", "packed with bzip2", "unpack it, or use gzip"],
  ["\xfd7zXZ", "packed with xz", "unpack it, or use gzip"],
  ["\x28\xb5\x2f\xfd", "packed with zstd", "unpack it, or use gzip"],
  ["\x1f\x8b", "packed with gzip twice", "unpack it once"],
  ["\xff\xfe\0\0", "in UTF-32", "save it as UTF-8"],
  ["\0\0\xfe\xff", "in UTF-32", "save it as UTF-8"],
];

/** Decodes UTF-8, UTF-16 or Windows-1252. The last is a guess, so it adds to `notes`. */
export function decodeText(bytes: Uint8Array, notes: string[]): string {
  const utf16 = utf16Encoding(bytes);
  if (!utf16) rejectBinary(bytes);
  try {
    return new TextDecoder(utf16 ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    if (utf16) throw new FormatError("truncated", "the UTF-16 text is cut short or damaged", [], "save it again");
    notes.push("the file is not all UTF-8, so the rest was read as Windows-1252");
    return decodeMixed(bytes);
  }
}

const [LINE_FEED, CARRIAGE_RETURN] = [10, 13];
/** Past this length, a regular expression takes far more time and memory over line ends than a pass over bytes. */
const LONG_TEXT = 1_000_000;

/** As `decodeText`. In a long file, line ends are made plain first, while that is cheap. */
export function decodeLines(bytes: Uint8Array, notes: string[]): string {
  return decodeText(bytes.length > LONG_TEXT && !utf16Encoding(bytes) ? withLineFeeds(bytes) : bytes, notes);
}

/** The text with `\n` for every line end. */
export function withPlainLineEnds(text: string): string {
  if (!text.includes("\r")) return text;
  if (text.length <= LONG_TEXT) return text.replace(/\r\n?/g, "\n");
  return new TextDecoder().decode(withLineFeeds(new TextEncoder().encode(text)));
}

function withLineFeeds(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(CARRIAGE_RETURN)) return bytes;
  const plain = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== CARRIAGE_RETURN) plain[length++] = bytes[at];
    else if (bytes[at + 1] !== LINE_FEED) plain[length++] = LINE_FEED;
  }
  return plain.subarray(0, length);
}

/** Knows UTF-16 by its byte-order mark, or by the zero in every other byte of mostly Latin text. */
export function utf16Encoding(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe && (bytes[2] !== 0 || bytes[3] !== 0)) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const length = Math.min(bytes.length, SNIFFED_BYTES);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  if (zeros[1] > length / 4 && zeros[0] < length / 16) return "utf-16le";
  if (zeros[0] > length / 4 && zeros[1] < length / 16) return "utf-16be";
  return undefined;
}

function rejectBinary(bytes: Uint8Array): void {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const start = String.fromCharCode(...head);
  for (const [signature, name, remedy] of OTHER_FORMATS) {
    if (start.startsWith(signature)) throw new FormatError("unsupported", `the file is ${name}`, [], remedy);
  }
  if (start.startsWith("ustar", 257))
    throw new FormatError("unsupported", "the file is a tar archive", [], "unpack it");
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length;
  if (controls > 8 && controls > head.length / 20) {
    throw new FormatError("unsupported", "the file is not text", [], "save it as CSV, Matrix Market or JSON");
  }
}

/** Takes each run of high bytes as UTF-8 if it can be, since files edited on two systems hold both encodings. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  const runs = new Map<string, string>();
  const oneUnitPerByte = new TextDecoder("utf-16le").decode(new Uint16Array(bytes));
  return oneUnitPerByte.replace(/[\x80-\xff]+/g, (run) => {
    let text = runs.get(run);
    if (text === undefined) {
      text = utf8.decode(Uint8Array.from(run, (unit) => unit.charCodeAt(0)));
      if (text.includes("\ufffd"))
        text = run.replace(/[\x80-\x9f]/g, (unit) => WINDOWS_1252[unit.charCodeAt(0) - 0x80]);
      if (runs.size < 65_536) runs.set(run, text);
    }
    return text;
  });
}
