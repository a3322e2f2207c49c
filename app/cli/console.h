#pragma once

namespace pesca {

/// Makes a Windows console show UTF-8 until the process ends. Others already do.
void showUtf8OnConsole();

/// False where standard output goes to a file or a pipe.
bool outputIsTerminal();

} // namespace pesca
