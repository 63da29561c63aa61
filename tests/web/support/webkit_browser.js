// WebKit, through its own WebDriver server and on a display of its own. browser.js says what a tab
// can do.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { eventually } from "./eventually.js";

const KEYS = {
    Backspace: "\uE003", Tab: "\uE004", Enter: "\uE006", Shift: "\uE008", Control: "\uE009",
    Escape: "\uE00C", PageUp: "\uE00E", PageDown: "\uE00F", End: "\uE010", Home: "\uE011",
    ArrowLeft: "\uE012", ArrowUp: "\uE013", ArrowRight: "\uE014", ArrowDown: "\uE015",
};

async function freePort() {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const { port } = server.address();
    await once(server.close(), "close");
    return port;
}

function caller(base) {
    return async (path, body = {}, method = "POST") => {
        const request = method === "POST" ? { method, body: JSON.stringify(body) } : { method };
        const reply = await fetch(base + path, request);
        const { value } = await reply.json();
        if (!reply.ok) throw new Error(`WebKit, ${path}: ${value.error}: ${value.message}`);
        return value;
    };
}

// WebKitGTK's driver has no fingers, so the page is sent the events that they would cause.
function imitateTouch(paths) {
    const targets = paths.map(([[x, y]]) => document.elementFromPoint(x, y));
    const send = (type, finger, [clientX, clientY]) =>
        targets[finger].dispatchEvent(new PointerEvent(type, {
            clientX, clientY, pointerId: 10 + finger, pointerType: "touch", isPrimary: finger === 0,
            buttons: type === "pointerup" ? 0 : 1, bubbles: true, cancelable: true,
        }));
    Element.prototype.setPointerCapture = () => {}; // it refuses a pointer that is not real
    paths.forEach((path, finger) => send("pointerdown", finger, path[0]));
    for (let step = 1; step < paths[0].length; step++)
        paths.forEach((path, finger) => send("pointermove", finger, path[step]));
    paths.forEach((path, finger) => send("pointerup", finger, path.at(-1)));
    if (paths.length === 1 && paths[0].length === 1) send("click", 0, paths[0][0]);
}

function keyActions(key) {
    const values = key.match(/^(?:(\w+)\+)?(.+)$/).slice(1).filter(Boolean).map((name) =>
        KEYS[name] ?? name);
    return [
        ...values.map((value) => ({ type: "keyDown", value })),
        ...values.reverse().map((value) => ({ type: "keyUp", value })),
    ];
}

async function newTab(call, handle, { width, height }) {
    const show = () => call("/window", { handle });
    const run = (code, ...args) =>
        call("/execute/sync", { script: `return (${code})(...arguments)`, args });
    const act = (type, ...actions) => call("/actions", { actions: [{ type, id: type, actions }] });
    let pointer = { x: 0, y: 0 };
    await show();
    await call("/window/rect", { width, height });
    const [innerWidth, innerHeight] = await run(() => [window.innerWidth, window.innerHeight]);
    await call("/window/rect", { width: 2 * width - innerWidth, height: 2 * height - innerHeight });
    return {
        go: (url) => call("/url", { url }),
        reload: () => call("/refresh"),
        show,
        close: () => call("/window", {}, "DELETE"),
        run,
        press: (key) => act("key", ...keyActions(key)),
        mouseTo(x, y) {
            pointer = { x: Math.round(x), y: Math.round(y) };
            return act("pointer", { type: "pointerMove", ...pointer });
        },
        mouseDown: () => act("pointer", { type: "pointerDown", button: 0 }),
        mouseUp: () => act("pointer", { type: "pointerUp", button: 0 }),
        wheel: (deltaY) => act("wheel", { type: "scroll", ...pointer, deltaX: 0, deltaY }),
        touch: (...paths) => run(imitateTouch, paths),
        async chooseFile(value, text) {
            const [id] = Object.values(await call("/element", { using: "css selector", value }));
            await call(`/element/${id}/value`, { text });
        },
        screenshot: async () => Buffer.from(await call("/screenshot", {}, "GET"), "base64"),
    };
}

// A session starts a browser with empty storage.
async function newProfile(base) {
    const timeouts = { script: 120_000 };
    const { sessionId } = await caller(base)("/session", {
        capabilities: { alwaysMatch: { timeouts } },
    });
    const call = caller(`${base}/session/${sessionId}`);
    const first = await call("/window", {}, "GET");
    return {
        // The first window stays open, since closing the last would end the session.
        async newTab(screen) {
            await call("/window", { handle: first });
            return newTab(call, (await call("/window/new", { type: "window" })).handle, screen);
        },
        close: () => call("", {}, "DELETE"),
    };
}

export async function launchWebKit(driverPath) {
    const display = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "2048x1280x24"], {
        stdio: ["ignore", "pipe", "ignore"],
    });
    const number = String(await once(display.stdout, "data")).trim();
    const port = await freePort();
    const driver = spawn(driverPath, [`--port=${port}`], {
        stdio: "ignore",
        env: {
            ...process.env, DISPLAY: `:${number}`, GDK_BACKEND: "x11", NO_AT_BRIDGE: "1",
            WEBKIT_DISABLE_COMPOSITING_MODE: "1",
        },
    });
    const close = () => [driver, display].forEach((child) => child.kill());
    process.on("exit", close);
    const base = `http://127.0.0.1:${port}`;
    await eventually(() => caller(base)("/status", {}, "GET"));
    return { newProfile: () => newProfile(base), close };
}
