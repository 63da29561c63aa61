// The page in Chromium. Prints rows for docs/performance.md, and fails if one misses its target.
// These are wall times of several processes, so nothing else may be running.
import { pathToFileURL } from "node:url";
import { launch } from "./support/browser.js";
import { GamePage, LAPTOP, writePage } from "./support/game_page.js";
import { pageOf, save } from "./support/native.js";

const LOADS = 7;
const MOVES = 300;

function check(what, figure, unit, most) {
    const missed = figure > most;
    const target = `${most}${missed ? " MISSED" : ""}`;
    console.log(`| ${what} | ${figure.toPrecision(3)} ${unit} | ${target} |`);
    if (missed) process.exitCode = 1;
}

function percentile(values, share) {
    return [...values].sort((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

// Chromium runs a task that is queued in an animation frame just after it has painted that frame.
function timeFirstPicture() {
    new MutationObserver((changes, observer) => {
        if (!document.querySelector("#drawing svg")) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => (window.firstPicture = performance.now())));
    }).observe(document, { childList: true, subtree: true });
}

// From the navigation, in a profile that has never seen the page.
async function firstPicture(browser, address) {
    const profile = await browser.newProfile();
    const page = new GamePage(await profile.newTab(LAPTOP), address);
    await page.tab.puppeteer.evaluateOnNewDocument(timeFirstPicture);
    await page.tab.go(address);
    await page.until(() => window.firstPicture);
    const seconds = await page.run(() => window.firstPicture / 1000);
    await profile.close();
    return seconds;
}

// Runs in the Worker, and adds to each frame how long the Worker took for it.
function timeWork() {
    const { onmessage, postMessage } = self;
    let started;
    self.onmessage = (event) => {
        started = performance.now();
        onmessage(event);
    };
    self.postMessage = (data) => postMessage({ ...data, workMs: performance.now() - started });
}

// The time from the event to the changed page, and then from the start to the end of its rendering.
// The wait for the display's next refresh between those two is left out.
//
// Chromium slows only the page's own thread, so the Worker's share is multiplied here.
function timeMoves(slowdown) {
    const { watched } = window;
    let moved;
    addEventListener("pointermove", () => (moved = performance.now()), true);
    watched.onFrame = ({ workMs }) => {
        if (moved === undefined) return;
        const answered = performance.now() - moved + (slowdown - 1) * workMs;
        moved = undefined;
        watched.requestAnimationFrame(() => {
            const started = performance.now();
            const channel = new MessageChannel();
            channel.port1.onmessage = () =>
                window.report(String(answered + performance.now() - started));
            channel.port2.postMessage(null);
        });
    };
}

async function pointerToFrame(browser, { link, keys, drags }, slowdown) {
    const profile = await browser.newProfile();
    const page = new GamePage(await profile.newTab(LAPTOP), writePage());
    await page.open(link);
    await page.press(keys);
    await page.says("status", /cover p3/);
    await page.tab.puppeteer.emulateCPUThrottling(slowdown);
    const [x, y] = await page.inPicture(0, 0);
    await page.tab.mouseTo(x + 250, y);
    if (drags) await page.tab.mouseDown();
    await page.settle();
    await page.tab.puppeteer.workers()[0].evaluate(timeWork);
    await page.run(timeMoves, slowdown);
    // The page reports by itself, since asking it would take some of its time.
    const session = await page.tab.puppeteer.createCDPSession();
    await session.send("Runtime.addBinding", { name: "report" });
    const times = [];
    for (let i = 1; i <= MOVES; i++) {
        const reported = new Promise((resolve) => session.once("Runtime.bindingCalled", resolve));
        await page.tab.mouseTo(x + 250 * Math.cos(i / 23), y + 200 * Math.sin(i / 17));
        times.push(Number((await reported).payload));
    }
    await page.assertSound();
    await profile.close();
    return percentile(times, 0.99);
}

const html = pageOf();
check("the web page", Buffer.byteLength(html) / 1000, "KB", 600);

const browser = await launch("chromium");
const address = `${pathToFileURL(save("plain.html", html))}#play?alice=planar`;
const loads = [];
while (loads.length < LOADS) loads.push(await firstPicture(browser, address));
check("its first picture, median", percentile(loads, 0.5), "s", 0.5);

const GLOBE = { link: "play?alice=hemisphere-plus&dim=3", keys: "→ ↑ Enter → Enter" };
for (const [name, trial] of Object.entries({
    "the plane, with reply and map": { link: "play?alice=planar", keys: "→ Enter Enter g m" },
    "the globe, aiming": GLOBE,
    "the globe, turning": { ...GLOBE, drags: true },
})) {
    for (const [slowdown, most] of [[1, 16], [4, 33]]) {
        const slowed = slowdown > 1 ? ", slowed 4 times" : "";
        check(`pointer to frame, 99th percentile: ${name}${slowed}`,
            await pointerToFrame(browser, trial, slowdown), "ms", most);
    }
}
await browser.close();
