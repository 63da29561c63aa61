"""Gets the sources of mini-gmp and Jansson once, and prints the folder that keeps them.

No system has these two built for WebAssembly. They come from the system's own source packages
where there is apt, and otherwise from their makers, by checksum."""

import hashlib
import os
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
import urllib.request
from pathlib import Path
from typing import NamedTuple


class Library(NamedTuple):
    name: str
    wanted: str  # the files of its archive that are kept
    release: str
    checksum: str


LIBRARIES = [
    Library("gmp", r"mini-gmp/mini-\w+\.[ch]|COPYING\.LESSERv3|COPYINGv3",
            "https://gmplib.org/download/gmp/gmp-6.2.1.tar.xz",
            "fd4829912cddd12f84181c3451cc752be224643e87fac497b69edddadc49b4f2"),
    Library("jansson", r"src/\w+\.[ch]|LICENSE",
            "https://github.com/akheron/jansson/releases/download/v2.14/jansson-2.14.tar.gz",
            "5798d010e41cf8d76b66236cfb2f2543c8d082181d16bc3085ab49538d4b9929"),
]


def output_of(*command: str, folder: Path) -> str:
    return subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True,
                          text=True, check=True).stdout


def from_apt(library: Library, scratch: Path) -> Path:
    """With a list of sources of its own, so it needs no root and changes no setting."""
    private = ["-o", f"Dir::Etc::sourcelist={scratch}/sources.list", "-o", f"Dir::Cache={scratch}",
               "-o", f"Dir::State::lists={scratch}/lists", "-o", "Dir::Etc::sourceparts=-"]
    if not (scratch / "lists").exists():
        release = output_of("sh", "-c", ". /etc/os-release; echo $VERSION_CODENAME", folder=scratch)
        lines = output_of("apt-get", "indextargets", "--no-release-info", "--format",
                          "deb-src $(REPO_URI) $(RELEASE) main", f"Release: {release.strip()}",
                          "Component: main", folder=scratch)
        (scratch / "sources.list").write_text("".join(set(lines.splitlines(keepends=True))))
        (scratch / "lists/partial").mkdir(parents=True)
        output_of("apt-get", *private, "update", folder=scratch)
    output_of("apt-get", *private, "source", "--download-only", library.name, folder=scratch)
    return next(scratch.glob(f"{library.name}_*.orig.tar.?z*"))


def from_makers(library: Library, archive: Path) -> Path:
    """Keeps the archive, so that a machine with no network can be given it by hand."""
    try:
        if not archive.exists():
            with urllib.request.urlopen(library.release, timeout=60) as reply:
                archive.write_bytes(reply.read())
    except OSError as fault:
        sys.exit(f"cannot get {library.release}: {fault}\nDownload it into {archive.parent}")
    if hashlib.sha256(archive.read_bytes()).hexdigest() != library.checksum:
        sys.exit(f"{archive} is not the release {library.release}: its checksum differs\n"
                 "Delete it, and try again")
    return archive


def archive_of(library: Library, cache: Path, scratch: Path) -> Path:
    kept = cache / Path(library.release).name
    if shutil.which("apt-get") and not kept.exists():
        try:
            return from_apt(library, scratch)
        except (subprocess.CalledProcessError, StopIteration):
            print(f"apt has no source of {library.name}; trying its makers", file=sys.stderr)
    return from_makers(library, kept)


def unpack(library: Library, archive: Path, folder: Path) -> None:
    folder.mkdir(parents=True)
    with tarfile.open(archive) as files:
        for member in files:
            top, _, path = member.name.partition("/")
            if re.fullmatch(library.wanted, path) and (data := files.extractfile(member)):
                (folder / Path(path).name).write_bytes(data.read())
                (folder / "RELEASE").write_text(top)


def main() -> None:
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "unitcover"
    folder = cache / "web-libraries"
    if not folder.exists():
        cache.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=cache) as name:
            scratch = Path(name)
            for library in LIBRARIES:
                unpack(library, archive_of(library, cache, scratch), scratch / "all" / library.name)
            if not folder.exists():  # another build may have been quicker
                (scratch / "all").rename(folder)
    print(folder)


if __name__ == "__main__":
    main()
