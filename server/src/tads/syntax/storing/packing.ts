// Turns a tree of plain objects, whose spans lie in one file, into bytes and back. It knows no kind of node but the
// commonest, so a new kind needs no change here.

import type { SourceFile } from "../../../core/text";
import type { Name } from "../ast";

/** The low bits of each integer say what the rest of it is. */
const [INTEGER, CONSTANT, ARRAY, OBJECT, NAME, REPEAT, FOREIGN, SPECIAL] = [0, 1, 2, 3, 4, 5, 6, 7];
const TAG_BITS = 3;
const LARGEST = 2 ** (31 - TAG_BITS) - 1;
/** Both directions recurse, and chains such as `a + b + c` have no limit. */
const DEEPEST = 1000;

class Unpackable extends Error {}

/** `undefined` where it cannot be done. `plainFor` gives a plain stand-in for an object of some class. */
export function pack(root: unknown, file: SourceFile, plainFor: (object: object) => unknown): Uint8Array | undefined {
  const integers: number[] = [];
  const [constants, shapes, seen] = [new Map<unknown, number>(), new Map<string, number>(), new Map<object, number>()];
  const specials = [undefined, true, false, file] as unknown[];
  const put = (tag: number, value: number): void => void integers.push((value << TAG_BITS) | tag);

  function add(value: unknown, depth: number): void {
    if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= LARGEST) put(INTEGER, value);
    else if (typeof value === "string" || Number.isFinite(value)) put(CONSTANT, numberIn(constants, value));
    else if (specials.includes(value)) put(SPECIAL, specials.indexOf(value));
    else if (typeof value !== "object" || value === null || depth > DEEPEST) throw new Unpackable();
    else if (seen.has(value)) put(REPEAT, numberIn(seen, value));
    else if (Array.isArray(value)) {
      put(ARRAY, value.length);
      for (const item of value) add(item, depth + 1);
    } else {
      addObject(value, depth + 1);
      numberIn(seen, value);
    }
  }

  function addObject(value: object, depth: number): void {
    if (Object.getPrototypeOf(value) !== Object.prototype) {
      const plain = plainFor(value);
      if (plain === undefined) throw new Unpackable();
      put(FOREIGN, 0);
      add(plain, depth);
    } else if (isPlainName(value, file)) {
      put(NAME, numberIn(constants, value.text));
      integers.push(value.start);
    } else {
      put(OBJECT, numberIn(shapes, Object.keys(value).join()));
      for (const field of Object.values(value)) add(field, depth);
    }
  }

  try {
    add(root, 0);
  } catch (error) {
    if (error instanceof Unpackable) return undefined;
    throw error;
  }
  const tables = new TextEncoder().encode(JSON.stringify([[...constants.keys()], [...shapes.keys()]]));
  const bytes = new Uint8Array(4 * (integers.length + 1) + tables.length);
  const numbers = new Int32Array(bytes.buffer, 0, integers.length + 1);
  numbers[0] = numbers.length;
  numbers.set(integers, 1);
  bytes.set(tables, numbers.byteLength);
  return bytes;
}

/** `fromPlain` undoes `plainFor`. */
export function unpack(bytes: Uint8Array, file: SourceFile, fromPlain: (plain: unknown) => object): unknown {
  const { buffer } = new Uint8Array(bytes);
  const integers = new Int32Array(buffer, 0, new Int32Array(buffer, 0, 1)[0]);
  const tables = new TextDecoder().decode(bytes.subarray(integers.byteLength));
  const [constants, shapes] = JSON.parse(tables) as [unknown[], string[]];
  return new Unpacker(integers, constants, shapes, file, fromPlain).next();
}

class Unpacker {
  readonly #seen: object[] = [];
  readonly #specials: readonly unknown[];
  readonly #keys: readonly (readonly string[])[];
  #at = 1;

  constructor(
    private readonly integers: Int32Array,
    private readonly constants: readonly unknown[],
    shapes: readonly string[],
    private readonly file: SourceFile,
    private readonly fromPlain: (plain: unknown) => object,
  ) {
    this.#specials = [undefined, true, false, file];
    this.#keys = shapes.map((shape) => shape.match(/[^,]+/g) ?? []);
  }

  next(): unknown {
    const integer = this.integers[this.#at++] as number;
    const value = integer >> TAG_BITS;
    const tag = integer - (value << TAG_BITS);
    if (tag === INTEGER) return value;
    if (tag === SPECIAL) return this.#specials[value];
    if (tag === CONSTANT) return this.constants[value];
    if (tag === REPEAT) return this.#seen[value];
    if (tag === ARRAY) {
      const items = new Array<unknown>(value);
      for (let at = 0; at < value; at++) items[at] = this.next();
      return items;
    }
    const object =
      tag === NAME ? this.#name(value) : tag === OBJECT ? this.#object(value) : this.fromPlain(this.next());
    this.#seen.push(object);
    return object;
  }

  #name(constant: number): Name {
    const text = this.constants[constant] as string;
    const start = this.integers[this.#at++] as number;
    const end = start + text.length;
    return { kind: "name", file: this.file, start, end, text, origin: "source", macro: undefined, pieces: undefined };
  }

  #object(shape: number): object {
    const keys = this.#keys[shape] as readonly string[];
    const object: Record<string, unknown> = {};
    for (let at = 0; at < keys.length; at++) object[keys[at] as string] = this.next();
    return object;
  }
}

function isPlainName(value: Partial<Name>, file: SourceFile): value is Name {
  const { kind, origin, start = 0, end, text = "" } = value;
  return kind === "name" && origin === "source" && value.file === file && end === start + text.length;
}

function numberIn<T>(numbers: Map<T, number>, item: T): number {
  let number = numbers.get(item);
  if (number === undefined) numbers.set(item, (number = numbers.size));
  return number;
}
