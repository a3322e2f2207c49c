#pragma once

#include "ui/results/presentation/study.h"

namespace pesca::cli {

/// The tables in aligned columns, then the figures, findings and provenance.
QString toTerminalText(const Presentation& presentation);
/// With spaces for the control characters that could steer a terminal. Its lines stay.
QString printableLines(const QString& text);
/// The same for JSON, whose writer escapes only those below the space.
QString printableJson(const QString& json);
/// With every line of more than 100 columns wrapped.
QString withinTerminalWidth(const QString& text);

} // namespace pesca::cli
