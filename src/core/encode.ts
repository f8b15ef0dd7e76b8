import { charsetCalled, declaredEncoding, UTF8 } from './charsets.ts';

export type FileContent = { text: string } | { bytes: Uint8Array<ArrayBuffer> };

/** The one way from text to bytes, and the inverse of `decodeExactly`: UTF-8, or what an XML file declares. */
export function bytesOf(file: FileContent & { path: string }): Uint8Array<ArrayBuffer> {
  if ('bytes' in file) return file.bytes;
  const { path, text } = file;
  const declared = (/\.xml$/i.test(path) && declaredEncoding(text)) || 'utf-8';
  const charset = charsetCalled(declared) ?? UTF8;
  if (!text.startsWith('\ufeff') || charset === UTF8 || /^utf-?16/i.test(declared)) return charset.encode(text);

  // An editor put UTF-8's mark on a file that declares something else. Java skips it and follows the declaration.
  const bytes = charset.encode(`...${text.slice(1)}`);
  bytes.set(UTF8.encode('\ufeff'));
  return bytes;
}

/** XML as its file will read back: with a reference for each character that its declared encoding lacks. */
export function asEncodable(xml: string): string {
  const charset = charsetCalled(declaredEncoding(xml) ?? 'utf-8') ?? UTF8;
  if (charset === UTF8) return xml;
  const mark = xml.startsWith('\ufeff') ? '\ufeff' : '';
  return mark + charset.decode(charset.encode(xml.slice(mark.length)));
}
