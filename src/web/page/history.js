// The address, Back and reload. The address shows the part of a page's link that anyone can use;
// the history's state has all of it. The menu and the screen above it are one entry each.
import { element, tell } from "./elements.js";
import { GAME_LINK, fileOfBase64 } from "./files.js";
import { send } from "./program.js";
import { keepLastLink, lastLink } from "./storage.js";

const MS_BEFORE_RETRY = 2000;

/** The link on show; undefined until the screen that an address names has opened.
 * @type {string | undefined} */
let shownLink;
let retry = 0;
let goingBack = false;

/** What `unitcover web` built into this page. */
function builtIn() {
    const opening = element("opening").textContent ?? "";
    return opening.startsWith("file:") ? fileOfBase64("The file in this page", opening.slice(5))
        : { link: opening.slice("link:".length) };
}

function addressed() {
    const link = location.hash.slice(1);
    if (!link.startsWith(GAME_LINK))
        return link ? { link } : builtIn();
    try {
        return fileOfBase64("The game in this link", link.slice(GAME_LINK.length));
    } catch {
        tell("bad-link");
        return { link: "" };
    }
}

function openAddress() {
    const link = history.state?.link;
    shownLink = undefined;
    send("open", typeof link === "string" ? [{ link }, addressed()] : [addressed()]);
}

/** Browsers limit how often the history may change, and in some frames it may not at all.
 * @param {string} link @param {boolean} adds @param {boolean} keepsAddress */
function record(link, adds, keepsAddress) {
    const open = link.includes("?_") ? "" : link.split("&_")[0];
    const address = keepsAddress && !open ? location.href
        : location.href.split("#")[0] + (open && `#${open}`);
    const state = { link, overMenu: adds || Boolean(link && history.state?.overMenu) };
    clearTimeout(retry);
    try {
        history[adds ? "pushState" : "replaceState"](state, "", address);
    } catch {
        if (history.state)
            retry = setTimeout(record, MS_BEFORE_RETRY, link, adds, keepsAddress);
    }
}

/** @param {string} link of the page on show; the menu's is empty */
export function followLink(link) {
    if (link === shownLink || goingBack)
        return;
    const before = shownLink;
    shownLink = link;
    if (link)
        keepLastLink(link);
    element("resume").hidden = Boolean(link) || !lastLink();
    if (!link && before && history.state?.overMenu) {
        goingBack = true;
        history.back();
    } else {
        record(link, before === "" && link !== "", link !== "" && before !== "");
    }
}

export function followHistory() {
    addEventListener("popstate", () => {
        // The program has left the screen already, and may have opened another since.
        if (goingBack)
            send("draw");
        else
            openAddress();
        goingBack = false;
    });
    element("resume").onclick = () => send("open", [{ link: lastLink() }]);
    openAddress();
}
