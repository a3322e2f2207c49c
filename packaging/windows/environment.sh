# shellcheck shell=bash
# What the scripts for Windows share. They source it from the top of the checkout.
export PESCA_WINDOWS_CACHE=${PESCA_WINDOWS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/pesca/windows}

# Builds the libraries if the cache lacks them, and then the named targets in build-windows/.
build_for_windows() {
    scripts/install-packages windows windows-package
    packaging/windows/build-libraries
    cmake --preset windows
    cmake --build build-windows --parallel "$(nproc)" --target "$@"
}

# Runs a command with a new Windows 10 of Wine's and a display of its own, and then discards both.
with_wine() (
    scripts/install-packages wine
    WINEPREFIX=$(mktemp -d)
    # Wine takes the encoding of file names from the locale.
    export WINEPREFIX LC_ALL=C.UTF-8 WINEDEBUG=-all
    # It must not fetch .NET or a browser, add to Linux's menus, or wait in its debugger after a crash.
    export WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe,winedbg.exe='
    trap 'wineserver --kill || true; wineserver --wait; rm -rf "$WINEPREFIX"' EXIT
    # A server that persists spares each program the start of Wine's services.
    xvfb-run --auto-servernum --server-args='-screen 0 1600x1000x24' bash -ec \
        'wineserver --persistent; wine winecfg -v win10 >/dev/null 2>&1; "$@"' - "$@"
)
