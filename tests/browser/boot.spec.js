import { button, enterN, shows, visit } from "./support/actions.js";
import { holdBack } from "./support/delays.js";
import { expect, test } from "./support/site.js";

test.use({ expectsErrors: true });

test("says what the page is about until it has loaded, and shows no figure", async ({ page }) => {
  const release = await holdBack(page, "**/page_bg*");
  await page.goto("#n=71");
  await expect(page.getByText("Loading…")).toBeVisible();
  await expect(page.getByRole("main")).toContainText("modular group");
  await expect(page.getByRole("progressbar")).toHaveJSProperty("value", 0);
  await expect(page.locator("[data-value]")).toHaveCount(0);
  const bar = await page.getByRole("progressbar").elementHandle();
  release();
  await shows(page, { "orbit-count": 28 });
  expect(await bar.evaluate((bar) => bar.value)).toBe(1);
  await expect(page.getByText("Loading…")).toHaveCount(0);
});

test("starts on a host that sends wasm with the wrong type", async ({ page }) => {
  await page.route("**/*.wasm", async (route) => route.fulfill({ response: await route.fetch(), contentType: "application/octet-stream" }));
  await visit(page);
  await shows(page, { "orbit-count": 8 });
});

test("says when WebAssembly is missing", async ({ page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto("");
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly");
});

for (const [file, answer] of [["page_bg*", { status: 404 }], ["page_bg*", { body: "not wasm" }], ["page_bg*", { body: "\0asm" }], ["page-*.js", { status: 404 }]]) {
  test(`says when ${file} comes as ${JSON.stringify(answer)}`, async ({ page }) => {
    await page.route(`**/${file}`, (route) => route.fulfill(answer));
    await page.goto("");
    await expect(page.getByRole("alert")).toContainText("download of the program failed");
    await expect(page.getByText("Loading…")).toBeHidden();
  });
}

const OLD_BROWSERS = {
  "lacks a style that the page needs": () => (CSS.supports = () => false),
  "is a Safari before 16.4": () => (CSS.supports = (_, value) => value !== "1lh"),
  "cannot compile the program": () => (WebAssembly.instantiate = () => Promise.reject(new WebAssembly.CompileError("unknown opcode"))),
  "does not know the policy that allows it": () => (WebAssembly.instantiate = () => Promise.reject(new EvalError("refused"))),
};

for (const [fault, age] of Object.entries(OLD_BROWSERS)) {
  test(`a browser that ${fault} is told that it is too old`, async ({ page }) => {
    await page.addInitScript(age);
    await page.goto("");
    await expect(page.getByRole("alert")).toContainText("too old");
    await expect(page.getByText("connection")).toBeHidden();
  });
}

test.describe("after a panic", () => {
  test.use({ expectsCrash: true });

  test("no old answer stays, and Reload comes back to the same place", async ({ page }) => {
    await visit(page, "n=11&i=3");
    // Yew panics when it cannot make an element.
    await page.evaluate(() => (Node.prototype.insertBefore = Node.prototype.appendChild = null));
    await enterN(page, 71);
    await expect(page.getByRole("alert")).toContainText("has stopped");
    await expect(page.getByTestId("orbit-count")).toBeHidden();
    await expect(page).toHaveTitle("Modular Orbits");
    await button(page, "Reload").click();
    await shows(page, { "orbit-count": 8, term: "3,6,2,2" });
  });

  test("in another script, the page goes on", async ({ page }) => {
    await visit(page);
    await page.evaluate(() => reportError(new Error("from an extension")));
    await page.getByTestId("next-term").click();
    await shows(page, { "running-total": 6 });
  });
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("says that it needs it", async ({ page }) => {
    await page.goto("");
    await expect(page.locator("noscript p")).toBeVisible();
    await expect(page.locator("#loading")).toBeHidden();
  });
});

/** Serves the page with a policy of the host's own, beside ours. */
const underPolicy = (page, site, policy) =>
  page.route(site, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": policy } });
  });

test("says when the download has stalled", async ({ page }) => {
  await page.clock.install();
  const release = await holdBack(page, "**/page_bg*");
  await page.goto("");
  await page.clock.runFor(10_000);
  await expect(page.getByRole("alert")).toContainText("No more of the program is arriving");
  release();
  await shows(page, { "orbit-count": 8 });
});

for (const [what, policy, label] of [
  ["WebAssembly", "script-src 'self' 'unsafe-inline'", "Download the page as one file"],
  ["worker", "worker-src 'none'", "Download for offline use"],
]) {
  test(`a host whose policy forbids ${what} is named, and the one file is offered`, async ({ page, site }) => {
    await underPolicy(page, site, policy);
    await page.goto("#n=2026");
    await expect(page.getByRole("alert")).toContainText("Content-Security-Policy of the site");
    await expect(page.getByRole("alert")).toContainText(what);
    await expect(page.getByRole("link", { name: label })).toHaveAttribute("href", "modular-orbits.html");
    await expect(page.getByRole("button", { name: /Retry|Reload/ })).toHaveCount(0);
  });
}

test("the one file, hosted under another name where WebAssembly is forbidden, offers itself", async ({ page, site }) => {
  await page.route(`${site}week-3.html`, async (route) => {
    const response = await route.fetch({ url: `${site}modular-orbits.html` });
    await route.fulfill({ response, headers: { ...response.headers(), "content-security-policy": "script-src 'unsafe-inline'" } });
  });
  await page.goto("week-3.html");
  await expect(page.getByRole("link", { name: "Download the page as one file" })).toHaveAttribute("href", /\/week-3\.html$/);
});
