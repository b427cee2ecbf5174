import { button, enter, enterN, field, settled, shows, valuesOf, visit } from "./support/actions.js";
import { expect, test } from "./support/site.js";

const TERMS_OF_11 = ["1,6,1,4", "2,4,1,2", "3,6,2,2", "4,4,2,0", "5,9,4,1"];

test("opens on n = 11, with every orbit on the first screen", async ({ page }) => {
  await visit(page);
  await shows(page, { "orbit-count": 8, "a-plus-count": 9, term: TERMS_OF_11[0], "running-total": 4, "sum-total": 9 });
  await expect.poll(() => valuesOf(page, "y-orbit")).toEqual(["1,2,6 1,6,2 5,6,6", "1,3,4 2,5,3 3,4,5", "1,4,3 3,5,4 2,3,5"]);
  expect(await valuesOf(page, "zero-pair")).toEqual(["0,1,11 0,11,1", "0,-1,-11 0,-11,-1"]);
  for (const part of await page.locator("[data-testid], .mirror").all()) await expect(part).toBeInViewport({ ratio: 0.99 });
  await expect(page).toHaveTitle(/^n = 11: 8 orbits/);
});

test("Play builds the sum, closes the formula and stops", async ({ page }) => {
  await visit(page);
  await page.getByLabel("Speed").selectOption("Fast");
  await button(page, "Play").click();
  await expect(page.locator(".closing")).toContainText("8 orbits, which agrees with Theorem 1");
  await expect(page.locator(".running")).toContainText("4+2+2+0+1=9");
  await expect(button(page, "Play")).toBeVisible();
});

test("buttons, keys, the slider and the field all move through the terms", async ({ page }) => {
  await visit(page);
  await shows(page, { term: TERMS_OF_11[0] });
  const moves = [
    [() => page.keyboard.press("ArrowRight"), 2],
    [() => page.getByTestId("next-term").click(), 3],
    [() => page.keyboard.press("ArrowLeft"), 2],
    [() => button(page, "Last").click(), 5],
    [() => button(page, "Back").click(), 4],
    [() => button(page, "First").click(), 1],
    [() => page.getByRole("slider").fill("4"), 4],
    [() => enter(field(page, "Term"), "1+2"), 3],
  ];
  for (const [move, i] of moves) {
    await settled(page);
    await move();
    await shows(page, { term: TERMS_OF_11[i - 1], "running-total": [4, 6, 8, 8, 9][i - 1] });
  }
  await settled(page);
  await page.getByLabel("Skip zero terms").check();
  await page.getByTestId("next-term").click();
  await shows(page, { term: TERMS_OF_11[4] });
});

test("Space plays and pauses", async ({ page }) => {
  await visit(page, "n=1001");
  await page.keyboard.press("Space");
  await expect(button(page, "Pause")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(button(page, "Play")).toBeVisible();
});

test("a term's surviving pairs are the signatures that light up", async ({ page }) => {
  await visit(page, "n=11&i=3");
  await expect(page.locator(".product")).toContainText("20");
  await expect(page.locator(".pairs s")).toHaveText([/1 × 20/, /2 × 10/, /10 × 2/, /20 × 1/]);
  await expect(page.locator(".pairs .chip")).toHaveText(["4 × 5", "5 × 4"]);
  await expect(page.locator(".cards .lit")).toHaveText(["(3, 4, 5)", "(3, 5, 4)"]);
  await button(page, "4 × 5").hover();
  await expect(page.locator(".cards .marked")).toHaveText("(3, 4, 5)");
});

test("choosing a signature shows where y takes it, and goes to its term", async ({ page }) => {
  await visit(page);
  await button(page, "(2, 5, 3)").click();
  await expect(page.locator(".chosen-card")).toContainText("(5−2,5+3−2·2,5)=(3,4,5)");
  await expect(page.locator(".pairs .marked")).toHaveText("5 × 3");
  await settled(page);
  await button(page, "Close").click();
  await expect(page.locator(".chosen-card")).toHaveCount(0);
});

for (const [n, orbits, lesson] of [
  [1, 2, "no terms"],
  [2, 2, "is empty"],
  [3, 4, "2⅔"],
  [12, 8, "square-free"],
  [49, 10, "adds the"],
  [58, 4, "is empty"],
]) {
  test(`n = ${n} is a lesson, and its orbits can be counted on screen`, async ({ page }) => {
    await visit(page, `n=${n}`);
    await shows(page, { "orbit-count": orbits });
    await expect(page.locator(".lesson")).toContainText(lesson);
    await expect.poll(async () => 2 * (await valuesOf(page, "y-orbit")).length + (await valuesOf(page, "zero-pair")).length).toBe(orbits);
  });
}

test("the neighbours of n are square-free", async ({ page }) => {
  const input = page.getByTestId("n-input");
  await visit(page);
  await button(page, "Next square-free n").click();
  await expect(input).toHaveValue("13");
  await enterN(page, 49);
  await settled(page);
  await button(page, "n = 47").click();
  await button(page, "Previous square-free n").click();
  await expect(input).toHaveValue("46");
});

test("n is read as people type it, and shown as it was read", async ({ page }) => {
  await visit(page);
  for (const [typed, read, orbits] of [["10⁶+3", "1,000,003", 840], ["١١", "11", 8], ["1 000 003", "1,000,003", 840], ["n = 1e3", "1000", 72]]) {
    await enterN(page, typed);
    await expect(page.getByTestId("n-input")).toHaveValue(read);
    await shows(page, { "orbit-count": orbits });
  }
});

test("refused text gets its cause, stays in the field, and leaves the result", async ({ page }) => {
  const problem = page.getByTestId("problem");
  await visit(page, "n=11&i=3");
  const refusals = [["", "Nothing"], ["11.5", "whole number"], ["9^9^9^9", "10¹⁵"], ["1".repeat(201), "200"], ["<b>11</b>", "<b>11</b>"], ["-5", "positive"]];
  for (const [typed, cause] of refusals) {
    await enterN(page, typed);
    await expect(problem).toContainText(cause);
    await expect(page.getByTestId("n-input")).toHaveValue(typed);
    await shows(page, { "orbit-count": 8, "running-total": 8 });
  }
  await expect(problem).toHaveRole("alert");
  await button(page, "Use n = 5").click();
  await shows(page, { "orbit-count": 4 });
  await expect(problem).toHaveCount(0);
});
