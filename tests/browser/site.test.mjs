import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { BROKEN, SITE, expect, expectAccessible, test } from "./harness.mjs";

test("a page opened from a file says why it can't run", BROKEN, async ({ page, browserName }) => {
  test.skip(browserName === "webkit", "Playwright navigates there by script, which may not open a file");
  await page.goto(pathToFileURL(join(SITE, "index.html")).href);
  await expect(page.getByText("can't run from a file")).toBeVisible();
});

/** Each takes away what the last version below the minimum lacks. */
const TOO_OLD = {
  "Safari 16.3": () => (WebAssembly.validate = () => false),
  "Firefox 111": () => delete HTMLElement.prototype.inert,
  "Chrome 107": () => (CSS.supports = (_, value) => !value.includes("dvh")),
};

for (const [name, age] of Object.entries(TOO_OLD)) {
  test(`a browser like ${name} is told that it is too old, and what it needs`, async ({ page, site }) => {
    await page.addInitScript(age);
    await page.goto(site.url);
    await expect(page.getByText("too old for Retalho")).toBeVisible();
    await expect(page.getByText("Chrome 108 · Edge 108 · Firefox 112 · Safari 16.4")).toBeVisible();
    await expectAccessible(page);
    await expect(page.locator("#app")).toBeEmpty();
  });
}

test("a page whose program is missing says so", BROKEN, async ({ page, site }) => {
  site.refuse = /app.*\.wasm/;
  await page.goto(site.url);
  await expect(page.getByText("Retalho stopped, or could not load")).toBeVisible();
});

test("the page's policy allows nothing inline and no other origin", async ({ page, site }) => {
  await page.goto(site.url);
  const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy).toMatch(/^default-src 'none';/);
  const sources = new Set(policy.split("; ").flatMap((directive) => directive.split(" ").slice(1)));
  expect([...sources].sort()).toEqual(["'none'", "'self'", "'wasm-unsafe-eval'"]);
});
