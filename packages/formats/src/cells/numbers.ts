import { quote } from "@bvn/internal/text";
import { Rational } from "@bvn/rational";
import { FormatError, type Place } from "../error";
import type { Weight } from "../input";
import { LIMITS } from "../limits";
import { countOf } from "../words";

type Mark = "point" | "comma";

const SMALL_INTEGER = /^\d{1,15}$/;
/** Already in the form that is handed on, and so common that it skips the general parser. */
const PLAIN_DECIMAL = /^-?\d{1,40}\.\d{1,40}(?:e-[1-9]\d?)?$/;
const FRACTION = /^([+-]?\d+) ?\/ ?(\d+)$/;
const DECIMAL = /^([+-]?)([\d.,][\d.,' ]*?)(?:[ed]([+-]?\d+))? ?(%?)$/i;
const MANTISSA: Readonly<Record<Mark, RegExp>> = {
  point: /^(?=\.?\d)(\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+)(?:\.(\d*))?$/,
  comma: /^(?=,?\d)(\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,(\d+))?$/,
};
/** 1,250 and 1.250 are each one number with a decimal point and another with a decimal comma. */
const EITHER_MARK = /^[1-9]\d{0,2}[.,]\d{3}$/;
const NOT_FINITE = /^[+-]?(?:nan|inf|infinity|∞)$/i;

const WITH_UNIT =
  /^([+-]?)([A-Z]{0,3}\p{Sc} ?|[A-Z]{3} )?([+-]?[\d.,](?:[\d.,' ]*\d)?)( ?(?:\p{Sc}|(?!e$)°?\p{L}{1,12}(?:\/\p{L}{1,12})?))?$/u;

/** Splits `$3.00` or `3 kg` into its number and its unit. */
export function splitUnit(cell: string): { number: string; unit: string } | undefined {
  const [, sign, before, digits, after] = (cell.length < 100 && WITH_UNIT.exec(plainCharacters(cell))) || [];
  if ((before === undefined) === (after === undefined) || !isNumber(sign + digits)) return undefined;
  return { number: sign + digits, unit: (before ?? after).trim() };
}

/** Whether a cell has the form of a number, with either decimal mark. */
export function isNumber(cell: string): boolean {
  if (SMALL_INTEGER.test(cell)) return true;
  if (cell.length > LIMITS.digits) return /^[+-]?[\d.]{100}/.test(cell);
  const text = plainCharacters(cell);
  return FRACTION.test(text) || marksOf(DECIMAL.exec(text)?.[2] ?? "").length > 0;
}

/** Whether a cell is a number or what programs write for lack of one, and so is no heading. */
export function isValue(cell: string): boolean {
  return isNumber(cell) || NOT_FINITE.test(cell) || /^(?:n\/?a|<na>|null|none|#\S+[!?A])$/i.test(cell);
}

/** Whether a cell is a value, or a number with a unit. */
export function isQuantity(cell: string): boolean {
  return isValue(cell) || splitUnit(cell) !== undefined;
}

/** Whether a weight is written as zero. */
export function isZero(weight: Weight): boolean {
  return typeof weight === "number" ? weight === 0 : /^-?[0.]+(?:[e/]|$)/.test(weight);
}

/** The cells that a `NumberReader` reads, and what is known of their decimal mark. */
export interface NumberSource {
  readonly count: number;
  cellAt(index: number): string;
  placeOf(index: number): Place;
  /** The mark, if the format or the user fixes it. */
  readonly decimal?: Mark;
  /** Whether cells are separated by semicolons, as they are where the comma is the decimal mark. */
  readonly semicolons?: boolean;
  readonly notes: string[];
}

/** Turns cells into exact weights. No decimal passes through a double. */
export class NumberReader {
  private marksInFile?: Set<Mark>;
  private hasNotedMark: boolean = false;
  private unit?: string;
  private commonDenominator: bigint = 1n;
  /** Weights repeat a great deal, and sharing them saves both time and memory. */
  private readonly known: Map<string, Weight> = new Map();

  constructor(private readonly source: NumberSource) {}

  read(index: number): Weight {
    const cell = this.source.cellAt(index);
    if (SMALL_INTEGER.test(cell)) return Number(cell);
    let weight = this.known.get(cell);
    if (weight === undefined) {
      const isPlain = PLAIN_DECIMAL.test(cell) && this.source.decimal !== "comma" && !EITHER_MARK.test(cell);
      weight = isPlain ? cell : this.parse(cell, index);
      if (this.known.size < 65_536) this.known.set(cell, weight);
    }
    return weight;
  }

  private parse(cell: string, index: number): Weight {
    const fail = (code: "bad-number" | "limit", cause: string): FormatError =>
      new FormatError(code, `${quote(cell)} ${cause}`, [this.source.placeOf(index)]);
    if (cell.length > LIMITS.digits) throw fail("limit", `is over the limit of ${countOf(LIMITS.digits, "digit")}`);
    const text = plainCharacters(this.withoutUnit(cell, index));
    const fraction = FRACTION.exec(text);
    if (fraction) {
      if (isZero(fraction[2])) throw fail("bad-number", "divides by zero");
      this.admitDenominator(BigInt(fraction[2]), index);
      return `${fraction[1].replace("+", "")}/${fraction[2]}`;
    }
    const [, sign, mantissa = "", exponent, percent] = DECIMAL.exec(text) ?? [];
    const parts = MANTISSA[this.markOf(mantissa, index)].exec(mantissa);
    if (!parts) throw fail("bad-number", NOT_FINITE.test(text) ? "is not a finite number" : "is not a number");
    if (Math.abs(Number(exponent ?? 0)) > LIMITS.exponent) {
      throw fail("limit", `has an exponent beyond the limit of ±${LIMITS.exponent}`);
    }
    let whole = parts[1].replace(/\D/g, "");
    let decimals = parts[2] ?? "";
    if (percent) [whole, decimals] = [whole.slice(0, -2), whole.slice(-2).padStart(2, "0") + decimals];
    const digits = `${sign === "-" ? "-" : ""}${whole || "0"}${decimals && "."}${decimals}`;
    if (exponent !== undefined) return `${digits}e${Number(exponent)}`;
    return decimals === "" && Number.isSafeInteger(Number(digits)) ? Number(digits) + 0 : digits;
  }

  /** A unit may be dropped only if every cell but the zeros has it. */
  private withoutUnit(cell: string, index: number): string {
    const quantity = splitUnit(cell);
    if (!quantity) return cell;
    if (this.unit === undefined) {
      const { count, cellAt, placeOf, notes } = this.source;
      for (let other = 0; other < count; other++) {
        if (splitUnit(cellAt(other))?.unit === quantity.unit || isZero(cellAt(other))) continue;
        const reason = `${quote(cell)} is not a number, and ${quote(cellAt(other))} does not share its unit`;
        throw new FormatError("bad-number", reason, [placeOf(index)], "write every amount in one unit");
      }
      this.unit = quantity.unit;
      notes.push(`the amounts are in ${quote(this.unit)}`);
    }
    return quantity.number;
  }

  /** Many unlike denominators would make every weight a huge integer. */
  private admitDenominator(denominator: bigint, index: number): void {
    if (this.commonDenominator % denominator === 0n) return;
    this.commonDenominator *= Rational.of(this.commonDenominator % denominator, denominator).denominator;
    if (this.commonDenominator.toString(16).length * Math.log10(16) <= LIMITS.denominatorDigits) return;
    const reason = `the fractions' common denominator is over the limit of ${countOf(LIMITS.denominatorDigits, "digit")}`;
    throw new FormatError("limit", reason, [this.source.placeOf(index)], "write the weights as decimals");
  }

  private markOf(mantissa: string, index: number): Mark {
    const { decimal, semicolons, notes } = this.source;
    if (decimal) return decimal;
    if (!EITHER_MARK.test(mantissa)) return marksOf(mantissa)[0] ?? "point";
    const written = mantissa.includes(",") ? "comma" : "point";
    this.marksInFile ??= this.findMarks();
    const place = this.source.placeOf(index);
    if (this.marksInFile.size === 2 || (this.marksInFile.size === 0 && written === "comma" && !semicolons)) {
      const reason = `${quote(mantissa)} could be ${mantissa.replace(",", ".")} or ${mantissa.replace(/\D/, "")}`;
      throw new FormatError(
        "ambiguous",
        reason,
        [place],
        "name the decimal mark with --decimal comma or --decimal point",
      );
    }
    const [mark = written] = this.marksInFile;
    const isGuess = mark !== written || (semicolons && mark === "point" && this.marksInFile.size === 0);
    if (isGuess && !this.hasNotedMark) {
      notes.push(`line ${place.line}: ${quote(mantissa)} was read with a decimal ${mark}; --decimal overrides this`);
      this.hasNotedMark = true;
    }
    return mark;
  }

  /** The marks of the cells that can be read with only one. */
  private findMarks(): Set<Mark> {
    const found = new Set<Mark>();
    for (let index = 0; index < this.source.count; index++) {
      const cell = this.source.cellAt(index);
      if (cell.length > LIMITS.digits || !(cell.includes(",") || cell.includes("."))) continue;
      const marks = marksOf(DECIMAL.exec(plainCharacters(splitUnit(cell)?.number ?? cell))?.[2] ?? "");
      if (marks.length === 1) found.add(marks[0]);
    }
    return found;
  }
}

function marksOf(mantissa: string): Mark[] {
  return (["point", "comma"] as const).filter((mark) => MANTISSA[mark].test(mantissa));
}

/** Replaces the typographer's minus, spaces and apostrophe, and the full-width forms of ASCII. */
function plainCharacters(cell: string): string {
  if (!/[^ -~]/.test(cell)) return cell;
  return cell
    .replace(/[\uff01-\uff5e]/g, (character) => character.normalize("NFKC"))
    .replace(/[\u00a0\u2009\u202f]/g, " ")
    .replace("\u2212", "-")
    .replaceAll("\u2019", "'");
}
