/**
 * JSON that keeps what `JSON.parse` loses: the digits of each number and the line of each bracket. Comments, trailing
 * commas and Python's way of printing lists, tuples and dictionaries are let through, and so are NaN and Infinity, so
 * that only a value that is used can be at fault.
 */
import { quote } from "@bvn/internal/text";
import { FormatError, overLimit } from "../../error";
import { LIMITS } from "../../limits";

/** A number that is not a small integer, as it was written. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

/** An array, or with `keys` an object. */
export class JsonGroup {
  values: Json[] = [];

  constructor(
    readonly line: number,
    public keys?: string[],
  ) {}

  /** An object's value for `key`, in any letter case. */
  get(key: string): Json | undefined {
    const exact = this.keys?.lastIndexOf(key) ?? -1;
    return this.values[exact >= 0 ? exact : (this.keys?.findIndex((each) => each.toLowerCase() === key) ?? -1)];
  }
}

/** Any JSON value. */
export type Json = string | number | boolean | null | JsonNumber | JsonGroup;

/** Whether a value is a JSON array. */
export function isArray(value: Json | undefined): value is JsonGroup & { keys: undefined } {
  return value instanceof JsonGroup && value.keys === undefined;
}

/** Whether a value is a JSON object. */
export function isObject(value: Json | undefined): value is JsonGroup & { keys: string[] } {
  return value instanceof JsonGroup && value.keys !== undefined;
}

const SCALAR = /-?(?:\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|Infinity)|NaN|nan|-?inf|[Tt]rue|[Ff]alse|null|None/y;
const SMALL_INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
const CONSTANTS: ReadonlyMap<string, Json> = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
  ["True", true],
  ["False", false],
  ["None", null],
]);

const CLOSERS: Readonly<Record<string, string>> = { "[": "]", "(": ")", "{": "}" };

/** Counts the items of each array before any is stored. */
function checkLengths(text: string): void {
  if (text.length <= 2 * LIMITS.edges) return;
  const commas = new Int32Array(LIMITS.nesting + 2);
  let depth = 0;
  for (let at = 0; at < text.length && depth <= LIMITS.nesting; at++) {
    const character = text[at];
    if (character === "," && ++commas[depth] >= LIMITS.edges) throw overLimit(LIMITS.edges, "edge");
    if (character === "[" || character === "{") commas[++depth] = 0;
    else if (character === "]" || character === "}") depth--;
    else if (character === '"') for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
  }
}

/** Parses a whole text. Values on lines of their own, as JSON Lines has them, come as one array. */
export function parseJson(text: string): Json {
  checkLengths(text);
  return new Parser(text).parseAll();
}

class Parser {
  private at: number = 0;
  private line: number = 1;
  private valueCount: number = 0;
  /** The keys of the last object at each depth. Objects in a list mostly have the same keys, and then share them. */
  private readonly lastKeys: string[][] = [];

  constructor(private readonly text: string) {}

  parseAll(): Json {
    const all = new JsonGroup(1);
    do {
      const line = this.line;
      if (all.values.push(this.parseValue(0)) > LIMITS.edges) throw overLimit(LIMITS.edges, "edge", [{ line }]);
      const lastLine = this.line;
      if (this.peek() !== undefined && this.line === lastLine) throw this.unexpected("the end of the file");
    } while (this.peek() !== undefined);
    return all.values.length === 1 ? all.values[0] : all;
  }

  /** Recurses no deeper than the limit on nesting. */
  private parseValue(depth: number): Json {
    if (++this.valueCount > LIMITS.cells) throw overLimit(LIMITS.cells, "value", [{ line: this.line }]);
    const first = this.peek();
    if (first === '"' || first === "'") return this.parseString(first);
    if (first === "[" || first === "(" || first === "{") return this.parseGroup(CLOSERS[first], depth + 1);
    SCALAR.lastIndex = this.at;
    const [word] = SCALAR.exec(this.text) ?? [];
    if (word === undefined) throw this.unexpected("a value");
    this.at += word.length;
    if (SMALL_INTEGER.test(word)) return Number(word);
    const constant = CONSTANTS.get(word);
    return constant === undefined ? new JsonNumber(word) : constant;
  }

  private parseGroup(close: string, depth: number): JsonGroup {
    if (depth > LIMITS.nesting) throw overLimit(LIMITS.nesting, "nested bracket", [{ line: this.line }]);
    const group = new JsonGroup(this.line, close === "}" ? [] : undefined);
    this.at++;
    while (this.peek() !== close) {
      if (group.keys) {
        const start = this.peek() ?? "";
        if (!/["'\d]/.test(start)) throw this.unexpected("a key in double quotes");
        const key = this.parseValue(depth);
        this.valueCount--;
        group.keys.push(key instanceof JsonNumber ? key.text : String(key));
        if (this.peek() !== ":") throw this.unexpected("a colon");
        this.at++;
      }
      group.values.push(this.parseValue(depth));
      if (this.peek() === ",") this.at++;
      else if (this.peek() !== close) throw this.unexpected(`a comma or ${close}`);
    }
    this.at++;
    // An array that has grown has room to spare, which adds up over a million edges.
    group.values = group.values.slice();
    if (group.keys) {
      const [keys, last] = [group.keys, this.lastKeys[depth]];
      if (last?.length === keys.length && last.every((key, at) => key === keys[at])) group.keys = last;
      this.lastKeys[depth] = group.keys;
    }
    return group;
  }

  private parseString(mark: string): string {
    const { text, at: start } = this;
    let hasEscapes = false;
    for (this.at++; text[this.at] !== mark; this.at++) {
      if (this.at >= text.length || text[this.at] === "\n") throw this.unexpected("a closing quote");
      if (text[this.at] === "\\") {
        hasEscapes = true;
        this.at++;
      }
    }
    this.at++;
    if (!hasEscapes) return text.slice(start + 1, this.at - 1);
    const inside = text.slice(start + 1, this.at - 1);
    try {
      return JSON.parse(`"${mark === '"' ? inside : inside.replaceAll("\\'", "'").replaceAll('"', '\\"')}"`);
    } catch {
      throw new FormatError("malformed", "a JSON string has a bad escape", [{ line: this.line }], "write \\ as \\\\");
    }
  }

  /** Moves past space and comments, and returns the next character. */
  private peek(): string | undefined {
    const { text } = this;
    for (; ; this.at++) {
      const character = text[this.at];
      if (character === "\n") this.line++;
      else if (character === "#" || character === "`" || (character === "/" && text[this.at + 1] === "/")) {
        while (this.at + 1 < text.length && text[this.at + 1] !== "\n") this.at++;
      } else if (character !== " " && character !== "\t") return character;
    }
  }

  private unexpected(expected: string): FormatError {
    const places = [{ line: this.line }];
    if (this.at >= this.text.length)
      return new FormatError("truncated", `the JSON ends early, before ${expected}`, places);
    const found = this.text.slice(this.at, this.at + 20).split("\n")[0];
    const reason = `the JSON has ${found ? quote(found) : "a line break"} where ${expected} belongs`;
    return new FormatError("malformed", reason, places);
  }
}
