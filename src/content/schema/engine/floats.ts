// Java 17's reading and printing of single-precision numbers, in exact arithmetic.

const DECIMAL = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?[fd]?$/i;
const HEXADECIMAL = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;
const PRECISION = 24;
const SMALLEST_POWER = -149;

type Fraction = [top: bigint, bottom: bigint];

function scaled([top, bottom]: Fraction, base: bigint, power: number): Fraction {
  return power < 0 ? [top, bottom * base ** BigInt(-power)] : [top * base ** BigInt(power), bottom];
}

const bitsIn = (whole: bigint): number => whole.toString(2).length;

/** Going by way of a double would round twice. */
function nearestFloat(exact: Fraction): number {
  const guess = bitsIn(exact[0]) - bitsIn(exact[1]);
  const [high, low] = scaled(exact, 2n, -guess);
  const step = Math.max(guess - (high < low ? 1 : 0) - PRECISION + 1, SMALLEST_POWER);
  const [top, bottom] = scaled(exact, 2n, -step);
  const [steps, excess] = [top / bottom, 2n * (top % bottom) - bottom];
  const goesUp = excess > 0n || (excess === 0n && steps % 2n === 1n);
  return exact[0] === 0n ? 0 : Math.fround(Number(goesUp ? steps + 1n : steps) * 2 ** step);
}

/** `Float.parseFloat`, or undefined where that throws. */
export function parseJavaFloat(text: string): number | undefined {
  const trimmed = text.replace(/^[^!-\uffff]+|(?<=[!-\uffff])[^!-\uffff]+$/g, '');
  const sign = trimmed.startsWith('-') ? -1 : 1;
  const unsigned = trimmed.replace(/^[+-]/, '');
  if (unsigned === 'NaN' || unsigned === 'Infinity') return sign * Number(unsigned);
  const hexadecimal = HEXADECIMAL.exec(unsigned);
  const match = hexadecimal ?? DECIMAL.exec(unsigned);
  if (!match) return undefined;
  const [, whole = '', fraction = '', exponent = '0'] = match;
  // Beyond this the result is zero or infinite anyway.
  const furthest = 4 * unsigned.length + 200;
  const power = Math.max(-furthest, Math.min(furthest, Number(exponent)));
  const exact = hexadecimal
    ? scaled([BigInt(`0x${whole}${fraction}`), 1n], 2n, power - 4 * fraction.length)
    : scaled([BigInt(whole + fraction), 1n], 10n, power - fraction.length);
  return sign * nearestFloat(exact);
}

/** The digits, and the power of ten of the last one. Java 17 often gives more of them than are needed. */
function digitsOf(value: number): [digits: bigint, power: number] {
  const magnitude = bitsIn(BigInt(value * 2 ** -SMALLEST_POWER)) - 1 + SMALLEST_POWER;
  if (Number.isInteger(value) && magnitude < 63) {
    const dropped = Math.max(0, Math.floor((magnitude - PRECISION - 1) * Math.log10(2)));
    const unit = 10n ** BigInt(dropped);
    return [(BigInt(value) + unit / 2n) / unit, dropped];
  }
  const step = Math.max(magnitude - PRECISION + 1, SMALLEST_POWER);
  // Counted in quarter steps. Any text closer than the margin reads back as this value.
  const quarters = BigInt(value * 2 ** (2 - step));
  const margin = value === 2 ** magnitude ? 1n : 2n;
  const first = Number(value.toExponential().split('e')[1]);
  for (let power = first < -3 || first >= 8 ? first - 1 : first; ; power--) {
    const [quarter, unit] = scaled(scaled([1n, 1n], 2n, step - 2), 10n, -power);
    const [digits, rest] = [(quarters * quarter) / unit, (quarters * quarter) % unit];
    const [fitsBelow, fitsAbove] = [rest < margin * quarter, unit - rest < margin * quarter];
    const isNearerAbove = 2n * rest > unit || (2n * rest === unit && digits % 2n === 1n);
    if (fitsAbove && (!fitsBelow || isNearerAbove)) return [digits + 1n, power];
    if (fitsBelow) return [digits, power];
  }
}

/** `Float.toString`. */
export function showJavaFloat(value: number): string {
  if (!Number.isFinite(value)) return `${value}`;
  if (value < 0 || Object.is(value, -0)) return `-${showJavaFloat(-value)}`;
  if (value === 0) return '0.0';
  const [digits, power] = digitsOf(value);
  const exponent = power + `${digits}`.length - 1;
  const withPoint = (number: number): string => (Number.isInteger(number) ? `${number}.0` : `${number}`);
  if (exponent >= -3 && exponent < 7) return withPoint(Number(`${digits}e${power}`));
  return `${withPoint(Number(`${digits}e${power - exponent}`))}E${exponent}`;
}
