"""Makes the one file that is the game in a browser:

    assemble.py OUTPUT DEPFILE TEMPLATE MODULE LIBRARIES VERSION

Each {{name}} of the template is replaced. The style and the folders of scripts are beside it.
The scripts are ES modules, so that linters can check them. A file opened from disk may not load
modules, so those of a folder are joined, each after those that it imports."""

import base64
import gzip
import hashlib
import html
import re
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

IMPORT = re.compile(r'^import (?:\{[\w\s,]*\} from )?"(\.[^"]+)";\n', re.MULTILINE)
EXPORT = re.compile(r"^export (?=async |class |const |function|let )", re.MULTILINE)
DECLARED = re.compile(r"^(?:async )?(?:class|const|function\*?|let) (\w+)", re.MULTILINE)
# A renamed import would be lost, and the last two would end or hide the script's element.
UNJOINABLE = re.compile(r"^(?:import|export)\b.*|</script|<!--", re.MULTILINE | re.IGNORECASE)
RENAMING = re.compile(r"^import \{[^}]*\bas\b", re.MULTILINE)
PLACE = re.compile(r"\{\{(\w+)\}\}")


def text_of(file: Path) -> str:
    return file.read_text(encoding="utf-8")


def scripts_in(folder: Path) -> list[Path]:
    imports: dict[Path, list[Path]] = {}
    waiting = sorted(folder.resolve().glob("*.js"))
    for file in waiting:
        if file not in imports:
            imports[file] = [(file.parent / name).resolve()
                             for name in IMPORT.findall(text_of(file))]
            waiting += imports[file]
    try:
        return list(TopologicalSorter(imports).static_order())
    except CycleError as circle:
        sys.exit(f"these scripts import in a circle: {', '.join(map(str, circle.args[1]))}")


def joined(scripts: list[Path]) -> str:
    parts = []
    homes: dict[str, Path] = {}
    for file in scripts:
        code = EXPORT.sub("", IMPORT.sub("", text_of(file)))
        if found := RENAMING.search(text_of(file)) or UNJOINABLE.search(code):
            sys.exit(f"{file}: this cannot be joined into one script: {found[0]}")
        for name in DECLARED.findall(code):
            if homes.setdefault(name, file) != file:
                sys.exit(f"{file}: {name} is also declared in {homes[name]}; they share a scope")
        parts.append(f"// {file.parent.name}/{file.name}\n{code}")
    return '"use strict";\n{\n' + "\n".join(parts) + "}\n"


def packed(module: Path) -> str:
    data = module.read_bytes()
    if b"\x16wasi_snapshot_preview1\x09path_open" in data:
        sys.exit(f"{module} calls fopen() or open(), but a browser has no files")
    return base64.b64encode(gzip.compress(data, mtime=0)).decode()


def policy(script: str, style: str) -> str:
    def source(text: str) -> str:
        return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"

    return (f"default-src 'none'; script-src {source(script)} 'wasm-unsafe-eval'; "
            f"style-src {source(style)}; worker-src blob:; img-src data:; base-uri 'none'; "
            "form-action 'none'")


def filled(template: Path, parts: dict[str, str]) -> str:
    text = text_of(template)
    if faults := set(PLACE.findall(text)) ^ set(parts):
        sys.exit(f"{template}: these places are missing or unknown: {', '.join(sorted(faults))}")
    return PLACE.sub(lambda place: parts[place[1]], text)


def licences(notice: Path, own: Path, libraries: Path, version: str) -> str:
    files = {"own": own, "gmp": libraries / "gmp/RELEASE", "gpl": libraries / "gmp/COPYINGv3",
             "lgpl": libraries / "gmp/COPYING.LESSERv3", "jansson": libraries / "jansson/RELEASE",
             "jansson_licence": libraries / "jansson/LICENSE"}
    parts = {name: text_of(file).strip("\n") for name, file in files.items()}
    return html.escape(filled(notice, parts | {"version": version}), quote=False)


def main(output: Path, depfile: Path, template: Path, module: Path, libraries: Path,
         version: str) -> None:
    here, web = Path(__file__).resolve().parent, template.resolve().parent
    notice, own_licence = here / "licences.txt", here.parents[1] / "LICENSE"
    page, worker = scripts_in(web / "page"), scripts_in(web / "worker")
    script, style = joined(page), text_of(web / "style.css")
    output.write_text(filled(template, {
        "policy": f'<meta http-equiv="Content-Security-Policy" content="{policy(script, style)}">',
        "style": f"<style>{style}</style>",
        "licences": licences(notice, own_licence, libraries, version),
        # `unitcover web` looks for the first of these, to fill it.
        "scripts": '<script type="text/plain" id="opening"></script>\n'
                   f'<script type="text/plain" id="worker">{joined(worker)}</script>\n'
                   f'<script type="text/plain" id="module">{packed(module)}</script>\n'
                   f"<script>{script}</script>",
    }), encoding="utf-8")
    read = [*page, *worker, web / "page", web / "worker", web / "style.css", notice, own_licence]
    escaped = [str(path).replace(" ", "\\ ") for path in read]
    depfile.write_text(f"{output}: {' '.join(escaped)}\n", encoding="utf-8")


if __name__ == "__main__":
    output, depfile, template, module, libraries = map(Path, sys.argv[1:6])
    main(output, depfile, template, module, libraries, sys.argv[6])
