// Timing the shipped page in Chromium, from outside: nothing in the wasm knows of the benchmark.
import { readFileSync } from "node:fs";
import { launchChromium, settled, wasmMegabytes, watchWorkers } from "../tests/browser/support/instruments.js";

/** @typedef {import("../tests/browser/support/instruments.js").Page} Page */
/** @typedef {{ answer: number, times: number[], megabytes: number }} Timed */

/** The name of each lane's main query. @type {Record<string, string>} */
const MAIN_QUERIES = { count: "CountOf", sum: "SumOf", list: "PageOf", table: "Overview" };

export const browser = await launchChromium();

/** @param {string} url @returns {Promise<Page>} */
async function open(url) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(watchWorkers);
  await page.goto(url);
  await settled(page);
  return page;
}

/** @param {Page} page @param {string} testId @returns {Promise<number>} */
const figure = async (page, testId) => Number(await page.getByTestId(testId).getAttribute("data-value"));

/** What each job found, read off the page. @type {Record<string, (page: Page) => Promise<number>>} */
const ANSWERS = {
  count: (page) => figure(page, "orbit-count"),
  sum: (page) => figure(page, "sum-total"),
  async list(page) {
    await page.getByRole("button", { name: "Go to" }).click();
    const yOrbits = (await page.getByRole("group", { name: "Pages of y-orbits" }).innerText()).split(" of ")[1];
    const pairs = (await page.locator("[data-part=pairs] p").innerText()).split(" ")[0];
    return 2 * Number(yOrbits.replaceAll(",", "")) + Number(pairs.replaceAll(",", ""));
  },
  async table(page) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByTestId("export-csv").click()]);
    const rows = readFileSync(await download.path(), "utf8").trim().split("\n").slice(1);
    return rows.reduce((sum, row) => sum + Number(row.split(",")[3]), 0);
  },
};

/**
 * Records the request that `fragment` sends down a lane, then replays it to a new worker each
 * run, on an idle page, so that no list is cached. The time is from posting it to the last reply.
 * @param {string} url @param {string} fragment @param {string} lane @param {number} runs @returns {Promise<Timed>}
 */
export async function timeJob(url, fragment, lane, runs) {
  const page = await open(`${url}#${fragment}`);
  if (lane === "sum" && (await page.getByTestId("sum-total").count()) === 0) {
    await page.getByRole("button", { name: "Compute the whole sum" }).click();
    await page.getByTestId("sum-total").waitFor({ timeout: 120_000 });
  }
  const answer = await ANSWERS[lane](page);
  const megabytes = (await wasmMegabytes(page))[lane];
  const times = await page.evaluate(
    async ({ name, runs }) => {
      const request = window.workerLog.find((entry) => window.nameOf(entry.request) === name)?.request;
      if (!request) throw new Error(`The page did not ask ${name}.`);
      const times = [];
      while (times.length < runs) {
        const worker = await window.startOrbitsWorker("benchmark");
        await new Promise((resolve) => setTimeout(resolve, 100));
        const start = performance.now();
        const reply = await new Promise((resolve) => {
          worker.onmessage = ({ data }) => window.isFinal(data) && resolve(data);
          worker.postMessage(request);
        });
        times.push(performance.now() - start);
        if (window.nameOf(reply) !== "Done") throw new Error(`The worker refused ${name}.`);
        worker.terminate();
      }
      return times;
    },
    { name: MAIN_QUERIES[lane], runs },
  );
  await page.close();
  return { answer, times, megabytes };
}

/**
 * Posts each request `repeats` times at once to one worker, and does so for all of them `runs` times,
 * after a pass that is not timed. Gives each request's last reply, and its time in each run.
 * @param {string} url @param {number[][]} requests @param {number} runs @param {number} repeats
 */
export async function timeRequests(url, requests, runs, repeats) {
  const page = await open(url);
  const timed = await page.evaluate(
    async ({ requests, runs, repeats }) => {
      const worker = await window.startOrbitsWorker("benchmark");
      const replies = requests.map(() => /** @type {number[]} */ ([]));
      const times = requests.map(() => /** @type {number[]} */ ([]));
      for (let run = 0; run <= runs; run++) {
        for (const [index, request] of requests.entries()) {
          let waiting = repeats;
          const start = performance.now();
          replies[index] = await new Promise((resolve) => {
            worker.onmessage = ({ data }) => window.isFinal(data) && --waiting === 0 && resolve([...data]);
            for (let posted = 0; posted < repeats; posted++) worker.postMessage(new Uint8Array(request));
          });
          if (run > 0) times[index].push((performance.now() - start) / repeats);
        }
      }
      return { replies, times };
    },
    { requests, runs, repeats },
  );
  const megabytes = (await wasmMegabytes(page)).benchmark;
  await page.close();
  return { ...timed, megabytes };
}
