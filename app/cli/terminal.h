#pragma once

#include "ui/results/presentation/study.h"

namespace pesca::cli {

/// The tables in aligned columns, then the figures, findings and provenance.
QString toTerminalText(const Presentation& presentation);
/// With every line of more than 100 columns wrapped.
QString withinTerminalWidth(const QString& text);

} // namespace pesca::cli
