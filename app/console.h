#pragma once

namespace pesca {

/// The process's console, which on Windows shows UTF-8 for as long as this lives.
class Console {
public:
    Console();
    ~Console();
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;

    /// False where standard output goes to a file or a pipe.
    static bool showsOutput();

private:
    [[maybe_unused]] unsigned codePageBefore_ = 0;
};

} // namespace pesca
