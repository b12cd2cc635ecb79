import { execFileSync } from "node:child_process";
import { OFFLINE, expect, expectAccessible, headline, openJob, planned, test } from "./harness.mjs";
import { download, expectRack, installed, markAsCut, openWith, press, shopWith, toast, tubeJob } from "./shop.mjs";

/** Three materials, with mitres, a trim, a remnant from the rack and a bar of many pieces. */
const GATE = {
  name: "Gate <b>",
  settings: { kerf: 3, trim_start: 10, min_remnant: 300 },
  parts: [
    { label: "Post", material: "80x80x3", length: 2150, quantity: 6 },
    { label: "Top rail", material: "40x40x2", length: 1820.5, quantity: 4, angles: [45, 45] },
    { label: "Stile", material: "40x40x2", length: 1400, quantity: 5, angles: [45, 45] },
    { label: "=1+1", material: "40x40x2", length: 99, quantity: 3 },
    { label: "Picket", material: "Flat 25x5", length: 1310, quantity: 18 },
    { label: "Spacer", material: "Flat 25x5", length: 85, quantity: 34 },
  ],
  stock: [{ length: 6000, price: 42.5 }],
};

const run = (program, options, input) => execFileSync(program, options, { input, stdio: "pipe", maxBuffer: 1e8 });
const pages = (pdf) => run("pdftotext", ["-layout", "-", "-"], pdf).toString().split("\f").slice(0, -1);
const paperSize = (pdf) => run("pdfinfo", ["-"], pdf).toString().match(/size: +([\d.]+) x ([\d.]+)/).slice(1).map((points) => Math.round((points * 25.4) / 72));

function codesOn(pdf, page) {
  const picture = run("pdftoppm", ["-r", "200", "-gray", "-f", page, "-l", page, "-"], pdf);
  return run("zbarimg", ["--quiet", "--raw", "--nodbus", "-Sdisable", "-Sqrcode.enable", "pgm:-"], picture).toString().trim().split("\n");
}

/** How near the ink of a page comes to its left, top, right and bottom, in millimetres. */
function margins(pdf, page) {
  const picture = run("pdftoppm", ["-r", "254", "-gray", "-f", page, "-l", page, "-"], pdf);
  const [width, height] = picture.toString("latin1", 0, 20).split(/\s+/).slice(1, 3).map(Number);
  let least = [width, height, width, height];
  picture.subarray(-width * height).forEach((grey, index) => {
    if (grey >= 128) return;
    const [x, y] = [index % width, Math.floor(index / width)];
    least = [x, y, width - 1 - x, height - 1 - y].map((pixels, side) => Math.min(pixels, least[side]));
  });
  return least.map((pixels) => pixels / 10);
}

const fontRequests = (site) => site.requests.filter((file) => file.endsWith(".ttf")).length;
const catchPrinting = (page) => page.addInitScript(() => (window.print = () => (window.printed = (window.printed ?? 0) + 1)));

async function openGate(page, site) {
  await catchPrinting(page);
  await openWith(page, site, shopWith([["40x40x2", 4300, "Bay 2"]]));
  await openJob(page, site, GATE);
}

async function printed(page, act) {
  const before = await page.evaluate(() => window.printed);
  await act();
  await expect.poll(() => page.evaluate(() => window.printed)).not.toBe(before);
}

test("with the server stopped, the sheet and the labels are saved as PDF, and their codes open the plan and the remnant", OFFLINE, async ({ page, site }) => {
  await openGate(page, site);
  await installed(page);
  site.stop();
  await page.reload();
  await planned(page);
  const answer = await headline(page).textContent();
  await press(page, "Download");
  const sheet = await download(page, "Cutting sheet (PDF)");
  expect([sheet.name, paperSize(sheet.bytes)]).toEqual(["Gate  b - plan.pdf", [210, 297]]);
  expect(pages(sheet.bytes).join()).toMatch(/Gate <b>[^]*R-0001 +Bay 2[^]*mark it R-0002/);

  await press(page, "Print");
  await press(page, "Labels…");
  await expectAccessible(page);
  const labels = await download(page, "Download PDF");
  expect(labels.name).toBe("Gate  b - labels.pdf");
  await expect(page.locator(".toast")).toHaveCount(0);
  await markAsCut(page);
  await page.goto(codesOn(labels.bytes, "1").sort()[0]);
  await expectRack(page, ["R-0002 1684 mm"]);
  await page.goto(codesOn(sheet.bytes, "1")[0]);
  await expect(headline(page)).toHaveText(answer);
});

test("a name that the PDF's font lacks is told, and the rest are printed", async ({ page, site }) => {
  await openJob(page, site, { unit: "in", parts: ["Стойка", "เสา"].map((label) => ({ label, length: 30 })), stock: [{ length: 96 }] });
  await press(page, "Download");
  const { bytes } = await download(page, "Cutting sheet (PDF)");
  await toast(page, "lacks letters of “เสา”, which");
  expect([paperSize(bytes), pages(bytes)[0]]).toEqual([[216, 279], expect.stringContaining("Стойка")]);
  expect(fontRequests(site)).toBe(0);
});

test("the font for Japanese is fetched when a name needs it, is told of when it can't be, and then serves offline", OFFLINE, async ({ page, site }) => {
  const parts = [{ label: "横梁", material: "角パイプ", length: 900 }, { label: "기둥", material: "丸パイプ", length: 900 }];
  await openJob(page, site, { parts, stock: [{ length: 6000 }] });
  await installed(page);
  expect(fontRequests(site)).toBe(0);
  const sheet = async () => {
    await press(page, "Download");
    return pages((await download(page, "Cutting sheet (PDF)")).bytes).join();
  };

  site.refuse = /font/;
  expect(await sheet()).toMatch(/\[1\] \ufffd[^]*\[2\] \ufffd/);
  await toast(page, "could not be loaded: it needs the network once");
  site.refuse = null;
  expect(await sheet()).toMatch(/角パイプ[^]*横梁/);
  await expect(page.getByText("could not be loaded")).toHaveCount(0);

  site.stop();
  await page.reload();
  await planned(page);
  await press(page, "Print");
  await press(page, "Labels…");
  const labels = pages((await download(page, "Download PDF")).bytes).join();
  for (const name of ["横梁", "角パイプ", "기둥", "丸パイプ"]) expect(labels).toContain(name);
});

test("Safari, which prints a page at another size, is offered its labels only as PDF", async ({ page, site }) => {
  const agent = "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.6 Safari/605.1.15";
  await page.addInitScript((value) => Object.defineProperty(navigator, "userAgent", { value }), agent);
  await openJob(page, site, GATE);
  await press(page, "Print");
  await press(page, "Labels…");
  await expect(page.getByRole("dialog")).toContainText("download the PDF and print that");
  await expect(page.getByRole("dialog").locator(".actions button")).toHaveText(["Download PDF"]);
  await page.getByLabel("Paper").selectOption({ index: 5 });
  expect(paperSize((await download(page, "Download PDF")).bytes)).toEqual([89, 36]);
});

test("a drawing that is saved before any sheet has the codes that the remnants then get", async ({ page, site }) => {
  await openJob(page, site, { ...tubeJob("Gate", 4000), settings: { kerf: 0, min_remnant: 300 } });
  await press(page, "Download");
  expect((await download(page, "Drawing (SVG)")).text).toContain("R-0001");
  await markAsCut(page);
  await expectRack(page, ["R-0001 2000 mm"]);
});

const READ_WORKBOOK = `
import io, json, sys, openpyxl
book = openpyxl.load_workbook(io.BytesIO(sys.stdin.buffer.read()))
print(json.dumps({sheet.title: [[[cell.value, cell.data_type] for cell in row] for row in sheet] for sheet in book}))`;

test("every download is whole, and openpyxl finds numbers as numbers and a formula as text", async ({ page, site }) => {
  await openGate(page, site);
  await press(page, "Download");
  await expectAccessible(page);
  const file = await download(page, "Workbook (xlsx)");
  expect(file.name).toBe("Gate  b - plan.xlsx");
  const book = JSON.parse(run("python3", ["-c", READ_WORKBOOK], file.bytes));
  expect(book.Parts[4].slice(1, 4)).toEqual([["=1+1", "s"], [99, "n"], [3, "n"]]);
  expect(book.Cuts.slice(1).reduce((sum, row) => sum + row[3][0], 0)).toBe(70);
  expect(book.Remnants.slice(1).map((row) => row[2][0]).join()).toMatch(/^R-0001,R-0002[^,]*(,R-\d+[^,]*)*$/);

  const saved = {};
  for (const name of ["Cuts (CSV)", "Drawing (SVG)", "Cutting sheet (HTML)", "Job (JSON)", "Plan (JSON)"]) {
    await press(page, "Download");
    saved[name] = (await download(page, name)).text;
  }
  expect(saved["Cuts (CSV)"]).toMatch(/\r\n40x40x2,'=1\+1,99,/);
  expect(await page.evaluate((svg) => !new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror"), saved["Drawing (SVG)"])).toBe(true);
  expect(saved["Cutting sheet (HTML)"]).toMatch(/^<!doctype html>[^]*mark it R-0002/);
  const [job, plan] = [JSON.parse(saved["Job (JSON)"]), JSON.parse(saved["Plan (JSON)"])];
  expect(plan.materials[1].bars.some((bar) => job.stock[bar.stock].label === "R-0001")).toBe(true);
});

test.describe("printed by the browser", () => {
  test.skip(({ browserName }) => browserName !== "chromium", "only Chromium's protocol prints a page as its print dialog would");

  test("the sheet holds the whole job on A4 and Letter, splits no pattern, and its code opens the plan", async ({ page, site, newProfile }) => {
    await openGate(page, site);
    await page.emulateMedia({ colorScheme: "dark" });
    await press(page, "Print");
    await printed(page, () => press(page, "Cutting sheet"));
    const patterns = await page.locator("#paper .cut").count();
    for (const format of ["A4", "Letter"]) {
      const texts = pages(await page.pdf({ format }));
      expect(texts[0]).toMatch(/^\s*Gate <b>[^]*To buy[^]*To fetch from the rack[^]*R-0001 +Bay 2/);
      expect(texts.join()).not.toMatch(/Download|Open a file/);
      const count = (pattern) => texts.map((text) => text.match(pattern)?.length ?? 0);
      const starts = count(/^\s*Bars? \d+\S* ·/gm);
      expect(count(/^\s*(Keep|Scrap) [\d.]+ mm|^\s*Nothing left/gm)).toEqual(starts);
      expect(texts.length).toBeGreaterThan(1);
      expect(starts.reduce((sum, more) => sum + more)).toBe(patterns);
    }
    const receiver = await (await newProfile()).newPage();
    await receiver.goto(codesOn(await page.pdf({ format: "A4" }), "1")[0]);
    await planned(receiver);
    await expect(headline(receiver)).toHaveText((await headline(page).textContent()).replace(/ · cost .* · material used [\d.]+/, ""));

    const codes = await page.locator("#paper .keep").allTextContents();
    await printed(page, () => page.keyboard.press("ControlOrMeta+p"));
    await expect(page.locator("#paper .keep")).toHaveText(codes);
    await markAsCut(page);
    await expect(page.locator("#paper")).toHaveCount(0);
    const [, length, code] = codes[0].match(/Keep (.+) · mark it (R-\d+)/);
    await expect(page.locator(".cut-done", { hasText: `${code} (${length})` })).toBeVisible();
  });

  test("labels fill sheets and rolls, and a remnant's code finds it on the rack", async ({ page, site }) => {
    await openGate(page, site);
    let pdf;
    for (const [index, size, each] of [[0, [210, 297], 21], [1, [210, 297], 14], [2, [216, 279], 30], [3, [216, 279], 10], [5, [89, 36], 1], [4, [62, 29], 1]]) {
      await press(page, "Print");
      await press(page, "Labels…");
      await page.getByLabel("Paper").selectOption({ index });
      if (index === 0) await expectAccessible(page);
      await printed(page, () => press(page.getByRole("dialog"), "Print"));
      pdf = await page.pdf({ preferCSSPageSize: true });
      const labels = await page.locator("#paper .label").count();
      expect(labels).toBeGreaterThan(70);
      expect([paperSize(pdf), pages(pdf).length]).toEqual([size, Math.ceil(labels / each)]);
    }
    const [address] = codesOn(pdf, String(1 + pages(pdf).findIndex((text) => text.includes("R-0002"))));
    await markAsCut(page);
    await page.goto(address);
    await expectRack(page, ["R-0002 1684 mm"]);
  });

  test("no label has ink where its printer can't print", async ({ page, site }) => {
    const parts = [{ label: "W".repeat(90), material: "M".repeat(90), length: 1234.5, quantity: 30, angles: [45, 22.5] }];
    await catchPrinting(page);
    await openJob(page, site, { name: "Jig ".repeat(30), settings: { allowance: 2, min_remnant: 300 }, parts, stock: [{ length: 2000 }] });
    for (const [index, unprintable] of [[1, [6.35, 6.35]], [3, [6.35, 6.35]], [4, [1.5, 3]], [5, [5.7, 1.5]]]) {
      await press(page, "Print");
      await press(page, "Labels…");
      await page.getByLabel("Paper").selectOption({ index });
      await printed(page, () => press(page.getByRole("dialog"), "Print"));
      const pdf = await page.pdf({ preferCSSPageSize: true });
      for (const number of ["1", "2"]) {
        margins(pdf, number).forEach((margin, side) => expect(margin, `paper ${index}, page ${number}, side ${side}`).toBeGreaterThanOrEqual(unprintable[side % 2]));
      }
    }
  });

  test("a bar of many different square parts with long names still fits one page", async ({ page, site }) => {
    const partsOf = (count) => Array.from({ length: count }, (_, index) => ({ label: "Spacer ".repeat(20), material: `M${count}`, length: 10 + index / 4 }));
    await catchPrinting(page);
    await openJob(page, site, { parts: [26, 76, 140].flatMap(partsOf), stock: [{ length: 6000 }] });
    await printed(page, () => page.keyboard.press("ControlOrMeta+p"));
    const texts = pages(await page.pdf({ format: "Letter" }));
    expect(texts.map((text) => [/Bar \d/.test(text), /Keep \d/.test(text)])).toEqual([[false, false], [true, true], [true, true], [true, true]]);
  });

  test("a bar of many mitred parts runs on over its pages, and loses no piece", async ({ page, site }) => {
    const parts = Array.from({ length: 76 }, (_, index) => ({ label: `Wedge${index}`, length: 10 + index / 4, angles: [22.5, 45] }));
    await catchPrinting(page);
    await openJob(page, site, { parts, stock: [{ length: 6000 }] });
    await printed(page, () => page.keyboard.press("ControlOrMeta+p"));
    const text = pages(await page.pdf({ format: "Letter" })).join("");
    expect([...new Set(text.match(/Wedge\d+/g))].sort()).toEqual(parts.map(({ label }) => label).sort());
    expect(text).toMatch(/Keep \d/);
  });
});
