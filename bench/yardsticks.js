// What Sitelift is compared with. Both use Playwright as it comes.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

export const viewport = { width: 1440, height: 900 };

/** The browser for all three jobs, or nothing where there is none. */
export const executablePath = process.env.SITELIFT_BROWSER
  ?? ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);

export const startBrowser = () => chromium.launch({ executablePath });

/** The plain script for one page. The page's data-type attributes tell it the components, so detection is free. */
export async function baseline(/** @type {string} */ url) {
  const browser = await startBrowser();
  const tab = await browser.newPage({ viewport });
  await tab.goto(url, { waitUntil: 'networkidle' });
  const screens = Math.ceil((await heightOf(tab)) / viewport.height);
  for (let screen = 0; screen < screens; screen++) {
    await tab.evaluate((top) => scrollTo(0, top), screen * viewport.height);
    await tab.waitForTimeout(100);
  }
  await tab.evaluate(() => scrollTo(0, 0));
  await tab.screenshot({ fullPage: true });
  await tab.addStyleTag({ content: '[data-type] { outline: 3px solid red }' });
  await tab.screenshot({ fullPage: true });
  for (const block of await tab.locator('main [data-type]').all()) {
    await tab.screenshot({ fullPage: true, clip: (await block.boundingBox()) ?? undefined });
  }
  await browser.close();
}

/** Only loads each page and takes one fast picture of it, in one browser with a tab for each core. */
export async function floor(/** @type {string[]} */ urls) {
  const browser = await startBrowser();
  const waiting = urls.values();
  const work = async () => {
    const tab = await browser.newPage({ viewport });
    const session = await tab.context().newCDPSession(tab);
    for (const url of waiting) {
      await tab.goto(url);
      const clip = { x: 0, y: 0, width: viewport.width, height: await heightOf(tab), scale: 1 };
      await session.send('Page.captureScreenshot', { clip, captureBeyondViewport: true, optimizeForSpeed: true });
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  await browser.close();
}

/** @param {import('playwright-core').Page} tab */
const heightOf = (tab) => tab.evaluate(() => document.documentElement.scrollHeight);
