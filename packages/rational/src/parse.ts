import { quote } from "@bvn/internal/text";
import { RationalError } from "./error";

/** A few characters of exponent could otherwise ask for gigabytes of digits. */
const LARGEST_EXPONENT = 100_000;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const FRACTION = /^([+-]?)(\d+)\s*\/\s*([+-]?)(\d+)$/;
const NOT_FINITE = /^[+-]?(?:nan|inf|infinity)$/i;

/** The value `numerator / denominator × 10^exponent`, with both integers as decimal text. */
export interface Literal {
  readonly numerator: string;
  readonly denominator: string;
  readonly exponent: number;
}

export function parseLiteral(source: string): Literal {
  const text = source.trim();
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const [, sign, whole, decimals = "", exponent = "0"] = decimal;
    if (Math.abs(Number(exponent)) > LARGEST_EXPONENT) {
      throw new RationalError("exponent-too-large", `${quote(text)} has an exponent beyond ±${LARGEST_EXPONENT}`);
    }
    return {
      numerator: signed(sign, whole + decimals),
      denominator: "1",
      exponent: Number(exponent) - decimals.length,
    };
  }
  const fraction = FRACTION.exec(text);
  if (fraction) {
    return { numerator: signed(fraction[1], fraction[2]), denominator: signed(fraction[3], fraction[4]), exponent: 0 };
  }
  if (NOT_FINITE.test(text)) throw new RationalError("not-finite", `${text} is not a finite number`);
  throw new RationalError("not-a-number", `${quote(source)} is not a number`);
}

function signed(sign: string, digits: string): string {
  return sign === "-" ? `-${digits}` : digits;
}

/** The text of a value that is not one of this back end's own. Known by shape, as it may come from another build. */
export function textOf(value: unknown): string {
  if (typeof value === "string" || typeof value === "number" || typeof value === "bigint") return String(value);
  if (typeof value === "object" && value !== null) {
    if ("numerator" in value && "denominator" in value) return `${value.numerator}/${value.denominator}`;
    const isJsbi = Array.isArray(value) && "sign" in value && typeof value.sign === "boolean";
    if (isJsbi) return value.toString();
  }
  throw new RationalError("not-a-number", `${quote(value)} is not a number`);
}
