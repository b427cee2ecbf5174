// The three engines. Each hands `use` a page with Playwright's `goto`, `evaluate` and `setViewportSize`.
import { withFirefox } from "./firefox.js";
import { withWebKit } from "./webkit.js";

export const ENGINES = {
  Chromium: ({ chromiumPage }, use) => use(chromiumPage),
  Firefox: (options, use) => withFirefox(use, options),
  // WebKitGTK cannot pretend to have a touch screen, so it gets a phone's sizes with a mouse.
  WebKit: (_, use) => withWebKit(use),
};
