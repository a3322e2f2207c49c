#pragma once

#include "core/tradeoff/search/trials.h"

namespace pesca::tradeoff {

/// Scans a rule's one free parameter over its whole range, and more finely wherever the frontier
/// may lie. One scan serves every weight, and is not misled by a jagged value as a local search is.
std::vector<Trial> scanLine(const Search& search, const Job& job);

} // namespace pesca::tradeoff
