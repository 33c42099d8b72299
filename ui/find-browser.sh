#!/bin/sh
# Prints the path of a Chromium for the browser tests: DWIGUNA_CHROMIUM, or one that is installed, or one that apt
# installs now. It fails if there is none, since the tests are never skipped.
set -eu

find_browser() {
    for name in chromium chromium-browser google-chrome google-chrome-stable \
        "/Applications/Chromium.app/Contents/MacOS/Chromium" \
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"; do
        command -v "$name" && return
    done
    return 1
}

if [ -n "${DWIGUNA_CHROMIUM:-}" ]; then
    command -v "$DWIGUNA_CHROMIUM" && exit
    echo "DWIGUNA_CHROMIUM names no program: $DWIGUNA_CHROMIUM" >&2
    exit 69
fi
find_browser && exit
if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    echo "Installing Chromium for the browser tests." >&2
    apt-get -qq update >&2 &&
        DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300 install --no-install-recommends chromium >/dev/null &&
        find_browser && exit
fi
echo "The browser tests need Chromium or Chrome: install one, or set DWIGUNA_CHROMIUM to its path." >&2
exit 69
