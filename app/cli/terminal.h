#pragma once

#include "ui/results/presentation/study.h"

#include <QElapsedTimer>
#include <QTextStream>

#include <mutex>

namespace pesca::cli {

/// The tables in aligned columns, then the figures, findings and provenance.
QString toTerminalText(const Presentation& presentation);

/// Prints the share done every two seconds, so that a quick command prints nothing.
class ProgressPrinter {
public:
    explicit ProgressPrinter(QTextStream& stream) : stream_(stream) { sincePrinted_.start(); }
    void report(double share);

private:
    QTextStream& stream_;
    QElapsedTimer sincePrinted_;
    std::mutex mutex_;
};

} // namespace pesca::cli
