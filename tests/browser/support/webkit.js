// WebKitGTK through its WebDriver, on a screen of its own, as it has no headless mode.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";

const ENTER = "\uE007";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A folder of settings in which GTK asks for reduced motion, and the toolbar is narrow enough for a phone's window. */
function gtkSettings() {
  const folder = mkdtempSync(join(tmpdir(), "orbits-gtk-"));
  for (const version of ["gtk-3.0", "gtk-4.0"]) {
    mkdirSync(join(folder, version));
    writeFileSync(join(folder, version, "settings.ini"), "[Settings]\ngtk-enable-animations=false\n");
    writeFileSync(join(folder, version, "gtk.css"), "button, entry { min-width: 0; margin: 0; padding: 0; border: 0; font-size: 1px; }");
  }
  return folder;
}

/** WebDriver sizes the window with its toolbar, so that is measured and added. */
async function resize(page, size) {
  const inner = () => page.evaluate(() => ({ width: innerWidth, height: innerHeight }));
  await expect(async () => {
    const [window, view] = [await page.send("GET", "/window/rect"), await inner()];
    await page.send("POST", "/window/rect", { width: size.width + window.width - view.width, height: size.height + window.height - view.height });
    await expect.poll(inner, { intervals: [20], timeout: 1000 }).toEqual(size);
  }).toPass({ timeout: 20_000 });
}

/** Hands `use` a page with the few methods of Playwright's that the tests call, and `send` for any other command. */
export async function withWebKit(use) {
  const started = [];
  const settings = gtkSettings();
  const start = async (command, args, options) => {
    const child = spawn(command, args, options);
    await once(child, "spawn");
    started.push({ child, ended: once(child, "exit") });
    return child;
  };
  try {
    // Xvfb picks a free display, and names it once it is ready.
    const screen = await start("Xvfb", ["-displayfd", "1", "-screen", "0", "2700x1600x24", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
    const [display] = await once(screen.stdout, "data", { signal: AbortSignal.timeout(60_000) });
    const port = await freePort();
    const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, XDG_CONFIG_HOME: settings, GDK_BACKEND: "x11", NO_AT_BRIDGE: "1", WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
    await start(process.env.WEBKIT_DRIVER, [`--port=${port}`], { env, stdio: "ignore" });

    const ask = async (method, path, body) => {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body), signal: AbortSignal.timeout(60_000) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
      return value;
    };
    await expect(() => ask("GET", "/status")).toPass({ timeout: 60_000 });
    const { sessionId } = await ask("POST", "/session", { capabilities: {} });
    const send = (method, path, body) => ask(method, `/session/${sessionId}${path}`, body);
    const find = async (selector) => Object.values(await send("POST", "/element", { using: "css selector", value: selector }))[0];
    try {
      await send("POST", "/window/rect", { width: 1280, height: 760 });
      const page = {
        send,
        setViewportSize: (size) => resize(page, size),
        goto: (url) => send("POST", "/url", { url }),
        evaluate: (work, ...args) => send("POST", "/execute/sync", { script: `return (${work})(...arguments)`, args }),
        click: async (selector) => send("POST", `/element/${await find(selector)}/click`, {}),
        type: async (selector, text) => send("POST", `/element/${await find(selector)}/value`, { text: text.replaceAll("\n", ENTER) }),
      };
      await use(page);
    } finally {
      // If this fails, the browser still goes with its screen.
      await send("DELETE", "").catch(() => {});
    }
  } finally {
    for (const { child, ended } of started.reverse()) {
      child.kill();
      await ended;
    }
    rmSync(settings, { recursive: true, force: true });
  }
}
