import { button, enter, field, inMenu, job, settled, shows, visit } from "./support/actions.js";
import { withholdFirstAnswer } from "./support/delays.js";
import { expect, expected, test } from "./support/site.js";

const rows = (page) => page.locator(".rows tbody tr").evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent.replaceAll(",", ""))));
const eachN = async (page) => (await rows(page)).map(([n]) => Number(n));
const UP_TO_100 = expected("counts").filter((row) => row.n <= 100 && row.square_free === "1");

async function chooseRange(page, from, to) {
  await field(page, "From").fill(from);
  await enter(page.getByRole("textbox", { name: "to", exact: true }), to);
}

test("opens on Table 2, with its slips noted and the congruence checked", async ({ page }) => {
  await visit(page, "view=table");
  await expect.poll(() => rows(page)).toEqual(UP_TO_100.map(({ n, d, orbits }) => [n, String(n === "1" ? 0 : orbits - d), d, orbits]));
  await expect(page.getByTestId("orbit-count")).toHaveCount(0);
  await expect(page.getByRole("main")).toContainText(/corrected at n=\s*1 and 58/);
  await expect(page.locator(".answer")).toContainText(/a multiple of 4, except for n=\s*1 and 2/);
});

test("filters and sorts", async ({ page }) => {
  await visit(page, "view=table");
  await enter(field(page, "Number of orbits"), 4);
  await expect.poll(() => eachN(page)).toEqual(UP_TO_100.filter((row) => row.orbits === "4").map((row) => Number(row.n)));
  await enter(field(page, "Number of orbits"), "");
  await settled(page);
  await (await inMenu(page, "More filters")).getByLabel("with no y-orbit").check();
  await expect.poll(() => eachN(page)).toEqual([1, 2, 6, 10, 22, 30, 42, 58, 70, 78]);
  await page.getByLabel("with no y-orbit").uncheck();
  await page.keyboard.press("Escape");
  for (const order of ["ascending", "descending"]) {
    await settled(page);
    await button(page, "Sort by orbits").click();
    await expect(page.locator(`th[aria-sort=${order}]`)).toContainText("orbits");
  }
  await expect.poll(async () => (await rows(page)).map((row) => Number(row[3]))).toEqual(UP_TO_100.map((row) => Number(row.orbits)).sort((a, b) => b - a));
});

test("a bad range gets its cause, and the table stays", async ({ page }) => {
  await visit(page, "view=table");
  for (const [from, to, cause] of [["9", "2", "reversed"], ["1", "2e6", "limit is 1,000,000"], ["1e7", "10^7+1", "10⁷"], ["", "5", "Nothing"]]) {
    await chooseRange(page, from, to);
    await expect(page.getByTestId("problem")).toContainText(cause);
    await expect(page.locator(".rows tbody tr")).toHaveCount(61);
  }
  await chooseRange(page, "48", "50");
  await shows(page, { found: 0 });
  await (await inMenu(page, "More filters")).getByLabel("not square-free").check();
  await expect.poll(() => eachN(page)).toEqual([48, 49, 50]);
});

test("a million rows are windowed, and scroll to the last", async ({ page }) => {
  await visit(page, "view=table&all=1");
  await chooseRange(page, "4", "1 000 003");
  await shows(page, { found: "1000000,1000003" });
  await page.locator(".rows tbody tr").first().waitFor();
  await page.locator(".rows .scroller").hover();
  await page.mouse.wheel(0, 1e7);
  await expect(page.getByRole("link", { name: "1,000,003" })).toBeInViewport();
  expect((await rows(page)).at(-1)).toEqual(["1000003", "838", "2", "840"]);
  expect((await rows(page)).length).toBeLessThan(200);
});

test("a long range can be cancelled", async ({ page }) => {
  await withholdFirstAnswer(page, "table");
  await page.goto("#view=table&from=9000001&to=10000000");
  const range = job(page, "Counting the range");
  await range.getByTestId("cancel").click();
  await expect(range).toContainText("was cancelled");
  await chooseRange(page, "1", "10");
  await expect.poll(() => eachN(page)).toEqual([1, 2, 3, 5, 6, 7, 10]);
});

test("a row or a point opens its n", async ({ page }) => {
  await visit(page, "view=table");
  await page.getByRole("link", { name: "71", exact: true }).click();
  await shows(page, { "orbit-count": 28, term: "1,12,1,10" });
  await visit(page, "view=table&from=1&to=100&orbits=32");
  await expect.poll(() => eachN(page)).toEqual([95]);
  const inked = (canvas) => {
    const pixel = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.findIndex((byte) => byte) >> 2;
    return { x: pixel % canvas.width, y: Math.floor(pixel / canvas.width) };
  };
  await page.locator(".plot-frame").click({ position: await page.locator("canvas").evaluate(inked) });
  await expect(page).toHaveURL(/#n=95&i=1/);
});

test("the headline answers the query, and the download says that it is filtered", async ({ page }) => {
  await visit(page, "view=table&from=1&to=300&orbits=8");
  await shows(page, { found: "30,253" });
  await expect(page.locator(".sentence")).toHaveText("30 of the square-free n from 1 to 300 have 8 orbits. The largest is 253.");
  await expect(page.getByTestId("export-csv")).toHaveText("Download the 30 matching rows as CSV");
  await expect(page.locator(".plot-frame .drawn-label")).toContainText(["0", "8", "16", "24"]);
});

test("a few small matches are not squeezed against the axis", async ({ page }) => {
  await visit(page, "view=table&from=1&to=100000&empty=1");
  await expect(page.locator(".plot-frame .drawn-label", { hasText: /^1000$/ })).toBeVisible();
  await expect(page.locator(".plot-frame")).not.toContainText(",000");
});

test("the table opens with the row of this n in sight", async ({ page }) => {
  await visit(page, "view=table&n=71");
  await expect(page.locator("tbody [aria-current]")).toBeInViewport({ ratio: 0.99 });
});
