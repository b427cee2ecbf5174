// Playwright needs its own build of WebKit, so the system's is driven by WebDriver.
import { test } from "./support/site.js";
import { COPIES, smoke } from "./support/smoke.js";
import { withWebKit } from "./support/webkit.js";

test.skip(!process.env.WEBKIT_DRIVER, "WEBKIT_DRIVER is not set: see docs/building.md");

for (const copy of COPIES) {
  test(`the ${copy} works in WebKit`, ({ site }) => withWebKit((page) => smoke(page, copy, site)));
}
