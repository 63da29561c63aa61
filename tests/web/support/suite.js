// Tests in the one browser that $UNITCOVER_BROWSER names.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { isInstalled, launch } from "./browser.js";
import { GamePage, LAPTOP, writePage } from "./game_page.js";

export const BROWSER = process.env.UNITCOVER_BROWSER ?? "chromium";
let browser, profile;
let hasStarted = false, starts = 0;
after(() => browser?.close());

// The body gets open(link, options), which gives a GamePage in a new tab. The options are those of
// writePage(), `screen`, and `beside`: a page whose storage this one shares.
export function inBrowser(name, body) {
    const skip = !isInstalled(BROWSER) && `this system has no ${BROWSER}`;
    test(name, { skip }, async () => {
        assert.ok(hasStarted || starts < 2, "the page does not start in this browser");
        browser ??= await launch(BROWSER);
        profile ??= await browser.newProfile();
        const pages = [];
        async function open(link, { screen = LAPTOP, beside, ...options } = {}) {
            const address = beside?.address ?? writePage(options);
            const page = new GamePage(await profile.newTab(screen), address);
            pages.push(page);
            await page.tab.go(address + (link && `#${link}`));
            if (options.cannotStart) return page;
            starts++;
            await page.settle();
            hasStarted = true;
            return page;
        }
        try {
            await body(open);
            for (const page of pages) await page.tab.show().then(() => page.assertSound());
        } finally {
            for (const { tab } of pages) {
                await tab.show();
                await tab.run(() => window.watched?.storage.clear()); // pages share one quota
                await tab.close();
            }
        }
    });
}
