// A tab is killed at each of its writes in turn.
import { expect, test } from "./harness.mjs";
import { addRemnant, expectRack, sample, storedLengths, storedLog } from "./shop.mjs";

test.skip(({ browserName }) => browserName !== "chromium", "only Chromium closes a tab that hangs");

/** Runs in the page: hangs just after its write of this number, to either storage, and says so first. */
function hangAtWrite(number) {
  for (const [kind, name] of [[IDBObjectStore, "put"], [Storage, "setItem"], [Storage, "removeItem"]]) {
    const write = kind.prototype[name];
    kind.prototype[name] = function (...record) {
      const outcome = write.apply(this, record);
      if (this === sessionStorage || record[0] === "retalho.draft" || --number > 0) return outcome;
      console.log(`hangs, showing: ${document.querySelector(".toast")?.textContent}`);
      for (;;);
    };
  }
}

/** Does `work` in a tab that is killed at that write. Gives what its toast said then, or `null` if it never got so far. */
async function killed(context, number, work) {
  const tab = await context.newPage();
  await tab.addInitScript(hangAtWrite, number);
  const hung = new Promise((resolve) => tab.on("console", (line) => line.text().startsWith("hangs") && resolve(line.text())));
  const lastWords = await Promise.race([hung, work(tab).then(() => null)]);
  await tab.close();
  return lastWords;
}

test("a tab that is killed while it saves loses nothing that it called saved", async ({ site, newProfile }) => {
  test.slow();
  const all = ["R-0001 700 mm", "R-0002 900 mm"];
  let calledSaved = 0;
  for (let number = 1; ; number++) {
    const context = await newProfile();
    const lastWords = await killed(context, number, async (tab) => {
      await tab.goto(site.url);
      for (const [code, length] of [["R-0001", "700"], ["R-0002", "900"]]) {
        await addRemnant(tab, "Oak", length);
        await expect(tab.locator(".toast", { hasText: code })).toBeVisible();
      }
    });
    const saved = lastWords === null ? 2 : Number(/R-000(\d)/.exec(lastWords)?.[1] ?? 0);
    const page = await context.newPage();
    await page.goto(site.url);
    await addRemnant(page, "Pine", "500");
    await expect(page.locator(".remnant", { hasText: "Pine" })).toBeVisible();
    const kept = (await page.locator(".remnant").count()) - 1;
    expect(kept, `killed at write ${number}`).toBeGreaterThanOrEqual(saved);
    await expect.poll(() => storedLengths(page)).toEqual([500, 700, 900].slice(0, kept + 1));
    await page.getByLabel("Search the rack").fill("oak");
    await expectRack(page, all.slice(0, kept));
    await page.close();
    if (lastWords === null) break;
    calledSaved += saved;
  }
  expect(calledSaved, "kills after something was called saved").toBeGreaterThan(0);
});

test("a tab that is killed while it migrates loses nothing", async ({ site, newProfile }) => {
  test.slow();
  const texts = JSON.parse(await sample("local-storage-3.json"));
  const leftOver = (tab) => tab.evaluate((keys) => keys.filter((key) => key in localStorage && key !== "retalho.draft"), Object.keys(texts));
  const logs = [];
  for (let number = 1, lastWords = ""; lastWords !== null; number++) {
    const context = await newProfile();
    const page = await context.newPage();
    await page.goto(`${site.url}logo.svg`);
    await page.evaluate((texts) => Object.assign(localStorage, texts) && null, texts);
    await page.close();
    lastWords = await killed(context, number, async (tab) => {
      await tab.goto(site.url);
      await expect.poll(() => leftOver(tab)).toEqual([]);
      await expect.poll(() => storedLengths(tab)).toEqual([900, 1000, 1500, 3000, 3500]);
    });
    const next = await context.newPage();
    await next.goto(`${site.url}#jobs`);
    await expect(next.getByText("1 of 4 cut")).toBeVisible();
    await expect.poll(() => leftOver(next)).toEqual([]);
    await expect.poll(() => storedLengths(next)).toEqual([900, 1000, 1500, 3000, 3500]);
    logs.push((await storedLog(next)).split("\n").sort());
    await next.close();
  }
  expect(logs.length).toBeGreaterThan(5);
  for (const [index, log] of logs.entries()) expect(log, `killed at write ${index + 1}`).toEqual(logs.at(-1));
});
