import { mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { host } from "../../scripts/lib/host.mjs";
import { button, download, enter, field, inMenu, link, openAfresh, settled, shows, visit } from "./support/actions.js";
import { answersGivenAway, PRACTICE_WORK } from "./support/answers.js";
import { expect, OFFLINE_URL, test } from "./support/site.js";
import { TABS } from "./support/views.js";

const feedback = (page) => page.locator(".feedback");
const choice = (page, value) => page.locator(`[data-testid=choice][data-value="${value}"]`);
const next = (page) => page.getByTestId("next-term").click();
const fragmentOf = (page) => new URL(page.url()).hash.slice(1);

async function pick(page, ...values) {
  for (const value of values) await choice(page, value).click();
  await page.getByTestId("check").click();
}

test("nothing gives an answer away: not the screen, the title, the menu, another view or the printer", async ({ page }) => {
  await visit(page, "n=11&i=3&practice=1&sheets=2");
  await expect(button(await inMenu(page, "More"), "Print a blank worksheet")).toBeVisible();
  await expect(page.getByRole("button", { name: /key$|Download terms/ })).toHaveCount(0);
  for (const { label } of TABS) {
    await link(page, label).click();
    await settled(page);
    await expect(page.locator("[data-value]:not([data-testid=choice], [data-testid=progress], [data-testid=explained])")).toHaveCount(0);
    expect(await answersGivenAway(page), label).toEqual([]);
  }
});

test("that check finds each kind of answer once Practice is off", async ({ page }) => {
  await visit(page, "n=11&i=3");
  expect(await answersGivenAway(page)).toEqual(expect.arrayContaining(["(1, 2, 6)", expect.stringMatching(/orbits/)]));
  await visit(page, "view=lesson&n=11&slide=threes");
  expect(await answersGivenAway(page)).toContainEqual(expect.stringMatching(/signatures/));
  await visit(page, "n=11&pick=1,6");
  expect(await answersGivenAway(page)).toContainEqual(expect.stringMatching(/^\(1,\s2,\s6\)/));
});

/** The tries at each question for n = 11: the choices to press or the number to type, and the verdict. */
const WORK = [
  [[["2,6", "3,4"], "Order matters"], [["4,3", "6,2"], "Right: the term is 4"]],
  [[["3,5", "5,3"], "Right"]],
  [[[], "You have left out 2 products"], [["4,5"], "Not right: the term is 2"]],
  [[[], "Right: the term is 0"]],
  [[["6,6"], "Right"]],
  [[["5,6,6"], "other way round"], [["1,6,2"], "Right"]],
  ...["5,6,6", "2,5,3", "3,4,5", "3,5,4", "2,3,5"].map((image) => [[[image], "Right"]]),
  [[1, "both 1 and"], [2, "Right"]],
  [[["1,2,6 1,6,2 5,6,6"], "Right"]],
  [[["different"], "Not right: they lie in the same orbit"]],
  [[8, "Right"]],
];

/** Presses Tab, or Shift+Tab, until `target` has the focus. */
async function tabTo(page, target) {
  const keyToPress = (target) => {
    if (target === document.activeElement) return null;
    return target.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_PRECEDING ? "Tab" : "Shift+Tab";
  };
  for (let key; (key = await target.evaluate(keyToPress)); ) await page.keyboard.press(key);
}

async function answerByKeys(page, answer) {
  if (typeof answer === "number") {
    await tabTo(page, page.locator(".asking input"));
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.type(String(answer));
  } else {
    for (const value of answer) {
      await tabTo(page, choice(page, value));
      await page.keyboard.press("Space");
    }
    await tabTo(page, page.getByTestId("check"));
  }
  await page.keyboard.press("Enter");
}

test("a student finishes by keyboard alone, keeps the focus, hears each question and verdict, and hands the work in", async ({ page }) => {
  await visit(page, "n=11&practice=1");
  // A screen reader speaks only a change to a live region that is there already.
  const region = await page.locator(".practice > [aria-live]").elementHandle();
  const heard = () => region.evaluate((region) => region.isConnected && region.textContent);
  for (const [question, tries] of WORK.entries()) {
    await shows(page, { progress: question });
    await expect(page.getByTestId("orbit-count")).toHaveCount(0);
    if (question === 1) await expect.poll(heard).toMatch(/^b times c equals 2 squared plus 11 .* above 2, if any\.$/);
    if (question === 5) await expect.poll(heard).toContain("Where does it take the triple 1, 2, 6?");
    for (const [answer, verdict] of tries) {
      await answerByKeys(page, answer);
      await expect.poll(heard).toContain(verdict);
      await expect(page.locator(".practice :focus")).toHaveCount(1);
    }
    await expect(page.getByTestId("next-term")).toBeFocused();
    // The verdict has been heard, so this is not the second of two hasty presses.
    await page.keyboard.press("Enter");
    await expect(page.locator(".practice h2").first()).toBeFocused();
  }
  await expect.poll(heard).toContain("10 right at the first try");
  // After so many quick changes the address bar is written with a delay.
  await expect(page).toHaveURL(/zzx\w+$/);
  await openAfresh(page, fragmentOf(page));
  await shows(page, { "orbit-count": 8, progress: 15 });
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".hand-in").getByText("10 right at the first try, 3 at the second, 2 wrong, and 0 with the answer shown")).toBeVisible();
  await expect(page.locator(".hand-in tbody tr").first()).toHaveText(/wrong: 2\s×\s6; 3\s×\s4.*6\s×\s2Second try/);
});

test("a reload, another view, Back and a stop all keep the work, with its tries and picks", async ({ page }) => {
  await visit(page, "n=11&i=3");
  await link(page, "Practice").click();
  await pick(page, "2,6", "3,4", "4,3", "6,2");
  await shows(page, { term: "1,6,1,4", "running-total": 4, progress: 1 });
  await expect(page.locator(".pick.right")).toHaveCount(4);
  await link(page, "Table").click();
  await link(page, "Back to Practice").click();
  await next(page);
  await pick(page, "3,5");
  await page.goBack();
  await link(page, "Back to Practice").click();
  await button(page, "Stop practising").click();
  await expect(link(page, "Count")).toBeFocused();
  await link(page, "Practice").click();
  await choice(page, "1,15").click();
  await page.reload();
  await expect(feedback(page)).toContainText("Not yet");
  await expect(page.locator("[aria-pressed=true]")).toHaveText(["1 × 15", "3 × 5"]);
  await pick(page);
  await shows(page, { term: "2,4,1,2", "running-total": 6, progress: 2 });
});

test("a double click and an unreadable number cost no try, and no total is shown that was not earned", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 540 });
  await visit(page, "n=1676&i=2&practice=1");
  await enter(field(page, "Products"), "many");
  await expect(page.getByTestId("problem")).toBeVisible();
  await field(page, "Products").fill("38");
  await page.getByTestId("check").dblclick();
  await expect(feedback(page)).toContainText("forget to double");
  await expect(feedback(page)).toBeInViewport({ ratio: 0.99 });
  await button(page, "Show the working").click();
  await shows(page, { term: "2,40,2,36" });
  await expect(page.getByTestId("running-total")).toHaveCount(0);
});

test("starting again, and undoing that, each leave the focus on the question", async ({ page }) => {
  await visit(page, PRACTICE_WORK[0]);
  for (const [name, verdict] of [["Start again", /^$/], ["Bring back earlier answers", /Not yet/]]) {
    await button(page, name).click();
    await expect(feedback(page)).toHaveText(verdict);
    await expect(page.locator(".asking h2")).toBeFocused();
  }
});

test("a run of zero terms can be skipped", async ({ page }) => {
  await visit(page, "n=58&practice=1");
  await pick(page);
  await button(page, "Skip any zero terms that follow").click();
  await expect(page.getByRole("heading", { name: "The pairs" })).toBeFocused();
});

test("far down a course page, Practice takes no focus and scrolls nothing as it loads", async ({ page, site }, { outputDir }) => {
  const fragments = ["n=11&practice=1", ...PRACTICE_WORK];
  const frames = fragments.map((fragment) => `<iframe src="${site}#${fragment}" width="400" height="300"></iframe>`);
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/index.html`, `<!doctype html><link rel="icon" href="data:,"><p style="height: 3000px"></p>${frames.join("")}`);
  const course = await host(outputDir);
  try {
    await page.goto(course.url);
    for (const frame of page.mainFrame().childFrames()) {
      await frame.getByTestId("progress").waitFor();
      expect(await frame.evaluate(() => scrollY)).toBe(0);
    }
    expect(await page.evaluate(() => [window.length, scrollY, document.activeElement.tagName])).toEqual([4, 0, "BODY"]);
  } finally {
    course.close();
  }
});

test("a held Enter acts once, and the same answer twice costs nothing", async ({ page }) => {
  await visit(page, "n=11&i=2&practice=1");
  await page.getByTestId("check").focus();
  for (let press = 0; press < 3; press++) await page.keyboard.press("Enter");
  await expect(feedback(page)).toContainText("Not yet");
  await expect(page.getByTestId("problem")).toContainText("tried that answer already");
  for (const name of ["3 × 5", "5 × 3"]) await button(page, name).click();
  await page.getByTestId("check").focus();
  for (let repeat = 0; repeat < 4; repeat++) await page.keyboard.down("Enter");
  await expect(feedback(page)).toContainText("Right: the term is 2");
  await expect(page.getByRole("heading", { name: "Term 2 of 5" })).toBeVisible();
});

test("in a course page's frame, the work outlasts another n, Start again and a reload", async ({ page, site }) => {
  await page.route("**/course", (route) => route.fulfill({ contentType: "text/html", body: `<iframe src="${site}#n=11&practice=1" width="1100" height="700"></iframe>` }));
  await page.goto("course");
  const frame = page.locator("iframe").contentFrame();
  await pick(frame, "2,6", "3,4", "4,3", "6,2");
  await frame.getByTestId("n-more").click();
  await choice(frame, "1,13").click();
  await page.reload();
  await shows(frame, { progress: 1 });
  await button(frame, "Start again").click();
  await shows(frame, { progress: 0 });
  await page.reload();
  await button(frame, "Bring back earlier answers").click();
  await shows(frame, { progress: 1 });
});

test("each link shows exactly its own work, and no other screen's address holds any", async ({ page, context, site }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const [begun, , finished] = PRACTICE_WORK;
  for (const [fragment, progress] of [[begun, 0], [finished, 15], [begun, 0], [finished, 15]]) {
    await visit(page, fragment);
    await shows(page, { progress });
  }
  await expect(page.locator("a[href*=work]")).toHaveCount(0);
  await button(await inMenu(page, "More"), "Copy the link that sets this homework").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(`${site}#n=11&i=1&practice=1`);
  await link(page, "Picture").click();
  await expect(page).toHaveURL(/#view=picture&n=11$/);
  await link(page, "Practice").click();
  await shows(page, { progress: 15 });
});

test("from the one file, the work is handed in as a copy that holds no path", async ({ page, context }, { outputDir }) => {
  await page.goto(`${OFFLINE_URL}#${PRACTICE_WORK[2]}`);
  const { text } = await download(page, button(page, "Save a copy to hand in"));
  await expect(button(page, "Copy the link to hand in")).toHaveCount(0);
  expect(text).not.toContain(OFFLINE_URL);
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/handed-in.html`, text);
  const lecturer = await context.newPage();
  await lecturer.goto(pathToFileURL(`${outputDir}/handed-in.html`).href);
  await shows(lecturer, { progress: 15 });
});

test("a product that was left out is marked as missed, and not with a tick", async ({ page }) => {
  await visit(page, "n=11&i=3&practice=1");
  await pick(page);
  await pick(page, "4,5");
  await expect(choice(page, "4,5")).toHaveAccessibleName(/right/);
  await expect(choice(page, "5,4")).toHaveAccessibleName(/missed/);
});
