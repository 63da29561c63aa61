"""The man page and the completions, read by the programs that they are for."""

import os
import re
import subprocess
from pathlib import Path

import pytest

BASH = r"""
source "$1/unitcover"
read -ra COMP_WORDS <<<"$2"
[[ $2 != *' ' ]] || COMP_WORDS+=('')
COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
_unitcover unitcover "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
printf '%s\n' "${COMPREPLY[@]}"
"""

# zsh completes only in its line editor, so this types into one and has it list the matches.
ZSH = r"""
zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell "fpath=(${(q)1} \$fpath); autoload -U compinit; compinit -u; PS1=; bindkey -e"
zpty -w shell 'compadd() { local -a found; [[ ${@[(I)-[OAD]]} == 0 ]] &&
    builtin compadd -O found "$@"; print -l -- $found >>.offered; builtin compadd "$@" }'
zpty -w shell 'finish() { zle list-choices; kill -9 $$ }; zle -N finish; bindkey "^T" finish'
zpty -w -n shell "$2"$'\C-T'
while zpty -r shell line; do :; done
[[ ! -e .offered ]] || { cat .offered; rm .offered }
"""

SHELLS = {
    "bash": ["bash", "-c", BASH, "bash"],
    "zsh": ["zsh", "-f", "-c", ZSH, "zsh"],
    "fish": ["fish", "--no-config", "-c", "source $argv[1]/unitcover.fish; complete -C $argv[2]"],
}


@pytest.fixture
def built(binary):
    return Path(binary).parent / "packaging"


@pytest.fixture
def commands(unitcover):
    section = unitcover("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
    return re.findall(r"^  (\w+)", section, re.MULTILINE)


@pytest.fixture(params=SHELLS)
def complete(request, need, built, tmp_path):
    need(request.param)
    home = tmp_path.parent  # shared, so that zsh builds its cache once
    folder = tmp_path / "here"
    (folder / "marks").mkdir(parents=True)
    (folder / "match.jsonl").touch()

    def offered(line):
        done = subprocess.run([*SHELLS[request.param], built, line], cwd=folder, timeout=120,
                              env={"PATH": os.environ["PATH"], "HOME": home, "TERM": "dumb"},
                              capture_output=True, text=True, check=True)
        assert not done.stderr
        return {row.split("\t")[0].rstrip("/=") for row in done.stdout.splitlines() if row}

    return offered


def options_in_help(unitcover, command):
    return set(re.findall(r"^  (?:-\w, )?(--[\w-]+)", unitcover(command, "--help").stdout, re.M))


def test_the_first_word_is_a_command(complete, commands):
    assert complete("unitcover ") == set(commands)
    assert complete("unitcover help ") == set(commands)
    assert "--version" in complete("unitcover --")


@pytest.mark.parametrize("command", ["play", "lesson", "replay", "run", "tournament"])
def test_a_command_offers_the_options_in_its_help(complete, unitcover, command):
    assert complete(f"unitcover {command} --") == options_in_help(unitcover, command)


def test_values(complete):
    assert complete("unitcover run --alice hem") == {"hemisphere", "hemisphere-plus"}
    assert complete("unitcover run --space ") == {"euclidean", "square", "hex", "cubic", "max"}
    assert complete("unitcover run --bob ex") == {"exec:"}
    assert complete("unitcover run --dim ") == set()


def test_a_quiz_is_offered_only_the_lessons_that_it_asks_about(complete):
    assert complete("unitcover export --lesson cub") == {"cubes", "cubic"}
    for command in ["quiz", "mark"]:
        assert complete(f"unitcover {command} --lesson cub") == {"cubic"}


def test_a_person_is_offered_only_on_the_full_screen(complete):
    assert complete("unitcover play --bob hum") == {"human"}
    assert complete("unitcover play --alice hum") == {"human"}
    for call in ["cover --bob", "run --bob", "tournament --alice", "mark --alice"]:
        assert complete(f"unitcover {call} hum") == set()


def test_a_lesson_is_a_name_or_a_file(complete, root):
    names = {path.stem for path in (root / "assets/lessons").iterdir()}
    assert complete("unitcover lesson ") == names | {"marks", "match.jsonl"}


def test_files_and_folders(complete):
    assert complete("unitcover verify ma") == {"marks", "match.jsonl"}
    assert complete("unitcover run --record mat") == {"match.jsonl"}
    assert complete("unitcover tournament --save-worst ma") == {"marks"}
    assert complete("unitcover run ma") == set()


def test_the_man_page_has_every_option_and_example(need, built, unitcover, commands):
    need("groff")
    done = subprocess.run(["groff", "-man", "-ww", "-Tutf8", "-P-cbou", built / "unitcover.1"],
                          capture_output=True, encoding="utf-8", check=True)
    assert not done.stderr
    for command in commands:
        section = re.split(r"\n {0,3}\S", done.stdout.split(f"\n   unitcover {command}")[1])[0]
        examples = unitcover(command, "--help").stdout.split("Examples:\n")[1].splitlines()
        for text in [*options_in_help(unitcover, command) - {"--help"}, *examples]:
            assert text.strip() in section
