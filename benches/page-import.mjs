// How long the built page takes in Chromium to preview 20,000 rows, and to put them in its table.
//
//   node benches/page-import.mjs
import { withPage } from "./page-support.mjs";

const rows = Array.from({ length: 20_000 }, (_, row) => `Part ${row},IPE${100 + (row % 9) * 20},${300 + (row % 4000)}.5,${1 + (row % 5)}`);
const buffer = Buffer.from(`Name,Profile,Length (mm),Qty\n${rows.join("\n")}`);

await withPage(async (page) => {
  const browser = await page.context().browser()?.newBrowserCDPSession();
  // On a busy machine the time that the page and its workers ran says more than the clock.
  const working = async () => {
    const processes = (await browser?.send("SystemInfo.getProcessInfo"))?.processInfo ?? [];
    return processes.reduce((sum, { type, cpuTime }) => sum + (type === "renderer" ? 1000 * cpuTime : 0), 0);
  };
  /** @type {[string, () => Promise<void>, string][]} */
  const steps = [
    ["to the preview", () => page.locator(".editor [type=file]").first().setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer }), ".preview"],
    ["into the table", () => page.locator(".preview .primary").dispatchEvent("click"), "#parts-5-0"],
  ];
  for (const [name, act, result] of steps) {
    const [worked, began] = [await working(), performance.now()];
    await act();
    await page.waitForFunction((result) => document.querySelector(result), result);
    console.log(`20,000 rows ${name}: ${(performance.now() - began).toFixed(0)} ms, ${((await working()) - worked).toFixed(0)} ms of CPU`);
  }
});
