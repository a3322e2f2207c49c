#include "app/console.h"

#include <cstdio>

#ifdef _WIN32
#include <io.h>
#include <windows.h>

pesca::Console::Console() : codePageBefore_(GetConsoleOutputCP()) {
    SetConsoleOutputCP(CP_UTF8);
}

pesca::Console::~Console() {
    SetConsoleOutputCP(codePageBefore_);
}

bool pesca::Console::showsOutput() {
    return _isatty(_fileno(stdout)) != 0;
}
#else
#include <unistd.h>

pesca::Console::Console() = default;
pesca::Console::~Console() = default;

bool pesca::Console::showsOutput() {
    return isatty(STDOUT_FILENO) != 0;
}
#endif
