// Copies the font for a PDF's Chinese, Japanese and Korean into the site, from the crate that the command line has it from.
import { copyFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { packages } from "./crates.mjs";

const site = process.argv[2] ?? process.env.TRUNK_STAGING_DIR;
if (!site) throw new Error("usage: node scripts/font.mjs SITE");

const crate = packages().find(({ name }) => name === "mupdf-fonts-droid");
if (!crate) throw new Error("the font's crate is not among the dependencies");
copyFileSync(join(dirname(crate.manifest_path), "fonts/DroidSansFallbackFull.ttf"), join(site, "font-cjk.ttf"));
