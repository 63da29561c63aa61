"""What the tests of the commands share."""

import json

import pytest

# The ball is centred on the point, as Centered would have it.
CENTRING_BOT = 'while read -r word rest; do [ "$word" != point ] || echo "$rest"; done'


@pytest.fixture
def objects(unitcover):
    """Runs a command with --json, and returns the objects that it prints."""

    def run(*arguments, **options):
        printed = unitcover(*arguments, "--json", **options).stdout
        return [json.loads(line) for line in printed.splitlines()]

    return run


@pytest.fixture
def record_lines(tmp_path):
    """Reads a record in the scratch folder."""
    return lambda name: [json.loads(line) for line in (tmp_path / name).read_text().splitlines()]


@pytest.fixture
def centring_bot():
    return "exec:" + CENTRING_BOT


@pytest.fixture
def quitting_bot():
    """Places one ball, and exits at the second point."""
    return 'exec:read -r game; read -r word rest; echo "$rest"; read -r next; exit 3'
