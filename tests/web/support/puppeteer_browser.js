// Chromium and Firefox, through Puppeteer. browser.js says what a tab can do.
import puppeteer from "puppeteer-core";

const CHROMIUM_FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    ...(process.getuid() === 0 ? ["--no-sandbox"] : []),
];

async function touch(page, paths) {
    const fingers = [];
    for (const [[x, y]] of paths) fingers.push(await page.touchscreen.touchStart(x, y));
    for (let step = 1; step < paths[0].length; step++)
        for (const [i, finger] of fingers.entries()) await finger.move(...paths[i][step]);
    // A finger that lifts while it moves starts a fling, and the next tap would only stop that.
    if (paths[0].length > 1) await new Promise((resolve) => setTimeout(resolve, 200));
    for (const finger of fingers) await finger.end();
}

async function press(page, key) {
    const [, modifier, name] = key.match(/^(?:(\w+)\+)?(.+)$/);
    if (modifier) await page.keyboard.down(modifier);
    await page.keyboard.press(name);
    if (modifier) await page.keyboard.up(modifier);
}

async function newTab(context, { width, height, scale = 1, hasTouch = false }) {
    const page = await context.newPage();
    page.setDefaultTimeout(120_000);
    await page.setViewport({ width, height, deviceScaleFactor: scale, hasTouch });
    return {
        puppeteer: page,
        go: (url) => page.goto(url),
        reload: () => page.reload(),
        show: () => page.bringToFront(),
        close: () => page.close(),
        run: (code, ...values) => page.evaluate(code, ...values),
        press: (key) => press(page, key),
        mouseTo: (x, y) => page.mouse.move(x, y),
        mouseDown: () => page.mouse.down(),
        mouseUp: () => page.mouse.up(),
        wheel: (deltaY) => page.mouse.wheel({ deltaY }),
        touch: (...paths) => touch(page, paths),
        chooseFile: async (selector, path) => (await page.$(selector)).uploadFile(path),
        screenshot: () => page.screenshot(),
    };
}

export async function launchWithPuppeteer(name, executablePath) {
    const kind = name === "firefox" ? { browser: "firefox" } : { args: CHROMIUM_FLAGS };
    const browser = await puppeteer.launch({ ...kind, executablePath, timeout: 120_000 });
    return {
        async newProfile() {
            const context = await browser.createBrowserContext();
            return { newTab: (screen) => newTab(context, screen), close: () => context.close() };
        },
        close: () => browser.close(),
    };
}
