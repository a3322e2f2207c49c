#pragma once

#include "app/cli/command.h"

namespace pesca::cli {

struct Arguments {
    /// Null only with --help or --version.
    const Command* command = nullptr;
    Invocation call;
};

/// Throws InputError for wrong usage.
Arguments parseArguments(const QStringList& words, const std::vector<Command>& commands);

QString helpText(const std::vector<Command>& commands);
QString helpText(const Command& command);

} // namespace pesca::cli
