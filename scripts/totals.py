"""Adds up what cmocka and pytest reported, where Meson counts only files: totals.py TESTLOG.json"""

import json
import re
import sys
from collections import Counter
from pathlib import Path

CMOCKA = re.compile(r"^\[  (PASSED|FAILED|SKIPPED) +\] (?:\S+: )?(\d+) test\(s\)", re.MULTILINE)
PYTEST_SUMMARY = re.compile(r"^\d+ \w+.* in [\d.]+s.*$", re.MULTILINE)
PYTEST = re.compile(r"(\d+) (passed|failed|skipped|error)")


def count_cases(output: str, result: str) -> Counter[str]:
    counts: Counter[str] = Counter()
    for outcome, number in CMOCKA.findall(output):
        counts[outcome.lower()] += int(number)
    for summary in PYTEST_SUMMARY.findall(output)[-1:]:
        for number, outcome in PYTEST.findall(summary):
            counts["failed" if outcome == "error" else outcome] += int(number)
    # A crash, a time-out or a leak found at exit is in no runner's own count.
    if result not in ("OK", "SKIP") and not counts["failed"]:
        counts["failed"] = 1
    return counts


def main(log: Path) -> None:
    totals: Counter[str] = Counter()
    for line in log.read_text(encoding="utf-8").splitlines():
        test = json.loads(line)
        totals += count_cases(f"{test['stdout']}\n{test.get('stderr', '')}", test["result"])
    if totals:  # Benchmarks have no cases to count.
        print(f"{totals['passed']} passed, {totals['failed']} failed, {totals['skipped']} skipped")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
