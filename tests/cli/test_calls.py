"""Wrong calls, and the help that puts them right."""

import os
import re
import shlex
import subprocess

import pytest

FULL_SCREEN = {"puzzle", "play", "replay", "lesson", "quiz"}


@pytest.mark.parametrize("call, advice", [
    ("rnu", "did you mean 'run'"),
    ("run --alcie hex", "did you mean '--alice'"),
    ("run --ali hex", "did you mean '--alice'"),
    ("run -x", "no option '-x'"),
    ("--json run", "needs a command before it"),
    ("run --csv", "belongs to verify"),
    ("run --json=1", "takes no value"),
    ("run --dim", "needs a value"),
    ("run --record --json", "needs a value"),
    ("run --record ''", "needs a value"),
    ("run --dim 2 --dim 3", "twice"),
    ("run --dim 0", "1 to 512"),
    ("run --dim 513", "1 to 512"),
    ("run --dim 2.5", "whole number"),
    ("run --seed -1", "whole number"),
    ("run --seed 99999999999999999999", "whole number"),
    ("run --epsilon 0", "positive"),
    ("run --epsilon nan", "positive"),
    ("run --epsilon 0,1", "with a point"),
    ("run --epsilon 0.9", "needs an epsilon from"),
    ("run --alice hex --epsilon 0.1", "no epsilon"),
    ("run --timeout 0", "--timeout takes"),
    ("run --space round", "euclidean, square, hex, cubic or max"),
    ("run --alice carol", "choose from planar"),
    ("run --bob carol", "choose from centered"),
    ("run --alice planar --dim 3", "hemisphere"),
    ("run --alice planar --bob partition", "lattice"),
    ("run --alice human", "unitcover play --alice human"),
    ("run --bob human", "unitcover play --bob human"),
    ("run --bob exec:", "needs a command"),
    ("run --bob exec:python3 my_bob.py", "quote"),
    ("verify", "needs a file"),
    ("verify a --json --csv", "choose one"),
    ("list all", "does not expect 'all'"),
    ("help verfy", "did you mean 'verify'"),
    ("tournament --games 0", "whole number"),
    ("tournament --bob human", "unitcover play"),
    ("tournament --alice human", "unitcover play"),
    ("play hunter", "--alice hunter"),
    ("run grid", "--bob 'grid'"),
    ("run --bob bricks.py", "'exec:python3 bricks.py'"),
    ("tournament --bob grid --bob carol", "no Bob 'carol'"),
    ("tournament --alice hex --alice carol", "no Alice 'carol'"),
    ("tournament --bob grid --bob charikar --dim 5", "charikar"),
    ("tournament --alice hemisphere --alice planar --dim 5", "Alice planar"),
    ("tournament --alice hex --alice planar --bob partition", "lattice"),
    ("tournament --space hex --dim 3", "dimension 2"),
    ("tournament --epsilon 7", "needs an epsilon from"),
    ("tournament --seed 9007199254740991 --games 2", "last seed"),
])
def test_a_wrong_call_says_what_would_do(unitcover, call, advice):
    done = unitcover(*shlex.split(call), status=2)
    assert advice in done.stderr and done.stdout == ""


@pytest.mark.parametrize("call", ["{}", "run --{}", "run {}", "run --dim {}", "run --bob {}"])
def test_a_refusal_quotes_no_control_character(unitcover, call):
    done = unitcover(*call.format("x\x1b[2J\x07").split(), status=2)
    assert "x?[2J?" in done.stderr


def test_a_file_may_be_named_like_an_option(unitcover):
    unitcover("run", "--record", "./--csv")
    assert "finished" in unitcover("verify", "--", "--csv").stdout


def test_list_names_every_player_that_can_be_chosen(unitcover):
    choices = [unitcover("run", option, "nobody", status=2).stderr.split("choose from ")[1]
               for option in ("--alice", "--bob")]
    listed = unitcover("list").stdout
    assert re.findall(r"^  (\S+)", listed, re.M) == re.findall(r"[^,\s]+", " ".join(choices))
    assert max(map(len, listed.splitlines())) <= 80


@pytest.fixture
def helps(unitcover):
    section = unitcover("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
    names = re.findall(r"^  (\S+)", section, re.M)
    assert {"run", "verify", "tournament", "list"} <= set(names)
    return {name: unitcover(name, "--help").stdout for name in names}


def test_every_command_has_help_with_examples(unitcover, helps):
    for name, text in helps.items():
        prose, examples = text.split("\nExamples:\n")
        assert prose.startswith(f"Usage: unitcover {name}") and f"unitcover {name}" in examples
        assert max(map(len, prose.splitlines())) <= 80
        assert unitcover("help", name).stdout == unitcover(name, "-h").stdout == text


def provide_inputs(examples, folder, binary):
    """Makes the files that the examples take to be the reader's own."""
    outputs = re.findall(r"(?:--record|-o|>) (\S+)", examples)
    for name in set(re.findall(r"\b[\w-]+\.(?:jsonl|csv|txt)\b", examples)) - set(outputs):
        if name.endswith(".jsonl"):
            subprocess.check_output([binary, "run", "--record", folder / name])
        else:
            named = re.search(rf"{name} .*--columns (\S+)", examples)
            (folder / name).write_text((named[1] if named else "x,y") + "\n0,0\n1,1\n3,4\n")


def test_every_example_works(helps, binary, tmp_path):
    path = os.path.dirname(binary) + os.pathsep + os.environ["PATH"]
    for name in sorted(helps.keys() - FULL_SCREEN):
        examples = helps[name].split("\nExamples:\n")[1]
        folder = tmp_path / name
        folder.mkdir()
        provide_inputs(examples, folder, binary)
        for example in examples.splitlines():
            done = subprocess.run(example, shell=True, cwd=folder, env={**os.environ, "PATH": path},
                                  stdin=subprocess.DEVNULL, capture_output=True, timeout=300)
            lacks_page = b"built without the web page" in done.stderr
            assert done.returncode == 0 or lacks_page, (example, done.stderr)
