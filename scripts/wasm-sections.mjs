// Reads and writes the outline of a WebAssembly module: its sections and their lists, but not its instructions.

/** @typedef {ArrayLike<number>} Bytes */

export const SECTION = { custom: 0, type: 1, import: 2, function: 3, table: 4, memory: 5, global: 6, export: 7, element: 9, code: 10 };
export const KIND = { function: 0, table: 1, memory: 2, global: 3 };
const HEADER = [0, 97, 115, 109, 1, 0, 0, 0];

export class Reader {
  /** @param {Uint8Array} bytes */
  constructor(bytes, at = 0) {
    this.bytes = bytes;
    this.at = at;
  }

  get done() {
    return this.at >= this.bytes.length;
  }

  /** @param {number} count */
  take(count) {
    return this.bytes.subarray(this.at, (this.at += count));
  }

  /** An unsigned LEB128. */
  number() {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const [byte = 0] = this.take(1);
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  sized() {
    return this.take(this.number());
  }

  /**
   * @template Item
   * @param {(reader: Reader) => Item} read
   */
  list(read) {
    return Array.from({ length: this.number() }, () => read(this));
  }

  /** @param {number} byte */
  expect(byte) {
    const [found] = this.take(1);
    if (found !== byte) throw new Error(`unsupported WebAssembly: byte ${found} where ${byte} was expected`);
  }

  /** Passes over `i32.const N; end`. */
  constant() {
    this.expect(0x41);
    this.number();
    this.expect(0x0b);
  }
}

/**
 * A LEB128. A signed one, as instructions take, keeps its top bit clear.
 * @param {number} value
 * @returns {number[]}
 */
export function number(value, signed = false) {
  return value < (signed ? 64 : 128) ? [value] : [(value & 127) | 128, ...number(value >>> 7, signed)];
}

/** @param {Bytes[]} parts */
export const join = (parts) => Buffer.concat(parts.map((part) => Uint8Array.from(part)));
/** @param {Bytes} bytes */
export const sized = (bytes) => join([number(bytes.length), bytes]);
/** @param {Bytes[]} items */
export const list = (items) => join([number(items.length), ...items]);

/**
 * A list's bytes, with more items at its end.
 * @param {Uint8Array} bytes
 * @param {Bytes[]} items
 */
export function extended(bytes, items) {
  const reader = new Reader(bytes);
  return join([number(reader.number() + items.length), bytes.subarray(reader.at), ...items]);
}

/**
 * The standard sections by their ids, in order, and the functions' names without their crates' hashes.
 * @param {Uint8Array} bytes
 */
export function readModule(bytes) {
  /** @type {Map<number, Uint8Array>} */
  const sections = new Map();
  /** @type {Map<number, string>} */
  let names = new Map();
  const text = (/** @type {Reader} */ reader) => Buffer.from(reader.sized()).toString();
  for (const reader = new Reader(bytes, HEADER.length); !reader.done; ) {
    const [id, content] = [reader.number(), new Reader(reader.sized())];
    if (id !== SECTION.custom) sections.set(id, content.bytes);
    else if (text(content) === "name") {
      while (!content.done) {
        const [part, entries] = [content.number(), new Reader(content.sized())];
        if (part === 1) names = new Map(entries.list((entry) => [entry.number(), text(entry).replace(/\[[0-9a-f]+\]/g, "")]));
      }
    }
  }
  return { sections, names };
}

/** @param {Iterable<[number, Bytes]>} sections */
export function writeModule(sections) {
  return join([HEADER, ...Array.from(sections, ([id, content]) => join([[id], sized(content)]))]);
}
