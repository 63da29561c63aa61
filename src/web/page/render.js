// Puts a frame on the page. Only what has changed is replaced, so a selection, a translation and
// the focus all stay.
import { element, field } from "./elements.js";
import { isCurrent } from "./program.js";

/** The parts of a frame that are HTML, each for the element of its name. */
const PIECES = ["title", "progress", "view-name", "lead", "tabs", "items", "text", "lists",
    "legend", "status", "notice", "drawing", "back", "aid", "main", "forward", "arrows", "zoom",
    "leave", "tools", "other-tools"];
const MS_BEFORE_SPEAKING = 300;

/** @type {import("./program.js").Frame} */
let shown = {};
let speaking = 0;

/** @param {HTMLElement} place @param {string} html */
function replace(place, html) {
    const focused = document.activeElement;
    const had = focused instanceof HTMLElement && place.contains(focused) && focused.dataset;
    place.innerHTML = html;
    const all = /** @type {NodeListOf<HTMLElement>} */ (place.querySelectorAll("[data-ink]"));
    for (const inked of all)
        inked.style.setProperty("--ink", inked.dataset.ink ?? "");
    if (!had)
        return;
    const same = place.querySelector(`[data-action="${had.action}"][data-way="${had.way}"]`);
    /** @type {HTMLElement | null} */ (same ?? place.querySelector("button"))?.focus();
}

/** Typed keys may still be on their way, so the field takes over only once all have arrived.
 * @param {import("./program.js").Frame} frame */
function showPrompt(frame) {
    const typed = field("typed");
    element("prompt").hidden = !frame.prompt;
    element("prompt-label").textContent = frame.prompt;
    if (!frame.prompt) {
        typed.blur();
    } else if (document.activeElement !== typed && isCurrent()) {
        typed.value = frame.typed;
        typed.focus();
    }
}

/** @param {string} timeline */
function showTimeline(timeline) {
    const [at, last] = timeline.split(" ");
    const slider = field("timeline");
    slider.hidden = last === "0";
    slider.max = last;
    if (isCurrent())
        slider.value = at;
}

/** Whether some of the text, which must be read, is still below its place. */
export function hasTextBelow() {
    const [side, text] = [element("side"), element("text")];
    return side.scrollTop + side.clientHeight < text.offsetTop + text.offsetHeight - 4;
}

/** @param {boolean} forward */
function turnText(forward) {
    const side = element("side");
    side.scrollBy(0, forward ? 0.8 * side.clientHeight : -side.scrollTop);
}

export function pointToTextBelow() {
    const update = () => void (element("more-text").hidden = !hasTextBelow());
    const sizes = new ResizeObserver(update);
    sizes.observe(element("side"));
    sizes.observe(element("text"));
    element("side").onscroll = update;
    element("more-text").onclick = () => turnText(true);
}

/** A verdict or a hint comes after the question, and must be in sight.
 * @param {import("./program.js").Frame} frame */
function scrollText(frame) {
    const side = element("side");
    const verdict = document.getElementById("verdict");
    if (frame.scroll)
        turnText(frame.scroll === "1");
    else if (frame.serial !== shown.serial && verdict && hasTextBelow())
        side.scrollTop = verdict.offsetTop;
    else if (frame.serial !== shown.serial || frame.kind !== shown.kind)
        side.scrollTop = 0;
    for (const id of ["tabs", "items"].filter((name) => frame[name] !== shown[name]))
        element(id).querySelector(".chosen")?.scrollIntoView({ block: "nearest" });
}

/** For a screen reader: what is new, once it has stopped changing. */
function speak() {
    const chosen = element("items").querySelector(".chosen")?.textContent ?? "";
    const words = `${chosen} ${element("lead").offsetHeight && !chosen
        ? element("lead").textContent : ""} ${element("text").textContent}`;
    if (element("spoken").textContent !== words)
        element("spoken").textContent = words;
}

/** @param {import("./program.js").Frame} frame */
export function render(frame) {
    const body = document.body;
    if (frame.kind !== shown.kind || frame["has-picture"] !== shown["has-picture"]) {
        body.dataset.kind = frame.kind;
        body.classList.toggle("no-picture", !frame["has-picture"]);
    }
    if (frame.theme !== shown.theme)
        document.documentElement.dataset.theme = frame.theme;
    for (const id of PIECES.filter((name) => frame[name] !== shown[name]))
        replace(element(id), frame[id]);
    if (frame.title !== shown.title)
        document.title = `${element("title").textContent} – unitcover`;
    if (frame.text !== shown.text) {
        clearTimeout(speaking);
        speaking = setTimeout(speak, MS_BEFORE_SPEAKING);
    }
    field("download").toggleAttribute("disabled", !frame["has-file"]);
    element("hand-in").toggleAttribute("hidden", frame.kind !== "text" || !frame["has-file"]);
    if (frame.timeline !== "0 0" || shown.timeline !== "0 0")
        showTimeline(frame.timeline);
    if (frame.prompt || shown.prompt)
        showPrompt(frame);
    scrollText(frame);
    shown = frame;
}
