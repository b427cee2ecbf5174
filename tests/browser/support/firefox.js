// Playwright needs its own build of Firefox, so the ordinary one is driven by Puppeteer.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { expect } from "./site.js";

/** Hands `use` a page, and fails if that throws an error of its own. */
export async function withFirefox(use) {
  // A snap cannot see /tmp, so scripts/test names another folder for it.
  const userDataDir = mkdtempSync(join(process.env.FIREFOX_PROFILES || tmpdir(), "orbits-profile-"));
  let browser;
  try {
    browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, userDataDir, timeout: 120_000 });
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  } finally {
    await browser?.close();
    rmSync(userDataDir, { recursive: true, force: true, maxRetries: 5 });
  }
}
