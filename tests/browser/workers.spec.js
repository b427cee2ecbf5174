import { button, enterN, job, settled, shows, visit } from "./support/actions.js";
import { holdBack, openHolding } from "./support/delays.js";
import { expect, test } from "./support/site.js";

/** An n that is too large to be answered without a worker. */
const OF_2026 = { "orbit-count": 68, "sum-total": 96, term: "1,2,1,0" };

test("slow work shows its progress, Cancel ends its worker, and it can start again", async ({ page }) => {
  const sum = job(page, "whole sum");
  await visit(page, "n=99999989");
  await button(page, "Compute the whole sum").click();
  await expect.poll(() => sum.getByRole("progressbar", { name: "whole sum" }).evaluate((bar) => bar.value)).toBeGreaterThan(0);
  const running = page.workers().length;
  await sum.getByTestId("cancel").click();
  await expect(sum).toContainText("was cancelled");
  await expect.poll(() => page.workers().length).toBe(running - 1);
  await page.getByTestId("next-term").click();
  await expect(page.getByTestId("term")).toHaveAttribute("data-value", /^2,/);
  await button(page, "Start again").click();
  await expect(sum.getByRole("progressbar")).toBeVisible();
  await enterN(page, 11);
  await shows(page, { "sum-total": 9 });
  await expect(page.getByTestId("cancel")).toHaveCount(0);
});

/** Opens the page with the worker's code still on its way, and returns what lets it arrive. */
async function openDownloading(page) {
  const release = await holdBack(page, "**/worker_bg*");
  await page.clock.install();
  await page.goto("#n=2026");
  await expect(page.locator(".answer .job")).toHaveText("Loading…");
  return release;
}

test("a slow download is neither work to cancel nor a dead worker", async ({ page }) => {
  const release = await openDownloading(page);
  await page.clock.runFor(20_000);
  await expect(page.getByTestId("cancel")).toHaveCount(0);
  await expect(page.getByRole("alert")).toHaveCount(0);
  release();
  await shows(page, OF_2026);
});

test("a download that never ends gives a message, and Retry asks for it again", async ({ page }) => {
  await page.route("**/worker_bg*", () => {}, { times: 1 });
  await page.clock.install();
  await page.goto("#n=2026");
  await expect(page.locator(".answer .job")).toHaveText("Loading…");
  await page.clock.runFor(31_000);
  await expect(page.getByRole("alert")).toContainText("could not start");
  await button(page, "Retry").click();
  await shows(page, OF_2026);
});

test("a worker's script that once came as a sign-in page is fetched again by Retry", async ({ page }) => {
  await page.route("**/worker-*.js", (route) => route.fulfill({ contentType: "text/html", body: "<h1>Sign in</h1>" }));
  await page.goto("#n=2026");
  await expect(page.getByRole("alert")).toContainText("could not start");
  await page.unrouteAll();
  await button(page, "Retry").click();
  await shows(page, OF_2026);
});

test("the answer and the y-orbits do not wait for the sum", async ({ page }) => {
  await openHolding(page, "sum");
  await enterN(page, 1_000_003);
  await shows(page, { "orbit-count": 840 });
  await expect(page.getByTestId("y-orbit")).toHaveCount(12);
  await expect(page.getByTestId("sum-total")).toHaveCount(0);
  await page.evaluate(() => window.release());
  await shows(page, { "sum-total": 1257 });
});

test("a figure is never shown under another n", async ({ page }) => {
  await openHolding(page, "count");
  await enterN(page, 1_000_003);
  await expect(page.getByTestId("orbit-count")).toHaveCount(0);
  await page.evaluate(() => {
    window.seen = new Set();
    const note = () => window.seen.add(document.querySelector("[data-testid=orbit-count]")?.dataset.value);
    new MutationObserver(note).observe(document, { subtree: true, childList: true, attributes: true });
    // The old request is let go just as the new n is applied, so that its reply is on the way.
    addEventListener("keydown", ({ key }) => key === "Enter" && window.release());
  });
  await enterN(page, 2026);
  await settled(page);
  expect(await page.evaluate(() => [...window.seen].filter(Boolean))).toEqual(["68"]);
});

test("Practice takes no answer until its questions have come", async ({ page }) => {
  await openHolding(page, "count");
  await page.evaluate(() => (location.hash = "n=1002&i=1&practice=1"));
  await expect(page.locator(".question-side")).toBeVisible();
  await expect(page.getByTestId("check")).toHaveCount(0);
  await page.evaluate(() => window.release());
  for (const name of ["17 × 59", "59 × 17"]) await button(page, name).click();
  await page.getByTestId("check").click();
  await expect(page.locator(".feedback")).toContainText("Right: the term is 2");
});

test("a new n may change all that surrounds a list that has not come", async ({ page }) => {
  await openHolding(page, "list");
  await enterN(page, 2026);
  await shows(page, { "orbit-count": 68 });
  await enterN(page, "1e13");
  await expect(page.getByRole("main")).toContainText("past that limit");
});

const DEATHS = {
  throws: (page) => Promise.all(page.workers().map((worker) => worker.evaluate("onmessage = () => { throw new Error('broken') }"))),
  "is killed": (page) => page.evaluate(() => window.workers.forEach((worker) => worker.terminate())),
};

for (const [dies, kill] of Object.entries(DEATHS)) {
  test(`a worker that ${dies} gives a message, and Retry works`, async ({ page }) => {
    await visit(page, "n=1001");
    await kill(page);
    await enterN(page, 2026);
    await expect(page.getByRole("alert")).toContainText("worker");
    await settled(page);
    await expect(page.getByTestId("cancel")).toHaveCount(0);
    await button(page, "Retry").click();
    await shows(page, OF_2026);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
}

test.describe(() => {
  test.use({ expectsErrors: true });

  test("a small n is counted, played and taught with no worker at all", async ({ page }) => {
    await page.route("**/worker_bg*", (route) => route.abort());
    await Promise.all([page.waitForEvent("requestfailed"), page.goto("")]);
    await page.getByTestId("next-term").click();
    await shows(page, { "orbit-count": 8, "sum-total": 9, "running-total": 6 });
    await page.goto("#view=lesson&slide=total");
    await shows(page, { "running-total": 9 });
    await expect(page.getByRole("alert")).toHaveCount(0);
  });

  test("a worker that cannot start gives a message, and Retry works", async ({ page }) => {
    await page.route("**/worker_bg*", (route) => route.abort());
    await page.goto("#n=2026");
    await expect(page.getByRole("alert")).toContainText("could not start");
    await page.unrouteAll();
    await button(page, "Retry").click();
    await shows(page, OF_2026);
  });
});
