import { button, enter, field, inMenu, link, settled, shows, visit } from "./support/actions.js";
import { expect, test } from "./support/site.js";

const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);

test("Present fills the screen, follows a clicker, and is left at the same term", async ({ page }) => {
  await visit(page);
  await link(page, "Present").click();
  await expect(page).toHaveURL(/#view=present&n=11&i=1$/);
  await expect.poll(() => isFullScreen(page)).toBe(true);
  await expect(page.getByTestId("n-input")).toHaveCount(0);
  for (const [key, i] of [["PageDown", 2], ["Space", 3], ["ArrowRight", 4], ["PageUp", 3], ["End", 5], ["ArrowLeft", 4]]) {
    await page.keyboard.press(key);
    await expect(page.getByTestId("term")).toHaveAttribute("data-value", new RegExp(`^${i},`));
  }
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("PageDown");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(/#n=11&i=4$/);
  await expect.poll(() => isFullScreen(page)).toBe(false);
});

test("a key counts the moment the list of keys has closed", async ({ page }) => {
  await visit(page, "view=present");
  await button(page, "Keys").click();
  await button(page, "Close").evaluate((close) => {
    close.closest("dialog").close();
    close.dispatchEvent(new KeyboardEvent("keydown", { key: " ", bubbles: true }));
  });
  await shows(page, { term: "2,4,1,2" });
});

test("Present works where full screen is refused", async ({ page }) => {
  await page.addInitScript(() => (Element.prototype.requestFullscreen = () => Promise.reject(new TypeError("refused"))));
  await visit(page);
  await link(page, "Present").click();
  await settled(page);
  await button(page, "Next").click();
  await shows(page, { term: "2,4,1,2" });
});

test("a slide is in large type and needs no scrolling", async ({ page }) => {
  for (const step of ["n=11&i=1", "n=11&i=5", "n=3", "n=12&i=6", "n=71&i=1", "n=71&i=35", "n=1000003&i=3", "n=999999999989&i=7"]) {
    await visit(page, `view=present&${step}`);
    expect(await page.getByTestId("term").evaluate((term) => parseFloat(getComputedStyle(term).fontSize))).toBeGreaterThan(27);
    expect.soft(await page.evaluate(() => document.documentElement.scrollHeight), step).toBe(720);
  }
});

test("the tour opens only when asked, ends at 8, and can be left", async ({ page }) => {
  const tour = page.getByRole("region", { name: "Tour" });
  await visit(page, "view=picture&tour=1");
  await expect(tour).toContainText("What is being counted?");
  await page.getByTestId("point").first().waitFor();
  for (let step = 2; step <= 8; step++) {
    await settled(page);
    await button(page, "Next step").click();
    await expect(tour).toContainText(`Step ${step} of 8`);
  }
  await shows(page, { "running-total": 9 });
  await button(page, "Previous step").click();
  await button(page, "Leave the tour").click();
  await expect(tour).toHaveCount(0);
  await expect(page).toHaveURL(/#n=11&i=3$/);
});

for (const [i, guess, hint] of [[3, 4, "forget to double"], [1, 6, "use < for ≤"], [5, 2, "square root twice"]]) {
  test(`practice: ${guess} for term ${i} gets its hint, and a second miss the working`, async ({ page }) => {
    await visit(page, `n=11&i=${i}&practice=1`);
    await enter(field(page, "Predict"), guess);
    await expect(page.locator(".practice")).toContainText(hint);
    await expect(page.locator("[data-testid=term], [data-testid=running-total], [data-state=lit], .pairs")).toHaveCount(0);
    await enter(field(page, "Predict"), 99);
    await expect(page.getByTestId("term")).toBeVisible();
  });
}

test("practice runs by keyboard alone", async ({ page }) => {
  await visit(page);
  await (await inMenu(page, "Options")).getByLabel("Practice").check();
  await field(page, "Predict").focus();
  for (const answer of ["4", "2"]) {
    await expect(field(page, "Predict")).toBeFocused();
    await page.keyboard.type(`${answer}\n`);
    await expect(page.locator(".practice")).toContainText(`Right: the term is ${answer}`);
    await expect(button(page, "Next question")).toBeFocused();
    await page.keyboard.press("Enter");
  }
});

test("printing gives a handout of the current n, whatever the view", async ({ page }) => {
  await visit(page, "view=walk&n=11");
  await page.emulateMedia({ media: "print" });
  const handout = page.locator(".handout");
  await expect(handout.locator("tbody td:nth-child(5)")).toHaveText(["4", "2", "2", "0", "1"]);
  await expect(handout.locator("li").first()).toHaveText("(1, 2, 6) → (1, 6, 2) → (5, 6, 6)");
  await expect(handout).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
});
