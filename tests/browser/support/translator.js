// A stand-in for a browser's "Translate this page".

/**
 * Replaces every text node that may be translated with `<font>` elements, as Chrome does, and does it
 * again after each change. The translation is the same words after `mark`.
 */
export const translate = (page, { mark, dir }) =>
  page.evaluate(
    ({ mark, dir }) => {
      document.documentElement.dir = dir;
      const pass = () => {
        const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
        const nodes = [];
        while (walker.nextNode()) nodes.push(walker.currentNode);
        for (const node of nodes) {
          if (!node.data.trim() || node.parentElement.closest("font, script, svg, [translate=no]")) continue;
          const font = document.createElement("font");
          font.textContent = mark + node.data;
          node.replaceWith(font);
        }
      };
      pass();
      new MutationObserver(pass).observe(document.body, { subtree: true, childList: true, characterData: true });
    },
    { mark, dir },
  );
