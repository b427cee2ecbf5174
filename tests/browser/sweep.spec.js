// Promises, tried in three engines on random windows, n, terms, views and states: Count shows Play, the written sum and
// both ends of its link; what it writes adds up; and no view has text that cannot be read.
// For a longer run or other cases, set SWEEP_CASES or SWEEP_SEED.
import { readFileSync } from "node:fs";
import { settled, valuesOf } from "./support/actions.js";
import { ENGINES } from "./support/engines.js";
import { cardFaults, menuFaults, sightOf, textFaults } from "./support/sight.js";
import { PRACTICE_WORK } from "./support/answers.js";
import { expect, test } from "./support/site.js";
import { Chance } from "./support/sweep.js";
import { TABS } from "./support/views.js";

const CASES = Number(process.env.SWEEP_CASES ?? 16);
const SEED = Number(process.env.SWEEP_SEED ?? 1);
const CHAPTERS = ["question", "moves", "descent", "tree", "triangles", "mirrors", "pairs", "terms", "closing"];
const SCRIPT = readFileSync(new URL("../../src/teaching/lesson/script.md", import.meta.url), "utf8");
const SLIDES = [...SCRIPT.matchAll(/^<!-- slide: ([\w-]+)/gm)].map(([, name]) => name);
const PLAY = "[data-testid=play]";
const NEXT = "[data-testid=next-term]";

const covers = (window, width, height) => window.width >= width && window.height >= height;
const isPromised = (window) => covers(window, 360, 540) || covers(window, 640, 320);

/** Up to so many y-orbits, every surviving product and lit signature must be in sight. */
function mostShownWhole(window) {
  if (covers(window, 1280, 720)) return 13;
  return covers(window, 1024, 768) ? 4 : 3;
}

async function open(page, site, fragment) {
  await page.goto("about:blank");
  await page.goto(`${site}#${fragment}`);
  await settled(page);
}

async function follow(page, fragment) {
  await page.evaluate((fragment) => (location.hash = fragment), fragment);
  await settled(page);
}

/** Presses each control in turn, where it is: a driver's own click would first scroll to it. */
async function press(page, ...selectors) {
  await page.evaluate(async (selectors) => {
    for (const selector of selectors) {
      document.querySelector(selector).click();
      await new Promise((resolve) => setTimeout(resolve));
    }
  }, selectors);
  await settled(page);
}

async function writtenSumFaults(page, window) {
  const faults = [];
  const [written] = await valuesOf(page, "written-sum");
  const [total] = await valuesOf(page, "running-total");
  if (written.split(",").reduce((sum, summand) => sum + Number(summand), 0) !== Number(total)) faults.push(`${written} does not add up to ${total}`);
  const isInSight = async (testId) => (await sightOf(page, `[data-testid=${testId}]`)).seen.length === 1;
  if (isPromised(window) && !(await isInSight("written-sum"))) faults.push("the written sum is out of sight");
  if (covers(window, 1024, 700) && !(await isInSight("theorem"))) faults.push("the theorem is out of sight");
  return faults;
}

async function linkFaults(page, window) {
  const faults = [];
  if ((await sightOf(page, "[data-testid=running-total]")).seen.length !== 1) faults.push("the running total is out of sight");
  const [signatures] = await valuesOf(page, "a-plus-count");
  const mustBeWhole = Math.ceil(signatures / 3) <= mostShownWhole(window);
  for (const [box, part] of [[".sum", "[data-testid=pair]"], [".a-plus", "[data-testid=signature][data-state=lit]"]]) {
    const { seen, hidden } = await sightOf(page, part);
    const hasSign = (await sightOf(page, `${box} .scroll-sign`)).seen.length > 0;
    if (seen.length === 0 || (hidden.length > 0 && (mustBeWhole || !hasSign))) faults.push(`${part} is out of sight: ${hidden.join(" ")}`);
  }
  return faults;
}

/** Opens Count, plays or steps to a term that is not zero, and then goes on to one more state. */
async function tryCount(page, chance, { site, window }, report) {
  const n = chance.n(12);
  await open(page, site, `n=${n}`);
  report(`n=${n}`, await textFaults(page));
  if (n === 1n) return;
  if (isPromised(window) && (await sightOf(page, PLAY)).seen.length !== 1) report(`n=${n}`, ["Play is out of sight"]);

  const signatures = await valuesOf(page, "signature");
  const [a, , c] = (chance.oneOf(signatures) ?? `0,${n},1`).split(",");
  if (signatures.length > 0) {
    const usesPlay = a === "1" || chance.next() < 0.3;
    await follow(page, `n=${n}&i=${usesPlay ? a : a - 1}`);
    // Paused at once, so that a slow machine does not move on to the next term.
    await press(page, ...(usesPlay ? [PLAY, PLAY] : [NEXT]));
    const where = `n=${n}&i=${a}`;
    if (isPromised(window)) report(where, await linkFaults(page, window));
    report(where, await writtenSumFaults(page, window));
    report(where, await textFaults(page));
  }

  if (chance.next() < 0.5) {
    await follow(page, `n=${n}&i=${n / 2n}`);
    await press(page, NEXT);
    report(`n=${n}, at the ending`, await writtenSumFaults(page, window));
    report(`n=${n}, at the ending`, await textFaults(page));
  } else {
    const fragment = `n=${n}&pick=${chance.oneOf([`${a},${c}`, `${-a},${-c}`, chance.element(n)])}`;
    await follow(page, fragment);
    report(fragment, [...(await textFaults(page)), ...(await cardFaults(page))]);
  }
  await trySomeWords(page, chance, `n=${n}`, report);
  report(`n=${n}`, await menuFaults(page));
}

/** Opens two of the marked words that are in sight. */
async function trySomeWords(page, chance, where, report) {
  const { seen } = await sightOf(page, "main [data-testid=explained]");
  for (const name of new Set([chance.oneOf(seen), chance.oneOf(seen)].filter(Boolean))) {
    await press(page, `main [data-testid=explained][data-value=${name}]`);
    report(where, await cardFaults(page));
  }
}

/** Each kind of address, made from an n that can be listed. */
const FAMILIES = [
  (chance) => `n=${chance.n(24)}`,
  (chance, n) => `n=${n}&page=${chance.between(1, 30)}`,
  (_, n) => `n=${n}&practice=1`,
  (_, n) => `n=${n}&guess=1&i=${n > 5n ? 3 : 1}`,
  (chance) => chance.oneOf(PRACTICE_WORK),
  (chance, n) => `view=${chance.oneOf(TABS).key}&n=${n}&practice=1`,
  (chance, n) => `view=picture&n=${n}&disk=${chance.between(0, 1)}&domain=1`,
  (chance, n) => `view=picture&n=${n}&disk=${chance.between(0, 1)}&pick=${chance.element(n)}`,
  (chance, n) => `view=walk&n=${n}&alpha=${chance.element(n)}&beta=${chance.element(n)}`,
  (chance, n) => `view=walk&n=${n}&pick=0,1&moves=${chance.oneOf(["y", "1:999999:0:1", "2:1:1:1,d"])}`,
  (chance, n) => `view=classes&n=${n}&pick=${chance.element(n)}`,
  (chance, n) => `view=classes&n=${n}&left=${chance.element(n)}&right=${chance.element(n)}`,
  (chance) => `view=classes&n=${chance.n(24)}`,
  (chance) => tableFrom(chance.oneOf([1, 9000, 9990000]), chance),
  (_, n) => `view=paper&n=${n}`,
  (chance, n) => `view=lesson&n=${n}&chapter=${chance.oneOf(CHAPTERS)}`,
  (chance, n) => `view=lesson&n=${n}&slide=${chance.oneOf(SLIDES)}`,
  (chance, n) => `view=lesson&n=${n}&slide=term-${n / 2n > 1n ? chance.oneOf([1n, n / 2n]) : 1}`,
];

const tableFrom = (from, chance) => `view=table&from=${from}&to=${from + chance.between(0, 999)}`;

async function tryOtherView(page, chance, { site, tried }, report) {
  const family = FAMILIES[tried] ?? chance.oneOf(FAMILIES);
  const fragment = family(chance, chance.n(12));
  await open(page, site, fragment);
  report(fragment, await textFaults(page));
  await trySomeWords(page, chance, fragment, report);
  report(fragment, await menuFaults(page));
}

/** Count on a phone with lists that scroll, whose boxes each engine sizes in its own way. */
async function tryLongList(page, _, { site, tried }, report) {
  const fragment = `n=${LONG_LISTS[tried]}`;
  await open(page, site, fragment);
  report(fragment, await textFaults(page));
}

/** Runs in the page: clicks whatever is where the control first was, and says whether that is still the control. */
async function tapInPlace([selector, taps]) {
  const control = document.querySelector(selector);
  // Walk's buttons are under its figures, and so below the edge of a very short window.
  if (control.closest(".walk")) control.scrollIntoView({ block: "nearest" });
  const { left, top, width, height } = control.getBoundingClientRect();
  for (let tap = 0; tap < taps; tap++) {
    const now = control.getBoundingClientRect();
    const hit = document.elementFromPoint(left + width / 2, top + height / 2);
    if (!control.contains(hit) || Math.hypot(now.left - left, now.top - top) > 1) return [`${selector} has moved after ${tap} taps`];
    hit.click();
    await new Promise((resolve) => setTimeout(resolve, 60));
  }
  return [];
}

/** Each address with a control to tap there. */
const TAPPED = [
  ["n=11", NEXT], ["n=12", NEXT], ["n=71&i=30", NEXT], ["n=26&guess=1", PLAY], ["n=35&end=1", ".transport button"],
  ["n=9995", "[data-testid=n-more]"], ["n=1000003", "[data-testid=n-less]"], ["n=999999999995", "[data-testid=n-more]"],
  ["view=walk&n=11&alpha=999,2", "[data-testid=move-y]"], ["view=walk&n=116651&alpha=743,-450", "[data-testid=descend]"],
];

async function tryTaps(page, _, { site, tried }, report) {
  const [fragment, control] = TAPPED[tried];
  await open(page, site, fragment);
  report(fragment, await page.evaluate(tapInPlace, [control, 8]));
}

const LONG_LISTS = [26, 47, 71, 2026];
const SWEEPS = [
  { title: `Count, in ${CASES} random cases`, tryCase: tryCount, cases: CASES },
  { title: "every family of address, and then some at random", tryCase: tryOtherView, cases: FAMILIES.length + Math.ceil(CASES / 4) },
  { title: "a button stays under the finger", tryCase: tryTaps, cases: TAPPED.length },
  { title: "long lists on a phone", tryCase: tryLongList, cases: LONG_LISTS.length, onlyWindow: { width: 390, height: 664 } },
];

for (const [engine, withPage] of Object.entries(ENGINES)) {
  for (const [index, pointer] of ["mouse", "touch"].entries()) {
    test.describe(`in ${engine}, by ${pointer}`, () => {
      test.use({ hasTouch: pointer === "touch", reducedMotion: "reduce" });
      test.skip(engine === "WebKit" && !process.env.WEBKIT_DRIVER, "WEBKIT_DRIVER is not set: see docs/building.md");

      for (const { title, tryCase, cases, onlyWindow } of SWEEPS.filter((sweep) => !sweep.onlyWindow || pointer === "touch")) {
        test(title, async ({ page: chromiumPage, site, hasTouch }) => {
          test.setTimeout(60_000 + cases * 15_000);
          const chance = new Chance(2 * SEED + index);
          const faults = [];
          await withPage({ chromiumPage, hasTouch }, async (page) => {
            for (let tried = 0; tried < cases; tried++) {
              const window = onlyWindow ?? chance.window(pointer);
              await page.setViewportSize(window);
              const report = (where, found) => faults.push(...found.slice(0, 2).map((fault) => `${window.width}x${window.height} ${where}: ${fault}`));
              await tryCase(page, chance, { site, window, tried }, report);
            }
          });
          expect(faults).toEqual([]);
        });
      }
    });
  }
}
