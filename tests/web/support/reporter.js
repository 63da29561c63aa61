// Reports as pytest does, so that scripts/totals.py counts these tests too.
export default async function* report(events) {
    const started = performance.now();
    const counts = { passed: 0, failed: 0, skipped: 0 };
    for await (const { type, data } of events) {
        if (type === "test:stdout" || type === "test:stderr") yield data.message;
        if (type !== "test:pass" && type !== "test:fail") continue;
        const outcome = type === "test:fail" ? "failed" : data.skip ? "skipped" : "passed";
        counts[outcome]++;
        if (data.skip) yield `skipped ${data.name.replaceAll(/\W+/g, "_")}: ${data.skip}\n`;
        else yield `${outcome} (${Math.round(data.details.duration_ms)} ms): ${data.name}\n`;
        const fault = data.details.error?.cause ?? data.details.error;
        if (fault) yield `${fault.stack ?? fault}\n`;
    }
    const summary = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
    yield `${summary.join(", ")} in ${((performance.now() - started) / 1000).toFixed(1)}s\n`;
}
