// The check that every view and dialog must pass. Set PICTURES to a folder to get screenshots of each too.
import { join } from "node:path";
import { accessibilityFaults, expect } from "./harness.mjs";

const SIZES = [{ width: 360, height: 740 }, { width: 1360, height: 900 }];
/** By their place in the page's switch. French has the longest sentences, and German the longest words. */
const LANGUAGES = { en: 0, "pt-BR": 1, es: 2, de: 4, fr: 5 };

/** Runs in the page. Lists what scrolls sideways, and the words that are clipped, spill out of their box or are split. */
export function findLayoutFaults() {
  const SLACK = 1.5;
  /** A user's list may have any number of columns. */
  const MAY_SCROLL = ".preview .scroller, .grid.with-own";
  const faults = new Set();
  const report = (fault, element, text = "") => faults.add(`${fault}: ${element.localName}.${element.getAttribute("class") ?? ""} ${text}`);
  const root = [...document.querySelectorAll("dialog[open]")].at(-1) ?? document.body;
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true }) && getComputedStyle(element).clipPath === "none";
  const pen = document.createElement("canvas").getContext("2d");

  function checkControl(control, style) {
    const isSelect = control.localName === "select";
    const text = isSelect ? control.selectedOptions[0]?.text : control.value || control.placeholder;
    // A user's name may be of any length, but a figure must show whole.
    if (!isSelect && control.value && !control.matches(".number")) return;
    // Its open list shows the whole of it.
    if (isSelect && style.textOverflow === "ellipsis") return;
    pen.font = `${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    // Not from clientWidth, which in Firefox leaves an input's padding out.
    const edges = [style.paddingLeft, style.paddingRight, style.borderLeftWidth, style.borderRightWidth];
    const room = edges.reduce((room, edge) => room - parseFloat(edge), control.offsetWidth - (isSelect ? 16 : 0));
    if (text && pen.measureText(text).width > room + SLACK) report("clipped", control, text);
  }

  /** The nearest thing around an element whose edge shows, or cuts. */
  function boxOf(element) {
    const style = getComputedStyle(element);
    const hasEdge = style.overflowX !== "visible" || parseFloat(style.borderRightWidth) > 0 || element.matches("body, th, td, [role=columnheader]");
    return hasEdge && style.display !== "inline" ? element : boxOf(element.parentElement);
  }

  function checkWords(node, element) {
    const [box, range] = [boxOf(element), document.createRange()];
    const [edges, style] = [box.getBoundingClientRect(), getComputedStyle(box)];
    // An ellipsis is cut short on purpose, and says so.
    if (style.textOverflow === "ellipsis") return;
    for (const { 0: word, index } of node.data.matchAll(/[\p{L}\d]+/gu)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const { left, right, top, bottom, height } = range.getBoundingClientRect();
      const isBelow = !/auto|scroll/.test(style.overflowY) && (top < edges.top - height / 4 || bottom > edges.bottom + height / 4);
      if (left < edges.left - SLACK || right > edges.right + SLACK || isBelow) report("out of its box", box, word);
      const lines = new Set([...range.getClientRects()].filter(({ width }) => width > 0).map(({ top }) => Math.round(top)));
      if (lines.size > 1) report("split", element, word);
    }
  }

  function visit(element) {
    const style = getComputedStyle(element);
    if (style.display !== "contents" && !isShown(element)) return;
    const { left, right } = element.getBoundingClientRect();
    if (left < -SLACK || right > document.documentElement.clientWidth + SLACK) return report("off the screen", element);
    if (element.matches(`svg, textarea, ${MAY_SCROLL}`)) return;
    if (element.matches("input, select")) return checkControl(element, style);
    if (/auto|scroll/.test(style.overflowX) && element.scrollWidth > element.clientWidth + 1) report("scrolls sideways", element);
    for (const node of element.childNodes) {
      if (node.nodeType === Node.ELEMENT_NODE) visit(node);
      else if (node.nodeType === Node.TEXT_NODE) checkWords(node, element);
    }
  }

  visit(root);
  const page = document.documentElement;
  if (page.scrollWidth > page.clientWidth) report("scrolls sideways", page);
  return [...faults];
}

/** Works behind a dialog too, where a user could not. */
async function speak(page, tag) {
  await page.locator(".language select").evaluate((select, index) => {
    select.selectedIndex = index;
    select.dispatchEvent(new Event("change", { bubbles: true }));
  }, LANGUAGES[tag]);
  await page.waitForFunction((tag) => document.documentElement.lang === tag, tag);
}

async function takePictures(page, name) {
  const fullPage = (await page.locator("dialog[open]").count()) === 0;
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await page.screenshot({ path: join(process.env.PICTURES, `${name} ${colorScheme}.png`), fullPage });
  }
}

/**
 * Checks what is on screen at 360 and 1360 px wide: its layout in every language, and axe's rules in light and dark.
 * Leaves the page in English, at the size it had. The test goes on after a fault, so that one run finds them all.
 */
export async function expectFinished(page, name) {
  const [usual, faults] = [page.viewportSize(), []];
  for (const size of SIZES) {
    await page.setViewportSize(size);
    for (const tag of Object.keys(LANGUAGES).reverse()) {
      await speak(page, tag);
      const found = await page.evaluate(findLayoutFaults);
      if (tag === "de") found.push(...(await accessibilityFaults(page, size === SIZES[0] ? "light" : "dark")));
      faults.push(...found.map((fault) => `${size.width} ${tag} ${fault}`));
      if (process.env.PICTURES && (process.env.PICTURES_IN ?? "de") === tag) await takePictures(page, `${name} ${size.width}`);
    }
  }
  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize(usual);
  expect.soft(faults, name).toEqual([]);
}
