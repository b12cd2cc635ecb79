import { inProfile } from "./drivers.mjs";
import { expect, test } from "./harness.mjs";
import { until } from "./programs.mjs";

const button = (words, within = "") => `${within}//button[not(@disabled)][normalize-space()="${words}"]`;

function text(browser, selector) {
  return until(selector, () => browser.run((selector) => document.querySelector(selector)?.textContent, selector));
}

/** Copies from a box of its own and pastes, both by keyboard. */
async function paste(browser, id, copied) {
  await browser.run((copied) => {
    const box = document.body.appendChild(document.createElement("textarea"));
    box.value = copied;
    box.focus();
    box.select();
  }, copied);
  await browser.control("c");
  await browser.run(() => document.querySelector("body > textarea").remove());
  await browser.click(`//input[@id="${id}"]`);
  await browser.control("v");
}

test("paste, solve, mark as cut, reload, share", async ({ browser: launched, site }) => {
  const headline = (browser) => text(browser, "[data-plan-status=optimal] .headline");
  const [link, bars] = await inProfile(launched, async (browser) => {
    await browser.open(site.url);
    await text(browser, ".welcome");
    await paste(browser, "parts-0-0", "1200\t3\tRail\n700\t2\tLeg\n");
    await paste(browser, "stock-0-0", "6000\t\t40\n");
    expect(await headline(browser)).toMatch(/^Buy 1 × 6000 mm · cost 40/);

    await browser.click(button("Mark as cut"));
    await browser.click(button("Update the rack", "//dialog"));
    await text(browser, ".cut-done");

    await browser.reload();
    await text(browser, ".cut-done");
    await browser.click(button("Rack", "//nav"));
    await expect.poll(() => text(browser, "main")).toMatch(/R-0001.*985/);
    await browser.click(button("Plan", "//nav"));
    await headline(browser);

    await browser.click(button("Share"));
    const link = await until("the link", () => browser.run(() => document.querySelector("#share-link")?.value));
    return [link, await text(browser, ".patterns")];
  });
  await inProfile(launched, async (browser) => {
    await browser.open(link);
    expect(await headline(browser)).toMatch(/^Buy 1 × 6000 mm(?! · cost)/);
    expect(await text(browser, ".patterns")).toBe(bars);
  });
});
