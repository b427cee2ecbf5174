import { withFirefox } from "./support/firefox.js";
import { test } from "./support/site.js";
import { COPIES, smoke } from "./support/smoke.js";

for (const copy of COPIES) {
  test(`the ${copy} works in Firefox`, ({ site }) => withFirefox((page) => smoke(page, copy, site)));
}
