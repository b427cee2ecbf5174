// What each button prints, with the browser's own headers and footers on.
import { execFileSync } from "node:child_process";
import { button, field, fromMenu, inMenu, link, openAfresh, settled, visit } from "./support/actions.js";
import { expect, test } from "./support/site.js";

/** The text of each page, with no spaces. Playwright's own `pdf` leaves out the browser's headers. */
async function printPages(page, options = {}) {
  const devTools = await page.context().newCDPSession(page);
  const { data } = await devTools.send("Page.printToPDF", { displayHeaderFooter: true, preferCSSPageSize: true, ...options });
  const text = execFileSync("pdftotext", ["-raw", "-", "-"], { input: Buffer.from(data, "base64") }).toString();
  return text.normalize("NFKC").split("\f").slice(0, -1).map((one) => one.replace(/\s/g, ""));
}

/** Presses a button, waits for it to open the browser's dialog, and prints. */
async function printedBy(page, press, options) {
  await page.evaluate(() => {
    window.isAsked = false;
    window.print = () => (window.isAsked = true);
  });
  await press();
  await page.waitForFunction(() => window.isAsked);
  return printPages(page, options);
}

const fromMore = (page, name, options) => printedBy(page, () => fromMenu(page, "More", name), options);
const PAPERS = [{}, { paperWidth: 8.27, paperHeight: 11.69 }, { landscape: true }];

for (const [n, answer] of [[26, "(2,10,3)"], [479, "45morey-orbits"]]) {
  test(`the worksheet for n = ${n} and its key are one page each, and only the key has answers`, async ({ page }) => {
    await visit(page, `n=${n}`);
    for (const paper of PAPERS) {
      expect(await fromMore(page, "Print the answer key", paper)).toEqual([expect.stringContaining(answer)]);
      const sheets = await fromMore(page, "Print a blank worksheet", paper);
      expect(sheets).toEqual([expect.stringContaining("Name:")]);
      expect(sheets[0]).not.toContain(answer);
      expect(sheets[0]).not.toMatch(/ModularOrbits|127\.0/);
    }
  });
}

test("the browser's own Print gives the screen, even after a key was printed", async ({ page }) => {
  await visit(page, "n=71");
  await fromMore(page, "Print the answer key");
  const text = (await printPages(page)).join();
  expect(text).toContain("Countforn=71");
  expect(text).not.toContain("Answerkey");
});

test("a set and its key print apart, and afterwards each other button still prints what it says", async ({ page }) => {
  await visit(page, "n=11");
  await field(await inMenu(page, "More"), "Sheets for a class").fill("5");
  const sheets = await fromMore(page, "Print the set");
  expect(sheets.map((sheet) => sheet.match(/Sheet(\d):Theorbitsforn=(\d+)/).slice(1).join())).toEqual(["1,11", "2,17", "3,19", "4,14", "5,11"]);
  expect(await fromMore(page, "Print the set’s key")).toEqual([expect.stringMatching(/Answerkey.*sheets=5/)]);
  expect(await fromMore(page, "Print the answer key")).toEqual([expect.not.stringContaining("sheets")]);
  await expect(page).not.toHaveURL(/sheets/);
  await link(page, "Lesson").click();
  await settled(page);
  expect((await printPages(page))[0]).toContain("notesforn=11");

  await openAfresh(page, "n=11&sheets=5");
  expect(await printPages(page)).toEqual([...sheets, expect.stringContaining("Answerkey")]);
});

test("the address of a set says what it prints, and neither the title nor a link leads to the key", async ({ page }) => {
  await visit(page, "n=26&sheets=2");
  await expect(page.getByRole("status")).toContainText("prints 2 worksheets, and their key");
  await expect(page.locator("a[href*=sheets]")).toHaveCount(0);
  // Other browsers print these two in the margins, whatever the styles ask.
  await page.evaluate(() => addEventListener("beforeprint", () => (window.margins = `${document.title} ${location.hash}`)));
  expect(await printedBy(page, () => button(page, "Print the set").click())).toHaveLength(2);
  expect(await page.evaluate(() => window.margins)).toBe("n = 26 · Count · Modular Orbits #n=26&i=1");
  await expect(page).toHaveURL(/sheets=2/);
  await button(page, "Close").click();
  await expect(page).not.toHaveURL(/sheets/);
});
