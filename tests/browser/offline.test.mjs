import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { BROKEN, OFFLINE, SITE, cell, expect, expectAccessible, openJob, planned, test } from "./harness.mjs";
import { addRemnant, expectRack, installed, markAsCut, press, show, tubeJob } from "./shop.mjs";

const workersOf = (folder) => readdirSync(folder).find((name) => name.startsWith("workers-"));
const offer = (page) => page.getByText("A new version of Retalho is ready");
const checkForUpdate = (page) => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));

/** The site as another release: files that keep their names from build to build now say `later`. */
function laterBuild(name) {
  const folder = test.info().outputPath(name);
  cpSync(SITE, folder, { recursive: true });
  for (const file of ["check.js", `${workersOf(folder)}/worker-loader.js`]) appendFileSync(join(folder, file), "\nself.later = true;\n");
  execFileSync(process.execPath, [fileURLToPath(new URL("../../scripts/offline.mjs", import.meta.url)), folder]);
  return folder;
}

/** Whether the page is of the later build, and whether a worker that it starts now would be. */
function builds(page) {
  return page.evaluate(async () => {
    const build = document.querySelector("meta[name=retalho-build]").content;
    const loader = await (await fetch(`workers-${build}/worker-loader.js`)).text();
    return [self.later === true, loader.includes("importScripts") ? loader.includes("self.later") : "missing"];
  });
}

test("with the server stopped, a new tab opens the app, solves a new job and marks it as cut", OFFLINE, async ({ page, context, site }) => {
  await page.goto(site.url);
  await installed(page);
  const tab = await context.newPage();
  await page.close();
  site.stop();

  await openJob(tab, site, tubeJob("A", 2000, 2500), "optimal");
  await markAsCut(tab);
  await tab.goto(`${site.url}index.html?from=home`);
  await expectRack(tab, ["R-0001 1500 mm"]);
  const files = readdirSync(SITE, { recursive: true }).filter((file) => file.includes(".") && file !== "service-worker.js" && !file.endsWith(".ttf"));
  const statuses = await tab.evaluate((files) => Promise.all(files.map(async (file) => (await fetch(file)).status)), files);
  expect(new Set(statuses)).toEqual(new Set([200]));
});

test("an update is offered, keeps the rack and the draft, and never mixes two builds", OFFLINE, async ({ page, context, site, browserName }) => {
  await openJob(page, site, tubeJob("A", 777));
  await addRemnant(page, "Oak", "900");
  await expectRack(page, ["R-0001 900 mm"]);
  await installed(page);
  const other = await context.newPage();
  await other.goto(site.url);
  await planned(other);

  site.folder = laterBuild("whole");
  await checkForUpdate(page);
  await expect(offer(page)).toBeVisible();
  await expectAccessible(page);
  await page.reload();
  await expect(offer(page)).toBeVisible();
  expect(await builds(page)).toEqual([false, false]);

  await Promise.all([page.waitForEvent("load"), press(page, "Update now")]);
  await expectRack(page, ["R-0001 900 mm"]);
  expect(await builds(page)).toEqual([true, true]);
  await show(page, "Plan");
  await expect(cell(page, "parts", 0)).toHaveValue("777");

  await expect(offer(other)).toBeVisible();
  expect(await builds(other)).toEqual([false, false]);
  await openJob(other, site, tubeJob("B", 1234), "optimal");
  await other.close();
  // Only Chromium's protocol tells when a closed tab is really gone.
  if (browserName !== "chromium") return;
  // The earlier build's cache goes at the first load that finds no other tab.
  const tabs = await context.newCDPSession(page);
  const openPages = async () => (await tabs.send("Target.getTargets")).targetInfos.filter(({ type, url }) => type === "page" && url.startsWith(site.url));
  await expect.poll(openPages).toHaveLength(1);
  await page.reload();
  await expect.poll(() => page.evaluate(() => self.caches.keys())).toHaveLength(1);
});

test("a deploy that is half done is not installed", OFFLINE, async ({ page, site }) => {
  await page.goto(site.url);
  await installed(page);
  site.folder = laterBuild("half");
  cpSync(join(SITE, "check.js"), join(site.folder, "check.js"));
  const outcome = await page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const found = new Promise((resolve) => registration.addEventListener("updatefound", () => resolve(registration.installing)));
    await registration.update();
    const worker = await found;
    while (worker.state === "installing") await new Promise((resolve) => worker.addEventListener("statechange", resolve));
    return worker.state;
  });
  expect(outcome).toBe("redundant");
  await page.reload();
  expect(await builds(page)).toEqual([false, false]);
});

// A worker that is still loading when the site changes fails, as it should.
test("with no service worker, a page still never gets another build's worker", BROKEN, async ({ page, site }) => {
  await page.goto(site.url);
  await expect(page.locator(".welcome")).toBeVisible();
  site.folder = laterBuild("plain");
  expect(await builds(page)).toEqual([false, "missing"]);
});

test("the manifest is valid, and its icons are of the sizes that it gives", OFFLINE, async ({ page, context, site, browserName }) => {
  test.skip(browserName !== "chromium", "only Chromium's protocol tells how a manifest was read");
  await page.goto(site.url);
  await installed(page);
  const session = await context.newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const { icons, display } = JSON.parse(data);
  expect(display).toBe("standalone");
  for (const { src, sizes } of icons.filter((icon) => icon.type === "image/png")) {
    const size = await page.evaluate(async (src) => {
      const image = await createImageBitmap(await (await fetch(src)).blob());
      return `${image.width}x${image.height}`;
    }, src);
    expect(size).toBe(sizes);
  }
});
