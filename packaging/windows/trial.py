#!/usr/bin/env python3
"""The steps of scripts/try-under-wine. Screenshots and reports stay in build-windows/trial/."""

import json
import math
import os
import shutil
import subprocess
import sys
import time
import zipfile
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
PACKAGES = TOP / "build-windows/packages"
KEPT = TOP / "build-windows/trial"
DRIVE = Path(os.environ["WINEPREFIX"]) / "drive_c"
WORK = DRIVE / "Pesquería del Perú/año 2026"
SCENARIO = WORK / "campaña de otoño.pesca"
CLASSES = [r"Software\Classes\.pesca", r"Software\Classes\PESCA.Scenario"]
UNINSTALL_KEY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\PESCA"
JOBS = [("simulate", "anchoveta-ajustada"), ("simulate", "anchoveta-formulas"), ("optimize", "anchoveta"),
        ("frontier", "anchoveta"), ("decision", "anchoveta-ajustada"), ("decision", "anchoveta-tallas"),
        ("condition", "anchoveta-ajustada"), ("surplus", "anchoveta-1960-1971"), ("viability", "anchoveta-merluza"),
        ("harvest", "caballa-atlantico"), ("shock", "anchoveta-ajustada")]
TOLERANCE = 1e-6


def check(holds, claim: str) -> None:
    print("ok    " if holds else "FAILED", claim, flush=True)
    if not holds:
        sys.exit(1)


def eventually(condition) -> bool:
    deadline = time.monotonic() + 120
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.5)
    return bool(condition())


def run(*command) -> subprocess.CompletedProcess:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, errors="replace", check=False)


def wine(*command) -> subprocess.CompletedProcess:
    return run("wine", *(windows_path(word) if isinstance(word, Path) else word for word in command))


def windows_path(path: Path) -> str:
    text = f"C:/{path.relative_to(DRIVE)}" if path.is_relative_to(DRIVE) else f"Z:{path}"
    return text.replace("/", "\\")


def registered(key: str) -> bool:
    return wine("reg", "query", "HKCU\\" + key).returncode == 0


def shortcuts() -> list[Path]:
    return list(DRIVE.glob("users/*/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/PESCA.lnk"))


def window(title: str) -> list[str]:
    return run("xdotool", "search", "--onlyvisible", "--name", title).stdout.split()


def differences(ours, theirs, tolerance: float, path: str = "") -> list[str]:
    if isinstance(ours, dict) and isinstance(theirs, dict) and ours.keys() == theirs.keys():
        return [line for key in ours for line in differences(ours[key], theirs[key], tolerance, f"{path}.{key}")]
    if isinstance(ours, list) and isinstance(theirs, list) and len(ours) == len(theirs):
        return [line for at, pair in enumerate(zip(ours, theirs))
                for line in differences(*pair, tolerance, f"{path}[{at}]")]
    numbers = all(isinstance(value, (int, float)) for value in (ours, theirs))
    same = math.isclose(ours, theirs, rel_tol=tolerance, abs_tol=1e-9) if numbers else ours == theirs
    return [] if same else [f"{path}: {ours!r:.80} against {theirs!r:.80}"]


def install(setup: Path) -> Path:
    check(wine(setup, "/S").returncode == 0, "the installer runs")
    found = list(DRIVE.glob("users/*/AppData/Local/Programs/PESCA/pesca.exe"))
    check(found, "it installs in the user's own folder")
    check(shortcuts(), "the Start menu has its entry")
    check(all(map(registered, [*CLASSES, UNINSTALL_KEY])), "the file type and the uninstaller are registered")
    return found[0].parent


def press(title: str, *keys: str) -> None:
    check(eventually(lambda: window(title)), f"the window “{title}” is open")
    time.sleep(1)
    run("xdotool", "windowfocus", "--sync", window(title)[0])
    time.sleep(0.5)
    for key in keys:
        run("xdotool", *(["type", key] if key.endswith(".pdf") else ["key", key]))


def has_two_pages(path: Path) -> bool:
    return path.exists() and path.read_bytes().count(b"/Type /Page\n") == 2


# It runs on a thread that then ends, which tries thread_exit.cpp in this program too.
def write_brief_in_window() -> None:
    brief = DRIVE / "from the window.pdf"
    press("de oto.*PESCA", "ctrl+b")
    press("^Brief$", "Tab", "Return")
    press("^Save", "Home", "shift+End", windows_path(brief), "Return")
    check(eventually(lambda: has_two_pages(brief)), "the window chooses a rule, and writes the brief")
    shutil.copy(brief, KEPT)


def open_by_file_type(setup: Path) -> None:
    # Windows merges the user's file types with the machine's. Wine 8 reads only the machine's.
    for key in CLASSES:
        wine("reg", "copy", "HKCU\\" + key, "HKLM\\" + key, "/s", "/f")
    with subprocess.Popen(["wine", "start", "/wait", windows_path(SCENARIO)]) as program:
        try:
            check(eventually(lambda: window("de oto.*PESCA")), f"{SCENARIO.name} opens by its file type")
            time.sleep(10)  # the frontier is being drawn
            run("import", "-window", "root", KEPT / "window.png")
            write_brief_in_window()
            check(wine(setup, "/S").returncode == 2, "the installer refuses to replace a program that is open")
            wine("taskkill", "/im", "pesca.exe")  # asks the window to close
            check(program.wait(60) == 0, "the window closes cleanly")
        finally:
            program.kill()


def write_reports(cli: Path) -> None:
    starts = {"pdf": b"%PDF", "docx": b"PK", "xlsx": b"PK", "png": b"\x89PNG", "svg": b"<?xml", "csv": b"\xef\xbb\xbf"}
    for extension, start in starts.items():
        output = WORK / f"según el análisis.{extension}"
        command, option = {"png": ("frontier", "--chart"), "svg": ("frontier", "--chart"),
                           "csv": ("frontier", "--table")}.get(extension, ("report", "--output"))
        status = wine(cli, command, SCENARIO, option, output, "--lang", "es").returncode
        check(status == 0 and output.read_bytes().startswith(start), f"it writes {output.name}")
        shutil.copy(output, KEPT)


def compare_figures(cli: Path, linux_cli: str) -> None:
    for command, example in JOBS:
        options = [command, f"{example}.pesca", "--json", "--lang", "en"]
        ours, theirs = wine(cli, *options), run(linux_cli, *options)
        found = differences(json.loads(ours.stdout), json.loads(theirs.stdout), TOLERANCE)
        check(not found, "\n".join([f"{command} {example} is within {TOLERANCE:g} of Linux", *found[:10]]))


def upgrade_and_uninstall(setup: Path, folder: Path) -> None:
    own = folder / "examples/mi escenario.pesca"
    shutil.copy(SCENARIO, own)
    (folder / "Qt6Core.dll").write_text("of an older version")
    install(setup)
    check(wine(folder / "pesca-cli.exe", "--version").returncode == 0, "an upgrade replaces the program")
    wine(folder / "uninstall.exe", "/S")
    check(eventually(lambda: not registered(UNINSTALL_KEY)), "the uninstaller runs")
    check([path for path in folder.rglob("*") if path.is_file()] == [own], "it leaves the user's file, and no other")
    check(not shortcuts() and not any(map(registered, CLASSES)), "the menu entry and the file type are gone")


def run_from_zip(archive: Path) -> None:
    with zipfile.ZipFile(archive) as files:
        files.extractall(WORK)
    chart = WORK / "sin instalar.png"
    wine(WORK / archive.stem / "pesca-cli.exe", "frontier", SCENARIO, "--chart", chart)
    check(chart.exists(), "the ZIP draws a chart, unpacked in a path with accents")


def main(linux_cli: str) -> None:
    setups = list(PACKAGES.glob("*-setup.exe"))
    check(setups, "scripts/package-for-windows has made an installer")
    shutil.rmtree(KEPT, ignore_errors=True)
    KEPT.mkdir()
    WORK.mkdir(parents=True)
    os.chdir(TOP / "resources/examples")
    shutil.copy("anchoveta-ajustada.pesca", SCENARIO)

    folder = install(setups[0])
    open_by_file_type(setups[0])
    write_reports(folder / "pesca-cli.exe")
    compare_figures(folder / "pesca-cli.exe", linux_cli)
    upgrade_and_uninstall(setups[0], folder)
    run_from_zip(next(PACKAGES.glob("*.zip")))


if __name__ == "__main__":
    main(sys.argv[1])
