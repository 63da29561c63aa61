"""Adds up what cmocka and pytest reported, where Meson counts only files: totals.py TESTLOG.json

It also names each skipped test, with its reason. If UNITCOVER_NEED_TOOLS is set, a skip for want
of a tool counts as a failure, and the exit status is then 1."""

import json
import os
import re
import sys
import textwrap
from collections import Counter, defaultdict
from pathlib import Path

CMOCKA = re.compile(r"^\[  (PASSED|FAILED|SKIPPED) +\] (?:\S+: )?(\d+) test\(s\)", re.MULTILINE)
PYTEST_SUMMARY = re.compile(r"^\d+ \w+.* in [\d.]+s.*$", re.MULTILINE)
PYTEST = re.compile(r"(\d+) (passed|failed|skipped|error)")
# Printed by tests/conftest.py, and by SKIP() of tests/support/test.h.
PYTEST_SKIP = re.compile(r"^skipped (\S+): (.*)$", re.MULTILINE)
CMOCKA_SKIP = re.compile(r"^\[ RUN +\] (\S+)\n(?:[^[].*\n)*?(?:skipped: (.*)\n)?\[  SKIPPED \]",
                         re.MULTILINE)
# The words of need() in tests/conftest.py, and of pytest.importorskip().
LACKS_A_TOOL = ("this system has no ", "could not import ")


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


def print_skips(heading: str, cases: Counter[str]) -> None:
    names = (name if count == 1 else f"{name} ({count})" for name, count in cases.items())
    print(heading)
    print(textwrap.fill(", ".join(names), 100, initial_indent="  ", subsequent_indent="  ",
                        break_long_words=False, break_on_hyphens=False))


def main(log: Path) -> int:
    totals: Counter[str] = Counter()
    skips: defaultdict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for line in log.read_text(encoding="utf-8").splitlines():
        test = json.loads(line)
        output = f"{test['stdout']}\n{test.get('stderr', '')}"
        totals += count_cases(output, test["result"])
        for case, reason in PYTEST_SKIP.findall(output) + CMOCKA_SKIP.findall(output):
            skips[re.split("[ :]", test["name"])[-1], reason or "no reason given"][case] += 1

    refused = 0
    for (file, reason), cases in sorted(skips.items()):
        fails = bool(os.environ.get("UNITCOVER_NEED_TOOLS")) and reason.startswith(LACKS_A_TOOL)
        print_skips(f"{'FAILED' if fails else 'Skipped'} in {file}: {reason}", cases)
        refused += sum(cases.values()) if fails else 0
    if totals:  # Benchmarks have no cases to count.
        print(f"{totals['passed']} passed, {totals['failed'] + refused} failed, "
              f"{totals['skipped'] - refused} skipped")
    return 1 if refused else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1])))
