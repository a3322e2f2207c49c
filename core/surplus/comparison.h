#pragma once

#include "core/surplus/assessment.h"

namespace pesca::surplus {

/// One model by one method. It has its assessment, or the reason why it could not be fitted.
struct ComparedFit {
    Model model = Model::Schaefer;
    Method method = Method::Equilibrium;
    std::optional<Assessment> assessment;
    Unfittable::Reason failure;
};

/// Every model by every method that takes it. Throws InputError if nothing can be fitted.
std::vector<ComparedFit> compareMethods(const Scenario& scenario, const Job& job = {});

} // namespace pesca::surplus
