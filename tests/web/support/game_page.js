// The built page in a tab, as a person uses it. An input returns once its effect is on show.
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { eventually } from "./eventually.js";
import { pageOf, save } from "./native.js";
import { watch } from "./watcher.js";

export const LAPTOP = { width: 1280, height: 720 };
export const PHONE = { width: 360, height: 640, scale: 2, hasTouch: true };
export const PHONE_SIDEWAYS = { ...PHONE, width: 640, height: 360 };

const KEYS = {
    "←": "ArrowLeft", "→": "ArrowRight", "↑": "ArrowUp", "↓": "ArrowDown",
    "PgUp": "PageUp", "PgDn": "PageDown", "Esc": "Escape", "Space": " ",
};
let pageCount = 0;

// Writes a page with storage of its own, and gives its address. `builtIn` are words for `unitcover
// web`; `stored` is its storage at first; `before` is a function to run before the page's script.
export function writePage({ builtIn = [], stored = {}, before = () => {} } = {}) {
    const number = String(++pageCount);
    const values = JSON.stringify([number, stored]).replaceAll("<", "\\u003c");
    const page = pageOf(...builtIn).replace('<meta http-equiv="Content-Security-Policy"',
        (policy) => `<script>(${watch})(...${values}); (${before})();</script>${policy}`);
    return pathToFileURL(save(`page-${number}.html`, page)).href;
}

// The middle of what a selector names, or of the button with that label, once it is in view.
function locate(wanted) {
    const labelOf = (button) => button.getAttribute("aria-label") ??
        (button.querySelector(":scope > span") ?? button).textContent;
    const within = document.querySelector("dialog[open]") ?? document;
    const found = /^[#.]/.test(wanted) ? [...document.querySelectorAll(wanted)]
        : [...within.querySelectorAll("button")].filter((button) =>
            labelOf(button).toLowerCase().startsWith(wanted.toLowerCase()));
    const target = found.find((element) => element.getClientRects().length > 0);
    if (!target) throw new Error(`the page shows no '${wanted}'`);
    target.scrollIntoView({ block: "nearest", inline: "nearest" });
    const { x, y, width, height } = target.getBoundingClientRect();
    const middle = [Math.round(x + width / 2), Math.round(y + height / 2)];
    if (!target.contains(document.elementFromPoint(...middle)))
        throw new Error(`'${wanted}' is covered, or outside the window`);
    return middle;
}

export class GamePage {
    constructor(tab, address) {
        this.tab = tab;
        this.address = address;
        this.run = tab.run;
    }

    async settle() {
        await eventually(async () => assert.equal(await this.run(() => new Promise((resolve) => {
            const { watched } = window;
            watched.onFrame = () => watched.taken === watched.sent && resolve("an answer");
            watched.setTimeout(resolve, 500, `no answer: ${watched.faults} ${
                document.querySelector("#stopped output").textContent}`);
            watched.onFrame();
        })), "an answer"));
    }

    // As in a new tab, even where only the link differs.
    async open(link = "") {
        await this.tab.go("about:blank");
        await this.tab.go(this.address + (link && `#${link}`));
        await this.settle();
    }

    async reload() {
        await this.tab.reload();
        await this.settle();
    }

    // With spaces between them: "← ← Enter".
    async press(keys) {
        for (const key of keys.split(" ")) {
            await this.tab.press(key.replace(/[←→↑↓]|PgUp|PgDn|Esc|Space/, (name) => KEYS[name]));
            await this.settle();
        }
    }

    async type(text) {
        await this.until(() => document.activeElement.id === "typed");
        for (const letter of text) await this.tab.press(letter);
        await this.settle();
    }

    async middleOf(target) {
        return Array.isArray(target) ? target : eventually(() => this.run(locate, target));
    }

    // A target is a place, a selector, or the start of a button's label.
    async click(target) {
        await this.tab.mouseTo(...await this.middleOf(target));
        await this.tab.mouseDown();
        await this.tab.mouseUp();
        await this.settle();
    }

    // A browser may send the click some time after the finger lifts.
    async tap(target) {
        const place = await this.middleOf(target);
        await this.run(() => {
            window.watched.clicked = false;
            addEventListener("click", () => (window.watched.clicked = true), { once: true });
        });
        await this.tab.touch([place]);
        if (!Array.isArray(target)) await this.until(() => window.watched.clicked);
        await this.settle();
    }

    // Each finger goes straight, from one place to another.
    async swipe(...fingers) {
        await this.tab.touch(...fingers.map(([from, to]) => [0, 0.5, 1].map((share) =>
            from.map((start, axis) => Math.round(start + share * (to[axis] - start))))));
        await this.settle();
    }

    // So many pixels from the middle of the picture.
    async inPicture(right, down) {
        const [x, y] = await this.middleOf("#picture");
        return [x + right, y + down];
    }

    // With plain spaces.
    async text(id) {
        const words = await this.run((name) => {
            const element = document.getElementById(name);
            return element?.getClientRects().length ? element.textContent : "(not on show)";
        }, id);
        return words.replaceAll(/\s/g, " ");
    }

    drawing() {
        return this.run(() => document.getElementById("drawing").innerHTML);
    }

    // Waits until the element is on show, with such words.
    says(id, pattern) {
        return eventually(async () => {
            const words = await this.text(id);
            assert.match(words, pattern, `#${id} says '${words}', and not ${pattern}`);
            return words;
        });
    }

    until(condition, ...values) {
        return eventually(async () =>
            assert.ok(await this.run(condition, ...values), `never true: ${condition} ${values}`));
    }

    shows(kind) {
        return this.until((wanted) => document.body.dataset.kind === wanted, kind);
    }

    // The files in the browser's storage, by name.
    stored() {
        return this.run(() => Object.fromEntries(Object.entries(window.watched.storage)
            .filter(([key]) => key.startsWith("unitcover/1/"))
            .map(([key, text]) => [key.slice("unitcover/1/".length), text])));
    }

    async download(press = () => this.click("#download")) {
        await press();
        await this.until(() => window.watched.downloads.length > 0);
        return this.run(() => window.watched.downloads.shift());
    }

    async openFile(path) {
        const frames = await this.run(() => window.watched.frames);
        await this.tab.chooseFile("#chooser", path);
        await this.until((before) => window.watched.frames > before, frames);
        await this.settle();
    }

    // No script has failed, and none has tried what the policy forbids.
    async assertSound() {
        assert.deepEqual(await this.run(() => [
            ...window.watched.faults,
            ...[...document.querySelectorAll("#stopped:not([hidden])")].map((p) => p.textContent),
        ]), []);
    }
}
