#pragma once

#include <QStringList>

#include <optional>

namespace pesca {

/// What toml++ does not tell: it drops comments, and deep dotted keys overflow its stack.
struct TomlScan {
    QStringList comments;
    std::optional<int> tooDeepAtLine;
    /// Values and keys, each of which takes toml++ about 100 bytes.
    qsizetype items = 0;
};

TomlScan scanToml(QStringView text);

} // namespace pesca
