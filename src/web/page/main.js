// Starts the program, and ties it to the page. No rule of the game is in these scripts.
import { listenToControls } from "./controls.js";
import { element } from "./elements.js";
import { deliverFiles, offerFiles } from "./files.js";
import { followHistory, followLink } from "./history.js";
import { listenToPointer } from "./pointer.js";
import { isCurrent, send, startProgram } from "./program.js";
import { pointToTextBelow, render } from "./render.js";
import { shareStorage, storeFile } from "./storage.js";

const darkSetting = matchMedia("(prefers-color-scheme: dark)");

function look() {
    const { width, height } = element("picture").getBoundingClientRect();
    send("look", width, height, darkSetting.matches,
        element("clicker").getAttribute("aria-pressed") === "true");
}

/** @param {import("./program.js").Frame} frame */
function showFrame(frame) {
    render(frame);
    deliverFiles(frame);
    if (frame.kind !== "help" && isCurrent())
        followLink(frame.link);
}

// In a browser that lacks these, or cannot read this script, the page goes on saying so.
if (["WebAssembly", "Worker", "DecompressionStream", "HTMLDialogElement"].every((x) => x in self)) {
    element("too-old").remove();
    startProgram(showFrame, storeFile);
    shareStorage();
    look();
    followHistory();
    new ResizeObserver(look).observe(element("picture"));
    darkSetting.addEventListener("change", look);
    element("clicker").onclick = () => {
        const on = element("clicker").getAttribute("aria-pressed") !== "true";
        element("clicker").setAttribute("aria-pressed", String(on));
        look();
    };
    listenToControls();
    listenToPointer();
    offerFiles();
    pointToTextBelow();
}
