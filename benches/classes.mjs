// Class numbers and class groups against PARI, on seeded samples of square-free n.
import { readFileSync } from "node:fs";
import { timeRequests } from "./page.mjs";
import { runGp } from "./peers.mjs";

/** @typedef {{ answers: string[], times: number[] }} Sampled The answer and the time for each n. */

const SAMPLE_SIZE = 20;
/** The line that the page offers for checking its layers. */
const LAYERS_IN_PARI = readFileSync("src/text/layers.gp", "utf8");
const FIELD_DISCRIMINANT = "if(n % 4 == 3, -n, -4 * n)";

/** Postcard's whole numbers: seven bits a byte, lowest first. @param {bigint} value @returns {number[]} */
const encoded = (value) => (value < 128n ? [Number(value)] : [Number(value & 127n) | 128, ...encoded(value >> 7n)]);

/** A name, as it begins a request or a reply. @param {string} name @returns {number[]} */
const named = (name) => [name.length, ...Buffer.from(name)];

/** Gives the numbers of an answer in turn. @param {number[]} reply @returns {() => bigint} */
function numbersOf(reply) {
  const done = named("Done");
  if (done.some((byte, index) => reply[index] !== byte)) throw new Error(`The worker said: ${Buffer.from(reply)}`);
  const bytes = reply.slice(done.length);
  /** @returns {bigint} */
  function next() {
    const byte = BigInt(bytes.shift() ?? 0);
    return byte < 128n ? byte : (byte & 127n) | (next() << 7n);
  }
  // The answer's length.
  next();
  return next;
}

/** A `LayerPage`, as the line of PARI prints it. @param {() => bigint} next @returns {string} */
function printedLayers(next) {
  /** @template T @param {() => T} item @returns {T[]} */
  const list = (item) => Array.from({ length: Number(next()) }, item);
  const row = () => {
    // Postcard writes a negative D as −2D − 1.
    const discriminant = -(next() + 1n) / 2n;
    const h = next();
    const invariants = list(next);
    list(() => [next(), next(), next()]);
    return `${discriminant} [${h}, [${invariants.join(", ")}]]`;
  };
  return list(row).join("\n");
}

/**
 * What is asked of each side. `repeats` is for work too quick for the clocks.
 * @typedef {{ peer: string, repeats: number, request: (n: number[]) => number[], read: (next: () => bigint) => string, check: string }} Work
 * @type {Record<"count" | "structure", Work>}
 */
export const WORKS = {
  count: {
    peer: "qfbclassno",
    repeats: 100,
    request: (n) => [...named("ConditionalCountOf"), ...n],
    read: (next) => String(next()),
    check: "print(2 * (qfbclassno(-4 * n) + if(n % 4 == 3, qfbclassno(-n))))",
  },
  structure: { peer: "quadclassunit", repeats: 1, request: (n) => [...named("LayersOf"), ...n, 0, 2], read: printedLayers, check: LAYERS_IN_PARI },
};

/** @param {number[]} times @returns {number} */
export const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** @template T @param {() => T} make @returns {() => T} */
function once(make) {
  /** @type {T | undefined} */
  let made;
  return () => (made ??= make());
}

/**
 * Two rows: the mean over a sample from the tenth below 10^digits, and the n of it that is slowest here.
 * @param {string} url @param {string} name @param {Work} work @param {number} digits
 * @param {{ runs: number, peerRuns: number }} counts @returns {import("./run.mjs").Row[]}
 */
export function sampleRows(url, name, { peer, repeats, request, read, check }, digits, { runs, peerRuns }) {
  const draw = `until(issquarefree(n), n = 10^${digits} - random(10^${digits - 1})); print(n)`;
  const sample = once(() => runGp(`setrand(11); for(i = 1, ${SAMPLE_SIZE}, ${draw})`).split("\n"));
  const ours = once(async () => {
    const { replies, times, megabytes } = await timeRequests(url, sample().map((n) => request(encoded(BigInt(n)))), runs, repeats);
    return { answers: replies.map((reply) => read(numbersOf(reply))), times: times.map(median), megabytes };
  });
  const theirs = once(() => {
    const timed = `t = getwalltime(); for(j = 1, ${repeats}, ${peer}(${FIELD_DISCRIMINANT})); print((getwalltime() - t) / ${repeats}.)`;
    const passes = Array.from({ length: peerRuns }, () => runGp(`foreach([${sample()}], n, ${timed})`).split("\n"));
    const times = sample().map((_, index) => median(passes.map((pass) => Number(pass[index]))));
    return { answers: sample().map((n) => runGp(`n = ${n}; ${check}`)), times };
  });

  /** @param {Sampled} sampled */
  const whole = ({ answers, times }) => ({ answer: answers.join("\n"), times: [times.reduce((sum, time) => sum + time) / SAMPLE_SIZE] });
  let slowest = 0;
  /** @param {Sampled} sampled */
  const single = ({ answers, times }) => ({ answer: answers[slowest], times: [times[slowest]] });
  async function ourSlowest() {
    const sampled = await ours();
    slowest = sampled.times.indexOf(Math.max(...sampled.times));
    return { ...sampled, ...single(sampled), detail: `, ${BigInt(sample()[slowest]).toLocaleString("en")}` };
  }
  return [
    [name, async () => ({ ...(await ours()), ...whole(await ours()) }), { name: `PARI ${peer}`, run: () => whole(theirs()) }],
    [`${name}: the slowest`, ourSlowest, { name: `PARI ${peer}`, run: () => single(theirs()) }],
  ];
}
