// What `unitcover web` writes. tests/cli/test_web_command.py has what it refuses.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gunzipSync } from "node:zlib";
import { inert, pageOf, read, recordOf, save, unitcover } from "./support/native.js";

test("the page is at most 600 KB, and carries its licences", () => {
    const page = pageOf();
    assert.ok(Buffer.byteLength(page) <= 600_000, `${Buffer.byteLength(page)} bytes`);
    for (const words of ["GNU LESSER GENERAL PUBLIC LICENSE", "Petri Lehtinen", "scripts/run web"])
        assert.ok(page.includes(words), words);
    assert.equal(inert(page, "opening"), "");
});

test("the module can open no file and no socket", () => {
    const packed = Buffer.from(inert(pageOf(), "module"), "base64");
    const module = new WebAssembly.Module(gunzipSync(packed));
    const names = WebAssembly.Module.imports(module).map(({ name }) => name);
    assert.deepEqual(names.filter((name) => /^(path_|sock_|environ_|thread)/.test(name)), []);
});

test("a file of any length is built in exactly, and nothing else changes", () => {
    const plain = pageOf();
    for (const ending of ["</script>é", "</script>é.", "</script>é.."]) {
        const lesson = `# Mine\n## One\n${ending}\n`;
        const opening = `file:${Buffer.from(lesson).toString("base64")}`;
        assert.ok(pageOf("--lesson", save("mine.txt", lesson)) ===
            plain.replace('id="opening">', `$&${opening}`));
    }
    const game = recordOf({ alice: "hex" });
    assert.equal(inert(pageOf(save("game.jsonl", game)), "opening"), `file:${btoa(game)}`);
    assert.equal(inert(pageOf("--lesson", "planar"), "opening"), "link:lesson?name=planar");
});

test("a file is replaced only with --force, and a missing folder is named", () => {
    save("taken.html", "mine");
    assert.throws(() => unitcover("web", "-o", "taken.html"), { status: 1, stderr: /--force/ });
    assert.equal(read("taken.html"), "mine");
    assert.throws(() => unitcover("web", "-o", "no/page.html"), { status: 1, stderr: /no\/page/ });
});
