// Lightens an optimised site's first load: the code of the rack, files and studies moves to a file of its own,
// which the page fetches once it has shown a plan (src/web/mounts.rs). Trunk runs this on its staging folder.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { split } from "./split-wasm.mjs";
import { readModule, writeModule } from "./wasm-sections.mjs";

/** The folders of src/web that are mounted only once the rest has come. */
const LATER = /\bweb::(cutting|export|import|jobs|offline|plan::details|rack|share|study|storage::(backup|trouble))::/;
/** Only code of their own: what Yew makes for each type is often merged with its twin from the shell. */
const OWN_CODE = /^(?!core::ptr::drop).*(::view$|\{closure)/;
/** What a first visit has no use for. With a stored shop, the page waits for the rest before it starts. */
const UNUSED_AT_FIRST = /^<?(retalho::formats::(link|stored|json::job_writer)|app::web::storage::lock)::/;

/** @param {string} name */
const canWait = (name) => (LATER.test(name) && OWN_CODE.test(name)) || UNUSED_AT_FIRST.test(name);

const site = process.env.TRUNK_STAGING_DIR;
if (site && process.env.TRUNK_PROFILE === "release") {
  for (const file of readdirSync(site).filter((file) => file.endsWith("_bg.wasm"))) {
    const bytes = readFileSync(join(site, file));
    if (file.startsWith("app")) {
      const { first, rest } = split(bytes, canWait);
      const [restFile, page] = [file.replace("_bg", "_rest"), join(site, "index.html")];
      writeFileSync(join(site, file), first);
      writeFileSync(join(site, restFile), rest);
      writeFileSync(page, readFileSync(page, "utf8").replace("data-wasm=", `data-rest="./${restFile}" data-wasm=`));
    } else {
      // Without its functions' names.
      writeFileSync(join(site, file), writeModule(readModule(bytes).sections));
    }
  }
}
