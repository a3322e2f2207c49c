#pragma once

#include "ui/results/report/report.h"
#include "ui/results/tradeoff/session.h"

namespace pesca::tradeoff {

constexpr int mostBriefCharacters = 1000;

/// The two pages on which rule to adopt. It runs every study that they need, and throws Failure.
Report composeBrief(const ReportOrder& order, const SessionPointer& session, const Job& job);

} // namespace pesca::tradeoff
