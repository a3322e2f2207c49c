#pragma once

#include "ui/results/presentation/study.h"

namespace pesca::tradeoff {

/// What a rule earns, leaves and risks as it is set, and this season's quota under the present
/// rule. It takes one pass over the futures, and no search.
Answer keyFigures(const StudyRequest& request, const QString& rule);

} // namespace pesca::tradeoff
