#pragma once

#include "ui/results/presentation/study.h"

namespace pesca::cli {

/// The tables in aligned columns, then the figures, findings and provenance.
QString toTerminalText(const Presentation& presentation);

} // namespace pesca::cli
