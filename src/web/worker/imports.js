// What the module may ask of the script, as in script.h.

const encoder = new TextEncoder();
const decoder = new TextDecoder();
/** The answer to every call of WASI. With any other, zig's C library stops as it starts. */
const BAD_DESCRIPTOR = 8;

/** A copy of the browser's storage, which a Worker cannot reach. @type {Map<string, string>} */
export const storedFiles = new Map();
/** The parts of the next message to the page. @type {Map<string, string>} */
export const outbox = new Map();

/** @param {number} number */
function twoDigits(number) {
    return String(number).padStart(2, "0");
}

function today() {
    const now = new Date();
    const day = [now.getFullYear(), now.getMonth() + 1, now.getDate()].map(twoDigits);
    const time = [now.getHours(), now.getMinutes(), now.getSeconds()].map(twoDigits);
    return `${day.join("-")}-${time.join("")}`;
}

/** @param {() => Uint8Array} memory */
export function importsFor(memory) {
    /** @param {number} at */
    const textAt = (at) => decoder.decode(memory().subarray(at, memory().indexOf(0, at)));
    /** @type {(text: string, at: number, size: number) => void} */
    const putText = (text, at, size) => {
        memory()[at + encoder.encodeInto(text, memory().subarray(at, at + size - 1)).written] = 0;
    };
    /** @type {Record<string, (...numbers: number[]) => number | boolean | void>} */
    const env = {
        now: () => performance.now() / 1000,
        date: (at, size) => putText(today(), at, size),
        random: () => Math.random(),
        read(path, at, room) {
            const text = storedFiles.get(textAt(path));
            const bytes = encoder.encode(text);
            memory().set(bytes.subarray(0, room), at);
            return text === undefined ? -1 : bytes.length;
        },
        write(path, text) {
            storedFiles.set(textAt(path), textAt(text));
            postMessage({ stored: [textAt(path), textAt(text)] });
        },
        path(number, at, size) {
            putText([...storedFiles.keys()][number] ?? "", at, size);
            return number < storedFiles.size;
        },
        send: (name, text) => void outbox.set(textAt(name), textAt(text)),
    };
    return { env, wasi_snapshot_preview1: new Proxy({}, { get: () => () => BAD_DESCRIPTOR }) };
}
