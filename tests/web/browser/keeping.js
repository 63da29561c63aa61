// Nothing is lost: reload, Back, a closed tab, two tabs, and storage that fails.
import assert from "node:assert/strict";
import { join } from "node:path";
import { eventually } from "../support/eventually.js";
import { judge, read, ROOT } from "../support/native.js";
import { inBrowser } from "../support/suite.js";

const QUIZ = "quiz?student=ana&questions=3";
const SKIP = "PgDn PgDn";

async function gamesOf(page) {
    return Object.entries(await page.stored()).filter(([name]) => name.startsWith("games/"))
        .map(([, text]) => text);
}

async function place(page, keys, disks) {
    await page.tab.show();
    await page.press(keys);
    await page.says("status", new RegExp(`cover p${disks + 1}`));
}

inBrowser("a game, a lesson and a quiz go on after a reload", async (open) => {
    const page = await open("play?alice=planar");
    await place(page, "→ Enter", 1);
    const { text } = await page.download();
    await page.reload();
    await page.says("status", /cover p2/);
    assert.equal((await page.download()).text, text);
    assert.deepEqual(await gamesOf(page), [text]);

    await page.open("lesson?name=planar&step=3");
    await page.click("#forward button");
    const step = await page.text("progress");
    await page.reload();
    assert.equal(await page.text("progress"), step);

    await page.open(QUIZ);
    await page.press(SKIP);
    await page.reload();
    await page.says("progress", /question 2 of 3\s+score 0\/1/);
});

inBrowser("a new tab offers to continue, and finds a half-done quiz", async (open) => {
    const first = await open(QUIZ);
    await first.press(SKIP);
    await first.open("play?alice=planar");
    await place(first, "Enter", 1);
    await first.open("");
    await first.click("#resume");
    await first.says("status", /cover p2/);
    await first.open("");

    const second = await open(QUIZ, { beside: first });
    await second.says("progress", /question 2 of 3/);
});

inBrowser("Back leads to the menu, and Forward to the same game", async (open) => {
    const page = await open("");
    await place(page, "Enter Enter", 1);
    await page.until(() => location.hash === "#play?alice=planar");
    await page.run(() => history.back());
    await page.shows("menu");
    await page.run(() => history.forward());
    await page.says("status", /cover p2/);
    await page.run(() => (location.hash = "lesson?name=hex&step=2"));
    await page.says("progress", /step 2 of/);
});

inBrowser("two tabs with one game keep both lines of play", async (open) => {
    const first = await open("play?alice=planar");
    await place(first, "Enter", 1);
    const second = await open("", { beside: first });
    await second.click("#resume");
    await place(second, "↑ Enter", 2);
    const other = (await second.download()).text;
    await first.tab.show();
    await eventually(async () => assert.deepEqual(await gamesOf(first), [other]));
    await place(first, "↓ Enter", 2);
    assert.deepEqual((await gamesOf(first)).sort(), [other, (await first.download()).text].sort());
});

inBrowser("a second tab cannot change an answer of a marked quiz", async (open) => {
    const first = await open(QUIZ);
    const second = await open(QUIZ, { beside: first });
    await second.press(SKIP);
    const { text } = await second.download();
    await first.tab.show();
    await eventually(async () => assert.equal((await first.stored())["quiz-ana.jsonl"], text));
    await first.press("Enter Enter");
    await first.says("notice", /changed/);
    assert.equal((await first.stored())["quiz-ana.jsonl"], text);
});

const FAILURES = {
    refused: () => Object.defineProperty(window, "localStorage", {
        get() { throw new DOMException("refused", "SecurityError"); },
    }),
    full: () => {
        for (let size = 1 << 22, number = 0; size >= 1;) {
            try {
                localStorage.setItem(`other ${number++}`, "x".repeat(size));
            } catch {
                size /= 2;
            }
        }
    },
};
for (const [name, before] of Object.entries(FAILURES)) {
    inBrowser(`where storage is ${name}, it plays on and says to download`, async (open) => {
        const page = await open("play?alice=planar", { before });
        await place(page, "Enter", 1);
        await page.says("not-kept", /Download/);
        assert.equal(judge("verify", (await page.download()).text).balls, 1);
        await page.run((link) => (location.hash = link), QUIZ);
        await page.says("progress", /question 1/);
        await page.press(`${SKIP} Enter ${SKIP}`);
        assert.equal((await page.download()).text.trim().split("\n").length, 3);
    });
}

inBrowser("what the first release stored still opens", async (open) => {
    const stored = JSON.parse(read(join(ROOT, "tests/release/browser-storage.json")));
    const page = await open("", { stored });
    await page.click("#resume");
    await page.says("lead", /Bob 2/);
    await page.says("status", /cover p3/);
    await page.open(QUIZ);
    await page.says("progress", /question 2 of 3/);
    await page.open("lesson");
    await page.says("items", /^[^✓]*rules[^✓]*✓[^✓]*$/);
    await page.open("file?_saved=opened/b5ae14a0c9c5afe5&step=1&_tries=0");
    await page.says("text", /Words of my own/);
});

inBrowser("damaged storage stops nothing", async (open) => {
    const junk = "{\0 nonsense";
    const names = ["1/games/a.jsonl", "1/quiz-ana.jsonl", "1/finished-lessons.txt", "last-link"];
    const page = await open(QUIZ, {
        stored: Object.fromEntries(names.map((name) => [`unitcover/${name}`, junk])),
    });
    await page.says("notice", /cannot be opened/);
    assert.equal((await page.stored())["quiz-ana.jsonl"], junk);
    await page.click("#resume");
    await page.says("notice", /cannot be opened/);
    await page.click("Replay");
    await page.click("Play");
    await place(page, "Enter Enter", 1);
});
