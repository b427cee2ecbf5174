// What a reader does, and sees.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { settled } from "./instruments.js";

export { settled };

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const link = (page, name) => page.getByRole("link", { name, exact: true });
export const field = (page, name) => page.getByRole("textbox", { name });

/** The first word on the page that opens the meaning of that name. */
export const word = (page, name) => page.locator(`[data-testid=explained][data-value=${name}]:visible`).first();

/** One job's progress, Cancel or Start again. Other jobs may be showing theirs at the same time. */
export const job = (page, doing) => page.locator(".job", { hasText: doing });

/** Opens one of the page's menus, unless it is open, and returns the page to look in. */
export async function inMenu(page, name) {
  if ((await button(page, name).getAttribute("aria-expanded")) === "false") await button(page, name).click();
  return page;
}

export const fromMenu = async (page, menu, name) => button(await inMenu(page, menu), name).click();

/** Presses Play, and hurries the page's clock until the ending. Install the clock before the visit. */
export async function playToTheEnd(page) {
  await button(page, "Play").click();
  while ((await page.getByTestId("ending").count()) === 0) await page.clock.runFor(1000);
}

export async function enter(input, text) {
  await input.fill(String(text));
  await input.press("Enter");
}

export const enterN = (page, text) => enter(page.getByTestId("n-input"), text);

/** Presses all the keys within one task, so that the page cannot redraw between them. */
export const pressAtOnce = (target, keys) =>
  target.evaluate((element, keys) => [...keys].forEach((key) => element.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }))), keys);

/** Waits until each test handle holds its value. */
export async function shows(page, figures) {
  for (const [testId, value] of Object.entries(figures)) {
    await expect(page.getByTestId(testId)).toHaveAttribute("data-value", String(value));
  }
}

export const valuesOf = (page, testId) => page.evaluate((testId) => [...document.querySelectorAll(`[data-testid="${testId}"]`)].map((one) => one.dataset.value), testId);

/** Goes to an address and waits for all of it: a click is lost if its target moves under it. */
export async function visit(page, fragment = "") {
  await page.goto(fragment && `#${fragment}`);
  await settled(page);
}

/** Loads the page anew, as a change of fragment alone would not. */
export async function openAfresh(page, fragment) {
  await page.goto("about:blank");
  await visit(page, fragment);
}

export async function download(page, control) {
  const [file] = await Promise.all([page.waitForEvent("download", { timeout: 60_000 }), control.click()]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
}

/** Whether "a,b,c" is a signature of n. */
export function isSignature(value, n) {
  const [a, b, c] = value.split(",").map(BigInt);
  return b * c - a * a === BigInt(n);
}

/** Waits for the words to screen readers, which come after a delay. */
export const announced = (page) => expect(page.locator("[aria-live][data-pending]")).toHaveCount(0);
