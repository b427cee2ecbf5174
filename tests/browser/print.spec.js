import { enter, field, fromMenu, inMenu, openAfresh, visit } from "./support/actions.js";
import { expect, test } from "./support/site.js";

const pages = async (page, format) => (await page.pdf({ format })).toString("latin1").match(/\/Type \/Page\b/g).length;
const handout = (page) => page.locator(".handout").textContent();

/** The text that is on the sheets when `ask` opens the browser's dialog. */
async function printedBy(page, ask) {
  await page.evaluate(() => {
    delete window.printed;
    window.print = () => (window.printed = document.querySelector(".handout").textContent);
  });
  await ask();
  return (await page.waitForFunction(() => window.printed)).jsonValue();
}

for (const [n, terms, answer] of [[26, "2 4 2 2 0 0 0 2 0 0 0 0 0", "(2, 10, 3)"], [479, "22 6 4 8 16 0 10 0 8 0 8 0 4", "45 more triangles"]]) {
  test(`the worksheet for n = ${n} and its key are one page each`, async ({ page }) => {
    await visit(page, `n=${n}`);
    for (const [choice, hasAnswers] of [["Print a blank worksheet", false], ["Print the answer key", true]]) {
      const printed = await printedBy(page, () => fromMenu(page, "More", choice));
      expect(printed.includes(answer)).toBe(hasAnswers);
      expect((await page.locator(".handout td:nth-child(5)").allTextContents()).join(" ").trim()).toBe(hasAnswers ? terms : "");
      expect([await pages(page, "A4"), await pages(page, "Letter")]).toEqual([1, 1]);
    }
  });
}

test("a set is a page for each sheet and then its key, and its address gives it again", async ({ page }) => {
  await visit(page, "n=11");
  const printed = await printedBy(page, async () => enter(field(await inMenu(page, "More"), "Sheets for a class"), 5));
  await expect(page.locator(".blank-sheet h1")).toHaveText([/1:.*11/, /2:.*17/, /3:.*19/, /4:.*14/, /5:.*11/]);
  expect(await pages(page, "Letter")).toBe(6);
  await openAfresh(page, new URL(page.url()).hash.slice(1));
  await expect.poll(() => handout(page)).toBe(printed);
});
