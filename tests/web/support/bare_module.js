// The page's Worker and its module with no browser around them, for tests that need many games.
// Time passes only when the program has nothing else to do.
import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { inert, pageOf } from "./native.js";

export async function startModule() {
    const page = pageOf();
    let now = 0, timer, message, sent = 0;
    const channel = { port1: {}, port2: {} };
    channel.port2.postMessage = () => setImmediate().then(channel.port1.onmessage);
    const scope = {
        atob, DecompressionStream, Response, TextDecoder, TextEncoder, WebAssembly,
        MessageChannel: function () { return channel; },
        performance: { now: () => now },
        setTimeout: (call, delay, ...values) => void (timer = { call, delay, values }),
        clearTimeout: () => (timer = undefined),
        postMessage: (data) => (message = data.frame || data.fault ? data : message),
        onmessage: undefined,
    };
    scope.self = scope;
    runInNewContext(inert(page, "worker"), scope);

    function post(...data) {
        sent++;
        scope.onmessage({ data });
    }

    // Gives the frame at which the program comes to rest, or at which a slide starts to move.
    async function send(...data) {
        post(...data);
        while (message?.taken !== sent && !message?.fault) await setImmediate();
        assert.equal(message.fault, undefined);
        const hasEnd = () => !message.moving || message.frame.kind === "game";
        for (let turns = 0; timer && hasEnd(); turns++) {
            assert.ok(turns < 1000, `it never rests: ${message.frame.link}`);
            now += timer.delay + 1;
            timer.call(...timer.values);
        }
        return message.frame;
    }

    post("start", inert(page, "module"));
    await send("open", [{ link: "" }]);
    return {
        send,
        open: (link) => send("open", [{ link }]),
        press: (key) => send("key", key, false, false),
        download: async () => (await send("print", "download")).file,
    };
}
