import { isUtf8 } from "node:buffer";
import type { Encoding, Storage } from "../core/text";

export interface Decoded {
  readonly text: string;
  readonly storage: Storage;
}

const MARKS: readonly (readonly [Encoding, Buffer])[] = [
  ["utf-8", Buffer.of(0xef, 0xbb, 0xbf)],
  ["utf-16le", Buffer.of(0xff, 0xfe)],
  ["utf-16be", Buffer.of(0xfe, 0xff)],
];

/** Reads a file as its author meant it, whatever a compiler would make of it. `undefined` where it is not text. */
export function decode(bytes: Buffer): Decoded | undefined {
  const [marked, mark] = MARKS.find(([, mark]) => bytes.subarray(0, mark.length).equals(mark)) ?? [];
  const body = bytes.subarray(mark?.length);
  const wide = marked ?? unmarkedUtf16(body);
  const [encoding, text]: [Encoding, string] =
    wide === "utf-16le" || wide === "utf-16be" ? [wide, decodeUtf16(body, wide)] : decodeBytes(body);
  return text.includes("\0") ? undefined : { text, storage: { encoding, byteOrderMark: mark !== undefined } };
}

/** `undefined` where the encoding lacks one of the text's characters. */
export function encode(text: string, { encoding, byteOrderMark }: Storage): Buffer | undefined {
  const marked = byteOrderMark ? `\ufeff${text}` : text;
  if (encoding === "utf-8") return Buffer.from(marked);
  if (encoding === "utf-16le") return Buffer.from(marked, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(marked, "utf16le").swap16();
  const alphabet = alphabetOf(encoding);
  const codes = Array.from(marked, (character) => alphabet.indexOf(character));
  return codes.includes(-1) ? undefined : Buffer.from(codes);
}

/** Source text is mostly ASCII, so in UTF-16 every other byte is mostly zero. */
function unmarkedUtf16(bytes: Buffer): Encoding | undefined {
  const sample = bytes.subarray(0, 512);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined;
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 50) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeUtf16(bytes: Buffer, encoding: Encoding): string {
  const pairs = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  return (encoding === "utf-16be" ? pairs.swap16() : pairs).toString("utf16le");
}

const UTF8_SEQUENCE_OR_STRAY =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

function decodeBytes(bytes: Buffer): [Encoding, string] {
  if (isUtf8(bytes)) return ["utf-8", bytes.toString()];
  const raw = bytes.toString("latin1");
  const encoding = declaredEncoding(raw) ?? "windows-1252";
  const alphabet = alphabetOf(encoding);
  const single = (byte: string): string => alphabet.charAt(byte.charCodeAt(0));
  const pieces = raw.match(UTF8_SEQUENCE_OR_STRAY) ?? [];
  // A few bytes pasted into a UTF-8 file should not garble all its other accents.
  const mostlyUtf8 = pieces.filter((piece) => piece.length > 1).length * 2 >= pieces.length;
  const text = mostlyUtf8
    ? raw.replace(UTF8_SEQUENCE_OR_STRAY, (piece) =>
        piece.length > 1 ? Buffer.from(piece, "latin1").toString() : single(piece),
      )
    : raw.replace(/[\x80-\xff]/g, single);
  return [encoding, text];
}

const LATIN_PARTS: Readonly<Record<string, number>> = { 5: 9, 6: 10, 7: 13, 8: 14, 9: 15 };

/** The single-byte set that a TADS 3 file names on its first line. Latin-1 is read as Windows-1252, its superset. */
function declaredEncoding(raw: string): Encoding | undefined {
  const name = /^#charset[ \t]{0,9}"([\w-]{1,20})"/.exec(raw)?.[1]?.toLowerCase().replace(/[-_]/g, "") ?? "";
  if (name === "koi8r") return "koi8-r";
  const page = /^(?:cp|win(?:dows)?)?(125[0-8])$/.exec(name)?.[1];
  if (page) return `windows-${Number(page)}`;
  const latin = /^(?:iso)?l(?:atin)?(\d)$/.exec(name)?.[1];
  const part = latin ? (LATIN_PARTS[latin] ?? Number(latin)) : Number(/^(?:iso8859|iso|8859)(\d+)$/.exec(name)?.[1]);
  return (part >= 2 && part <= 10) || (part >= 13 && part <= 15) ? `iso-8859-${part}` : undefined;
}

/** The character for each of the 256 bytes. */
export function alphabetOf(encoding: Encoding): string {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  // Without `stream`, some versions of Node take a short cut that reads Windows-1252 as Latin-1.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}
