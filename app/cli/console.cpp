#include "app/cli/console.h"

#include <cstdio>
#include <cstdlib>

#ifdef _WIN32
#include <io.h>
#include <windows.h>

void pesca::showUtf8OnConsole() {
    static const UINT before = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { SetConsoleOutputCP(before); });
}

bool pesca::outputIsTerminal() {
    return _isatty(_fileno(stdout)) != 0;
}
#else
#include <unistd.h>

void pesca::showUtf8OnConsole() {}

bool pesca::outputIsTerminal() {
    return isatty(STDOUT_FILENO) != 0;
}
#endif
