// Splits a WebAssembly module into a first part that can run alone, and the rest.
//
// Both parts keep the original's numbering, so no instruction is rewritten. The rest imports the first part's
// memory, tables and globals. A function that one part needs from the other becomes a stub that calls through a
// new table, the bridge. Slot 0 of the bridge is for the loader: a stub calls it if the rest has not come yet.
import { callees } from "./wasm-calls.mjs";
import { KIND, Reader, SECTION, extended, join, list, number, readModule, sized, writeModule } from "./wasm-sections.mjs";

const OP = { unreachable: 0x00, if: 0x04, end: 0x0b, callIndirect: 0x11, localGet: 0x20, tableGet: 0x25, constant: 0x41, isNull: 0xd1 };
const [FUNCTION_TYPE, FUNCTION_REFERENCE, NO_RESULT] = [0x60, 0x70, 0x40];
const NEVER_CALLED = sized([0, OP.unreachable, OP.end]);

/** @param {Map<number, Uint8Array>} sections */
function outline(sections) {
  const section = (/** @type {number} */ id) => new Reader(sections.get(id) ?? Uint8Array.of(0));
  const arities = section(SECTION.type).list((type) => {
    type.expect(FUNCTION_TYPE);
    return [type.sized(), type.sized()][0].length;
  });
  const imports = section(SECTION.import).list((entry) => {
    entry.sized();
    entry.sized();
    entry.expect(KIND.function);
    return entry.number();
  });
  const tables = section(SECTION.table).list((table) => {
    const [type, hasMaximum] = table.take(2);
    for (let limit = 0; limit <= hasMaximum; limit++) table.number();
    return type;
  });
  const globals = section(SECTION.global).list((global) => {
    const type = global.take(2);
    global.constant();
    return type;
  });
  const exported = section(SECTION.export).list((entry) => {
    entry.sized();
    const [kind, index] = [entry.number(), entry.number()];
    return kind === KIND.function ? [index] : [];
  });
  const pointedTo = section(SECTION.element).list((segment) => {
    const form = segment.number();
    if (form !== 0 && form !== 2) throw new Error(`unsupported WebAssembly: an element segment of form ${form}`);
    if (form === 2) segment.number();
    segment.constant();
    if (form === 2) segment.expect(0);
    return segment.list((entry) => entry.number());
  });
  return {
    arities,
    tables,
    globals,
    importCount: imports.length,
    types: [...imports, ...section(SECTION.function).list((entry) => entry.number())],
    bodies: [...imports.map(() => new Uint8Array()), ...section(SECTION.code).list((entry) => entry.sized())],
    exported: exported.flat(),
    pointedTo: pointedTo.flat(),
  };
}

/**
 * The functions that `roots` may call, without entering those that `stops` names.
 * @param {Uint8Array[]} bodies
 * @param {number[]} roots
 * @param {(index: number) => boolean} stops
 */
function reachable(bodies, roots, stops) {
  const found = new Set(roots);
  for (const index of found) {
    if (stops(index)) continue;
    callees(bodies[index]).forEach((callee) => found.add(callee));
  }
  return [...found].sort((first, second) => first - second);
}

/**
 * @param {Uint8Array} bytes A module with its functions' names.
 * @param {(name: string, size: number) => boolean} canWait Such a function goes to the rest, with everything that only it calls.
 */
export function split(bytes, canWait) {
  const { sections, names } = readModule(bytes);
  const { arities, tables, globals, importCount, types, bodies, exported, pointedTo } = outline(sections);
  const waits = (/** @type {number} */ index) => index >= importCount && canWait(names.get(index) ?? "", bodies[index].length);
  const reached = reachable(bodies, [...exported, ...pointedTo], waits);
  const waiting = new Set(reached.filter(waits));
  const inFirst = new Set([...Array(importCount).keys(), ...reached.filter((index) => !waiting.has(index))]);
  const usedByRest = reachable(bodies, [...waiting], (index) => inFirst.has(index));
  const inRest = new Set(usedByRest.filter((index) => !inFirst.has(index)));
  const lent = usedByRest.filter((index) => inFirst.has(index));

  const bridge = tables.length;
  const slots = new Map([...waiting, ...lent].map((index, place) => [index, place + 1]));
  const constant = (/** @type {number} */ value) => [OP.constant, ...number(value, true)];
  const loadIfEmpty = (/** @type {number} */ slot) => [
    ...[...constant(slot), OP.tableGet, bridge, OP.isNull, OP.if, NO_RESULT],
    ...[...constant(0), OP.callIndirect, ...number(arities.length), bridge, OP.end],
  ];
  const code = (/** @type {Set<number>} */ own) =>
    bodies.map((body, index) => {
      const slot = slots.get(index);
      if (own.has(index)) return sized(body);
      if (slot === undefined) return NEVER_CALLED;
      const parameters = Array.from({ length: arities[types[index]] }, (_, local) => [OP.localGet, ...number(local)]);
      const call = [...constant(slot), OP.callIndirect, ...number(types[index]), bridge, OP.end];
      return sized([0, ...(waiting.has(index) ? loadIfEmpty(slot) : []), ...parameters.flat(), ...call]);
    });
  const fill = (/** @type {number} */ slot, /** @type {number[]} */ functions) =>
    join([[2, bridge, ...constant(slot), OP.end, 0], list(functions.map((index) => number(index)))]);
  const shared = [
    ...[...tables, FUNCTION_REFERENCE].map((type, index) => ({ kind: KIND.table, index, type: [type, 0, 0] })),
    { kind: KIND.memory, index: 0, type: [0, 0] },
    ...globals.map((type, index) => ({ kind: KIND.global, index, type })),
  ].map((item) => {
    const name = item.kind === KIND.table && item.index === bridge ? "bridge" : `shared ${item.kind} ${item.index}`;
    return { ...item, name: sized(Buffer.from(name)) };
  });

  const append = (/** @type {number} */ id, /** @type {ArrayLike<number>[]} */ ...items) => {
    const content = extended(/** @type {Uint8Array} */ (sections.get(id)), items);
    sections.set(id, content);
    return content;
  };
  const allTypes = append(SECTION.type, [FUNCTION_TYPE, 0, 0]);
  append(SECTION.table, [FUNCTION_REFERENCE, 0, ...number(slots.size + 1)]);
  append(SECTION.export, ...shared.map(({ name, kind, index }) => join([name, [kind], number(index)])));
  append(SECTION.element, fill(waiting.size + 1, lent));
  sections.set(SECTION.code, list(code(inFirst).slice(importCount)));
  const parts = {
    first: writeModule(sections),
    rest: writeModule([
      [SECTION.type, allTypes],
      [SECTION.import, list(shared.map(({ name, kind, type }) => join([sized(Buffer.from("first")), name, [kind], type])))],
      [SECTION.function, list(types.map((type) => number(type)))],
      [SECTION.element, list([fill(1, [...waiting])])],
      [SECTION.code, list(code(inRest))],
    ]),
  };
  // Compiling throws, with the reason, if a part is not valid.
  Object.values(parts).forEach((part) => new WebAssembly.Module(part));
  return parts;
}
