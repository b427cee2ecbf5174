// Prints the table in docs/performance.md. Exits with 1 if an answer differs from its peer's.
// Usage: node benches/run.mjs [text that the rows to run contain]
import { cpus } from "node:os";
import { host } from "../scripts/lib/host.mjs";
import { WORKS, median, sampleRows } from "./classes.mjs";
import { entering, inTurns, moving, openLesson, pan, step } from "./drawing.mjs";
import { gzippedHost, timeOpening, timePlainDownload } from "./opening.mjs";
import { browser, timeJob } from "./page.mjs";
import { flintOrbits, pariClassNumber, pariRange, pariSum } from "./peers.mjs";

/** @typedef {{ answer?: number | string, times: number[] }} Timed */
/** @typedef {{ name: string, run: () => Timed | Promise<Timed> }} Peer */
/** @typedef {[work: string, ours: () => Promise<Timed & { megabytes: number, detail?: string }>, peer?: Peer]} Row */

const RUNS = 7;
/** These vary most, as drawing and the workers share the cores. */
const SCREEN_RUNS = 15;
const PEER_RUNS = 3;
const OPENING_RUNS = 5;
/** Another commit, which scripts/bench has built. */
const BESIDE = process.env.BESIDE;
const site = await host("dist");
const gzippedSite = await gzippedHost("dist");

/** @param {string} name @param {typeof pariSum} time @param {number} size @param {number} [runs] @returns {Peer} */
function peer(name, time, size, runs = PEER_RUNS) {
  /** @type {import("./peers.mjs").Timed | undefined} */
  let result;
  return { name, run: () => (result ??= time(size, runs)) };
}

/** @param {string} lane @param {number} n @param {number} [runs] */
const job = (lane, n, runs = RUNS) => () => timeJob(site.url, `n=${n}`, lane, runs);
/** @param {number} last */
const range = (last) => () => timeJob(site.url, `view=table&from=1&to=${last}&all=1`, "table", RUNS);
/** @param {string} name @param {number} n @returns {Row[]} */
function awkward(name, n) {
  const flint = peer("FLINT", flintOrbits, n);
  return [[`all y-orbits, n = ${name}`, job("list", n), flint], [`the count, n = ${name}`, job("count", n), flint]];
}

/** @param {string} name @param {keyof typeof WORKS} work @param {number} digits */
const sampled = (name, work, digits) => sampleRows(site.url, name, WORKS[work], digits, { runs: RUNS, peerRuns: PEER_RUNS });

/** @param {string} fragment @param {string} selector @param {boolean} isSlow */
const opening = (fragment, selector, isSlow) => () => timeOpening(`${gzippedSite.url}#${fragment}`, selector, isSlow, OPENING_RUNS);

/** A row whose peer is the other commit, if one was given. @param {string} work @param {string} fragment @param {import("./drawing.mjs").Trial} trial @param {number} runs @returns {Row} */
function drawing(work, fragment, trial, runs) {
  /** @type {Timed[]} */
  let results = [];
  const inBoth = async () => {
    const other = BESIDE ? [await host(`target/commits/${BESIDE}`)] : [];
    const timed = await inTurns([site, ...other].map(({ url }) => `${url}#${fragment}`), trial, runs);
    other[0]?.close();
    results = timed;
    return timed[0];
  };
  return [`drawing: ${work}`, inBoth, BESIDE ? { name: BESIDE, run: () => results[1] } : undefined];
}

/** @param {import("./drawing.mjs").Trial} trial */
const onScreen = (trial) => async () => (await inTurns([site.url], trial, SCREEN_RUNS))[0];

const WHOLE_SUM = entering(1_000_003, "sum-total", "sum-total");
const Y_ORBIT = '[data-testid="y-orbit"]';
const plainDownload = { name: "a download of 500 KB", run: () => timePlainDownload(gzippedSite.url, OPENING_RUNS) };
const earlierOpening = {
  name: BESIDE ?? "",
  async run() {
    const earlier = await gzippedHost(`target/commits/${BESIDE}`);
    return timeOpening(`${earlier.url}#n=11`, Y_ORBIT, true, OPENING_RUNS).finally(earlier.close);
  },
};
const BIG = 1e12 + 1;
const flint = peer("FLINT", flintOrbits, BIG);
const pari = peer("PARI divisors", pariSum, 1_000_003);

/** @type {Row[]} */
const ROWS = [
  ["opening on a slow phone: something to read", opening("n=11", "#boot h2", true)],
  ["opening on a slow phone: the y-orbits of n = 11", opening("n=11", Y_ORBIT, true), BESIDE ? earlierOpening : plainDownload],
  ["opening at n = 10¹² + 1: its first page", opening(`n=${BIG}`, Y_ORBIT, false), flint],
  ["all y-orbits, n = 10¹² + 1", job("list", BIG), flint],
  ["Enter to first page, n = 10¹² + 1", onScreen(entering(BIG, "y-orbit", "orbit-count")), flint],
  ["the count, n = 10¹² + 1", job("count", BIG), flint],
  ["the count, n = 10¹² + 1", job("count", BIG), peer("PARI qfbclassno", pariClassNumber, BIG)],
  ["whole sum, n = 1,000,003", job("sum", 1_000_003), pari],
  ["Enter to whole sum, n = 1,000,003", onScreen(WHOLE_SUM), pari],
  drawing("Enter to whole sum, n = 1,000,003", "n=11", WHOLE_SUM, SCREEN_RUNS),
  drawing("a step on a slowed processor, n = 11", "n=11", step, PEER_RUNS),
  drawing("a step on a slowed processor, n = 1,000,003", "n=1000003", step, PEER_RUNS),
  drawing("the start of a move in Walk on a slowed processor, n = 11", "n=11", moving("start"), PEER_RUNS),
  drawing("a frame of that move on a slowed processor", "n=11", moving("frame"), PEER_RUNS),
  drawing("a move of a pan on a slowed processor, n = 47", "n=47", pan, PEER_RUNS),
  drawing("the lesson's first slide on a slowed processor", "n=11", openLesson, PEER_RUNS),
  ["table, all n ≤ 10⁵", range(1e5), peer("PARI qfbhclassno", pariRange, 1e5)],
  ["table, all n ≤ 10⁶", range(1e6)],
  ...sampled("conditional count, n ≈ 10¹²", "count", 12),
  ...sampled("count and structure, n ≈ 10¹⁸", "structure", 18),
  ...sampled("count and structure, n ≈ 10²¹", "structure", 21),
  ...sampled("count and structure, n ≈ 10²⁴", "structure", 24),
  ...awkward("10¹² − 1 ≡ 7 (mod 8)", 1e12 - 1),
  ...awkward("2³⁹", 2 ** 39),
  ...awkward("10¹²", 1e12),
  ["whole sum, n = 999,983 ≡ 7 (mod 8)", job("sum", 999_983), peer("PARI divisors", pariSum, 999_983)],
  ["all y-orbits, n = 10¹¹ + 1", job("list", 1e11 + 1), peer("FLINT", flintOrbits, 1e11 + 1)],
  ["the count, n = 10¹³ + 1", job("count", 1e13 + 1), peer("FLINT", flintOrbits, 1e13 + 1, 1)],
  ["the count, n = 10¹⁵ − 5", job("count", 1e15 - 5, 3)],
  // Like 1,000,003 in its residue mod 8 and in orbits ÷ √n, which set how many divisors the terms have.
  ["whole sum, n = 9,996,667", job("sum", 9_996_667, 3)],
  ["whole sum, n = 10,000,019", job("sum", 10_000_019, 3)],
  ["whole sum, n = 10⁸ − 1", job("sum", 1e8 - 1, 1)],
];

/** @param {number} value @returns {string} */
const rounded = (value) => Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 3 });

console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${browser.version()}\n`);
console.log("| work | wasm, ms | wasm memory, MB | peer | peer, ms | ratio |\n|---|--:|--:|---|--:|--:|");
for (const [work, time, peer] of ROWS.filter(([work]) => work.includes(process.argv[2] ?? ""))) {
  const ours = await time();
  const theirs = await peer?.run();
  const ratio = theirs && median(theirs.times) / median(ours.times);
  const comparison = peer && theirs && ratio ? [peer.name, rounded(median(theirs.times)), `${rounded(ratio)}×`] : ["", "", ""];
  console.log(`| ${[work + (ours.detail ?? ""), rounded(median(ours.times)), Math.ceil(ours.megabytes) || "", ...comparison].join(" | ")} |`);
  if (theirs?.answer !== undefined && theirs.answer !== ours.answer) {
    console.error(`The answers differ: ${ours.answer} here, ${theirs.answer} from the peer.`);
    process.exitCode = 1;
  }
}
await browser.close();
site.close();
gzippedSite.close();
