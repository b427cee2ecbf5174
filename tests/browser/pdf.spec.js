// What real PDFs hold. Emulating the print medium would hide faults, as it lets the page measure itself again.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { answersIn } from "./support/answers.js";
import { fromMenu, openAfresh, settled, visit } from "./support/actions.js";
import { holdBack } from "./support/delays.js";
import { withFirefox } from "./support/firefox.js";
import { expect, test } from "./support/site.js";

/** Each address, and what its pages must say. */
const PRINTOUTS = [
  ["view=picture&n=11", ["Orbits of the modular group for n = 11", "(1, 2, 6)", "(5, 6, 6)"]],
  ["view=picture&n=1000003&pick=0,1", ["Picture for n = 1,000,003", "reduced point"]],
  ["view=picture&n=2026&disk=1", ["in the disk"]],
  ["view=walk&n=11&alpha=-13,9", ["The coset diagram around", "(−13, 20, 9)", "(−13 + √−11)/9"]],
  ["view=walk&n=19&alpha=-25,14&beta=-25,14", ["are in the same orbit"]],
  ["view=classes&n=47", ["has 5 classes", "The orbit of (1, 16, 3)"]],
  ["view=table&from=1&to=1000&orbits=8", ["have 8 orbits", "The number of orbits for each n"]],
  ["view=table&from=1&to=1000", ["rows 1 to 120 of 608"]],
  ["view=paper&n=11", ["Paper for n = 11"]],
  ["n=11&i=3", ["Count for n = 11", "(3, 4, 5)", "both above 3"]],
  ["n=11&practice=1", ["Term 1 of 5", "3 × 4"]],
  ["n=1e13", ["Count for n = 10,000,000,000,000", "Theorem 2"]],
  ["view=lesson&n=11&slide=rings", ["notes for n = 11", "Its signature is (1, 4, 3)", "(−13, 20, 9)", "This base is alone in its orbit", "stay put", "8 orbits"]],
  ["view=lesson&n=2026", ["notes for n = 2026", "Terms 101 to 1013", "68 orbits"]],
  ["view=lesson&n=11&sheets=2", ["Sheet 2", "Answer key"]],
];
const ONLY_FOR_A_SCREEN = /Choose|Type an|Scroll for|Find an orbit|Word or matrix|Contents|Show all|Download|Random|Compare|not ready|Print /m;

/** MathML prints italic letters of its own, and a PDF keeps no reliable spaces. */
const plain = (text) => text.normalize("NFKC").replace(/\s/g, "");
const textOf = (pdf) => execFileSync("pdftotext", ["-raw", "-", "-"], { input: pdf }).toString();
const pagesOf = (pdf) => textOf(pdf).split("\f").length - 1;
const pictureOf = (pdf) => execFileSync("pdftoppm", ["-r", "40", "-singlefile", "-"], { input: pdf });

function check(pdf, fragment, phrases, browser) {
  writeFileSync(test.info().outputPath(`${browser}-${fragment.replace(/\W+/g, "-")}.pdf`), pdf);
  const text = textOf(pdf).normalize("NFKC");
  expect.soft(phrases.filter((phrase) => !plain(text).includes(plain(phrase))), fragment).toEqual([]);
  expect.soft(text.match(ONLY_FOR_A_SCREEN), fragment).toBeNull();
}

test("from Chromium, each view prints what it says, and no control", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 625 });
  for (const [fragment, phrases] of PRINTOUTS) {
    await openAfresh(page, `${fragment}&theme=dark`);
    for (const format of ["A4", "Letter"]) check(await page.pdf({ format }), fragment, phrases, `chromium-${format}`);
  }
});

for (const format of ["A4", "Letter"]) {
  test(`on ${format}, nothing spills onto a page of its own, and later pages keep their headings and numbers`, async ({ page }) => {
    const printed = async (fragment, options) => {
      await openAfresh(page, fragment);
      return page.pdf({ format, ...options });
    };
    for (const n of [26, 27]) expect.soft(pagesOf(await printed(`n=${n}&sheets=6`))).toBe(7);
    // WebKit prints this much larger.
    expect.soft(textOf(await printed("n=26&sheets=2", { scale: 1.07 })).split("\f")[1]).toContain("Sheet 2");
    for (const landscape of [false, true]) expect.soft(pagesOf(await printed("view=picture", { landscape }))).toBe(1);
    expect.soft(textOf(await printed("view=table&to=1000", { pageRanges: "2" }))).toContain("divisors");
    expect.soft(textOf(await printed("view=lesson", { pageRanges: "3" }))).toMatch(/^3$/m);
  });
}

test("from Firefox, each view prints what it says, and no control", ({ site }) =>
  withFirefox(async (page) => {
    await page.setViewport({ width: 420, height: 700 });
    for (const [fragment, phrases] of PRINTOUTS) {
      await page.goto("about:blank");
      await page.goto(`${site}#${fragment}&theme=dark`);
      await settled(page);
      check(await page.pdf({ format: "A4" }), fragment, phrases, "firefox");
    }
  }));

test("a page prints the same from either theme, and Walk and Table from any window", async ({ page }) => {
  const printed = async (fragment, width, theme) => {
    await page.setViewportSize({ width, height: 625 });
    await openAfresh(page, `${fragment}&theme=${theme}`);
    return pictureOf(await page.pdf());
  };
  for (const [fragment, width] of [["view=picture&n=2026", 1366], ["view=walk", 360], ["view=table&to=30", 360]]) {
    const [dark, light] = [await printed(fragment, 1366, "dark"), await printed(fragment, width, "light")];
    expect.soft(dark.equals(light), fragment).toBe(true);
  }
});

test("the notes are at most nine pages, and leave nothing in the document", async ({ page }) => {
  await visit(page, "view=lesson&slide=term-3");
  await page.evaluate(() => (window.print = () => (window.isPrinting = true)));
  await fromMenu(page, "Chapters", "Print the lesson as notes");
  await page.waitForFunction(() => window.isPrinting);
  expect([7, 8, 9]).toContain(pagesOf(await page.pdf({ format: "A4" })));
  await expect(page.getByTestId("term")).toHaveCount(1);
});

test("the notes are whole though they are printed before any worker has answered", async ({ page }) => {
  await holdBack(page, "**/worker_bg*");
  await page.goto("#view=lesson&n=1000003");
  await page.getByTestId("slide").waitFor();
  await expect(page.locator(".notes > *")).toHaveCount(0);
  check(await page.pdf(), "early", ["419 y-orbits", "1257", "840 orbits"], "chromium");
});

test("while a student is practising, the notes give no answer away", async ({ page }) => {
  await visit(page, "view=lesson&n=11&practice=1");
  const text = textOf(await page.pdf());
  expect(text).toContain("You are practising");
  expect(answersIn(text)).toEqual([]);
});
