// Timing what the page draws, beside another commit. The two take turns, so that a busy moment falls on both.
import { browser } from "./page.mjs";

/** @typedef {import("../tests/browser/support/instruments.js").Page} Page */
/** @typedef {{ answer: number, times: number[], megabytes: number }} Timed */
/** @typedef {(page: Page) => Promise<{ answer: number, time: number }>} Trial */

const CPU_SLOWDOWN = 4;
/** Long enough for any motion to end too. */
const UNTIL_IDLE_MS = 1500;
/** How long a number takes to make one move. */
const MOTION_MS = 550;
const STEPS = 4;
const MOVES = 20;

/** @param {Page} page @param {string} testId @returns {Promise<number>} */
const figure = async (page, testId) => Number(await page.getByTestId(testId).getAttribute("data-value"));

/** Slows the processor, and returns a clock of the main thread's time from then on. @param {Page} page @returns {Promise<() => Promise<number>>} */
async function slowDown(page) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Performance.enable");
  await devTools.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  const busyMs = async () => 1000 * Number((await devTools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value);
  const before = await busyMs();
  return async () => (await busyMs()) - before;
}

/** The main thread's time for each press of →, on a slowed processor. @type {Trial} */
export async function step(page) {
  const busyMs = await slowDown(page);
  for (let press = 0; press < STEPS; press++) {
    await page.keyboard.press("ArrowRight");
    await page.waitForTimeout(UNTIL_IDLE_MS);
  }
  const time = (await busyMs()) / STEPS;
  return { answer: await figure(page, "running-total"), time };
}

/** The main thread's time for each move of a drag across Picture, on a slowed processor, with the redrawing after it. @type {Trial} */
export async function pan(page) {
  await page.getByRole("link", { name: "Picture", exact: true }).click();
  await page.locator(".frame").hover();
  await page.waitForTimeout(UNTIL_IDLE_MS);
  const busyMs = await slowDown(page);
  await page.mouse.down();
  await page.mouse.move(200, 300, { steps: MOVES });
  await page.mouse.up();
  await page.waitForTimeout(UNTIL_IDLE_MS);
  return { answer: await figure(page, "orbit-count"), time: (await busyMs()) / MOVES };
}

/** The main thread's time to open the lesson, on a slowed processor. @type {Trial} */
export async function openLesson(page) {
  const answer = await figure(page, "orbit-count");
  const busyMs = await slowDown(page);
  await page.evaluate(() => (location.hash = "view=lesson"));
  await page.getByTestId("slide").waitFor();
  await page.waitForTimeout(UNTIL_IDLE_MS);
  return { answer, time: await busyMs() };
}

/**
 * Presses x and y in turn in Walk, on a slowed processor. Gives the middle value, over the moves, of the wait for
 * the first frame, or of the mean time between the frames of the motion.
 * @param {"start" | "frame"} measure @returns {Trial}
 */
export const moving = (measure) => async (page) => {
  await page.getByRole("link", { name: "Walk", exact: true }).click();
  await page.waitForTimeout(UNTIL_IDLE_MS);
  await slowDown(page);
  const times = [];
  for (const key of "xyxyx") {
    const watcher = await page.evaluateHandle((motionMs) => {
      /** @type {Promise<{ start: number, frame: number }>} */
      const timed = new Promise((resolve) => {
        const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
        const follow = async (/** @type {Event} */ { timeStamp }) => {
          await painted();
          const first = performance.now();
          let frames = 0;
          for (; performance.now() - first < motionMs; frames++) await new Promise(requestAnimationFrame);
          resolve({ start: first - timeStamp, frame: (performance.now() - first) / frames });
        };
        addEventListener("keydown", follow, { once: true, capture: true });
      });
      return { timed };
    }, MOTION_MS);
    await page.keyboard.press(key);
    times.push((await watcher.evaluate(({ timed }) => timed))[measure]);
    await page.waitForTimeout(UNTIL_IDLE_MS / 3);
  }
  return { answer: await figure(page, "orbit-count"), time: times.sort((one, other) => one - other)[2] };
};

/** From Enter to the frame after `testId` shows a new value. @param {number} n @param {string} testId @param {string} answerId @returns {Trial} */
export const entering = (n, testId, answerId) => async (page) => {
  await page.getByTestId("n-input").fill(String(n));
  const watcher = await page.evaluateHandle((selector) => {
    const value = () => document.querySelector(selector)?.getAttribute("data-value");
    const before = value();
    let start = NaN;
    addEventListener("keydown", (event) => (start = event.timeStamp), { once: true, capture: true });
    const elapsed = new Promise((resolve) => {
      const painted = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      new MutationObserver(() => value() && value() !== before && painted()).observe(document, { subtree: true, childList: true, attributes: true });
    });
    return { elapsed };
  }, `[data-testid="${testId}"]`);
  // A person pauses before Enter, so the typing has been drawn.
  await page.waitForTimeout(300);
  await page.keyboard.press("Enter");
  const time = await watcher.evaluate(({ elapsed }) => elapsed);
  return { answer: await figure(page, answerId), time };
};

/** Each run is on a newly opened page. @param {string[]} urls @param {Trial} trial @param {number} runs @returns {Promise<Timed[]>} */
export async function inTurns(urls, trial, runs) {
  const results = urls.map(() => ({ answer: NaN, times: /** @type {number[]} */ ([]), megabytes: NaN }));
  for (let run = 0; run < runs; run++) {
    for (const [index, url] of urls.entries()) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.goto(url);
      await page.getByTestId("sum-total").waitFor();
      await page.waitForTimeout(UNTIL_IDLE_MS);
      const { answer, time } = await trial(page);
      results[index].answer = answer;
      results[index].times.push(time);
      await page.close();
    }
  }
  return results;
}
