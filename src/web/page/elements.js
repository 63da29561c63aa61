// The elements of page.html.

/** @param {string} id */
export function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id */
export function field(id) {
    return /** @type {HTMLInputElement} */ (element(id));
}

/** Shows one of the messages that page.html holds about the browser. @param {string} id */
export function tell(id, detail = "") {
    element(id).hidden = false;
    element(id).querySelector("output")?.replaceChildren(detail);
}
