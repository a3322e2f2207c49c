#pragma once

#include "ui/results/presentation/presentation.h"

namespace pesca {

/// Keeps the first finding beside the figures, and folds the rest away as notes for information.
inline Presentation withOneSentence(Presentation shown) {
    shown.findings.removeAll(QString());
    while (shown.findings.size() > 1)
        shown.notes.inform(shown.findings.takeAt(1));
    return shown;
}

} // namespace pesca
