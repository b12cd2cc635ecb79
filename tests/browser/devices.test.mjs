import { execFileSync } from "node:child_process";
import { cameraState, fitCamera, pickPhoto, refuseCamera, showToCamera, spoilPictures } from "./camera.mjs";
import { BROKEN, OFFLINE, PHONE, expect, expectAccessible, openJob, planned, test } from "./harness.mjs";
import {
  addRemnant, backUp, expectRack, openWith, photograph, pickBackup, press, sample, shopWith, show, storedLengths, storedLog, storedRack, toast, tubeJob,
} from "./shop.mjs";

const dialog = (page) => page.locator("dialog[open]");
const says = (page, words) => expect(dialog(page).getByText(words)).toBeVisible();
const newDevice = async (newProfile) => (await newProfile()).newPage();

async function takeLink(page) {
  const link = await page.locator("#share-link").inputValue();
  const picture = await photograph(page.locator(".share-qr"));
  await press(dialog(page).last(), "Close");
  return { link, picture };
}

async function share(page) {
  await press(page, "Share");
  return takeLink(page);
}

async function pasteLink(page, text) {
  await press(page, "Paste or scan a link");
  await page.locator("#open-link").fill(text);
  await press(dialog(page), "Open");
}

/** Makes a page Safari's, in a tab or installed. An iPad has points of touch, and a Mac has none. */
function inSafari(page, standalone, touchPoints) {
  return page.addInitScript(([standalone, touchPoints]) => {
    Object.defineProperty(navigator, "standalone", { value: standalone });
    Object.defineProperty(navigator, "maxTouchPoints", { value: touchPoints });
  }, [standalone, touchPoints]);
}

test("a plan is cut on another device while offline, and its receipt, returned twice, makes the racks equal", OFFLINE, async ({ page: desk, site, newProfile }) => {
  await openWith(desk, site, shopWith([["40x40x2", 2000, "Bay 1"], ["Oak", 700]]));
  const saw = await newDevice(newProfile);
  await saw.goto(site.url);
  await pickBackup(saw, await backUp(desk));
  await press(saw, "Restore");
  await expect(saw.locator(".device-status")).toContainText("Ready: Retalho opens here with no network");
  await openJob(desk, site, tubeJob("Gate", 1500, 5000));
  const plan = await share(desk);

  await saw.goto("about:blank");
  site.refuse = /./;
  await saw.goto(plan.link);
  await planned(saw);
  await press(saw, "Cut at the saw");
  for (const [bar, next] of [["Bar 1 of 2", "Next bar"], ["Bar 2 of 2", "Finish"]]) {
    await says(saw, bar);
    await says(saw, /mark it R-000[34]/);
    await press(saw, "Tick all");
    await press(saw, next);
  }
  await press(dialog(saw), "Check the remnants");
  await saw.locator(".offcut", { hasText: "from R-0001" }).getByLabel("Length").fill("480");
  await press(saw, "Update the rack");
  await says(saw, "Take this receipt back");
  await expectAccessible(saw);
  const receipt = await takeLink(saw);
  expect(execFileSync("zbarimg", ["--quiet", "--raw", "--nodbus", "png:-"], { input: receipt.picture, encoding: "utf8" }).trim()).toBe(receipt.link);
  site.refuse = null;

  const before = await storedLog(desk);
  await press(desk, "Open its receipt");
  await pickPhoto(desk, receipt.picture);
  await expect(dialog(desk).locator(".out")).toHaveText([/R-0001 · 2000 mm/]);
  await expect(dialog(desk).locator(".in", { hasText: "480 mm · 40x40x2 · Bay 1" })).toBeVisible();
  await expectAccessible(desk);
  expect(await storedLog(desk)).toBe(before);
  await press(desk, "Update the rack");
  await toast(desk, "The rack is up to date");
  await desk.goto(receipt.link);
  await says(desk, "already has this receipt");
  await press(dialog(desk), "OK");

  expect(await storedLengths(desk)).toEqual([480, 700, 1000]);
  expect(await storedRack(desk)).toEqual(await storedRack(saw));
  await show(desk, "Plan");
  await expect(desk.locator(".cut-done")).toBeVisible();
  await show(saw, "Rack");
  await press(saw.locator(".rack-history"), "Receipt");
  expect((await takeLink(saw)).link).toBe(receipt.link);
});

test("the saw shows the codes that the desk reserved, and its own after a spoiled piece", async ({ page: desk, site, newProfile }) => {
  await openJob(desk, site, tubeJob("Gate", 1000, 1500));
  const saw = await newDevice(newProfile);
  await saw.goto((await share(desk)).link);
  await press(desk, "Cut at the saw");
  await says(desk, "mark it R-0001");
  await press(dialog(desk), "Close");
  await planned(saw);
  await press(saw, "Cut at the saw");
  await says(saw, "Keep 3500 mm and mark it R-0001");
  await press(saw, "Spoiled a piece");
  await saw.locator(".saw-pieces button").first().click();
  await press(dialog(saw), "Plan again");
  await says(saw, "Planned again");
  await saw.reload();
  await press(dialog(saw), "Close");
  await expect(saw.locator(".cut-held").getByRole("button", { name: "Receipt" })).toBeVisible();
  await press(saw, "Cut at the saw");
  const mark = /Keep 2000 mm and mark it (R-[A-Z]{3}-0001)/;
  const [, code] = mark.exec(await dialog(saw).getByText(mark).textContent());
  for (const step of ["Tick all", "Finish", "Receipt"]) await press(dialog(saw), step);

  await desk.goto((await takeLink(saw)).link);
  await press(desk, "Update the rack");
  await expectRack(desk, [`${code} 2000 mm`]);
  await show(desk, "Plan");
  await expect(desk.locator(".cut-done")).toBeVisible();
});

test("a linked job that is kept, or ordered again, is cut under its link's codes", async ({ page: desk, site, newProfile }) => {
  const saw = await newDevice(newProfile);
  await openJob(desk, site, tubeJob("Gate", 4000));
  for (const code of ["R-0001", "R-0002"]) {
    await saw.goto((await share(desk)).link);
    await planned(saw);
    await expect(saw.locator(".cut-done")).toHaveCount(0);
    const before = await storedLog(saw);
    await press(saw, "Make it my job");
    await expect(saw.getByText("This plan went to the saw")).toBeVisible();
    await expect.poll(() => storedLog(saw)).not.toBe(before);
    await saw.reload();
    await press(saw, "Mark as cut");
    await expect(saw.locator(".offcut code")).toHaveText([code]);
    await press(saw, "Update the rack");
    await desk.goto((await takeLink(saw)).link);
    await press(desk, "Update the rack");
    await toast(desk, "The rack is up to date");
    await show(desk, "Plan");
    await press(desk, "Cut it again, as a new job");
    await planned(desk);
  }
});

test("a receipt that is damaged, or is for another device, changes nothing until the user decides", PHONE, async ({ page, site }) => {
  const [shop, receipt] = [shopWith([]), (await sample("receipt-1.txt")).trim()];
  await openWith(page, site, shop, `#${receipt.slice(0, -9)}`);
  await toast(page, "This receipt is damaged or cut short");
  const before = await storedLog(page);
  await page.goto(`${site.url}#${receipt}`);
  await says(page, "has never had the plan");
  await expectAccessible(page);
  await press(page, "Pass it on");
  const passedOn = await takeLink(page);
  expect(await storedLog(page)).toBe(before);

  await page.goto(passedOn.link);
  await press(page, "Keep it here");
  await expectRack(page, ["R-0002 500 mm"]);
  await press(page.locator(".toast"), "Undo");
  await expectRack(page, []);
});

test("a merge shows what will change, asks about a code that clashes, and can be undone", async ({ page, site, newProfile }) => {
  const other = await newDevice(newProfile);
  for (const [device, material, length] of [[page, "Oak", "700"], [other, "Pine", "900"]]) {
    await device.goto(site.url);
    await addRemnant(device, material, length);
    await toast(device, "Write R-0001 on it");
  }
  const backup = await backUp(other);
  await pickBackup(page, backup);
  await says(page, "R-0001 · 900 mm · Pine");
  await says(page, "It disagrees with this device on 1 thing");
  await expect(dialog(page).locator(".out")).toHaveCount(0);
  await expectAccessible(page);
  await press(page, "Merge");
  await toast(page, "The backup is merged");
  await expect(page.locator(".remnant")).toHaveCount(2);
  await expect(page.locator(".conflicts")).toContainText("More than one remnant bears the code R-0001");
  await expectAccessible(page);
  await page.getByRole("button", { name: /^Give a new code to .*Pine/ }).dblclick();
  await expect(page.locator(".conflicts")).toHaveCount(0);
  await expect(page.locator(".remnant", { hasText: "Pine" })).toContainText(/R-[A-Z]{3}-0001/);
  await press(page.locator(".toast"), "Undo");
  await expect(page.locator(".conflicts")).toBeVisible();

  await pickBackup(page, backup);
  await says(page, "No remnant and no job would change");
  await dialog(page).getByLabel("Replace").check();
  await expect(dialog(page).locator(".out", { hasText: "Oak" })).toBeVisible();
  await press(page, "Cancel");
  await press(page.locator(".rack-history li", { hasText: "Merged a backup" }), "Undo");
  await expectRack(page, ["R-0001 700 mm"]);
});

test("a backup brings the device's choices, and what was set aside, to a new one", async ({ page, site, newProfile }) => {
  await page.goto(`${site.url}logo.svg`);
  await page.evaluate(() => Object.assign(localStorage, { "retalho.aside.1": "?", "retalho.label-paper": "a4-21" }) && null);
  await openWith(page, site, await sample("stored-1.json"));
  const other = await newDevice(newProfile);
  await other.goto(site.url);
  await pickBackup(other, await backUp(page));
  await press(other, "Restore");
  await toast(other, "The backup is restored");
  await expect.poll(() => other.evaluate(() => localStorage.getItem("retalho.device"))).toContain("a4-21");
  expect(await other.evaluate(() => localStorage.getItem("retalho.aside.1"))).toBe("?");
});

test("on an iPad, Safari warns before installing, and the installed app takes the rack and a link by pasting", PHONE, async ({ page: safari, site, newProfile }) => {
  await inSafari(safari, false, 5);
  await safari.addInitScript(() => Object.defineProperty(navigator, "clipboard", { value: { writeText: async (text) => (window.copied = text) } }));
  await openWith(safari, site, shopWith([["Oak", 700]]));
  await expect(safari.getByText("has storage of its own and starts empty")).toBeVisible();
  await expectAccessible(safari);
  await press(safari, "Copy the rack");
  await toast(safari, "Copied");

  const app = await newDevice(newProfile);
  await inSafari(app, true, 5);
  await app.goto(site.url);
  await expect(app.getByText("This app has storage of its own")).toBeVisible();
  await expectAccessible(app);
  await pasteLink(app, await safari.evaluate(() => window.copied));
  await press(app, "Restore");
  await expectRack(app, ["R-0001 700 mm"]);
  await expect(app.getByText("This app has storage of its own")).toHaveCount(0);

  await pasteLink(app, "https://example.com/#top");
  await says(app, "This is not a link of Retalho's");
  await press(app, "Cancel");
  await pasteLink(app, `Cut this today: https://example.com/retalho/#${(await sample("link-1.txt")).trim()} Thanks!`);
  await expect(app.locator(".shopping", { hasText: "R-0042" })).toBeVisible();
  await app.reload();
  await expect(app.locator(".shopping", { hasText: "R-0042" })).toBeVisible();
});

test("on a Mac, the app in the Dock tells of its own storage, and Safari has the button that it names", async ({ page: safari, site, newProfile }) => {
  const app = await newDevice(newProfile);
  await inSafari(app, true, 0);
  await app.goto(site.url);
  await expect(app.getByText("This app has storage of its own")).toBeVisible();

  await inSafari(safari, false, 0);
  await openWith(safari, site, shopWith([["Oak", 700]]));
  await expect(safari.getByText("or the Dock, Retalho has storage of its own")).toBeVisible();
  await expect(safari.getByRole("button", { name: "Copy the rack" })).toBeVisible();
});

test("no file picker names a kind of file that iOS doesn't know, and would grey out", async ({ page, site }) => {
  const kinds = () => page.locator("input[type=file]").evaluateAll((inputs) => [...new Set(inputs.map((input) => input.accept))].sort());
  await page.goto(site.url);
  await expect.poll(kinds).toEqual([""]);
  await show(page, "Rack");
  await press(page, "Paste a list");
  await expect(dialog(page).locator("input[type=file]")).toHaveCount(1);
  expect(await kinds()).toEqual(["", ".json,application/json"]);
});

test("the scanner goes on after frames that end its worker, and tells only of many in a row", BROKEN, async ({ page, site, newProfile }) => {
  await openJob(page, site, tubeJob("Gate", 1234));
  const saw = await newDevice(newProfile);
  await saw.goto(`${site.url}#rack`);
  await fitCamera(saw);
  await showToCamera(saw, (await share(page)).picture);
  await spoilPictures(saw, 1_000);
  await press(saw, "Paste or scan a link");
  await press(saw, "Scan with the camera");
  await says(saw, "Scanning failed");
  expect(await saw.evaluate(() => window.picturesToSpoil)).toBeLessThanOrEqual(995);
  await saw.evaluate(() => (window.picturesToSpoil = 0));
  await expect(saw.locator(".bar-key")).toContainText("1234");
  await expect(saw.locator("#obstacle-failed")).toBeHidden();
});

test("a photo that ends the reader's worker is tried again at another size", BROKEN, async ({ page, site }) => {
  await openJob(page, site, tubeJob("Gate", 1234));
  const { picture } = await share(page);
  await show(page, "Rack");
  await spoilPictures(page, 1);
  await press(page, "Paste or scan a link");
  await pickPhoto(page, picture);
  await expect(page.locator(".bar-key")).toContainText("1234");
  expect(await page.evaluate(() => window.picturesToSpoil)).toBe(0);
});

test("a plan's QR code is read by the camera, which then goes off", async ({ page, site, newProfile }) => {
  await openJob(page, site, tubeJob("Gate", 1234));
  const saw = await newDevice(newProfile);
  await saw.goto(`${site.url}#rack`);
  await fitCamera(saw);
  await press(saw, "Paste or scan a link");
  await press(saw, "Scan with the camera");
  await expectAccessible(saw);
  await press(saw, "Turn the camera off");
  await expect.poll(() => cameraState(saw)).toBe("ended");
  // In WebKitGTK a canvas's stream keeps its first picture.
  await showToCamera(saw, (await share(page)).picture);
  await press(saw, "Scan with the camera");
  await expect(saw.locator(".bar-key")).toContainText("1234");
  expect(await cameraState(saw)).toBe("ended");
});

test("a refused camera says so, and a photo serves instead", async ({ page, site }) => {
  await openJob(page, site, tubeJob("Gate", 1234));
  const { picture } = await share(page);
  await show(page, "Rack");
  await refuseCamera(page);
  await press(page, "Paste or scan a link");
  await press(page, "Scan with the camera");
  await says(page, "The camera was refused");
  for (const photo of [Buffer.from("no picture"), await photograph(dialog(page))]) {
    await pickPhoto(page, photo);
    await says(page, "No QR code was found in that photo");
  }
  await pickPhoto(page, picture);
  await expect(page.locator(".guest-banner")).toBeVisible();
});

test("a site that could not be cached says so, and a reload mends it", OFFLINE, async ({ page, site }) => {
  site.refuse = /icon-512/;
  await page.goto(`${site.url}#rack`);
  await expect(page.locator(".banners")).toContainText("could not be kept for use offline");
  await expect(page.locator(".device-status .failed")).toContainText("could not be kept for use offline");
  await expectAccessible(page);
  site.refuse = null;
  await press(page, "Reload");
  await expect(page.locator(".device-status")).toContainText("Ready: Retalho opens here with no network");
});
