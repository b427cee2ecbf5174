// However it is hosted or framed, in each engine, the page works or says what stopped it.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { host } from "../../scripts/lib/host.mjs";
import { enterN, link, shows } from "./support/actions.js";
import { ENGINES } from "./support/engines.js";
import { DIST, expect, test } from "./support/site.js";

test.use({ expectsErrors: true });

const POLICIES = [
  ["script-src 'self'", /scripts were not run/],
  ["script-src 'self' 'unsafe-inline'", /forbids\s+WebAssembly/],
  ["script-src 'unsafe-inline' 'wasm-unsafe-eval'", /forbids\s+the loading/],
  ["connect-src 'none'", /forbids\s+the loading/],
  ["style-src 'self'", /forbids\s+inline styles/],
  ["worker-src 'none'", /worker, which the Content-Security-Policy/],
];

const escaped = (html) => html.replaceAll("&", "&amp;").replaceAll('"', "&quot;");

/** Serves the site, each policy at `/0`, `/1` and so on, and course pages that frame it. */
async function withHost(use) {
  const serve = (html, headers) => (_, response) => response.writeHead(200, { "content-type": "text/html", ...headers }).end(html);
  const framing = (attributes) => serve(`<!doctype html><iframe width="1100" height="700" ${attributes}></iframe>`);
  const [index, oneFile] = ["index.html", "modular-orbits.html"].map((name) => readFileSync(DIST + name, "utf8"));
  const routes = {
    ...Object.fromEntries(POLICIES.map(([policy], place) => [`/${place}`, serve(index, { "content-security-policy": policy })])),
    "/srcdoc": framing(`srcdoc="${escaped(oneFile)}"`),
    "/saved": framing(`srcdoc="${escaped(oneFile.replace('<div id="app">', '<div id="app" data-address="#n=71">'))}"`),
    "/blob": serve(`<iframe width="1100" height="700"></iframe><script>fetch("modular-orbits.html").then((file) => file.blob()).then((file) => (frames[0].location = URL.createObjectURL(file)))</script>`),
    "/no-forms": framing('src="./" sandbox="allow-scripts allow-same-origin"'),
    "/only-scripts": framing('src="modular-orbits.html" sandbox="allow-scripts"'),
    "/no-origin": framing('src="./" sandbox="allow-scripts"'),
  };
  const { url, close } = await host(DIST, { routes });
  await use(url).finally(close);
}

const alerts = (page) => page.evaluate(() => [...document.querySelectorAll("[role=alert]")].filter((one) => one.checkVisibility()).map((one) => one.textContent));

for (const [engine, withPage] of Object.entries(ENGINES)) {
  test(`in ${engine}, the page names what stopped it, and the one file works in a frame with no address`, async ({ page: chromiumPage }) => {
    test.skip(engine === "WebKit" && !process.env.WEBKIT_DRIVER, "WEBKIT_DRIVER is not set: see docs/building.md");
    await withHost((url) =>
      withPage({ chromiumPage, expectsErrors: true }, async (page) => {
        for (const [place, [policy, cause]] of POLICIES.entries()) {
          await page.goto(`${url}${place}#n=2026`);
          await expect.soft.poll(() => alerts(page), policy).toEqual([expect.stringMatching(cause)]);
        }
        await page.goto(pathToFileURL(`${DIST}index.html`).href);
        // Firefox lets a page on disk load the files beside it.
        if (engine === "Firefox") await expect.soft.poll(() => page.evaluate(() => document.title), "from disk").toContain("8 orbits");
        else await expect.soft.poll(() => alerts(page), "from disk").toEqual([expect.stringMatching(/only from a web server/)]);
        for (const [frame, count] of [["srcdoc", "8"], ["blob", "8"], ["saved", "28"]]) {
          await page.goto(url + frame);
          const shown = () => page.evaluate(() => frames[0].document.querySelector("[data-testid=orbit-count]")?.dataset.value);
          await expect.soft.poll(shown, frame).toBe(count);
        }
      }),
    );
  });
}

test("in any of those frames, and in a sandbox, Enter, the workers and the tabs all work", ({ page }) =>
  withHost(async (url) => {
    for (const name of ["srcdoc", "blob", "no-forms", "only-scripts"]) {
      await page.goto(url + name);
      const frame = page.locator("iframe").contentFrame();
      await enterN(frame, 2026);
      await shows(frame, { "orbit-count": 68 });
      await link(frame, "Classes").click();
      await expect(frame.getByTestId("layer"), name).toHaveCount(1);
      await shows(frame, { "orbit-count": 68 });
    }
    await page.goto(`${url}no-origin`);
    await expect(page.locator("iframe").contentFrame().getByRole("alert")).toContainText("allow-same-origin");
  }));
