#pragma once

#include "core/fields/about.h"

namespace pesca::surplus {

struct Scenario {
    static constexpr auto kind = "surplus";
    About about;

    bool operator==(const Scenario&) const = default;
};

inline void declareFields(FieldVisitor& /*visitor*/, Scenario& /*scenario*/) {}
inline std::vector<Problem> findProblems(const Scenario& /*scenario*/) {
    return {};
}

} // namespace pesca::surplus
