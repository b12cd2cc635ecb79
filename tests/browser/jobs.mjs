// Jobs for the browser tests and benchmarks.

/** Longest first needs three bars of 1000; the best plan needs two. */
export const SMALL = {
  settings: { kerf: 0, min_remnant: 300 },
  parts: [
    { label: "Leg", length: 400, quantity: 2 },
    { label: "Rail", length: 300, quantity: 4 },
  ],
  stock: [{ length: 1000 }],
};

/** So many lengths, with decimals, that no search proves it in its first ten seconds. */
export function hardJob(lengths = 1500) {
  let seed = 7;
  const next = (/** @type {number} */ below) => (seed = (seed * 48271) % 2147483647) % below;
  return {
    settings: { kerf: 3, min_remnant: 300 },
    parts: Array.from({ length: lengths }, () => ({ length: (40_000 + next(250_000)) / 100, quantity: 1 + next(5) })),
    stock: [
      { length: 6000, price: 61.3 },
      { length: 7300, price: 73.9 },
    ],
  };
}

/** Each part is over half a bar, so each has a pattern of its own. */
export function manyPatterns(count = 1000) {
  return {
    parts: Array.from({ length: count }, (_, row) => ({ label: `Beam ${row + 1}`, length: 3001 + row })),
    stock: [{ length: 6000 }],
  };
}
