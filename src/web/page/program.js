// The way to the Worker in which the program runs, and back.
import { element, tell } from "./elements.js";

/** The named parts that module.c sends. @typedef {Record<string, string>} Frame */

/** @type {Worker} */
let worker;
let sent = 0;
let answered = 0;
/** @type {unknown[] | undefined} */
let latestMove;

/** @param {unknown[]} message */
function post(message) {
    sent++;
    worker.postMessage(message);
}

/** @param {string} name @param {unknown[]} details */
export function send(name, ...details) {
    if (latestMove)
        post(latestMove);
    latestMove = undefined;
    post([name, ...details]);
}

/** Whether the last frame knew of every input. */
export function isCurrent() {
    return answered === sent;
}

/** For a move of the pointer: while a frame is awaited, only the latest one is kept.
 * @param {string} name @param {unknown[]} details */
export function sendLatest(name, ...details) {
    if (isCurrent())
        send(name, ...details);
    else
        latestMove = [name, ...details];
}

/** @param {(frame: Frame) => void} show @param {(path: string, text: string) => void} store */
export function startProgram(show, store) {
    const source = new Blob([element("worker").textContent ?? ""], { type: "text/javascript" });
    let nextPicture = 0;
    worker = new Worker(URL.createObjectURL(source));
    worker.onerror = (event) => tell("stopped", event.message);
    worker.onmessage = ({ data }) => {
        if (data.stored)
            return store(data.stored[0], data.stored[1]);
        if (data.fault)
            return tell("stopped", data.fault);
        answered = data.taken;
        show(data.frame);
        cancelAnimationFrame(nextPicture);
        if (latestMove)
            send("draw");
        else if (data.moving)
            nextPicture = requestAnimationFrame(() => isCurrent() && send("draw"));
    };
    send("start", element("module").textContent);
}
