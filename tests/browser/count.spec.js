import { button, enter, enterN, field, fromMenu, inMenu, link, playToTheEnd, settled, shows, valuesOf, visit, word } from "./support/actions.js";
import { expect, test } from "./support/site.js";

const TERMS_OF_11 = ["1,6,1,4", "2,4,1,2", "3,6,2,2", "4,4,2,0", "5,9,4,1"];

test("opens on n = 11, with the base of every orbit on the first screen", async ({ page }) => {
  await visit(page);
  await shows(page, { "orbit-count": 8, "a-plus-count": 9, term: TERMS_OF_11[0], "running-total": 4, "sum-total": 9 });
  await expect.poll(() => valuesOf(page, "y-orbit")).toEqual(["1,2,6 1,6,2 5,6,6", "1,3,4 2,5,3 3,4,5", "1,4,3 3,5,4 2,3,5"]);
  expect(await valuesOf(page, "zero-pair")).toEqual(["0,1,11 0,11,1", "0,-1,-11 0,-11,-1"]);
  await expect(page.locator(".circle")).toHaveText(["1", "2", "3", "1′", "2′", "3′", "4", "4′"]);
  for (const part of await page.locator("[data-testid], .circle").all()) await expect(part).toBeInViewport({ ratio: 0.99 });
  await expect(page).toHaveTitle(/^n = 11: 8 orbits/);
});

test("Play builds the sum, regroups it into the answer and stops", async ({ page }) => {
  await page.clock.install();
  await visit(page);
  await playToTheEnd(page);
  await shows(page, { ending: 8, "running-total": 9 });
  await expect(page.getByTestId("ending").locator(".step")).toHaveText(["9 ÷ 3 = 3", "3 × 2 = 6", "6 + 2 = 8"]);
  await expect(page.getByTestId("pair")).toHaveCount(0);
  await expect(page.locator(".block")).toHaveCount(9);
  await expect(button(page, "Play")).toBeVisible();
  await page.reload();
  await shows(page, { ending: 8 });
});

test("buttons, keys, the slider and the field all move through the terms", async ({ page }) => {
  await visit(page);
  await shows(page, { term: TERMS_OF_11[0] });
  const moves = [
    [() => page.keyboard.press("ArrowRight"), 2],
    [() => page.getByTestId("next-term").click(), 3],
    [() => page.keyboard.press("ArrowLeft"), 2],
    [() => page.keyboard.press("PageDown"), 3],
    [() => page.keyboard.press("PageUp"), 2],
    [() => fromMenu(page, "Go to", "Last"), 5],
    [() => button(page, "Back").click(), 4],
    [() => fromMenu(page, "Go to", "First"), 1],
    [() => page.getByRole("slider").fill("4"), 4],
    [async () => enter(field(await inMenu(page, "Go to"), "Term"), "1+2"), 3],
  ];
  for (const [move, i] of moves) {
    await settled(page);
    await move();
    await shows(page, { term: TERMS_OF_11[i - 1], "running-total": [4, 6, 8, 8, 9][i - 1] });
  }
});

test("Space plays and pauses", async ({ page }) => {
  await visit(page, "n=1001");
  await page.keyboard.press("Space");
  await expect(button(page, "Pause")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(button(page, "Play")).toBeVisible();
});

test("a term's surviving products are the signatures that light up", async ({ page }) => {
  await visit(page, "n=11&i=3");
  await expect(page.locator(".product")).toContainText("20");
  await expect(page.locator(".products .spoilt li")).toHaveText([/1 × 20/, /2 × 10/, /10 × 2/, /20 × 1/]);
  expect(await valuesOf(page, "pair")).toEqual(["4,5", "5,4"]);
  const inState = (state) => page.locator(`[data-testid=signature][data-state=${state}]`);
  await expect(inState("lit")).toHaveText(["(3, 4, 5)", "(3, 5, 4)"]);
  await expect(inState("ahead")).toHaveText(["(5, 6, 6)"]);
  await expect(inState("counted")).toHaveCount(6);
  await page.getByTestId("pair").first().hover();
  await expect(page.locator(".y-orbits .marked")).toHaveText("(3, 4, 5)");
});

for (const [n, orbits, reason] of [
  [1, 2, "x fixes (0, 1, 1)"],
  [2, 2, "The same formula holds"],
  [3, 4, "y fixes (1, 2, 2)"],
  [12, 8, "two signatures short"],
  [4, 4, "That adds 1"],
]) {
  test(`n = ${n} is told how the theorem is extended, and its orbits can be counted on screen`, async ({ page }) => {
    await visit(page, `n=${n}`);
    await shows(page, { "orbit-count": orbits });
    await expect(page.locator(".circle")).toHaveCount(orbits);
    await word(page, "extended").click();
    await expect(page.getByTestId("meaning")).toContainText(reason);
  });
}

test("only a square-free n above 3 is said to have Theorem 2 as the paper states it", async ({ page }) => {
  for (const [n, isCovered] of [[1, false], [2, false], [3, false], [4, false], [12, false], [27, false], [58, true]]) {
    await visit(page, `n=${n}`);
    await expect(page.locator(".theorem")).toContainText(isCovered ? "for square-free" : "extended");
  }
});

test("the strip has a block for each signature so far", async ({ page }) => {
  await visit(page, "n=11&i=3");
  await expect(page.locator(".block")).toHaveCount(8);
  const { x, y, width, height } = await page.getByRole("slider").boundingBox();
  await page.mouse.move(x + 0.02 * width, y + height / 2);
  await page.mouse.down();
  await shows(page, { term: TERMS_OF_11[0] });
  await page.mouse.move(x + 0.78 * width, y + height / 2, { steps: 5 });
  await page.mouse.up();
  await shows(page, { term: TERMS_OF_11[3] });
});

test("in Play the running total waits for its term, and the whole sum stays in sight", async ({ page }) => {
  await visit(page);
  await button(page, "Play").click();
  await expect(page.getByTestId("running-total")).toHaveCSS("animation-name", "appear");
  await expect(page.getByTestId("sum-total")).toHaveCSS("animation-name", "none");
});

test("in Play each survivor travels to its corner, unless motion is reduced", async ({ page }) => {
  await page.clock.install();
  await visit(page, "n=11&i=3");
  await page.clock.pauseAt(Date.now() + 600_000);
  await page.getByTestId("play").click();
  await expect(page.locator(".flying")).toHaveCount(2);
  await page.getByTestId("next-term").click();
  await shows(page, { term: TERMS_OF_11[3] });
  await expect(page.locator(".flying")).toHaveCount(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await button(page, "Back").click();
  await page.getByTestId("play").click();
  await expect(page.getByTestId("play")).toHaveText("Pause");
  await shows(page, { term: TERMS_OF_11[2] });
  expect(await page.evaluate(() => document.getAnimations().length + document.querySelectorAll(".flying").length)).toBe(0);
});

test("− and + step n, and a click in its field selects it", async ({ page }) => {
  await visit(page, "n=2");
  await page.getByTestId("n-more").click();
  await shows(page, { "orbit-count": 4 });
  for (let press = 0; press < 3; press++) await page.getByTestId("n-less").click({ force: true });
  await expect(page).toHaveURL(/#n=1&i=1$/);
  await page.getByTestId("n-input").click();
  await page.keyboard.type("26\n");
  await shows(page, { "orbit-count": 12 });
  await page.keyboard.press("Space");
  await expect(page.getByTestId("n-input")).toHaveValue("26");
  await expect(button(page, "Pause")).toBeVisible();
});

test("a long list says which y-orbits are on show, and has them in order", async ({ page }) => {
  await visit(page, "n=2026&i=3");
  const numbers = (await page.locator(".y-orbits .badge").allTextContents()).map(Number);
  await expect(page.locator(".a-plus .caption")).toHaveText("On show: the 6 that this term lights and the first 6 of the rest.");
  for (const group of [numbers.slice(0, 6), numbers.slice(6)]) expect(group).toEqual(group.toSorted((one, other) => one - other));
});

test("a list that scrolls says that the lit ones come first, but only if some are lit", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await visit(page, "n=2026&i=1");
  await expect(page.locator(".a-plus .scroll-sign")).toHaveText(/^Scroll for more/);
  await visit(page, "n=2026&i=3");
  await expect(page.locator(".a-plus .scroll-sign")).toHaveText(/^The lit ones come first/);
});

test("a typed n is applied when the reader clicks elsewhere", async ({ page }) => {
  await visit(page);
  await page.getByTestId("n-input").fill("71");
  await link(page, "Walk").click();
  await expect(page).toHaveURL(/#view=walk&n=71$/);
  await shows(page, { "orbit-count": 28 });
});

test("the neighbours of n are square-free", async ({ page }) => {
  const input = page.getByTestId("n-input");
  await visit(page);
  await fromMenu(page, "More", "Next square-free n");
  await expect(input).toHaveValue("13");
  await enterN(page, 49);
  await settled(page);
  await fromMenu(page, "More", "Previous square-free n");
  await expect(input).toHaveValue("47");
  await fromMenu(page, "More", "Previous square-free n");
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
  const refusals = [["", "Nothing"], ["11.5", "whole number"], ["9^9^9^9", "10²⁴"], ["1".repeat(201), "200"], ["<b>11</b>", "<b>11</b>"], ["-5", "positive"]];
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
