// Runs the module. Each message is an input; after a burst of them, the page gets one frame.
import { importsFor, outbox, storedFiles } from "./imports.js";

/** Long enough for a frame that says "thinking" to be shown before the thinking starts. */
const MS_BEFORE_JOB = 15;

/** The functions of module.c. @type {Record<string, (...numbers: unknown[]) => number>} */
let module;
/** @type {WebAssembly.Memory} */
let memory;
let taken = 0;
let timer = 0;
let frameIsDue = false;
// Unlike a timer, a message comes with no delay, and after the inputs that are waiting.
const soon = new MessageChannel();

/** @param {string} packed */
async function start(packed) {
    const bytes = atob(packed);
    const zipped = new Uint8Array(bytes.length).map((_, i) => bytes.charCodeAt(i));
    // Not a Blob: in a page opened from disk, WebKit lets no Worker read one.
    const stream = new Response(zipped).body?.pipeThrough(new DecompressionStream("gzip"));
    const { instance } = await WebAssembly.instantiate(
        await new Response(stream).arrayBuffer(), importsFor(() => new Uint8Array(memory.buffer)));
    memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory);
    module = /** @type {typeof module} */ (instance.exports);
    module._initialize();
    module.start();
}

/** Returns its size. @param {string} text */
function give(text) {
    const bytes = new TextEncoder().encode(text);
    const at = module.reserve(bytes.length);
    new Uint8Array(memory.buffer).set(bytes, at);
    return bytes.length;
}

/** @param {boolean} works */
function sendFrame(works) {
    frameIsDue = false;
    const wait = module.tick(works) * 1000;
    const moving = Boolean(module.frame());
    postMessage({ frame: Object.fromEntries(outbox), taken, moving });
    outbox.clear();
    clearTimeout(timer);
    const delay = module.has_job() ? Math.min(wait, MS_BEFORE_JOB) : wait;
    if (delay < Infinity)
        timer = setTimeout(sendFrame, delay, true);
}

/** Tries each link or file until one opens. @param {{link?: string, file?: string}[]} choices */
function open(choices) {
    choices.some(({ link, file }) =>
        file === undefined ? (give(link ?? ""), module.link()) : module.file(give(file)));
}

/** @type {Record<string, (...details: any[]) => unknown>} */
const inputs = {
    start,
    open,
    store: (path, text) => text === null ? storedFiles.delete(path) : storedFiles.set(path, text),
    type: (text) => (give(text), module.type()),
    key(name, moreAbove, moreBelow) {
        give(name);
        const direction = module.key(moreAbove, moreBelow);
        if (direction)
            outbox.set("scroll", String(direction));
    },
    print(purpose) {
        module.print();
        outbox.set("file-purpose", purpose);
    },
    draw() {},
};

/** @param {[string, ...unknown[]]} message */
async function take([name, ...details]) {
    await (inputs[name] ?? module[name])(...details);
    taken++;
    if (["start", "store"].includes(name) || (name === "look" && !module.is_open()))
        return;
    module.tick(false);
    if (!frameIsDue)
        soon.port2.postMessage(null);
    frameIsDue = true;
}

let queue = Promise.resolve();
onmessage = ({ data }) => {
    queue = queue.then(() => take(data)).catch((fault) => postMessage({ fault: String(fault) }));
};
soon.port1.onmessage = () => sendFrame(false);
