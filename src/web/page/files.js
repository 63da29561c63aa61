// Files that come in and go out: Open, dropping, Download, and a link that holds a whole game.
import { element, field, tell } from "./elements.js";
import { send } from "./program.js";

const MOST_FILE_BYTES = 8 << 20;
const LONGEST_LINK = 60000;
export const GAME_LINK = "game?record=";

/** As the program takes it. Text with no zero byte is never UTF-16.
 * @param {string} name @param {Uint8Array} bytes */
function asFile(name, bytes) {
    const little = bytes[0] === 0xFF && bytes[1] === 0xFE || bytes[0] && bytes[1] === 0;
    const big = bytes[0] === 0xFE && bytes[1] === 0xFF || bytes[0] === 0 && bytes[1];
    const text = new TextDecoder(little ? "utf-16le" : big ? "utf-16be" : "utf-8").decode(bytes);
    return { file: `${name}\0${text}` };
}

/** Takes either alphabet of base64. @param {string} name @param {string} encoded */
export function fileOfBase64(name, encoded) {
    const bytes = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
    return asFile(name, Uint8Array.from(bytes, (letter) => letter.charCodeAt(0)));
}

/** @param {File | undefined} file */
async function openFile(file) {
    if (!file)
        return;
    const bytes = file.size <= MOST_FILE_BYTES && await file.arrayBuffer().catch(() => false);
    if (bytes instanceof ArrayBuffer)
        send("open", [asFile(file.name, new Uint8Array(bytes))]);
    else
        tell("not-read", file.name);
}

/** @param {string} name @param {string} text */
function download(name, text) {
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/** It is shown as well as copied, since a browser may refuse to copy. @param {string} link */
function share(link) {
    if (link.length > LONGEST_LINK)
        return tell("too-long");
    const address = `${location.href.split("#")[0]}#${link}`;
    tell("shared", address);
    navigator.clipboard?.writeText(address).catch(() => {});
}

/** @param {string} text */
function linkOfGame(text) {
    const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
    return GAME_LINK + btoa(bytes.join("")).replaceAll("+", "-").replaceAll("/", "_")
        .replaceAll("=", "");
}

/** @param {import("./program.js").Frame} frame */
export function deliverFiles(frame) {
    if (frame["download-name"])
        download(frame["download-name"], frame.download);
    if (frame.trouble)
        tell("stopped", frame.trouble);
    else if (frame["file-purpose"] === "download")
        download(frame["file-name"], frame.file);
    else if (frame["file-purpose"] === "share")
        share(linkOfGame(frame.file));
}

export function offerFiles() {
    const chooser = field("chooser");
    element("open").onclick = () => chooser.click();
    chooser.onchange = () => openFile(chooser.files?.[0]).then(() => (chooser.value = ""));
    element("download").onclick = element("hand-in").onclick = () => send("print", "download");
    element("share").onclick = () =>
        document.body.dataset.kind === "game" && !field("download").disabled
            ? send("print", "share")
            : share(location.hash.slice(1));
    addEventListener("dragover", (event) => event.preventDefault());
    addEventListener("drop", (event) => {
        event.preventDefault();
        openFile(event.dataTransfer?.files[0]);
    });
}
