import { setTimeout } from "node:timers/promises";

// Only a failing test waits so long.
const PATIENCE_MS = Number(process.env.UNITCOVER_PATIENCE ?? 60) * 1000;

// Calls `check` until it no longer throws, and gives its value. No test waits for a time.
export async function eventually(check) {
    const deadline = performance.now() + PATIENCE_MS;
    for (let pause = 2; ; pause = Math.min(100, 1.5 * pause)) {
        try {
            return await check();
        } catch (fault) {
            if (performance.now() > deadline) throw fault;
        }
        await setTimeout(pause);
    }
}
