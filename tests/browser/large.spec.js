// In wasm, usize is 32 bits, so the large cases that pass natively are run here too.
import { button, enter, enterN, field, fromMenu, inMenu, isSignature, openAfresh, settled, shows, valuesOf, visit } from "./support/actions.js";
import { wasmMegabytes } from "./support/instruments.js";
import { expect, expected, test } from "./support/site.js";

test("the counts of large n, and their lists and sums within the limits", async ({ page }) => {
  await visit(page);
  for (const { n, a_plus, orbits } of expected("counts").filter((row) => row.n > 1000)) {
    await enterN(page, n);
    await shows(page, { "orbit-count": orbits, "a-plus-count": a_plus });
    if (n <= 1e7) await shows(page, { "sum-total": a_plus });
    if (n > 2e12) {
      await expect(page.locator(".unlisted")).toContainText("past that limit");
      continue;
    }
    await settled(page);
    await page.getByTestId("y-orbit").first().waitFor();
    expect((await valuesOf(page, "y-orbit")).join(" ").split(" ").filter((value) => !isSignature(value, n))).toEqual([]);
    await fromMenu(page, "Go to", "Last");
    await shows(page, { "running-total": a_plus });
  }
});

test("far terms and their running totals", async ({ page }) => {
  for (const { n, i, d, d_up_to_i, term, running_total } of expected("terms")) {
    await page.goto(`#n=${n}&i=${i}`);
    await shows(page, { term: [i, d, d_up_to_i, term], "running-total": running_total });
  }
});

test("Next non-zero term crosses a long run of zeros", async ({ page }) => {
  await visit(page, "n=999999999989&i=400000000000");
  await fromMenu(page, "Go to", "Next non-zero term");
  await shows(page, { term: "499999999994,135,67,1" });
});

test("above 10⁷ the whole sum waits to be asked for", async ({ page }) => {
  await visit(page, "n=10000019");
  await expect(page.getByTestId("sum-total")).toHaveCount(0);
  await button(page, "Compute the whole sum").click();
  await shows(page, { "sum-total": 15297 });
});

test("y-orbits are paged in a fixed order, and a signature leads to its own", async ({ page }) => {
  await visit(page, "n=1e12");
  await enter(field(await inMenu(page, "Go to"), "Page"), 50_000);
  await expect(page.locator(".go-to")).toContainText("599,989–600,000");
  await settled(page);
  const orbits = await valuesOf(page, "y-orbit");
  await fromMenu(page, "Go to", "Next page");
  await expect(page.locator(".go-to")).toContainText("600,001–600,012");
  await enter(field(await inMenu(page, "Go to"), "Find a signature"), orbits[5].split(" ")[2]);
  await settled(page);
  await expect(page.locator(".y-orbits .chosen")).toBeInViewport();
  await expect(page.locator(".y-orbits .chosen").getByTestId("y-orbit")).toHaveAttribute("data-value", orbits[5]);
});

test("an offer that is taken later changes only what it offers", async ({ page }) => {
  await visit(page, "n=1000003");
  await enter(field(await inMenu(page, "Go to"), "Page"), "−3");
  for (let step = 0; step < 3; step++) await page.getByTestId("next-term").click();
  await button(page, "Use 3").click();
  await expect(page).toHaveURL(/#n=1000003&i=4&page=3$/);
});

test("the DOM stays under 5,000 nodes", async ({ page }) => {
  const manyDivisors = 963_761_198_400;
  const fragments = [
    "n=161", "n=479", `n=${manyDivisors - 1}`, `n=${manyDivisors}`, "view=picture&n=959", "view=picture&n=959&disk=1", "view=picture&n=1e12",
    "view=paper&n=162", `view=paper&n=${manyDivisors - 1}`, "view=table&from=1&to=1e6&all=1&n=999999",
    "view=walk&n=162&alpha=679891637638612258,1",
  ];
  for (const fragment of fragments) {
    await openAfresh(page, fragment);
    await expect(page.getByTestId("problem")).toHaveCount(0);
    const nodes = await page.evaluate(() => document.evaluate("count(//node())", document).numberValue);
    expect.soft(nodes, fragment).toBeLessThan(5000);
  }
});

test("wasm memory stays under 256 MB in all, and does not creep", async ({ page }) => {
  const megabytesAfter = async (all) => {
    for (const n of all) {
      await enterN(page, n);
      await settled(page);
    }
    return Object.values(await wasmMegabytes(page)).reduce((sum, megabytes) => sum + megabytes);
  };
  const round = ["10^12-1", "10^15-5", "9999991", "10^12", "2^39"];
  await visit(page);
  const first = await megabytesAfter(round);
  const later = await megabytesAfter([...round, ...round]);
  expect(later).toBeLessThan(256);
  expect(later).toBeLessThan(1.25 * first);
});
