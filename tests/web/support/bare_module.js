// The page's Worker and its module with no browser around them, for tests that need many games.
// Time passes only when the program has nothing else to do.
import assert from "node:assert/strict";
import { setImmediate } from "node:timers/promises";
import { runInNewContext } from "node:vm";
import { pageOf } from "./native.js";

export async function startModule() {
    const page = pageOf();
    const inert = (id) => page.match(new RegExp(`id="${id}">([^]*?)</script>`))[1];
    let now = 0, timer, message, sent = 0;
    const channel = { port1: {}, port2: {} };
    channel.port2.postMessage = () => setImmediate().then(channel.port1.onmessage);
    const scope = {
        atob, Blob, DecompressionStream, Response, TextDecoder, TextEncoder, WebAssembly,
        MessageChannel: function () { return channel; },
        performance: { now: () => now },
        setTimeout: (call, delay, ...values) => void (timer = { call, delay, values }),
        clearTimeout: () => (timer = undefined),
        postMessage: (data) => (message = data.frame || data.fault ? data : message),
        onmessage: undefined,
    };
    scope.self = scope;
    runInNewContext(inert("worker"), scope);

    function post(...data) {
        sent++;
        scope.onmessage({ data });
    }

    // Gives the frame at which the program comes to rest.
    async function send(...data) {
        post(...data);
        while (message?.taken !== sent && !message?.fault) await setImmediate();
        assert.equal(message.fault, undefined);
        while (timer) {
            now += timer.delay + 1;
            timer.call(...timer.values);
        }
        return message.frame;
    }

    post("start", inert("module"));
    return {
        send,
        open: (link) => send("open", [{ link }]),
        press: (key) => send("key", key, false, false),
        download: async () => (await send("print", "download")).file,
    };
}
