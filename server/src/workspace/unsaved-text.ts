import { memoize } from "../core/collections";
import { LIMITS } from "../core/limits";
import { PLAIN_UTF8 } from "../core/text";
import { TOO_LARGE, unreadable } from "./disk";
import { alphabetOf, type Decoded } from "./encoding";

/** What an editor shows for bytes that make no sense in the encoding that it uses. */
export const LOST = "\ufffd";

/** An editor's text, which will be stored the way that the file is now. */
export function unsavedText(shown: string, saved: Decoded | undefined): Decoded {
  if (shown.length > LIMITS.fileSize) return unreadable(TOO_LARGE);
  const markShown = shown.startsWith("\ufeff");
  const text = markShown ? shown.slice(1) : shown;
  const known = saved?.storage.unreadable ? undefined : saved;
  const misread = known && signsOfMisreading(known).some((sign) => text.includes(sign));
  const storage = known?.storage ?? PLAIN_UTF8;
  return {
    text,
    storage: { ...storage, ...(misread && { misread }), ...(markShown && { markShown, byteOrderMark: true }) },
  };
}

/** What the text would hold if it were read in the wrong encoding, and does not hold now. */
const signsOfMisreading = memoize(({ text, storage }: Decoded): string[] => {
  if (storage.encoding !== "utf-8") return [LOST, "\0"].filter((sign) => !text.includes(sign));
  const [accent] = /\P{ASCII}/u.exec(text) ?? [];
  if (!accent) return [];
  const alphabet = alphabetOf("windows-1252");
  const garbled = Array.from(Buffer.from(accent), (byte) => alphabet.charAt(byte)).join("");
  // Windows-1252 has no letter for five of its bytes, and editors differ on what to show.
  return [garbled, garbled.replace(/[\x80-\x9f]/g, LOST)].filter((sign) => !text.includes(sign));
});
