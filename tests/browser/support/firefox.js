// Playwright needs its own build of Firefox, so the ordinary one is driven by Puppeteer.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { expect } from "./site.js";

const COARSE_POINTER = 1;
const FINE_POINTER_WITH_HOVER = 6;

/** Hands `use` a page, and fails if that throws an error of its own. */
export async function withFirefox(use, { hasTouch = false, expectsErrors = false } = {}) {
  // A snap cannot see /tmp, so scripts/test names another folder for it.
  const userDataDir = mkdtempSync(join(process.env.FIREFOX_PROFILES || tmpdir(), "orbits-profile-"));
  let browser;
  try {
    const pointer = hasTouch ? COARSE_POINTER : FINE_POINTER_WITH_HOVER;
    const extraPrefsFirefox = { "ui.prefersReducedMotion": 1, "ui.primaryPointerCapabilities": pointer, "ui.useOverlayScrollbars": Number(hasTouch) };
    browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, userDataDir, extraPrefsFirefox, timeout: 120_000 });
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => expectsErrors || errors.push(error.message));
    await use(Object.assign(page, { setViewportSize: page.setViewport }));
    expect(errors).toEqual([]);
  } finally {
    await browser?.close();
    rmSync(userDataDir, { recursive: true, force: true, maxRetries: 5 });
  }
}
