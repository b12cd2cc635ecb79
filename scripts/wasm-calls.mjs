// Finds the direct calls in a WebAssembly function, by stepping over each instruction's immediate operands.
import { Reader } from "./wasm-sections.mjs";

const [CALL, BRANCH_TABLE, TYPED_SELECT, FLOAT_32, FLOAT_64, BULK, VECTOR] = [0x10, 0x0e, 0x1c, 0x43, 0x44, 0xfc, 0xfd];

/**
 * How many numbers follow an opcode of one byte.
 * @param {number} opcode
 */
function operands(opcode) {
  if ([0x00, 0x01, 0x05, 0x0b, 0x0f, 0x1a, 0x1b, 0xd1].includes(opcode) || (opcode >= 0x45 && opcode <= 0xc4)) return 0;
  if ([0x02, 0x03, 0x04, 0x0c, 0x0d, 0x3f, 0x40, 0x41, 0x42, 0xd0].includes(opcode) || (opcode >= 0x20 && opcode <= 0x26)) return 1;
  if (opcode === 0x11 || (opcode >= 0x28 && opcode <= 0x3e)) return 2;
  throw new Error(`unsupported WebAssembly: opcode ${opcode}`);
}

/** The same for each bulk operation, from `memory.init` on. */
const BULK_OPERANDS = [2, 1, 2, 1, 2, 1, 2, 1, 1, 1];

/** @param {Uint8Array} body */
export function callees(body) {
  const reader = new Reader(body);
  const skip = (/** @type {number} */ count) => Array.from({ length: count }, () => reader.number());
  const found = [];
  skip(2 * reader.number());
  while (!reader.done) {
    const [opcode] = reader.take(1);
    if (opcode === CALL) found.push(reader.number());
    else if (opcode === BRANCH_TABLE) skip(reader.number() + 1);
    else if (opcode === TYPED_SELECT) reader.sized();
    else if (opcode === FLOAT_32 || opcode === FLOAT_64) reader.take(opcode === FLOAT_32 ? 4 : 8);
    else if (opcode === BULK) skip(BULK_OPERANDS[reader.number() - 8] ?? 0);
    else if (opcode === VECTOR) {
      const operation = reader.number();
      const within = (/** @type {number} */ first, /** @type {number} */ last) => operation >= first && operation <= last;
      // An address, a constant of 16 bytes, a lane.
      if (within(0, 11) || within(84, 93)) skip(2);
      if (within(12, 13)) reader.take(16);
      if (within(21, 34) || within(84, 91)) reader.take(1);
    } else skip(operands(opcode));
  }
  return found;
}
