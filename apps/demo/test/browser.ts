// Serves the built page on this machine only, and opens it in Chromium.
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium, type Page } from "playwright-core";
import { preview } from "vite";
import { expect, onTestFinished } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
const OFFLINE = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
const { BVN_CHROMIUM, BVN_REQUIRE_BROWSER, PATH = "" } = process.env;

/** The browser's path. If there is none, this says that the tests are skipped, or throws where they must not be. */
export function findBrowser() {
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = (BVN_CHROMIUM ? [BVN_CHROMIUM] : onPath).find((path) => existsSync(path));
  if (found) return found;
  const cause = BVN_CHROMIUM ? `BVN_CHROMIUM names ${BVN_CHROMIUM}, which does not exist` : "no Chromium is on PATH";
  const advice = `${cause}. Install Chromium, or set BVN_CHROMIUM to its path.`;
  if (BVN_REQUIRE_BROWSER) throw new Error(`BVN_REQUIRE_BROWSER is set, and ${advice}`);
  process.stderr.write(`\nSkipped the demo page's browser tests (apps/demo/test/page.test.ts): ${advice}\n\n`);
  return undefined;
}

export async function serve(executablePath: string) {
  // A folder, not the root, shows that the page can be hosted anywhere.
  const server = await preview({
    root: fileURLToPath(new URL("..", import.meta.url)),
    base: "/some/folder/",
    preview: { host: "127.0.0.1", port: 0 },
    logLevel: "silent",
  });
  const address = server.resolvedUrls.local[0];
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", ...OFFLINE] });
  // One tab serves every test, as loading a page costs far less than starting a renderer.
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("request", (request) => request.url().startsWith(address) || faults.push(request.url()));
  return {
    /** Loads the page afresh. The test fails if it throws, or asks for anything outside its folder. */
    async open(width = 1280, colorScheme: "light" | "dark" = "light", path = "how.html") {
      onTestFinished(() => expect(faults.splice(0)).toEqual([]));
      await page.setViewportSize({ width, height: 900 });
      await page.emulateMedia({ colorScheme });
      // A change of the fragment alone would not load the page.
      await page.goto("about:blank");
      await page.goto(address + path);
      const demo = new Demo(page);
      await demo.settled();
      return demo;
    },
    async close() {
      await browser.close();
      await server.close();
    },
  };
}

/** What a user does with the page, and sees on it. */
class Demo {
  constructor(readonly page: Page) {}

  button(name: string) {
    return this.page.getByRole("button", { name, exact: true });
  }

  async settled() {
    await this.page.waitForFunction(() => document.querySelector("#running, .desk #cancel").hidden);
  }

  /** Presses a button that starts a run, and waits for the end. */
  async run(name: string) {
    await this.button(name).click();
    await this.settled();
  }

  async type(text: string) {
    await this.button("Paste text").click();
    await this.page.keyboard.insertText(text);
    await this.run("Decompose");
  }

  async drop(name: string, content: string | Uint8Array) {
    await this.startDrop(name, content);
    await this.settled();
  }

  async startDrop(name: string, content: string | Uint8Array) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, base64]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
        return transfer;
      },
      [name, Buffer.from(content).toString("base64")],
    );
    await this.page.dispatchEvent("main", "dragover", { dataTransfer });
    await this.page.dispatchEvent("#drop-veil:not([hidden]), .desk", "drop", { dataTransfer });
  }

  async next(title: string) {
    await this.button("Next").click();
    await this.shows("#stage-title", title);
  }

  async download(name: string) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.button(name).click()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  texts(selector: string) {
    return this.page.locator(selector).allTextContents();
  }

  /** Waits until an element's text holds `text`. */
  async shows(selector: string, text: string | RegExp) {
    await expect.poll(async () => (await this.texts(selector)).join("\n"), { timeout: 30_000 }).toMatch(text);
  }

  focused() {
    return this.page.evaluate(() => document.activeElement.id || document.activeElement.textContent);
  }
}
