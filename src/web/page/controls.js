// Keys and buttons. The program decides what each of them does.
import { element, field } from "./elements.js";
import { send, sendLatest } from "./program.js";
import { hasTextBelow } from "./render.js";

/** The names that app/action.h has for keys. @type {Record<string, string>} */
const KEY_NAMES = {
    "ArrowLeft": "←", "ArrowRight": "→", "ArrowUp": "↑", "ArrowDown": "↓", "PageUp": "PgUp",
    "PageDown": "PgDn", "Home": "Home", "End": "End", "Enter": "Enter", "Escape": "Esc",
    "Backspace": "Backspace", "Tab": "Tab", " ": "Space",
};
const MS_BEFORE_REPEAT = 350;
const MS_A_REPEAT = 60;

/** Whether the browser should have this key, for the element that has the focus.
 * @param {KeyboardEvent} event */
function isForBrowser({ key, target, ctrlKey, metaKey, altKey, isComposing }) {
    // AltGr, which some keyboards need for brackets, comes as Ctrl and Alt together.
    if (metaKey || ctrlKey !== altKey && (ctrlKey || key.length > 1) || isComposing)
        return true;
    if (/** @type {HTMLDialogElement} */ (element("more")).open)
        return true;
    if (target === element("typed"))
        return !["Enter", "Escape", "PageUp", "PageDown"].includes(key);
    if (key === "Tab")
        return target !== element("picture");
    if (document.body.dataset.kind === "help" && /^(Arrow|Page|Home|End)/.test(key))
        return true;
    return target instanceof HTMLButtonElement && (key === "Enter" || key === " ");
}

/** @param {KeyboardEvent} event */
function onKey(event) {
    const name = KEY_NAMES[event.key] ?? ([...event.key].length === 1 ? event.key : "");
    if (!name || isForBrowser(event))
        return;
    event.preventDefault();
    // Keys that follow at once are for the program, and not for a prompt that is about to close.
    element("typed").blur();
    if (name === "Esc")
        element("picture").blur();
    const shifted = event.shiftKey && /^(Arrow|Tab)/.test(event.key);
    send("key", shifted ? `Shift+${name}` : name, element("side").scrollTop > 0, hasTextBelow());
}

/** @param {Event} event */
function buttonOf({ target }) {
    return target instanceof Element ? target.closest("button") : null;
}

/** @param {HTMLButtonElement} button */
function press({ dataset }) {
    if (dataset.action)
        send("act", Number(dataset.action), Number(dataset.way));
}

/** An arrow acts as it goes down, and goes on while it is held. */
function repeatArrows() {
    let repeat = 0;
    element("arrows").onpointerdown = (event) => {
        const button = buttonOf(event);
        /** @param {number} delay */
        const again = (delay) => {
            if (button)
                press(button);
            repeat = setTimeout(again, delay, MS_A_REPEAT);
        };
        clearTimeout(repeat);
        again(MS_BEFORE_REPEAT);
    };
    for (const name of ["pointerup", "pointercancel", "blur"])
        addEventListener(name, () => clearTimeout(repeat));
}

export function listenToControls() {
    const more = /** @type {HTMLDialogElement} */ (element("more"));
    addEventListener("keydown", onKey);
    // A button that kept the focus after a click would take the next Enter for itself.
    addEventListener("mousedown", (event) => buttonOf(event) && event.preventDefault());
    addEventListener("click", (event) => {
        const button = buttonOf(event);
        if (button && !(event.detail && element("arrows").contains(button)))
            press(button);
        if (button?.classList.contains("dismiss") && button.parentElement)
            button.parentElement.hidden = true;
        if (event.target === more || (button && more.contains(button)))
            more.close();
    });
    repeatArrows();
    element("show-more").onclick = () => more.showModal();
    element("fine").onclick = () => {
        const on = element("pad").classList.toggle("fine");
        element("fine").setAttribute("aria-pressed", String(on));
    };
    element("full-screen").hidden = !document.fullscreenEnabled;
    element("full-screen").onclick = () => document.fullscreenElement
        ? document.exitFullscreen() : document.documentElement.requestFullscreen();
    field("typed").oninput = () => send("type", field("typed").value);
    field("timeline").oninput = () => sendLatest("step", field("timeline").valueAsNumber);
}
