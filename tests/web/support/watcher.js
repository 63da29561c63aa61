// Runs in the page before all else, which the page's policy allows only there. It changes nothing
// that the page can see, and keeps in `watched` what a test cannot see from outside.
export function watch(testNumber, storedAtFirst) {
    const watched = window.watched = {
        faults: [], downloads: [], sent: 0, taken: -1, frames: 0, wakings: 0, onFrame() {},
    };
    if (localStorage.getItem("test") !== testNumber) {
        localStorage.clear();
        Object.assign(localStorage, storedAtFirst, { test: testNumber });
    }
    watched.storage = localStorage;

    addEventListener("error", (event) => watched.faults.push(event.message));
    addEventListener("unhandledrejection", (event) => watched.faults.push(String(event.reason)));
    addEventListener("securitypolicyviolation", (event) =>
        watched.faults.push(`the policy stopped ${event.effectiveDirective}`));

    window.Worker = class extends Worker {
        constructor(address) {
            super(address);
            // After the page's own listener, which is added next.
            queueMicrotask(() => this.addEventListener("message", ({ data }) => {
                if (!data.frame) return;
                watched.taken = data.taken;
                watched.frames++;
                watched.onFrame(data);
            }));
        }

        postMessage(message) {
            watched.sent++;
            super.postMessage(message);
        }
    };

    for (const name of ["setTimeout", "setInterval", "requestAnimationFrame"]) {
        const real = window[name].bind(window);
        watched[name] = real;
        window[name] = (call, ...rest) => real((...values) => {
            watched.wakings++;
            call(...values);
        }, ...rest);
    }

    const blobs = new Map();
    const { createObjectURL } = URL;
    URL.createObjectURL = (blob) => {
        const address = createObjectURL(blob);
        blobs.set(address, blob);
        return address;
    };
    HTMLAnchorElement.prototype.click = async function () {
        watched.downloads.push({ name: this.download, text: await blobs.get(this.href).text() });
    };
}
