import { mkdir, readFile, writeFile } from "node:fs/promises";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { PHONE, browserOf, cell, expect, expectAccessible, openJob, paste, planned, test } from "./harness.mjs";
import { press, toast } from "./shop.mjs";

const list = (name) => fileURLToPath(new URL(`../../crates/import/tests/lists/${name}`, import.meta.url));
const typed = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const preview = (page) => page.getByRole("dialog");
const summary = (page, words) => expect(page.locator(".preview-summary", { hasText: words })).toBeVisible();

const answer = (page, words) => page.locator(".answers button", { hasText: words }).first().click();

async function pick(page, file, table = "Parts") {
  const region = page.getByRole("region", { name: table });
  // Only Chromium's protocol answers a file chooser dependably.
  if (browserOf(page) !== "chromium") {
    return region.locator("input[type=file]").setInputFiles(typeof file === "string" ? typed(basename(file), await readFile(file)) : file);
  }
  const button = region.getByRole("button", { name: "Open a file…" });
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button.click()]);
  await chooser.setFiles(file);
}

async function drop(page, files) {
  const entries = Object.entries(files).map(([name, bytes]) => [name, [...bytes]]);
  const dataTransfer = await page.evaluateHandle((entries) => {
    const data = new DataTransfer();
    for (const [name, bytes] of entries) data.items.add(new File([new Uint8Array(bytes)], name));
    return data;
  }, entries);
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
}

const row = (page, index, table = "parts") => Promise.all([0, 1, 2, 3].map((column) => cell(page, table, index, column).inputValue()));

test("a CSV is previewed with its columns, its skipped rows and its total, and then planned", async ({ page, site }) => {
  await page.goto(site.url);
  await pick(page, list("solidworks.csv"));
  await summary(page, "2 materials, 12 pieces");
  await expect(page.locator(".preview th option:checked")).toHaveText(["Name", "Quantity", "Material", "Length", "Start angle", "End angle"]);
  await expect(page.locator(".preview-notes")).toHaveText(/Row 5: left out, since it has no length: .*PLATE/);
  await expectAccessible(page);
  await press(preview(page), "Add");
  await toast(page, "Imported 12 pieces");
  await expect.poll(() => row(page, 1)).toEqual(["1500.25", "2", "2", "TUBE, SQUARE 50 X 50 X 3"]);
  await expect(cell(page, "parts", 0, 4)).toHaveText(/° 45°$/);

  await pick(page, typed("bars.csv", "Comprimento (m);Preço\n6;R$ 42,50"), "Stock");
  await press(preview(page), "Add");
  await expect(page.locator(".headline", { hasText: "cost 127.50" })).toBeVisible();
  await planned(page, "optimal");
});

test("a dropped workbook is read, and its code loads only then", async ({ page, context, site }) => {
  const fetched = [];
  context.on("request", (request) => fetched.push(request.url()));
  await openJob(page, site, { parts: [{ length: 500 }], stock: [{ length: 6000 }] });
  const hasSpreadsheetCode = async () => {
    const programs = [...new Set(fetched)].filter((url) => url.includes(".wasm"));
    const texts = await Promise.all(programs.map(async (url) => (await fetch(url)).text()));
    return texts.some((text) => /sharedStrings|table:table-row/.test(text));
  };
  expect(await hasSpreadsheetCode()).toBe(false);

  await drop(page, { "Frame.xlsx": await readFile(list("inventor.xlsx")) });
  await press(preview(page), "Replace the table");
  await toast(page, "Imported 6 pieces");
  await expect.poll(() => row(page, 0)).toEqual(["600", "4", "Frame-001", "40x40x3 Steel"]);
  expect(await hasSpreadsheetCode()).toBe(true);
  await press(page.locator(".toast"), "Undo");
  await expect(cell(page, "parts", 0)).toHaveValue("500");
});

test("a zip of DSTV files and a workbook with hidden rows, dropped together, reach a proven plan", async ({ page, site }) => {
  await openJob(page, site, { parts: [{ length: 500 }], stock: [{ length: 12000 }] });
  await drop(page, { "members.zip": await readFile(list("members.zip")), "frame.xlsx": await readFile(list("filtered_rows.xlsx")) });
  await summary(page, "3 materials, 15 pieces");
  await expect(page.locator(".preview-notes")).toHaveText(/p1.nc1: left out as a plate.*frame.xlsx: 1 hidden row was left out/);
  await expectAccessible(page);
  for (const [name, more] of [["Take in hidden rows", "24 pieces"], ["Take in plates", "23 pieces"]]) {
    await page.getByLabel(name).check();
    await summary(page, more);
    await page.getByLabel(name).uncheck();
    await summary(page, "15 pieces");
  }
  await press(preview(page), "Replace the table");
  await expect.poll(() => Promise.all([0, 1, 2, 3, 4].map((index) => row(page, index)))).toEqual([
    ["5230.5", "4", "b1", "IPE200 S275JR"],
    ["3100", "2", "b2", "IPE200 S275JR"],
    ["2750", "3", "c1", "IPE200 S355J2"],
    ["720", "4", "Leg", ""],
    ["1100", "2", "Rail", ""],
  ]);
  await expect(page.locator(".headline", { hasText: "5 bars" })).toBeVisible();
  await planned(page, "optimal");
});

test("a dropped folder is read at any depth", async ({ page, context, site, browserName }, { outputDir }) => {
  test.skip(browserName !== "chromium", "only Chromium's protocol can drop a real folder");
  await mkdir(`${outputDir}/lists/deeper`, { recursive: true });
  // A browser lists a hundred entries at a time.
  for (let index = 0; index < 120; index++) await writeFile(`${outputDir}/lists/${index}.txt`, "1 x 500");
  await writeFile(`${outputDir}/lists/deeper/rails.csv`, "Length,Qty\n900,3");
  await page.goto(site.url);
  await expect(cell(page, "parts", 0)).toBeVisible();
  const browser = await context.newCDPSession(page);
  const data = { items: [], files: [`${outputDir}/lists`], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) await browser.send("Input.dispatchDragEvent", { type, x: 20, y: 20, data });
  await summary(page, "123 pieces, 62.7 m");
});

test("questions come one at a time, each answer with what it would give", async ({ page, site }) => {
  await page.goto(site.url);
  await pick(page, typed("frame.csv", "Code,Length 250,Length 300,Qty\nKS204,430,480,4\nKS310,600,650,2\nKS204,900,950,1"));
  await expect(page.locator(".question p")).toHaveText("Which column holds the length to cut?");
  await expect(page.locator(".answers button")).toHaveText([/Length 250.*likely.*7 pieces, 3.82 m/, /Length 300.*7 pieces, 4.17 m/]);
  await expect(preview(page).getByRole("button", { name: "Add" })).toBeDisabled();
  await expectAccessible(page);
  await page.locator(".answers button").last().dblclick();
  await expect(page.locator(".question p")).toHaveText(/What does the column “Code” hold/);
  await answer(page, "2 materials");
  await summary(page, /KS204\s*5 pieces\s*480 mm to 950 mm/);
  await press(preview(page), "Add");
  await expect.poll(() => row(page, 1)).toEqual(["650", "2", "", "KS310"]);
});

test("a row that was left out can be taken back", PHONE, async ({ page, site }) => {
  await page.goto(site.url);
  await pick(page, typed("gate.csv", "Name,Length,Qty\nLeg,700,2\nM8 bolt,40,6\nM6 bolt,30,4"));
  await summary(page, "2 pieces");
  await page.getByRole("button", { name: "Take it in" }).first().dblclick();
  await summary(page, "8 pieces");
  await press(preview(page), "Add");
  await toast(page, "Imported 8 pieces");
});

test("all that is corrected of a layout holds for its next list, as a file and as a paste", async ({ page, site }) => {
  const header = "Name;Length;Qty;Lot;Angle 1;Angle 2";
  // Windows-1250 has Ł and ł where Windows-1252 has £ and ³.
  const file = (line) => ({ name: "frame.csv", mimeType: "text/csv", buffer: Buffer.from(`${header}\n${line}`, "latin1") });
  await page.goto(site.url);
  await pick(page, file("£ata;72.500;4;Oak;60;60"));
  await preview(page).getByLabel("Encoding").selectOption("windows-1250");
  await preview(page).getByLabel("Decimal mark").selectOption("Point: 1,234.5");
  await preview(page).getByLabel("Lengths are in").selectOption("cm");
  await preview(page).getByLabel("A square end is").selectOption("90°");
  await preview(page).getByLabel("Lot").selectOption("Material");
  await summary(page, /Oak\s*4 pieces\s*72.5 cm/);
  await press(preview(page), "Add");
  await expect.poll(() => row(page, 0)).toEqual(["725", "4", "Łata", "Oak"]);

  await page.reload();
  await pick(page, file("S³up;90.250;2;Ash;70;70"));
  await expect(page.getByText("Read as you set it.")).toBeVisible();
  await press(preview(page), "Add");
  await expect.poll(() => row(page, 1)).toEqual(["902.5", "2", "Słup", "Ash"]);
  await expect(cell(page, "parts", 1, 4)).toHaveText(/20°.*20°/);
  await paste(cell(page, "parts", 2), `${header}\nRail;50.500;3;Elm;80;80`.replaceAll(";", "\t"));
  await press(preview(page), "Add");
  await expect.poll(() => row(page, 2)).toEqual(["505", "3", "Rail", "Elm"]);
  await expect(cell(page, "parts", 2, 4)).toHaveText(/10°.*10°/);

  await pick(page, file("Post;900;2;Ash;0;0"));
  await summary(page, "900 cm");
  await press(preview(page), "Forget that");
  await summary(page, "900 mm");
});

test("a list with no header is read as the last one like it was", async ({ page, site }) => {
  await page.goto(site.url);
  await pick(page, typed("a.txt", "300\t280\n350\t290"));
  await answer(page, "“B”");
  await press(preview(page), "Add");
  await expect.poll(() => row(page, 0)).toEqual(["280", "300", "", ""]);
  await pick(page, typed("b.txt", "400\t350\n380\t360"));
  await expect(page.getByText("read as you set the last one like it")).toBeVisible();
  await summary(page, "780 pieces");
  await page.keyboard.press("Escape");
  await paste(cell(page, "parts", 2), "400\t350\n380\t360");
  await summary(page, "780 pieces");
});

test("the questions can be answered, and the list added, with Enter alone", async ({ page, site }) => {
  await page.goto(site.url);
  await paste(cell(page, "parts", 0), "Code,Length 250,Length 300,Qty\nKS204,430,480,4\nKS310,600,650,2\nKS204,900,950,1");
  for (const name of [/Length 250.*likely/, /Material.*likely/, "Add"]) {
    await expect(preview(page).getByRole("button", { name })).toBeFocused();
    await page.keyboard.press("Enter");
  }
  await expect.poll(() => row(page, 1)).toEqual(["600", "2", "", "KS310"]);
});

test("a clean paste needs no preview, and one in inches sets the unit of an empty job", async ({ page, site }) => {
  await page.goto(site.url);
  await paste(cell(page, "parts", 0), "4 x 35 3/4\" leg\n2 @ 8'");
  await toast(page, "Imported 6 pieces in 2 rows");
  await expect(preview(page)).toHaveCount(0);
  await expect.poll(() => Promise.all([row(page, 0), row(page, 1)])).toEqual([["35 3/4", "4", "leg", ""], ["96", "2", "", ""]]);
});

test("an ambiguous number is asked about, and the unit and a column can be changed", PHONE, async ({ page, site }) => {
  await page.goto(site.url);
  await paste(cell(page, "parts", 0), await readFile(list("ambiguous_point.csv"), "utf8"));
  await expect(page.getByText("Which number is “1.250”?")).toBeVisible();
  await expect(preview(page).getByRole("button", { name: "Add" })).toBeDisabled();
  await expectAccessible(page);
  await answer(page, "1250");
  await summary(page, "1250 mm to 2400 mm");
  await preview(page).getByLabel("Peça").selectOption("Material");
  await page.getByLabel("Decimal mark").selectOption("Point: 1,234.5");
  await page.getByLabel("Lengths are in").selectOption("m");
  await summary(page, "5 pieces, 9.7 m");
  await press(preview(page), "Add");
  await toast(page, "Imported");
  await expect.poll(() => row(page, 1)).toEqual(["2400", "3", "", "B"]);
});

test("the sheet of a workbook can be changed", async ({ page, site }) => {
  await page.goto(site.url);
  await pick(page, list("french.xls"));
  await summary(page, "6 pieces");
  await page.getByLabel("Sheet").selectOption("Notes");
  await expect(page.getByText("no parts were found")).toBeVisible();
});

test("a row with an error is brought into the table and marked, and a file that is no list is refused", async ({ page, site }) => {
  await page.goto(site.url);
  await pick(page, typed("drawing.pdf", "%PDF-1.7"));
  await toast(page, "not a cut list");
  await pick(page, typed("huge.csv", "1".repeat(20_000_001)));
  await toast(page, "limit of 20 MB");
  await pick(page, list("bad_quantity.csv"));
  await expect(page.getByText("1 row with an error will be marked")).toBeVisible();
  await press(preview(page), "Add");
  await expect(page.locator("#parts-1-1[aria-invalid=true]")).toBeVisible();
  await expect.poll(() => Promise.all([row(page, 0), row(page, 1)])).toEqual([["1200", "4", "", ""], ["800", "two", "", ""]]);
});

test("20,000 rows come in, and the table can still be edited", async ({ page, site }) => {
  await page.goto(site.url);
  const rows = Array.from({ length: 20_000 }, (_, index) => `P${index},${300 + (index % 7) * 100},1`);
  await pick(page, typed("many.csv", `name,length,qty\n${rows.join("\n")}`));
  await press(preview(page), "Add");
  await toast(page, "20000 rows");
  expect(await page.locator("input").count()).toBeLessThan(1_000);
  await cell(page, "parts", 1, 1).fill("3");
  await expect(page.getByRole("region", { name: "Parts" }).getByText("20002 pieces")).toBeVisible();
});
