// Links and files, good and bad.
import assert from "node:assert/strict";
import { join } from "node:path";
import { judge, read, recordOf, ROOT, save } from "../support/native.js";
import { inBrowser } from "../support/suite.js";

const LESSON = "# Mine\n## Größe\nWords of my own.\n## Two\nMore.\n";

async function follow(page, link) {
    await page.run((hash) => (location.hash = hash), link);
}

function drop(name, text) {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    document.getElementById("picture").dispatchEvent(
        Object.assign(new Event("drop", { bubbles: true, cancelable: true }), { dataTransfer }));
}

inBrowser("links open what they name, and the games are those of the terminal", async (open) => {
    const page = await open("lesson?name=planar&step=9");
    await page.says("progress", /step 9 of/);
    await follow(page, "quiz?student=Zo%C3%AB&questions=6");
    await page.says("title", /Quiz for Zoë/);
    await page.says("progress", /question 1 of 6/);
    for (const pairing of [
        { alice: "hemisphere-plus", bob: "random", dim: 5, seed: 7 },
        { alice: "volume", bob: "grid", dim: 3 },
    ]) {
        await page.open(`play?${new URLSearchParams(pairing)}&speed=1000`);
        await page.says("status", /Game over/);
        assert.equal((await page.download()).text, recordOf(pairing));
    }
});

inBrowser("a bad link gets a message that names the fault, over the menu", async (open) => {
    const page = await open("nowhere");
    await page.says("notice", /'nowhere'/);
    for (const [link, message] of [
        ["play?alice=nobody", /nobody/],
        ["play?alice=planar&dim=3", /dimension/],
        ["play?alice=planar&dim=99999999999999999999", /dim must be/],
        ["play?alice=planar&bob=exec:true", /terminal/],
        ["play?alice=planar&colour=red", /colour/],
        ["lesson?name=planar&step=0", /step must be/],
        ["lesson?name=%FF%2", /no lesson/],
        ["quiz?student=ana&questions=-1", /questions must be/],
        [`play?alice=${"a".repeat(20000)}`, /too long/],
        [`game?record=${btoa('{"format":1}')}`, /line 1/],
    ]) {
        await follow(page, link);
        await page.says("notice", message);
        await page.shows("menu");
    }
    await follow(page, "game?record=%%%");
    await page.says("bad-link", /damaged/);
});

inBrowser("a link holds a whole game, for someone with other storage", async (open) => {
    const page = await open("play?alice=planar");
    for (const point of [2, 3]) {
        await page.press("→ ↑ Enter");
        await page.says("status", new RegExp(`cover p${point}`));
    }
    const { text } = await page.download();
    await page.click("#show-more");
    await page.click("#share");
    const [, link] = (await page.says("shared", /#game\?/)).match(/#(game\S+)/);
    const other = await open(link);
    await other.says("progress", /replay/);
    assert.equal((await other.download()).text, text);
});

inBrowser("Open and dropping take the terminal's games, sheets and lessons", async (open) => {
    const page = await open("");
    const game = recordOf({ alice: "hex", bob: "partition" });
    await page.openFile(save("game.jsonl", game));
    await page.says("progress", /replay/);
    assert.equal((await page.download()).text, game);

    const windows = `\uFEFF${LESSON.replaceAll("\n", "\r\n")}`;
    for (const [number, encode] of [
        (text) => Buffer.from(text), (text) => Buffer.from(text, "utf16le"),
        (text) => Buffer.from(text, "utf16le").swap16(),
    ].entries()) {
        await page.openFile(save(`${number}.txt`, encode(windows.replace("own", `own${number}`))));
        await page.says("text", new RegExp(`Größe[^]*my own${number}`));
    }
    await page.reload();
    await page.says("text", /Größe/);

    const bot = read(join(ROOT, "tests/release/games/hex-d2-bot.jsonl"));
    await page.run(drop, "bot.jsonl", `\uFEFF${bot.replaceAll("\n", "\r\n")}`);
    await page.says("progress", /replay/);

    const other = await open("quiz?student=ana&questions=2");
    await other.press("PgDn PgDn");
    const half = (await other.download()).text;
    await page.tab.show();
    await page.run(drop, "half.jsonl", half);
    await page.says("progress", /question 2 of 2/);
    await page.press("PgDn PgDn");
    const whole = (await page.download()).text;
    assert.ok(whole.startsWith(half));
    assert.match(judge("mark", whole).reason, /^skipped: 1\D+2$/);
});

inBrowser("a bad file gets a message, and the game stays", async (open) => {
    const page = await open("play?alice=planar");
    await page.press("Enter");
    const game = recordOf({ alice: "planar" });
    for (const [name, contents, message] of [
        ["empty.txt", "", /empty\.txt.*empty/],
        ["image.png", Buffer.from("89504e470d0a1a0a0000000d", "hex"), /image\.png.*not text/],
        ["far.jsonl", game.replace('"ball":["0"', '"ball":["5"'), /far\.jsonl.*line 3/],
        ["lesson.txt", "# Mine\n## One\n@nonsense\n", /lesson\.txt.*line 3/],
    ]) {
        await page.openFile(save(name, contents));
        await page.says("notice", message);
        await page.says("status", /cover p2/);
    }
    await page.tab.chooseFile("#chooser", save("huge.txt", Buffer.alloc(9 << 20, "x")));
    await page.says("not-read", /huge\.txt/);
});

inBrowser("a page opens at the game or the lesson that was built in", async (open) => {
    const game = recordOf({ alice: "square" });
    const replay = await open("", { builtIn: [save("built-in.jsonl", game)] });
    assert.equal((await replay.download()).text, game);
    const own = await open("", { builtIn: ["--lesson", save("built-in.txt", LESSON)] });
    await own.says("text", /Größe/);
    const known = await open("", { builtIn: ["--lesson", "hex"] });
    await known.says("title", /hexagonal/);
    await known.open("play?alice=planar");
    await known.says("status", /cover p1/);
});
