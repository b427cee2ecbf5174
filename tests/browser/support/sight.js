// What a reader can see, and what is wrong with the text on screen.

/** The `data-value` or text of each match, split by whether it is wholly in sight. One task, so that no redraw comes between. */
export const sightOf = (page, selector) =>
  page.evaluate((selector) => {
    const isInSight = (element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect();
      const x = (left + right) / 2;
      const y = (top + bottom) / 2;
      const edges = [[left + 2, y], [right - 2, y], [x, top + 2], [x, bottom - 2]];
      // WebKitGTK gives the frame itself for a point under its transparent scroll bar.
      const isClear = (hit) => element.parentElement.contains(hit) || hit?.matches(".framed, .framed > main");
      return edges.every((point) => isClear(document.elementFromPoint(...point)));
    };
    const sight = { seen: [], hidden: [] };
    for (const element of document.querySelectorAll(selector)) {
      sight[isInSight(element) ? "seen" : "hidden"].push(element.dataset.value ?? element.textContent);
    }
    return sight;
  }, selector);

/** Runs in the page: lists the text that is cut off, out of reach, covered, or on other text. */
function findTextFaults() {
  const SLACK = 2;
  const faults = new Set();

  const ancestry = (element) => (element ? [element, ...ancestry(element.parentElement)] : []);
  const isPinned = (element) => ancestry(element).some((one) => getComputedStyle(one).position === "sticky" || one.matches(".menu-panel, dialog, .meaning"));
  const isForScreenReaders = (element) => ancestry(element).some((one) => getComputedStyle(one).clipPath === "inset(50%)");
  const blockOf = (element) => ancestry(element.closest("math") ?? element).find((one) => !one.matches("math, tspan") && getComputedStyle(one).display !== "inline");

  /** The part of a line that its boxes let show. A box that clips it and cannot scroll is a fault. */
  function clipped(line) {
    const shown = { ...line };
    for (const box of ancestry(line.owner).filter((one) => !one.matches("html, body"))) {
      const { overflowX, overflowY } = getComputedStyle(box);
      const bounds = box.getBoundingClientRect();
      for (const [overflow, start, end] of [[overflowX, "left", "right"], [overflowY, "top", "bottom"]]) {
        if (overflow === "visible" || shown[start] >= shown[end]) continue;
        const isBeyond = shown[start] < bounds[start] - SLACK || shown[end] > bounds[end] + SLACK;
        // The picture is panned, and the table draws other rows as it is scrolled, so their text may leave them.
        if (isBeyond && !["auto", "scroll"].includes(overflow) && !box.closest(".picture .frame, .rows .track")) faults.add(`cut off: ${line.words}`);
        shown[start] = Math.max(shown[start], bounds[start]);
        shown[end] = Math.min(shown[end], bounds[end]);
      }
    }
    return shown;
  }

  /** Each line of text, as tall as its small letters. */
  function linesOfText() {
    const lines = [];
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    while (walker.nextNode()) {
      const owner = walker.currentNode.parentElement;
      const words = walker.currentNode.data.trim();
      if (!words || owner.closest("option") || isForScreenReaders(owner) || !owner.checkVisibility({ visibilityProperty: true })) continue;
      const size = parseFloat(getComputedStyle(owner).fontSize);
      range.selectNodeContents(walker.currentNode);
      for (const { left, right, top, bottom } of range.getClientRects()) {
        const middle = (top + bottom) / 2;
        const line = { owner, words, left, right, top: middle - 0.35 * size, bottom: middle + 0.35 * size };
        lines.push({ ...clipped(line), block: blockOf(owner), isPinned: isPinned(owner), overlay: owner.closest(".meaning, .menu-panel") });
      }
    }
    return lines.filter(({ left, right, top, bottom }) => right - left > 1 && bottom - top > 1);
  }

  function isCovered(line, x, y) {
    const above = ancestry(document.elementFromPoint(x, y)).filter((one) => !one.contains(line.owner) && !line.block.contains(one));
    return above.length > 0 && !isPinned(above[0]) && above.some((one) => getComputedStyle(one).backgroundColor !== "rgba(0, 0, 0, 0)");
  }

  const [startX, startY] = [scrollX, scrollY];
  scrollTo(0, 0);
  const page = document.documentElement;
  const lines = linesOfText();
  if (lines.length < 5) faults.add("the page has no text");
  if (page.scrollWidth > page.clientWidth) faults.add(`the page scrolls sideways, to ${page.scrollWidth}`);
  for (const [index, line] of lines.entries()) {
    if (line.left < -SLACK || line.right > page.clientWidth + SLACK || line.top < -SLACK || line.bottom > page.scrollHeight + SLACK) faults.add(`out of reach: ${line.words}`);
    const overlap = (other, start, end) => Math.min(line[end], other[end]) - Math.max(line[start], other[start]);
    const liesOn = (other) => other.block !== line.block && other.isPinned === line.isPinned && other.overlay === line.overlay && overlap(other, "left", "right") > SLACK && overlap(other, "top", "bottom") > 1;
    const under = lines.slice(0, index).find(liesOn);
    if (under) faults.add(`“${line.words}” lies on “${under.words}”`);
  }
  for (const line of lines.filter((one) => !one.isPinned)) {
    const y = (line.top + line.bottom) / 2;
    if (y < scrollY || y >= scrollY + innerHeight) scrollTo(0, y - innerHeight / 2);
    if (isCovered(line, (line.left + line.right) / 2, y - scrollY)) faults.add(`covered: ${line.words}`);
  }
  scrollTo(startX, startY);
  return [...faults];
}

export const textFaults = (page) => page.evaluate(findTextFaults);

/** The text of the lesson that is under `least` px. Subscripts and exponents may be. */
export const smallText = (page, least) =>
  page.locator(".lesson").evaluate((lesson, least) => {
    const isText = (element) => [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
    const isShown = (element) => !element.closest(".unseen, msub, msup") && element.checkVisibility({ visibilityProperty: true });
    const isSmall = (element) => parseFloat(getComputedStyle(element).fontSize) < least - 0.1;
    return [...lesson.querySelectorAll("*")].filter((one) => isText(one) && isShown(one) && isSmall(one)).map((one) => `too small: ${one.textContent}`);
  }, least);

/** The parts of the lesson that need a scroll. */
export const scrollingParts = (page) =>
  page.locator("html, .slide, .scrolled").evaluateAll((boxes) => boxes.filter((box) => box.scrollHeight > box.clientHeight + 3).map((box) => `scrolls: ${box.textContent.slice(0, 40)}`));

/** How many words are on the first screen, and its sizes of type in px. Subscripts and exponents have no size of their own. */
export const standingText = (page) =>
  page.evaluate(() => {
    const walker = document.createTreeWalker(document.getElementById("app"), NodeFilter.SHOW_TEXT);
    const sizes = new Set();
    let words = 0;
    while (walker.nextNode()) {
      const { data, parentElement: owner } = walker.currentNode;
      const isShown = owner.checkVisibility({ visibilityProperty: true }) && !owner.closest(".unseen, h1") && owner.getBoundingClientRect().top < innerHeight - 1;
      if (!isShown || !data.trim()) continue;
      words += data.match(/\p{L}{2,}/gu)?.length ?? 0;
      sizes.add(Math.round(parseFloat(getComputedStyle(owner.closest("math") ?? owner).fontSize)));
    }
    return { words, sizes: [...sizes].sort((one, other) => one - other) };
  });

/** What is wrong with the open card: it must be in the window and on top, and say so if it scrolls. */
export const cardFaults = (page) =>
  page.evaluate(() => {
    const card = document.querySelector("[data-testid=meaning]");
    if (!card) return ["no card is open"];
    const { left, right, top, bottom } = card.getBoundingClientRect();
    const faults = [];
    if (left < 0 || top < 0 || right > innerWidth || bottom > innerHeight) faults.push("the card leaves the window");
    if (bottom - top < Math.min(card.scrollHeight, 72)) faults.push("the card is too low to read");
    if (card.querySelector(".scrolled").scrollWidth > card.clientWidth + 1) faults.push("the card is too narrow for its words");
    if (![top + 4, bottom - 4].every((y) => card.contains(document.elementFromPoint((left + right) / 2, y)))) faults.push("the card is covered");
    const scrolled = card.querySelector(".scrolled");
    if (scrolled.scrollHeight > scrolled.clientHeight + 2 && !card.querySelector("[data-overflows]")) faults.push("the card is cut off with no sign");
    return faults.map((fault) => `${card.dataset.value}: ${fault}`);
  });

/** Opens each menu in turn. Its panel must lie within the window's width, and hold its own words. */
export const menuFaults = (page) =>
  page.evaluate(async () => {
    const faults = [];
    for (const opener of document.querySelectorAll(".menu > button")) {
      opener.click();
      await new Promise((resolve) => setTimeout(resolve, 30));
      const panel = opener.nextElementSibling;
      const { left, right, top } = panel.getBoundingClientRect();
      if (left < 0 || right > innerWidth || top + scrollY < 0) faults.push(`${opener.textContent} opens off the screen`);
      if (panel.scrollWidth > panel.clientWidth + 1) faults.push(`${opener.textContent} is too narrow for its words`);
      opener.click();
    }
    return faults;
  });
