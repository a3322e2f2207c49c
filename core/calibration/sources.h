#pragma once

#include "core/tradeoff/scenario.h"

namespace pesca::calibration {

/// Records where these keys now come from, and takes them off the sources that named them before.
void recordSource(About& about, const QStringList& keys, const QString& description);

/// A file's name without its folders, which mean nothing once the scenario is mailed.
QString withoutFolders(const QString& path);

} // namespace pesca::calibration
