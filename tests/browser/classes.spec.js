import { readFileSync } from "node:fs";
import { button, download, enter, enterN, field, isSignature, job, link, settled, shows, valuesOf, visit } from "./support/actions.js";
import { withholdFirstAnswer } from "./support/delays.js";
import { wasmMegabytes } from "./support/instruments.js";
import { expect, parseCsv, test } from "./support/site.js";

const REFERENCE = readFileSync(new URL("../data/classes.jsonl", import.meta.url), "utf8").trim().split("\n").map((line) => JSON.parse(line));
const CONDITIONAL_N = "560979400532204839";

test("the layers of the large reference n, page by page, within 256 MB", async ({ page }) => {
  const large = REFERENCE.filter(({ n }) => BigInt(n) > 10n ** 14n);
  expect(large.some(({ layers }) => layers.length > 12)).toBe(true);
  await visit(page, "view=classes");
  for (const { n, orbits, layers } of large) {
    await enterN(page, n);
    await shows(page, { "orbit-count": orbits });
    for (let first = 0; first < layers.length; first += 12) {
      if (first > 0) await button(page, "Next discriminants").click();
      await expect.poll(() => valuesOf(page, "layer"), `n = ${n}`).toEqual(layers.slice(first, first + 12));
    }
    }
  await settled(page);
  expect(Object.values(await wasmMegabytes(page)).reduce((sum, megabytes) => sum + megabytes)).toBeLessThan(256);
});

test("the count is written as a sum of class numbers, with its sharper divisor", async ({ page }) => {
  await visit(page, "view=paper&n=11");
  await page.getByRole("link", { name: "See the class groups" }).click();
  await expect(page.locator(".class-sum")).toHaveText("8 orbits = 2 (h(−44) + h(−11)) = 2 (3 + 1)");
  await expect(page.getByTestId("layer")).toHaveText(["Discriminant −44 has 3 classes", "Discriminant −11 has 1 class"]);
  await expect(page.getByTestId("assumption")).toHaveCount(0);
  await expect(page.locator(".genus")).toContainText("8=8·1");
  await enterN(page, 9);
  await expect(page.locator(".genus")).toContainText("4 does not divide 6");
});

test("an orbit is worked through and squared, and stays chosen in Picture", async ({ page }) => {
  await visit(page, "view=classes&n=47");
  await expect(page.locator(".equation .badge")).toHaveText(["7", "7", "9"]);
  await page.locator(".class-list button", { hasText: "3X2−2XY+16Y2" }).click();
  await page.getByText("The working, and ideals").click();
  await expect(page.locator(".worked-orbit .badge")).toHaveText("7");
  await expect(page.locator(".worked-orbit dd")).toContainText(["(1, 16, 3)", "3X2−2XY+16Y2", "3X2−2XY+16Y2", "(3, 1 + √−47)", "(1, 3, 16)"]);
  await link(page, "Picture").click();
  await shows(page, { "reduced-point": "1,16,3" });
});

test("two orbits are multiplied, by choosing or typing, unless their discriminants differ", async ({ page }) => {
  const factors = page.locator(".equation .badge");
  await visit(page, "view=classes&n=11&pick=1,2&left=1,3");
  await expect(page.locator(".class-list [aria-current] .badge")).toHaveText("3");
  await page.locator(".class-list button", { hasText: "3X2+2XY+4Y2" }).click();
  await expect(factors).toHaveText(["2", "2", "3"]);
  await enter(field(page, "times that of"), "Qfb(3, -2, 4)");
  await expect(factors).toHaveText(["2", "3", "4"]);
  await enter(field(page, "times that of"), "1");
  await expect(page.locator(".multiply")).toContainText("different discriminants, −44 and −11");
  await settled(page);
  await page.reload();
  await expect(page.locator(".multiply")).toContainText("Their product has −11");
});

test("the list follows the chosen orbit, and can still be turned", async ({ page }) => {
  await visit(page, "view=classes&n=1000003");
  await enter(field(page, "The orbit of"), "100");
  await expect(page.locator(".class-list [aria-current] .badge")).toHaveText("100");
  await button(page, "Next orbits").click();
  await expect(page.locator(".pager")).toContainText("109–120 of 420");
});

test("a small group has its table, though n is too large to number its orbits", async ({ page }) => {
  await visit(page, "view=classes&n=11000000000000&left=1000000,3000000");
  await expect(page.locator(".group-table td")).toHaveText(["g1", "g2", "g3", "g2", "g3", "g1", "g3", "g1", "g2"]);
});

test("n = 58 exports a number from each of its four orbits", async ({ page }) => {
  await visit(page, "view=classes&n=58");
  const rows = parseCsv((await download(page, button(page, "Download a number from each orbit as CSV"))).text);
  expect(new Set(rows.map(({ a, b, c }) => `${a},${b},${c}`).filter((value) => isSignature(value, 58))).size).toBe(4);
  expect(JSON.parse((await download(page, button(page, "Download a number from each orbit as JSON"))).text).rows).toEqual(rows);
});

test("what rests on GRH says so wherever it appears, and other views state their limits", async ({ page }) => {
  await visit(page, `n=${CONDITIONAL_N}`);
  await shows(page, { "orbit-count": 2376391944, "a-plus-count": 3564587910 });
  expect(await valuesOf(page, "assumption")).toEqual(["GRH", "GRH"]);
  await expect(page).toHaveTitle(/under GRH/);
  for (const view of ["Count", "Picture", "Walk", "Paper", "Lesson"]) {
    await link(page, view).click();
    await expect(page.getByRole("main")).toContainText("past that limit");
  }
  await link(page, "See them in Classes").click();
  await expect(page.getByTestId("layer").getByTestId("assumption")).toHaveCount(2);
  expect((await download(page, button(page, "Download the class groups as CSV"))).text.match(/GRH/g)).toHaveLength(2);
  await enterN(page, "10^24+1");
  await expect(page.getByTestId("problem")).toContainText("10²⁴");
  await shows(page, { "orbit-count": 2376391944 });
});

test("a large count can be cancelled and started again", async ({ page }) => {
  await withholdFirstAnswer(page, "count");
  // Among the slowest, as its square-free part is counted without GRH.
  await page.goto("#n=9*999999999999989");
  const counting = job(page, "Counting the orbits");
  await counting.getByTestId("cancel").click();
  await expect(page.locator(".sentence")).toContainText("fall into … orbits");
  await button(page, "Start again").click();
  await shows(page, { "orbit-count": 266490780 });
  await expect(page.getByTestId("assumption")).toHaveCount(0);
});
