/** As Java encodes text: half of a surrogate pair becomes a question mark. Needs nothing of the host, for the runtime's sake. */
export function utf8Of(text: string): number[] {
  const escaped = encodeURIComponent(text.replace(/\p{Surrogate}/gu, '?'));
  return Array.from(escaped.matchAll(/%(..)|./g), ([plain, hex]) => (hex ? parseInt(hex, 16) : plain.charCodeAt(0)));
}
