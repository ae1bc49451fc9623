// A T3 image is a header and then blocks, each with a type, a size and flags. Numbers are little-endian.
const IMAGE_HEADER = 69;
const BLOCK_HEADER = 10;
const CODE_POOL = 1;
/** Where a method's header says how far on its debug table lies. */
const DEBUG_TABLE_FIELD = 8;

interface Page {
  readonly bytes: Buffer;
  /** Every byte is stored XORed with this. */
  readonly mask: number;
}

/**
 * A TADS stack trace gives the line of the instruction after the one that failed, which for `lamp.light();` is the
 * next statement's. Moving the start of every line on by one byte, in a debug image, makes it give the right one.
 * An image that cannot be read is left as it is.
 */
export function withExactLines(original: Buffer): Buffer {
  const image = Buffer.from(original);
  try {
    moveLineStarts(image);
    return image;
  } catch (error) {
    if (error instanceof RangeError) return original;
    throw error;
  }
}

function moveLineStarts(image: Buffer): void {
  const blocks = blocksOf(image);
  const ofType = (wanted: string): Buffer[] => blocks.filter(({ type }) => type === wanted).map(({ data }) => data);
  const ofCode = (type: string): Buffer[] => ofType(type).filter((data) => data.readUInt16LE(0) === CODE_POOL);
  const [[sizes], [pool], [methods]] = [ofType("ENTP"), ofCode("CPDF"), ofType("MHLS")];
  if (!sizes || !pool || !methods) return;
  const [recordSize, tableHeader, pageSize] = [sizes.readUInt16LE(8), sizes.readUInt16LE(10), pool.readUInt32LE(6)];
  const pages = new Map<number, Page>(
    ofCode("CPPG").map((data) => [data.readUInt32LE(2), { bytes: data.subarray(7), mask: data.readUInt8(6) * 0x101 }]),
  );

  const addresses = Array.from({ length: methods.readUInt32LE(0) }, (_, at) => methods.readUInt32LE(4 + at * 4));
  for (const address of new Set(addresses)) {
    const page = pages.get(Math.floor(address / pageSize));
    if (!page) continue;
    const read = (at: number): number => page.bytes.readUInt16LE(at) ^ page.mask;
    const method = address % pageSize;
    const table = read(method + DEBUG_TABLE_FIELD);
    if (table === 0) continue;
    const count = method + table + tableHeader;
    for (let line = 0; line < read(count); line++) {
      const record = count + 2 + line * recordSize;
      page.bytes.writeUInt16LE((read(record) + 1) ^ page.mask, record);
    }
  }
}

function blocksOf(image: Buffer): { type: string; data: Buffer }[] {
  const blocks = [];
  for (let at = IMAGE_HEADER; at + BLOCK_HEADER <= image.length;) {
    const end = at + BLOCK_HEADER + image.readUInt32LE(at + 4);
    blocks.push({ type: image.toString("latin1", at, at + 4), data: image.subarray(at + BLOCK_HEADER, end) });
    at = end;
  }
  return blocks;
}
