// The native program, and a scratch folder for what it and the browsers exchange.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
export const PROGRAM = resolve(process.env.UNITCOVER ?? join(ROOT, "build-web/unitcover"));
export const SCRATCH = mkdtempSync(join(tmpdir(), "unitcover-web-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

// Gives its standard output, and throws unless its status is 0.
export function unitcover(...words) {
    const options = { cwd: SCRATCH, encoding: "utf8", stdio: "pipe" };
    return execFileSync(PROGRAM, words.map(String), options);
}

export function save(name, contents) {
    writeFileSync(join(SCRATCH, name), contents);
    return join(SCRATCH, name);
}

// From the scratch folder, unless the path is absolute.
export function read(path) {
    return readFileSync(resolve(SCRATCH, path), "utf8");
}

export function pageOf(...words) {
    unitcover("web", "-o", "page.html", "--force", ...words);
    return read("page.html");
}

// The text of one of the page's scripts that do not run.
export function inert(page, id) {
    return page.match(new RegExp(`id="${id}">([^]*?)</script>`))[1];
}

// `options` are those of `run`, as in { alice: "planar", bob: "grid" }.
export function recordOf(options) {
    const words = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
    unitcover("run", ...words, "--record", "native.jsonl", "--force");
    return read("native.jsonl");
}

// What `verify` or `mark` says of a file. The status would also be 1 for a mark that was lost.
export function judge(command, contents, ...options) {
    const words = [command, save("judged.jsonl", contents), "--json", ...options];
    return JSON.parse(spawnSync(PROGRAM, words).stdout);
}

// The players of `unitcover list`, less people and bots. Each Alice has her dimensions.
export function players() {
    const parts = unitcover("list").split("\n\n");
    const rowsOf = (side) => parts.find((part) => part.startsWith(side)).split(/\n {2}(?=\S)/)
        .slice(1).filter((row) => !/^(human|exec:)/.test(row));
    const alices = rowsOf("Alice").map((row) => {
        const [, least, most = least] = row.match(/--dim (\d+)(?: to (\d+))?/);
        return { name: row.split(" ")[0], least: Number(least), most: Number(most) };
    });
    return { alices, bobs: rowsOf("Bob").map((row) => row.split(" ")[0]) };
}
