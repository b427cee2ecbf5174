// Marked words and their cards. `sweep.spec.js` checks where the cards go, in every engine.
import { announced, button, link, settled, shows, valuesOf, visit, word } from "./support/actions.js";
import { expect, test } from "./support/site.js";

const TERMS_OF_ART = ["numbers", "orbit", "x", "y", "signature", "a-plus", "y-orbit", "mirror", "pair", "base", "square-free", "d-of-n", "two-thirds", "sum", "term", "divisors", "small-divisors", "theorem-2"];

const card = (page) => page.getByTestId("meaning");
const places = (page) => page.locator("main [data-testid], .circle").evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));

test("each term of art in Count opens an instance and a way to the lesson, and moves nothing", async ({ page }) => {
  await visit(page, "n=11&i=3");
  expect(new Set(await valuesOf(page, "explained"))).toEqual(new Set(TERMS_OF_ART));
  const before = await places(page);
  for (const name of TERMS_OF_ART) {
    await word(page, name).click();
    await shows(page, { meaning: name });
    await expect(card(page).locator(".instance, .tree").first()).toContainText(/\d/);
    await expect(link(page, "See it in the lesson")).toBeVisible();
    expect(await places(page), name).toEqual(before);
    await button(page, "Close").click();
    await expect(word(page, name)).toBeFocused();
  }
});

test("a meaning is worked for this n and term, lights what it names, and leads to its slide", async ({ page }) => {
  await visit(page, "n=35&i=3");
  await word(page, "small-divisors").click();
  await expect(card(page)).toContainText("d≤3(44)=2: the divisors 1 and 2.");
  await word(page, "two-thirds").click();
  await expect(card(page)).toContainText("18÷3×2=12");
  await expect(page.locator("[data-lit]")).toHaveText(["23", /^18 signatures/, /6 y-orbits/, /6 mirrors/]);
  await link(page, "See it in the lesson").click();
  await expect(page).toHaveURL(/n=35.*slide=doubled/);
  await expect(card(page)).toHaveCount(0);
});

test("by keyboard a meaning opens, is spoken, leads on and back, and returns the focus", async ({ page }) => {
  await visit(page);
  await word(page, "theorem-2").press("Space");
  await expect(card(page)).toBeFocused();
  await expect(button(page, "Play")).toBeVisible();
  await word(card(page), "theorem-1").press("Enter");
  await expect(page.locator("aside [aria-live]")).toContainText("2 plus two thirds times 9 equals 8");
  await button(page, "Back to the last meaning").press("Enter");
  await shows(page, { meaning: "theorem-2" });
  await page.keyboard.press("Escape");
  await expect(card(page)).toHaveCount(0);
  await expect(word(page, "theorem-2")).toBeFocused();
});

test("opening a meaning pauses Play, and a step closes it", async ({ page }) => {
  await visit(page);
  await button(page, "Play").click();
  await word(page, "orbit").click();
  await expect(button(page, "Play")).toBeVisible();
  await page.getByTestId("next-term").click();
  await expect(card(page)).toHaveCount(0);
});

test("a signature opens as its number, and a mirror and a pair to their signatures", async ({ page }) => {
  await visit(page, "n=11&i=3");
  const before = await places(page);
  await button(page, "(2, 5, 3)").click();
  await shows(page, { meaning: "2,5,3", term: "3,6,2,2" });
  await expect(card(page).locator(".displayed math")).toHaveAttribute("alttext", "(2 + √(−11))/3");
  await expect(card(page)).toContainText("y takes it to (3, 4, 5).Term 2 counts it");
  expect(await places(page)).toEqual(before);
  await button(page, "Orbit 2′").click();
  const base = card(page).getByRole("button", { name: "in the base" });
  await expect(base).toHaveText(["(−3, −4, −5)", "(−2, −5, −3)", "(−1, −3, −4)"]);
  await page.getByTestId("zero-pair").first().click();
  await expect(base).toHaveText(["(0, 1, 11)", "(0, 11, 1)"]);
  await expect(page).toHaveURL(/pick=0,11$/);
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(/pick=0,11&card=0$/);
});

test("a click outside closes a card, the orbit stays chosen, and a reload leaves the card closed", async ({ page }) => {
  await visit(page, "n=11&i=3");
  await button(page, "(3, 4, 5)").click();
  await page.getByTestId("orbit-count").click();
  await expect(card(page)).toHaveCount(0);
  await page.getByTestId("next-term").click();
  await page.reload();
  await expect(page.locator(".y-orbits .marked")).toHaveText("(3, 4, 5)");
  await expect(card(page)).toHaveCount(0);
});

test("with the answer hidden, each term is asked and then answered, and nothing gives the rest away", async ({ page }) => {
  const givenAway = async () => {
    await announced(page);
    const text = `${await page.title()} ${await page.locator("#app").textContent()}`;
    const handles = await page.locator("[data-testid=orbit-count], [data-testid=a-plus-count], [data-testid=sum-total], [data-value*='5,6,6']").count();
    return [text.match(/8\s*orbits|9\s*signatures|of 9|= ?8|5,\s*6,\s*6/g), handles];
  };
  await visit(page, "n=11&i=3");
  await button(page, "Hide the answer").click();
  await shows(page, { "running-total": 6, "written-sum": "4,2" });
  await expect(page.locator("[data-testid=term], [data-testid=pair]")).toHaveCount(0);
  expect(await valuesOf(page, "signature")).toHaveLength(6);
  for (const name of new Set(await valuesOf(page, "explained"))) {
    await word(page, name).press("Enter");
    expect(await givenAway(), name).toEqual([null, 0]);
  }
  await page.getByTestId("next-term").click();
  await shows(page, { term: "3,6,2,2", "running-total": 8 });
  for (let press = 0; press < 3; press++) await page.getByTestId("next-term").click();
  await expect(page.getByTestId("term")).toHaveCount(0);
  expect(await givenAway()).toEqual([null, 0]);
  for (let press = 0; press < 2; press++) await page.getByTestId("next-term").click();
  await shows(page, { ending: 8, "orbit-count": 8, "a-plus-count": 9, "sum-total": 9 });
  await page.getByTestId("n-more").click();
  await settled(page);
  await expect(page).toHaveURL(/#n=12&i=1&guess=1$/);
  await expect(page.getByTestId("orbit-count")).toHaveCount(0);
});
