#pragma once

#include <cstdint>

/// The stated limits. Input past them is refused before any work starts.
namespace pesca::limits {

constexpr std::int64_t fileBytes = 64LL * 1024 * 1024;
constexpr int scenarioValues = 4'000'000;
constexpr int nesting = 32;
constexpr int timeSteps = 2000;
constexpr int replicates = 1'000'000;
constexpr int listEntries = 100;
/// Of predators, of goals and of situations.
constexpr int goalEntries = 20;
constexpr double runBytes = 4.0 * 1024 * 1024 * 1024;

} // namespace pesca::limits
