"""The two scripts of packaging/web, on small stand-ins for the page and the libraries."""

import base64
import gzip
import hashlib
import importlib.util
import io
import re
import subprocess
import sys
import tarfile

import pytest

FILES = {
    "page.html": "{{policy}}{{style}}<pre>{{licences}}</pre>{{scripts}}",
    "style.css": "p { content: 'é {{style}}'; }\n",
    "page/a.js": 'import {\n    two,\n} from "./b.js";\nconsole.log(two());\n',
    "page/b.js": 'import { ONE } from "../shared.js";\nexport function two() { return ONE + 1; }\n',
    "shared.js": "export const ONE = 1;\n",
    "worker/main.js": "postMessage(0);\n",
    "module.wasm": "\0asm",
    **{f"libraries/{name}": f"<{name}>" for name in [
        "gmp/RELEASE", "gmp/COPYINGv3", "gmp/COPYING.LESSERv3", "jansson/RELEASE",
        "jansson/LICENSE"]},
}


@pytest.fixture
def assemble(root, tmp_path):
    def run(changes):
        for name, text in {**FILES, **changes}.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(text, encoding="utf-8")
        return subprocess.run([sys.executable, root / "packaging/web/assemble.py", "out.html",
                               "out.d", "page.html", "module.wasm", "libraries", "1.2"],
                              cwd=tmp_path, capture_output=True, text=True, timeout=60)

    return run


def test_the_page_holds_its_parts_and_their_hashes(assemble, tmp_path):
    assert assemble({}).returncode == 0
    page = (tmp_path / "out.html").read_text(encoding="utf-8")
    script, style = (re.search(f"<{tag}>(.*?)</{tag}>", page, re.S)[1]
                     for tag in ("script", "style"))
    for kind, text in ("script", script), ("style", style):
        digest = base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
        assert f"{kind}-src 'sha256-{digest}'" in page
    assert style == FILES["style.css"] and "default-src 'none'" in page
    assert script.index("const ONE") < script.index("function two") < script.index("console")
    assert not re.search("import|export|postMessage", script)
    assert gzip.decompress(base64.b64decode(re.search('id="module">(.*?)<', page)[1])) == b"\0asm"
    for licence in "gmp/COPYINGv3", "gmp/COPYING.LESSERv3", "jansson/LICENSE":
        assert f"&lt;{licence}&gt;" in page
    assert "shared.js" in (tmp_path / "out.d").read_text()


@pytest.mark.parametrize("changes, message", [
    ({"page/c.js": "function two() {}\n"}, "two is also declared"),
    ({"page/c.js": 'import { two as pair } from "./b.js";\n'}, "cannot be joined"),
    ({"page/c.js": "export default 1;\n"}, "cannot be joined"),
    ({"worker/c.js": 'const END = "</SCRIPT>";\n'}, "cannot be joined"),
    ({"shared.js": 'import "./page/a.js";\n'}, "in a circle"),
    ({"page.html": "{{polciy}}{{style}}{{licences}}{{scripts}}"}, "polciy, policy"),
    ({"module.wasm": "\x16wasi_snapshot_preview1\x09path_open"}, "a browser has no files"),
])
def test_what_would_spoil_the_page_is_refused(assemble, tmp_path, changes, message):
    done = assemble(changes)
    assert done.returncode == 1 and message in done.stderr
    assert not (tmp_path / "out.html").exists()


@pytest.fixture
def libraries(root, tmp_path, monkeypatch):
    """The script on a system with no apt, and with one library whose release is a local file."""
    spec = importlib.util.spec_from_file_location("libraries", root / "packaging/web/libraries.py")
    script = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(script)
    release = tmp_path / "lib-1.tar.gz"
    with tarfile.open(release, "w:gz") as archive:
        for name in "lib-1/src/a.c", "lib-1/test/b.c":
            member = tarfile.TarInfo(name)
            member.size = 1
            archive.addfile(member, io.BytesIO(b"x"))
    checksum = hashlib.sha256(release.read_bytes()).hexdigest()
    script.LIBRARIES = [script.Library("lib", r"src/\w+\.c", release.as_uri(), checksum)]
    monkeypatch.setenv("PATH", "")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    return script


def test_a_release_is_fetched_once(libraries, tmp_path, capsys):
    libraries.main()
    (tmp_path / "lib-1.tar.gz").unlink()
    (tmp_path / "unitcover/lib-1.tar.gz").unlink()
    libraries.main()
    folder = tmp_path / "unitcover/web-libraries"
    assert capsys.readouterr().out == f"{folder}\n" * 2
    assert {file.name: file.read_text() for file in (folder / "lib").iterdir()} == {
        "a.c": "x", "RELEASE": "lib-1"}


@pytest.mark.parametrize("spoil, message", [
    (lambda release: release.write_text("other"), "checksum differs"),
    (lambda release: release.unlink(), "Download it into"),
])
def test_a_wrong_or_missing_release_leaves_no_sources(libraries, tmp_path, spoil, message):
    spoil(tmp_path / "lib-1.tar.gz")
    with pytest.raises(SystemExit, match=message):
        libraries.main()
    assert not (tmp_path / "unitcover/web-libraries").exists()
