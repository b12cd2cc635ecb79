// Prints the licences of the crates that are compiled into the site, each distinct text once.
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { linkedPackages, packages } from "./crates.mjs";

/** The licence of its fonts lies beside them, in a folder. */
const FONTS = "dejavu";
const linked = linkedPackages();

/** @type {Map<string, string[]>} */
const holders = new Map();
for (const { name, version, source, license, manifest_path } of packages()) {
  if (!source || !linked.has(`${name} v${version}`)) continue;
  const folder = dirname(manifest_path);
  const files = readdirSync(folder, { withFileTypes: true, recursive: name === FONTS }).filter((file) => file.isFile() && /^(licen[cs]e|copyright|notice)/i.test(file.name));
  const texts = files.map((file) => readFileSync(join(file.parentPath, file.name), "utf8").trim());
  for (const text of texts.length > 0 ? texts : [`Licensed under ${license}.`]) {
    holders.set(text, [...(holders.get(text) ?? []), `${name} ${version}`]);
  }
}
for (const [text, crates] of holders) console.log(`==== ${crates.join(", ")}\n\n${text}\n`);
