// Lightens an optimised site's first load: the code of the rack, files and studies moves to a file of its own,
// which the page fetches once it has shown a plan (src/web/mounts.rs). Trunk runs this on its staging folder.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { split } from "./split-wasm.mjs";
import { readModule, writeModule } from "./wasm-sections.mjs";

/** The folders of src/web that are mounted only once the rest has come. */
const LATER = /\bweb::(cutting|export|import|jobs|offline|plan::details|rack|share|study|storage::(backup|trouble))::/;
/** Only code of their own: what is made for each type is often merged with its twin from the shell. */
const OWN_CODE = /^(?!core::ptr::drop).*(::view$|\{closure)|^<*app::(?!.*worker_folder)/;
/** So is many a short function. */
const SHORTEST_OWN_CODE = 200;
/** What a first plan has no use for. A call that comes early all the same waits for the rest (static/start.js). */
const UNUSED_AT_FIRST = [
  // With a stored shop, the page waits for the rest before it starts.
  /^<?retalho::formats::(link|stored|json::job_writer)::/,
  // Changing and listing the rack.
  /^<*app::web::storage::(lock::|take_back|vault::(change|locked|set_aside|texts_set_aside|Vault>::save))/,
  /retalho::rack::(listing::|remnants::sort|\w+::\w+>::(exchange|file_ticket|search))/,
  // Faults, and numbers of many digits.
  /^<?(console_error_panic_hook|core::panicking|std::panicking)::|slice_error_fail|as core::fmt::Debug>::fmt$/,
  /^serde_json::lexical::bhcomp::|^core::(num::(imp::)?flt2dec|fmt::float)::|^<f64 as alloc::string::ToString>/,
];

/**
 * @param {string} name
 * @param {number} size
 */
function canWait(name, size) {
  const isLater = LATER.test(name) && OWN_CODE.test(name) && size >= SHORTEST_OWN_CODE;
  return isLater || UNUSED_AT_FIRST.some((kind) => kind.test(name));
}

/**
 * @param {string} site
 * @param {string} page
 */
function splitPrograms(site, page) {
  for (const file of readdirSync(site).filter((file) => file.endsWith("_bg.wasm"))) {
    const bytes = readFileSync(join(site, file));
    if (file.startsWith("app")) {
      const { first, rest } = split(bytes, canWait);
      const restFile = file.replace("_bg", "_rest");
      writeFileSync(join(site, file), first);
      writeFileSync(join(site, restFile), rest);
      page = page.replace("data-wasm=", `data-rest="./${restFile}" data-wasm=`);
    } else {
      // Without its functions' names.
      writeFileSync(join(site, file), writeModule(readModule(bytes).sections));
    }
  }
  return page;
}

/**
 * One style sheet, without comments, compresses far better than ten.
 * @param {string} site
 * @param {string} page
 */
function joinStyles(site, page) {
  const LINK = /<link rel="stylesheet" href="([^"]+)"\s*\/?>\s*/g;
  const files = Array.from(page.matchAll(LINK), ([, file]) => join(site, file));
  const styles = files.map((file) => readFileSync(file, "utf8").replace(/\/\*.*?\*\/|^ +/gms, "")).join("");
  const name = `styles-${createHash("sha256").update(styles).digest("hex").slice(0, 16)}.css`;
  files.forEach((file) => rmSync(file));
  writeFileSync(join(site, name), styles);
  return page.replace(LINK, "").replace("</head>", `<link rel="stylesheet" href="./${name}"></head>`);
}

const site = process.env.TRUNK_STAGING_DIR;
if (site && process.env.TRUNK_PROFILE === "release") {
  const page = join(site, "index.html");
  writeFileSync(page, joinStyles(site, splitPrograms(site, readFileSync(page, "utf8"))));
}
