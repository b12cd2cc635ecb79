// Loads the page's program, whose file names the build writes into the page. An optimised build has it in two
// parts (scripts/split-wasm.mjs), and the program asks for the second through `loadRest`.
const meta = /** @type {HTMLElement} */ (document.querySelector("meta[name=retalho-app]"));
const { script = "", wasm, rest = "" } = meta.dataset;

/** @param {unknown} error */
function fail(error) {
  document.getElementById("obstacle-failed")?.removeAttribute("hidden");
  throw error;
}

/**
 * A table holds only WebAssembly's functions, so this passes one through a module that exports its one import.
 * @param {() => void} callback
 */
function forTable(callback) {
  const sections = [1, 4, 1, 96, 0, 0, 2, 7, 1, 1, 97, 1, 97, 0, 0, 7, 5, 1, 1, 97, 0, 0];
  const module = new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, ...sections));
  return new WebAssembly.Instance(module, { a: { a: callback } }).exports.a;
}

/**
 * The compiler may merge a function of the first part with its twin in the rest. A call to it must then wait.
 * @param {string} address
 */
function fetchNow(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.overrideMimeType("text/plain; charset=x-user-defined");
  request.send();
  return Uint8Array.from(request.responseText, (letter) => letter.charCodeAt(0));
}

/** @type {WebAssembly.Module | undefined} */
let compiledRest;

/** Not by streaming, which needs a host that knows WebAssembly's media type. */
async function compileRest() {
  return (compiledRest ??= await WebAssembly.compile(await (await fetch(rest)).arrayBuffer()));
}

async function start() {
  // A cached site has no reason to wait, and a request that blocks may pass its cache by.
  if (rest && navigator.serviceWorker?.controller) await compileRest();
  const program = await import(new URL(script, document.baseURI).href);
  const first = await program.default({ module_or_path: wasm });
  if (rest) {
    const loadNow = () => void new WebAssembly.Instance(compiledRest ?? new WebAssembly.Module(fetchNow(rest)), { first });
    first.bridge.set(0, forTable(loadNow));
  }
  return first;
}

async function loadRest() {
  const first = await started;
  if (rest) await WebAssembly.instantiate(await compileRest(), { first });
}

/** @type {Promise<void> | undefined} */
let loading;
Object.assign(window, { loadRest: (/** @type {() => void} */ then) => (loading ??= loadRest()).then(then, fail) });
const started = start().catch(fail);
export {};
