"""Checks what can be checked of an archive without running it. Argument: the folder of archives."""
import plistlib
import re
import sys
import tarfile
import zipfile
from pathlib import Path

SYSTEMS = ["linux.gtk.x86_64", "linux.gtk.aarch64", "macosx.cocoa.x86_64", "macosx.cocoa.aarch64", "win32.win32.x86_64"]


def contents(archive: Path) -> tuple[dict[str, bytes], set[str]]:
    """The files, with the text of those that are no jar, and the names of the executable ones."""
    if archive.suffix == ".zip":
        with zipfile.ZipFile(archive) as files:
            return {name: b"" if name.endswith(".jar") else files.read(name) for name in files.namelist()}, set()
    found, executable = {}, set()
    with tarfile.open(archive) as files:
        for file in filter(tarfile.TarInfo.isfile, files):
            found[file.name] = b"" if file.name.endswith(".jar") else files.extractfile(file).read()
            if file.mode & 0o111 == 0o111:
                executable.add(file.name)
    return found, executable


def check(folder: Path, system: str) -> None:
    files, executable = contents(next(folder.glob(f"wearbench-{system}.*")))
    os, toolkit, processor = system.split(".")
    home = "Wearbench.app/Contents/Eclipse/" if os == "macosx" else "wearbench/"
    bundles = {name.split("/")[home.count("/") + 1] for name in files if name.startswith(home + "plugins/")} - {""}
    assert home + "wearbench.jar" in files
    assert any(name.startswith(f"org.eclipse.swt.{toolkit}.{os}.{processor}_") for name in bundles)

    rows = dict(re.findall(r"^\| `(.*?)` \|.*?\|.*?\|(.*?)\|", files[home + "NOTICES.md"].decode(), re.MULTILINE))
    assert set(rows) <= bundles, set(rows) - bundles
    assert all(name.startswith("org.wearbench.") for name in bundles - set(rows)), bundles - set(rows)
    for licence in {name for named in rows.values() for name in named.replace(",", " ").split()}:
        assert files[f"{home}licenses/{licence}.txt"], licence

    if os == "win32":
        assert not re.search(rb"(?<!\r)\n", files[home + "wearbench.cmd"]), "cmd needs CR LF to find its labels"
    else:
        assert home + "wearbench" in executable
    if os == "macosx":
        about = plistlib.loads(files["Wearbench.app/Contents/Info.plist"])
        assert "Wearbench.app/Contents/MacOS/" + about["CFBundleExecutable"] in executable
        assert files["Wearbench.app/Contents/Resources/" + about["CFBundleIconFile"]].startswith(b"icns")
        assert re.fullmatch(r"\d+\.\d+\.\d+", about["CFBundleVersion"])


if __name__ == "__main__":
    for each in SYSTEMS:
        print("Checking the archive for", each)
        check(Path(sys.argv[1]), each)
