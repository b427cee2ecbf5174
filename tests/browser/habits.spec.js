// Readers' own keyboards, fonts and clipboards.
import { enter, openAfresh, settled, shows, visit } from "./support/actions.js";
import { textFaults } from "./support/sight.js";
import { expect, test } from "./support/site.js";
import { VIEWS } from "./support/views.js";

const keyDown = (target, init) =>
  target.evaluate((element, init) => element.dispatchEvent(new KeyboardEvent("keydown", { ...init, bubbles: true, cancelable: true })), init);

test("letter keys work by their place on a keyboard that is not Latin", async ({ page }) => {
  await visit(page, "view=walk&n=11&alpha=1,3");
  await keyDown(page.locator("body"), { key: "ч", code: "KeyX" });
  await shows(page, { element: "-1,3,4" });
  await visit(page, "view=lesson");
  await keyDown(page.locator("body"), { key: "لا", code: "KeyB" });
  await expect(page.getByTestId("blank")).toBeVisible();
});

test("the Enter that ends a composition does not take the field", async ({ page }) => {
  await visit(page);
  await page.getByTestId("n-input").fill("5");
  for (const [init, count] of [[{ isComposing: true }, 8], [{ keyCode: 229 }, 8], [{ keyCode: 13 }, 4]]) {
    await keyDown(page.getByTestId("n-input"), { key: "Enter", ...init });
    await settled(page);
    await shows(page, { "orbit-count": count });
  }
});

test("a copied formula is one line, which the field reads back", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const copied = async (locator) => {
    await locator.selectText();
    await page.keyboard.press("ControlOrMeta+c");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await visit(page, "n=11&i=3");
  expect(await copied(page.locator(".product"))).toBe("b × c = 3^2 + 11 = 20");
  await visit(page, "view=walk&n=11&alpha=-13,9");
  for (const formula of [await copied(page.getByTestId("element"))]) {
    await enter(page.getByTestId("alpha-input"), "1,3");
    await enter(page.getByTestId("alpha-input"), formula);
    await shows(page, { element: "-13,20,9" });
  }
});

for (const [width, height] of [[1280, 720], [390, 664]]) {
  test(`a default font of 24 px clips nothing at ${width} px`, async ({ page, context }) => {
    await page.setViewportSize({ width, height });
    await (await context.newCDPSession(page)).send("Page.setFontSizes", { fontSizes: { standard: 24, fixed: 24 } });
    for (const fragment of [...VIEWS.map(({ key }) => `view=${key}`), "n=11&i=3", "n=12", "n=999999999989&i=1000", "practice=1", "view=lesson&slide=term-3"]) {
      await openAfresh(page, fragment);
      await expect(page.locator("html")).toHaveCSS("font-size", "24px");
      expect.soft(await textFaults(page), fragment).toEqual([]);
    }
  });
}
