// The expression language in Java.
import { showValue } from '../../world/values.ts';
import { atLeast, type CallWriting, type Code, type Dialect, LEVEL } from '../expression-writer.ts';
import { quote } from './writing.ts';

export function javaDialect(calls: Record<string, CallWriting>): Dialect {
  return {
    calls,
    quote,
    joined,
    toDouble: (code) => ({ ...code, text: `(double) ${atLeast(LEVEL.atom, code)}`, level: LEVEL.prefix }),
    toInt: (code) => `(int) ${atLeast(LEVEL.atom, code)}`,
    textsEqual: (left, right) => `${atLeast(LEVEL.atom, left)}.equals(${right.text})`,
  };
}

const isComputedInt = ({ isInt, constant }: Code): boolean => isInt === true && constant === undefined;

function joined(parts: Code[]): Code {
  const texts = parts.map((part) => {
    if (part.constant !== undefined) return quote(showValue(part.constant));
    if (part.type === 'text') return atLeast(LEVEL.sum, part);
    return part.isInt ? atLeast(LEVEL.product, part) : `show(${part.text})`;
  });
  // Java would add two numbers that come first, and a joined text may itself begin with one.
  const [first, second] = parts;
  const needsLead =
    !first || (isComputedInt(first) && (!second || isComputedInt(second) || second.level === LEVEL.sum));
  return { text: [...(needsLead ? ['""'] : []), ...texts].join(' + '), type: 'text', level: LEVEL.sum };
}

const HELPERS: Record<string, string> = {
  chance: `static boolean chance(int percent) {
    return java.util.concurrent.ThreadLocalRandom.current().nextInt(100) < percent;
}`,
  dice: `static int dice(int sides) {
    return 1 + java.util.concurrent.ThreadLocalRandom.current().nextInt(Math.max(1, sides));
}`,
  divide: `static double divide(double left, double right) {
    return right == 0 ? 0 : left / right;
}`,
  remainder: `static double remainder(double left, double right) {
    return right == 0 ? 0 : left % right;
}`,
  show: `static String show(boolean value) {
    return value ? "True" : "False";
}

/** At most six decimals, and no more digits than tell the number from its neighbours. */
static String show(double value) {
    if (Double.isNaN(value) || Double.isInfinite(value)) return String.valueOf(value);
    double rounded = new java.math.BigDecimal(value).setScale(6, java.math.RoundingMode.HALF_UP).doubleValue();
    java.math.BigDecimal shortest = java.math.BigDecimal.ZERO;
    for (int digits = 1; shortest.doubleValue() != rounded; digits++) {
        shortest = new java.math.BigDecimal(rounded).round(new java.math.MathContext(digits, java.math.RoundingMode.HALF_EVEN));
    }
    return Math.abs(rounded) < 1e21 ? shortest.toPlainString() : shortest.toString().replace('E', 'e');
}`,
};

/** The static methods that written expressions call, for the class that holds this code. */
export function helpersFor(code: string): string[] {
  return Object.entries(HELPERS).flatMap(([name, method]) =>
    new RegExp(`(?<![\\w.])${name}\\(`).test(code) ? [method] : [],
  );
}
