// How the page behaves as a guest: it keeps text as text, calls no one, never freezes, and rests.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { eventually } from "../support/eventually.js";
import { writePage } from "../support/game_page.js";
import { read, recordOf, save } from "../support/native.js";
import { inBrowser } from "../support/suite.js";

const MARKUP = "\"'><img src=x id=made>&amp;</svg>";

async function assertStaysText(page, id) {
    await page.says(id, /<img src=x id=made>&amp;/);
    assert.equal(await page.run(() => document.querySelectorAll("#made, img").length), 0);
}

inBrowser("text from a link or a file stays text", async (open) => {
    const page = await open(`quiz?student=${encodeURIComponent(MARKUP)}`);
    await assertStaysText(page, "title");
    assert.match((await page.download()).name, /^[\w.@-]+$/);
    await page.open(`play?alice=${encodeURIComponent(MARKUP)}`);
    await assertStaysText(page, "notice");
    await page.openFile(save("<img src=x id=made>&amp;", ""));
    await assertStaysText(page, "notice");

    const bob = JSON.stringify(`exec:${MARKUP}`);
    await page.openFile(save("bob.jsonl", recordOf({ alice: "hex" }).replace('"centered"', bob)));
    await assertStaysText(page, "progress");
    await page.openFile(save("markup.txt", `# ${MARKUP}\n## ${MARKUP}\n${MARKUP}\n`));
    await assertStaysText(page, "title");
    await assertStaysText(page, "text");
});

inBrowser("from a course site, and in its frame, it asks for nothing more", async (open) => {
    const requests = [];
    const html = read(basename(writePage()));
    const server = createServer((request, reply) => {
        requests.push(request.url);
        reply.setHeader("Content-Type", "text/html");
        reply.end(request.url === "/game" ? html : '<link rel="icon" href="data:,">' +
            '<iframe src="/game#lesson?name=planar" width="900" height="600"></iframe>');
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    try {
        const site = `http://127.0.0.1:${server.address().port}`;
        const page = await open("", { beside: { address: `${site}/game` } });
        await page.press("Enter Enter e");
        await page.assertSound();

        // The policy would stop a request, even if a script made one.
        await page.run(() => {
            fetch("/asked").catch(() => {});
            new Image().src = "/asked.png";
        });
        await page.until(() => window.watched.faults.length === 2);
        await page.tab.go(`${site}/course`);
        await page.until(() => frames[0].document.querySelector("#drawing svg") !== null);
        await page.open();
        assert.deepEqual([...new Set(requests)], ["/game", "/course"]);
    } finally {
        server.close();
        server.closeAllConnections();
    }
});

inBrowser("a browser that is too old says so", async (open) => {
    const before = () => delete window.DecompressionStream;
    const page = await open("play?alice=planar", { before, cannotStart: true });
    await page.says("too-old", /cannot run unitcover/);
    assert.equal(await page.run(() => window.watched.sent), 0);

    // One that cannot read the script runs none of it.
    const unread = read(basename(page.address)).replace('<script>"use strict";', "$& ?");
    await page.tab.go(pathToFileURL(save("unread.html", unread)).href);
    await page.says("too-old", /cannot run unitcover/);
    await page.run(() => (window.watched.faults = []));
});

// The page counts its own turns between two frames of the program, which no clock can upset.
inBrowser("the page goes on working while the hunter thinks", async (open) => {
    const page = await open("play?alice=hunter");
    await page.run(() => {
        const { watched } = window;
        let turns = 0, frames = watched.frames;
        watched.mostTurns = 0;
        watched.setInterval(() => {
            const thinking = /think/.test(document.getElementById("status").textContent);
            turns = thinking && frames === watched.frames ? turns + 1 : 0;
            frames = watched.frames;
            watched.mostTurns = Math.max(watched.mostTurns, turns);
        }, 1);
    });
    for (const point of [2, 3, 4]) {
        await page.press("← ← ↑ Enter");
        await page.says("status", new RegExp(`cover p${point}`));
    }
    assert.ok(await page.run(() => window.watched.mostTurns) >= 8);
});

inBrowser("nothing runs while the person does nothing", async (open) => {
    const page = await open("");
    for (const link of ["", "play?alice=planar", "play?alice=hemisphere&dim=3", "quiz"]) {
        await page.open(link);
        await page.press("→");
        // Every timer of the Worker ends in a frame.
        await eventually(async () => assert.deepEqual(await page.run(async () => {
            const { watched } = window;
            const [frames, wakings] = [watched.frames, watched.wakings];
            await new Promise((resolve) => watched.setTimeout(resolve, 1100));
            const animations = document.getAnimations().length;
            return [watched.frames - frames, watched.wakings - wakings, animations];
        }), [0, 0, 0], link));
    }
});
