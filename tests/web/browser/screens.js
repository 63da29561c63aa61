// Every screen, from the menu and back: by keys, by the mouse and by touch.
import assert from "node:assert/strict";
import { LAPTOP, PHONE, PHONE_SIDEWAYS } from "../support/game_page.js";
import { judge, recordOf, save } from "../support/native.js";
import { inBrowser } from "../support/suite.js";

// A hand does a thing either with its keys or with its button.
const HANDS = {
    "keys": { screen: LAPTOP, use: (page, keys) => page.press(keys) },
    "the mouse": { screen: LAPTOP, use: (page, keys, button) => page.click(button) },
    "touch": { screen: PHONE, use: (page, keys, button) => page.tap(button) },
};

// Chooses a row of one of the menu's lists, and starts it.
async function start(page, hand, list, row) {
    await page.shows("menu");
    for (const [id, name, key] of [["tabs", list, "→"], ["items", row, "↓"]]) {
        const chosen = () => page.run((within) =>
            document.querySelector(`#${within} .chosen span`).textContent, id);
        for (let tries = 0; !(await chosen()).startsWith(name); tries++) {
            assert.ok(tries < 30, `the menu has no '${name}'`);
            const number = await page.run((within, start_) =>
                [...document.querySelectorAll(`#${within} button > span`)]
                    .findIndex((span) => span.textContent.startsWith(start_)), id, name);
            await hand.use(page, key, `#${id} [data-way="${number}"]`);
        }
    }
    await hand.use(page, "Enter", "#main button");
}

async function playPlanar(page, use) {
    for (let disks = 0; disks < 4; disks++) {
        await page.says("status", new RegExp(`cover p${disks + 1}`));
        await use("Enter", "place");
    }
    await page.says("lead", /Bob 4\s+OPT 1/);
}

async function gameAndReplay(page, use, choose) {
    await choose("Play", "Four disks");
    await use("Enter", "place");
    await page.says("lead", /Bob 1/);
    await use("u", "undo");
    await playPlanar(page, use);
    const game = await page.download(() => page.click("#download"));
    assert.equal(game.text, recordOf({ alice: "planar" }).replace("centered", "human"));
    assert.equal(judge("verify", game.text).genuine, true);

    await use("p", "replay");
    await page.says("status", /move 1 of 8/);
    await use("→", "forward");
    await use("→", "forward");
    await page.says("status", /move 3 of 8/);
    await use("t", "be Bob");
    await page.says("status", /cover p2/);
}

async function beingAlice(page, use, choose) {
    await choose("Be Alice", "Free play: the plane");
    await use("Enter", "show");
    await page.says("status", /show p2/);
    await use("d", "done");
    await page.says("status", /Game over/);
    assert.equal(judge("verify", (await page.download()).text).balls, 1);
}

async function watching(page, use, choose) {
    await choose("Watch", "Three by volume");
    for (let i = 0; i < 3 && !/Game over/.test(await page.text("status")); i++)
        await use(">", "faster");
    await page.says("lead", /Bob 3\s+OPT 1/);
}

async function lesson(page, use, choose) {
    await choose("Lessons", "Four disks");
    await page.says("progress", /step 1 of/);
    for (let tries = 0; !/step 4 of/.test(await page.text("progress")); tries++) {
        assert.ok(tries < 20);
        await use("PgDn", "#forward button");
    }
    await use("PgUp", "#back button");
    await page.says("progress", /step [34] of/);
}

async function practice(page, use, choose) {
    await choose("Quiz", "Practise");
    while (!/score/.test(await page.text("progress"))) await use("PgDn", "show answer");
    while (!/question 2/.test(await page.text("progress"))) await use("Enter", "next");
    await page.says("progress", /score 0\/1/);
}

for (const [name, hand] of Object.entries(HANDS)) {
    inBrowser(`games, a replay, a lesson and practice, by ${name}`, async (open) => {
        const page = await open("", { screen: hand.screen });
        const use = (keys, button) => hand.use(page, keys, button);
        for (const visit of [gameAndReplay, beingAlice, watching, lesson, practice]) {
            await visit(page, use, (list, row) => start(page, hand, list, row));
            // Practice draws its questions by chance, and some have only words.
            if (visit !== practice) assert.match(await page.drawing(), /<svg/);
            while (await page.run(() => document.body.dataset.kind) !== "menu")
                await use("q", "#leave button");
        }
        if (name !== "keys") await use("", "#show-more");
        await use("?", "help");
        await page.shows("help");
        await use("q", "#leave button");
        await page.shows("menu");
    });

    inBrowser(`a marked quiz, by ${name}`, async (open) => {
        const page = await open("", { screen: hand.screen });
        const use = (keys, button) => hand.use(page, keys, button);
        await start(page, hand, "Quiz", "A marked quiz");
        await page.type("ana");
        await use("Enter", "#main button");
        await page.says("title", /Quiz for ana/);

        await page.open("quiz?student=ana&questions=2&lesson=square");
        for (const number of [1, 2]) {
            await page.says("progress", new RegExp(`question ${number} of 2`));
            if (/choose one/.test(await page.text("status")))
                await use("1", ".options button");
            else if (/number/.test(await page.text("status")))
                await use("Enter", "answer").then(() => page.type("3"));
            while (!/saved/.test(await page.text("status"))) await use("Enter", "#main button");
            while ((await page.text("progress")).includes(`question ${number}`))
                await use("Enter", "next");
        }
        const [, score] = (await page.says("text", /Your score: \d of 2/)).match(/score: (\d)/);
        const sheet = await page.download(() => page.click("#hand-in"));
        assert.equal(sheet.name, "quiz-ana-square.jsonl");
        const mark = judge("mark", sheet.text);
        assert.deepEqual([mark.student, mark.score, mark.max_score], ["ana", Number(score), 2]);
    });
}

function boxesOfControls() {
    const controls = [...document.querySelectorAll("#bar button, header > button, #picture")];
    return controls.filter((element) => element.offsetParent).map((element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        const inside = Math.min(left, top, innerWidth - right, innerHeight - bottom) > -1;
        return [element.id || element.parentElement.id, inside, left, top, right, bottom];
    });
}

for (const [name, screen] of Object.entries({ LAPTOP, PHONE, PHONE_SIDEWAYS })) {
    inBrowser(`buttons stay in their places, and in the window: ${name}`, async (open) => {
        const page = await open("lesson?name=planar", { screen });
        const places = new Map();
        for (let step = 0; step < 10; step++) {
            for (const [id, inside, ...box] of await page.run(boxesOfControls)) {
                assert.ok(inside && box[3] - box[1] >= 40, `${id} is at ${box}`);
                assert.deepEqual(box, places.get(id) ?? box, `${id} has moved`);
                places.set(id, box);
            }
            await page.click("#forward button");
        }
        assert.ok(["back", "main", "forward", "picture"].every((id) => places.has(id)));
    });
}

inBrowser("a move is announced, a centre can be typed, and the colours switch", async (open) => {
    const page = await open("play?alice=planar");
    await page.press(":");
    await page.type("0.25 -0.5");
    await page.press("Enter");
    await page.says("spoken", /p2/);
    assert.match((await page.download()).text, /"ball":\["0\.25","-0\.5"\]/);
    const paper = () => page.run(() => getComputedStyle(document.body).backgroundColor);
    const [before, drawing] = [await paper(), await page.drawing()];
    await page.press("T");
    assert.notEqual(await paper(), before);
    assert.notEqual(await page.drawing(), drawing);
});

inBrowser("a puzzle can be solved, and survives a reload", async (open) => {
    const page = await open("puzzle?name=line");
    await page.press("Enter");
    await page.reload();
    await page.press(":");
    await page.type("1.5");
    await page.press("Enter");
    await page.says("text", /Bob paid 2/);
});

inBrowser("a homework that is built in asks for the ID, and ends with one file", async (open) => {
    const homework = save("homework.txt", "# Mine\n## Questions\n@quiz 1 square\n" +
        "## Puzzles\n@puzzle line\n");
    const page = await open("", { screen: PHONE, builtIn: ["--homework", homework] });
    await page.tap("#main button");
    await page.says("prompt", /ID/);
    await page.type("ana");
    await page.tap("#main button");
    for (let taps = 0; !/Your score/.test(await page.text("text")); taps++) {
        assert.ok(taps < 12);
        await page.tap("#forward button");
    }
    const sheet = await page.download(() => page.tap("#hand-in"));
    const mark = judge("mark", sheet.text, "--homework", homework);
    assert.deepEqual([mark.student, mark.score, mark.max_score], ["ana", 0, 2]);
});
