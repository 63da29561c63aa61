// Three browsers behind one interface. A browser gives profiles, each with empty storage, and a
// profile gives tabs of a chosen size. A tab has:
//
//   go(url), reload(), show(), close(), screenshot(), chooseFile(selector, path)
//   run(function, ...values)    calls the function in the page, and gives its value
//   press(key)                  "a", "Enter", "Shift+ArrowLeft"
//   mouseTo(x, y), mouseDown(), mouseUp(), wheel(deltaY)
//   touch(...paths)             a path of [x, y] for each finger
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { launchWithPuppeteer } from "./puppeteer_browser.js";
import { launchWebKit } from "./webkit_browser.js";

const PROGRAMS = {
    chromium: ["chromium", "chromium-browser", "google-chrome"],
    firefox: ["firefox-esr", "firefox"],
    webkit: ["WebKitWebDriver"],
};

function onPath(programs) {
    const folders = process.env.PATH.split(delimiter);
    return programs.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function isInstalled(name) {
    return Boolean(onPath(PROGRAMS[name]) && (name !== "webkit" || onPath(["Xvfb"])));
}

export function launch(name) {
    const program = onPath(PROGRAMS[name]);
    return name === "webkit" ? launchWebKit(program) : launchWithPuppeteer(name, program);
}
