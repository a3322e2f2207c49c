#pragma once

#include "core/fields/about.h"

namespace pesca::viability {

struct Scenario {
    static constexpr auto kind = "viability";
    About about;

    bool operator==(const Scenario&) const = default;
};

inline void declareFields(FieldVisitor& /*visitor*/, Scenario& /*scenario*/) {}
inline std::vector<Problem> findProblems(const Scenario& /*scenario*/) {
    return {};
}

} // namespace pesca::viability
