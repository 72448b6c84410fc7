import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { test } from "vitest";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const MISSING = "no Chromium found: put it on the PATH, or set CHROMIUM to its executable";

// The tests need no network, and Chromium would otherwise call home at every start.
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

function findChromium() {
  const { CHROMIUM, PATH = "" } = process.env;
  return CHROMIUM || NAMES.flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name))).find(existsSync);
}

/** Starts headless Chromium with an empty profile. The caller closes it. */
export function launchBrowser() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(MISSING);
  return chromium.launch({ executablePath, args: FLAGS });
}

/**
 * A test whose body gets a new Playwright page.
 * Without Chromium it is skipped with a notice, except under CI=true, where it fails.
 */
export function browserTest(name, body) {
  test(name, async ({ skip }) => {
    if (!findChromium() && process.env.CI !== "true") {
      process.stderr.write(`Skipped "${name}": ${MISSING}.\n`);
      skip(MISSING);
    }
    const browser = await launchBrowser();
    try {
      await body(await browser.newPage());
    } finally {
      await browser.close();
    }
  });
}
