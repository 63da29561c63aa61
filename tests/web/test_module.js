// The module alone: it gives the bytes that the native program gives, and draws everything.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { startModule } from "./support/bare_module.js";
import { judge, players, PROGRAM, read, recordOf, ROOT, SCRATCH } from "./support/native.js";

const STUDENTS = 60;
const module = await startModule();
const { alices, bobs } = players();

function* pairings({ name, least, most }) {
    const dims = [...new Set([least, 2, 3, 8])].filter((dim) => least <= dim && dim <= most);
    for (const dim of dims)
        for (const bob of bobs)
            for (const seed of bob === "random" && name !== "hunter" ? [1, 2, 2 ** 53 - 1] : [5])
                yield { alice: name, bob, dim, seed };
}

for (const alice of alices) {
    test(`the records of Alice ${alice.name} are the same`, async () => {
        let compared = 0;
        for (const pairing of pairings(alice)) {
            const link = `play?${new URLSearchParams(pairing)}`;
            const { notice } = await module.open(link);
            if (notice.includes("cannot be opened")) {
                assert.throws(() => recordOf(pairing), { status: 2 }, link);
                continue;
            }
            assert.equal(await module.download(), recordOf(pairing), link);
            compared++;
        }
        assert.ok(compared >= 2);
    });
}

// Skips some questions, and gives the others an answer that needs no picture.
async function takeQuiz(link, number) {
    const keys = [];
    let frame = await module.open(link);
    while (frame.kind !== "text") {
        const digit = String(1 + (number + keys.length) % 2);
        const wanted = !frame.status.includes("Your answer:") ? ["Enter"]
            : (number + keys.length) % 5 === 0 ? ["PgDn", "PgDn"]
            : frame.arrows ? ["Enter"] : [digit, "Enter"];
        for (const key of wanted) frame = await module.press(key);
        keys.push(...wanted);
        assert.ok(keys.length < 200, `${link} does not end: ${frame.notice}`);
    }
    return { keys, text: frame.text.replaceAll(/\s/g, " ") };
}

test(`the answer sheets of ${STUDENTS} students are the same`, async () => {
    const odd = ["Zoë Müller", "李雷", "a&b=c#d%41", "007", '"<b>\\'];
    const ids = [...odd, ...Array.from({ length: STUDENTS - odd.length }, (_, i) => `s${i ** 5}`)];
    for (const [number, id] of ids.entries()) {
        const { keys, text } = await takeQuiz(`quiz?student=${encodeURIComponent(id)}`, number);
        const sheet = await module.download();
        execFileSync("python3", [
            join(ROOT, "tests/web/support/type_in_terminal.py"), "question", PROGRAM, "quiz",
            "--student", id, "--record", `sheet-${number}.jsonl`, "--ascii",
        ], {
            input: `${keys.map((key) => ({ Enter: "\r", PgDn: "\x1b[6~" })[key] ?? key).join("")}q`,
            cwd: SCRATCH,
            timeout: 120_000,
        });
        assert.equal(sheet, read(`sheet-${number}.jsonl`), id);
        const { student, score, max_score: most } = judge("mark", sheet);
        assert.equal(student, id);
        assert.match(text, new RegExp(`Your score: ${score} of ${most}\\.`));
    }
});

test("every released game, lesson and sheet opens and is drawn", async () => {
    await module.send("look", 800, 600, false, false);
    for (const folder of ["games", "lessons", "second/games", "second/lessons", "second/sheets"]) {
        const path = join(ROOT, "tests/release", folder);
        for (const name of readdirSync(path)) {
            const file = `${name}\0${read(join(path, name))}`;
            const frame = await module.send("open", [{ file }]);
            assert.doesNotMatch(frame.notice, /cannot be opened/, `${folder}/${name}`);
            assert.ok(frame.text, name);
        }
    }
});

test("every step of every lesson is drawn, in a small picture", async () => {
    await module.send("look", 360, 240, true, false);
    for (const file of readdirSync(join(ROOT, "assets/lessons"))) {
        let frame = await module.open(`lesson?name=${file.replace(".txt", "")}`);
        assert.equal(frame.kind, "slide", frame.notice);
        for (let count = 0; !/step (\d+) of \1\b/.test(frame.progress); count++) {
            frame = await module.press("PgDn");
            assert.equal(frame.drawing.includes("<svg"), Boolean(frame["has-picture"]));
            assert.doesNotMatch(frame.drawing, /\bnan\b|\binf\b/, `${file}, ${frame.progress}`);
            assert.ok(count < 200, `${file} does not end`);
        }
    }
});

test("every row of the menu starts, and its screen has a link that opens again", async () => {
    const buttonsOf = (html) => [...html.matchAll(/data-action="(\d+)" data-way="(\d+)"/g)]
        .map(([, action, way]) => ["act", Number(action), Number(way)]);
    const fresh = await startModule();
    await fresh.send("look", 800, 600, false, false);
    for (const tab of buttonsOf((await fresh.open("")).tabs)) {
        await fresh.open("");
        for (const row of buttonsOf((await fresh.send(...tab)).items).slice(0, 30)) {
            await fresh.open("");
            await fresh.send(...tab);
            let frame = await fresh.send(...row);
            if (frame.kind === "menu" && !frame.prompt) frame = await fresh.press("Enter");
            if (frame.prompt) {
                await fresh.press("Esc");
                continue;
            }
            assert.notEqual(frame.kind, "menu", `${tab} ${row}: ${frame.notice}`);
            const again = await fresh.open(frame.link);
            assert.doesNotMatch(again.notice, /cannot be opened/, frame.link);
            assert.equal(again.title, frame.title, frame.link);
        }
    }
});
