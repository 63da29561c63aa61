// The browser's storage, as docs/formats.md describes it: one key for each file.
import { tell } from "./elements.js";
import { send } from "./program.js";

const FILE_KEY = "unitcover/1/";
const LAST_LINK_KEY = "unitcover/last-link";

/** Any use of the storage may be refused. @template T @param {(storage: Storage) => T} use */
function withStorage(use) {
    try {
        return use(localStorage);
    } catch {
        return undefined;
    }
}

/** @param {string} path @param {string} text */
export function storeFile(path, text) {
    if (!withStorage((storage) => (storage.setItem(FILE_KEY + path, text), true)))
        tell("not-kept");
}

/** Gives the program every stored file, now and whenever another tab changes one. */
export function shareStorage() {
    /** @param {string | null} key @param {string | null} text */
    const share = (key, text) => key?.startsWith(FILE_KEY) &&
        send("store", key.slice(FILE_KEY.length), text);
    for (const [key, text] of withStorage(Object.entries) ?? [])
        share(key, text);
    addEventListener("storage", ({ key, newValue }) => {
        share(key, newValue);
        send("draw");
    });
}

export function lastLink() {
    return withStorage((storage) => storage.getItem(LAST_LINK_KEY)) ?? "";
}

/** @param {string} link */
export function keepLastLink(link) {
    withStorage((storage) => storage.setItem(LAST_LINK_KEY, link));
}
