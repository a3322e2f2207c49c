"""The project's C++ files, grouped as units for the checks that compile them outside the build."""

import json
import re
import shlex
from collections import defaultdict
from pathlib import Path

TOP = Path(__file__).resolve().parent.parent
CODE_FOLDERS = ["app", "core", "ui", "tests"]
# Highway includes such a file again for each instruction set, so it must be a unit of its own.
STANDS_ALONE = "HWY_TARGET_INCLUDE"
ENTRY_POINT = re.compile(r"^int main\(|^BENCHMARK_MAIN|LLVMFuzzerTestOneInput", re.M)


def code_files(folders: list[str]) -> list[Path]:
    found = (path for folder in folders for path in (TOP / folder).rglob("*"))
    return sorted(path for path in found if path.suffix in (".cpp", ".h"))


def compiler_flags() -> list[str]:
    """Every definition and include folder that the build uses."""
    flags: dict[str, None] = {}
    for entry in json.loads((TOP / "build/compile_commands.json").read_text()):
        words = shlex.split(entry["command"].replace("-isystem ", "-isystem"))
        flags.update((word, None) for word in words if word.startswith(("-D", "-I", "-isystem")))
    return list(flags)


def units(sources: list[Path]) -> list[list[Path]]:
    grouped: dict[Path, list[Path]] = defaultdict(list)
    for source in sources:
        text = source.read_text()
        alone = STANDS_ALONE in text or ENTRY_POINT.search(text)
        grouped[source if alone else source.parent].append(source)
    return sorted(grouped.values(), key=len, reverse=True)


def write_unit(sources: list[Path], check: str) -> Path:
    """One file that includes them all, in the check's own folder of build/."""
    unit = TOP / "build" / check / "_".join(sources[0].relative_to(TOP).parts)
    unit.parent.mkdir(exist_ok=True)
    unit.write_text("".join(f'#include "{source}" // NOLINT\n' for source in sources))
    return unit
