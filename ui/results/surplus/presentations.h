#pragma once

#include "core/surplus/retrospective.h"
#include "core/surplus/stock_paths.h"
#include "ui/results/presentation/study.h"

namespace pesca::surplus {

Presentation presentFit(const Assessment& assessment);
Presentation presentStatus(const Assessment& assessment, const StockStatus& status);
Presentation presentRetrospective(const Assessment& assessment, const Retrospective& result);
Presentation presentProjection(const Assessment& assessment, const Projection& projection);
Presentation presentComparison(const std::vector<ComparedFit>& fits);

Analysis analysis();

} // namespace pesca::surplus
