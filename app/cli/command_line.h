#pragma once

#include <QStringList>
#include <QTextStream>

namespace pesca::cli {

/// Whether these arguments will draw, and so need a QApplication.
bool needsGraphics(const QStringList& arguments);

/// Runs pesca-cli, and returns its exit status: 0, 2 for bad input or usage, or 1.
int run(const QStringList& arguments, QTextStream& out, QTextStream& err, bool onTerminal = false);

} // namespace pesca::cli
