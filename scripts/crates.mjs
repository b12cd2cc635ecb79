// What cargo knows of the crates that the site is built from.
import { execFileSync } from "node:child_process";

const TARGET = "wasm32-unknown-unknown";

/** @param {string} words */
const cargo = (words) => execFileSync("cargo", `${words} --locked --features web`.split(" "), { encoding: "utf8", maxBuffer: 1e8 });

/** @returns {{ name: string, version: string, source: string | null, license: string, manifest_path: string }[]} */
export const packages = () => JSON.parse(cargo(`metadata --format-version 1 --filter-platform ${TARGET}`)).packages;

/** Those that are no tool of the build, each like `serde v1.0.0`. */
export function linkedPackages() {
  const tree = cargo(`tree --target ${TARGET} --edges normal,no-proc-macro --prefix none`);
  return new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
}
