// What a reader can see without scrolling.

/** Those of `selector` that are cut off by the window or by a box around them, or covered. One task, so that no redraw comes between. */
export const outOfSight = (page, selector) =>
  page.evaluate((selector) => {
    const all = [...document.querySelectorAll(selector)];
    if (all.length === 0) throw new Error(`Nothing matches ${selector}.`);
    const isHidden = (one) => {
      const { left, top, right, bottom } = one.getBoundingClientRect();
      const [x, y] = [(left + right) / 2, (top + bottom) / 2];
      const edges = [[left + 2, y], [right - 2, y], [x, top + 2], [x, bottom - 2]];
      return !edges.every((point) => one.parentElement.contains(document.elementFromPoint(...point)));
    };
    return all.filter(isHidden).map((one) => one.dataset.value ?? one.textContent);
  }, selector);

export const THE_LINK = "[data-testid=signature][data-state=lit], [data-testid=pair], [data-testid=running-total], [data-testid=play]";

/** What is wrong with the slide on screen: text that is cut off, lies on other text or is under `least` px, and any scrolling. */
export const slideFaults = (page, least) =>
  page.locator(".lesson").evaluate((lesson, least) => {
    const [faults, placed] = [[], []];
    for (const box of [document.documentElement, ...lesson.querySelectorAll("ul, .words")]) {
      const [down, across] = [box.scrollHeight - box.clientHeight, box.scrollWidth - box.clientWidth];
      if (Math.max(down, across) > 3) faults.push(`overflows by ${across}, ${down}: ${box.textContent.slice(0, 40)}`);
    }
    const walker = document.createTreeWalker(lesson, NodeFilter.SHOW_TEXT);
    for (const range = document.createRange(); walker.nextNode(); ) {
      const [node, owner] = [walker.currentNode, walker.currentNode.parentElement];
      if (!node.data.trim() || owner.closest(".unseen") || !owner.checkVisibility({ visibilityProperty: true })) continue;
      const size = parseFloat(getComputedStyle(owner).fontSize);
      if (size < least - 0.1 && !owner.closest("msub, msup")) faults.push(`${size}px: ${node.data}`);
      range.selectNodeContents(node);
      for (const { left, right, top, bottom } of range.getClientRects()) {
        const y = (top + bottom) / 2;
        if (left < -1 || right > innerWidth + 1 || y < size / 3 || y > innerHeight - size / 3) faults.push(`cut off: ${node.data}`);
        const block = owner.closest("p, h1, li, text, button");
        const under = placed.find((other) => other.block !== block && Math.abs(other.y - y) < 0.6 * size && other.left < right - 2 && left < other.right - 2);
        if (under) faults.push(`“${node.data}” lies on “${under.data}”`);
        placed.push({ left, right, y, block, data: node.data });
      }
    }
    return faults;
  }, least);
