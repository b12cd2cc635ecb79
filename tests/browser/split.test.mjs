import assert from "node:assert/strict";
import { test } from "node:test";
import binaryen from "binaryen";
import { split } from "../../scripts/split-wasm.mjs";

// The constants hold the byte of `call`, and one of the vector's the byte of no instruction at all.
const SOURCE = `(module
  (type $unary (func (param i32) (result i32)))
  (import "host" "double" (func $double (type $unary)))
  (memory 1)
  (table 2 2 funcref)
  (elem (i32.const 1) $later)
  (global $calls (mut i32) (i32.const 0))
  (func $count (global.set $calls (i32.add (global.get $calls) (i32.const 1))))
  (func $helper (type $unary) (i32.add (local.get 0) (i32x4.extract_lane 1 (v128.const i32x4 0xff10 0x1234567 16 16))))
  (func $later (type $unary)
    (call $count)
    (i32.store (i32.const 16) (call $helper (call $double (local.get 0))))
    (global.get $calls))
  (func (export "early") (result i32) (call $count) (i32.load (i32.const 16)))
  (func (export "late") (type $unary) (call_indirect (type $unary) (local.get 0) (i32.const 1))))`;

function parts() {
  const module = binaryen.parseText(SOURCE);
  module.setFeatures(binaryen.Features.SIMD128);
  binaryen.setDebugInfo(true);
  return split(module.emitBinary(), (name) => name === "later");
}

test("a split module runs without its rest, and with it shares memory, globals and imports", async () => {
  const { first, rest } = parts();
  const { exports } = (await WebAssembly.instantiate(first, { host: { double: (number) => 2 * number } })).instance;
  assert.equal(exports.early(), 0);
  assert.throws(() => exports.late(5), WebAssembly.RuntimeError);
  await WebAssembly.instantiate(rest, { first: exports });
  assert.equal(exports.late(5), 2);
  assert.equal(exports.early(), 10 + 0x1234567);
});

test("what only a waiting function calls is in the rest alone", () => {
  const { first, rest } = parts();
  const constant = Buffer.from([0x67, 0x45, 0x23, 0x01]);
  assert.deepEqual([first.includes(constant), rest.includes(constant)], [false, true]);
});
