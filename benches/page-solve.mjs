// Solves cases through the built page in Chromium: the worker's time and memory, and the wait for a first plan.
//
//   node benches/page-solve.mjs CASES.jsonl... [--every K] [--time-limit SECONDS] [--native PROGRAM] [--verbose]
//
// With --native it also runs the command line, and compares times and plans where both end in a proof.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";
import { Reader } from "../scripts/wasm-sections.mjs";
import { spread, withPage } from "./page-support.mjs";

/** @typedef {{ stock: number, count: number, parts: number[] }} Bar */
/** @typedef {{ milliseconds: number, proven: boolean, bars: Bar[] }} Solve */

const SETTLING_MS = 300;

const { values: options, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    every: { type: "string", default: "1" },
    "time-limit": { type: "string", default: "10" },
    native: { type: "string" },
    verbose: { type: "boolean" },
  },
});

/**
 * Runs in the page. Opens a job of one material by its link, and listens in on the worker that solves it.
 * @param {{ job: string, seconds: string }} order
 * @returns {Promise<{ milliseconds: number, reply: string, firstPlan: number }>}
 */
async function solveInPage({ job, seconds }) {
  const post = Worker.prototype.postMessage;
  /** @type {Promise<{ milliseconds: number, reply: string }>} */
  const solved = new Promise((resolve, reject) => {
    Worker.prototype.postMessage = function (/** @type {string} */ request) {
      if (request.startsWith("solve exact")) {
        const posted = performance.now();
        this.addEventListener("error", () => reject(new Error("the worker failed")));
        this.addEventListener("message", ({ data, timeStamp }) => {
          if (data.startsWith("last ")) resolve({ milliseconds: timeStamp - posted, reply: data.slice(5) });
        });
      }
      post.call(this, request.replace(/^solve exact \d+/, `solve exact ${Math.round(1000 * Number(seconds))}`));
    };
  });
  const began = performance.now();
  location.hash = `job=${encodeURIComponent(job)}`;
  await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
  await new Promise((resolve) => {
    const watcher = new MutationObserver(() => document.querySelector(".headline") && resolve(watcher.disconnect()));
    watcher.observe(document.body, { childList: true, subtree: true });
  });
  document.body.getBoundingClientRect();
  const firstPlan = performance.now() - began;
  return { ...(await solved.finally(() => (Worker.prototype.postMessage = post))), firstPlan };
}

/**
 * A reply of src/web/solver/protocol.rs, whose numbers and lists are written as WebAssembly's are.
 * @param {string} reply
 */
function readClaim(reply) {
  const reader = new Reader(Buffer.from(reply, "base64"));
  if (reader.number() !== 0 || reader.number() !== 1) throw new Error("the worker gave no plan");
  const bars = reader.list((bar) => ({ stock: bar.number(), count: bar.number(), parts: bar.list((part) => part.number()) }));
  return { bars, proven: reader.number() === 0 };
}

/**
 * @param {string} program
 * @param {string} job
 * @returns {Solve}
 */
function solveNatively(program, job) {
  const began = performance.now();
  const command = ["solve", "-", "--format", "json", "--time-limit", `${options["time-limit"]}`];
  const { stdout } = spawnSync(program, command, { input: job, maxBuffer: 1 << 30, encoding: "utf8" });
  const milliseconds = performance.now() - began;
  const [plan] = JSON.parse(stdout).materials;
  return { milliseconds, proven: plan.status === "optimal", bars: plan.bars };
}

/**
 * A module's memory never shrinks, so this is the most that any living worker has used.
 * @param {import("playwright-core").Page} page
 */
async function workerMegabytes(page) {
  const size = "wasm_bindgen({}).then(({ memory }) => memory.buffer.byteLength / 1e6)";
  return Math.max(...(await Promise.all(page.workers().map((worker) => worker.evaluate(size).then(Number)))));
}

/** @param {Solve} solve */
const patterns = ({ bars }) => JSON.stringify(bars.map(({ stock, count, parts }) => [stock, count, parts]));

for (const file of files) {
  const lines = readFileSync(file, "utf8").trim().split("\n");
  await withPage(async (page) => {
    const results = [];
    for (const line of lines.filter((_, index) => index % Number(options.every) === 0)) {
      const { name, job: parsed } = JSON.parse(line);
      const job = JSON.stringify(parsed);
      const { reply, ...timing } = await page.evaluate(solveInPage, { job, seconds: `${options["time-limit"]}` });
      const browser = { ...timing, ...readClaim(reply) };
      const megabytes = await workerMegabytes(page);
      // Neither the command line nor the next case should compete with the drawing of this one.
      await page.locator("[data-plan-status=optimal], [data-plan-status=feasible]").waitFor();
      await page.waitForTimeout(SETTLING_MS);
      const native = options.native ? solveNatively(options.native, job) : undefined;
      results.push({ browser, native, megabytes });
      const times = [browser.firstPlan, browser.milliseconds, native?.milliseconds].map((time) => time?.toFixed(0));
      if (options.verbose) console.log(`  ${name}: first plan, worker, native ${times.join(", ")} ms`);
    }
    console.log(`${basename(file, ".jsonl")}: ${results.length} cases, ${results.filter(({ browser }) => browser.proven).length} proven in Chromium`);
    console.log(`  solve: ${spread(results.map(({ browser }) => browser.milliseconds))}`);
    console.log(`  first plan: ${spread(results.map(({ browser }) => browser.firstPlan))}`);
    console.log(`  worker memory: at most ${Math.max(...results.map(({ megabytes }) => megabytes)).toFixed(0)} MB`);
    const pairs = results.flatMap(({ browser, native }) => (browser.proven && native?.proven ? [[browser, native]] : []));
    if (pairs.length === 0) return;
    const [inBrowser, natively] = [0, 1].map((side) => pairs.reduce((sum, pair) => sum + pair[side].milliseconds, 0));
    const same = pairs.filter(([browser, native]) => patterns(browser) === patterns(native)).length;
    console.log(`  ${pairs.length} proven in both: ${inBrowser.toFixed(0)} ms against ${natively.toFixed(0)} ms natively, ${(inBrowser / natively).toFixed(2)} times; ${same} with the same plan`);
  });
}
