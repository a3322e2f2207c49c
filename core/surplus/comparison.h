#pragma once

#include "core/surplus/assessment.h"
#include "core/surplus/state_space.h"

namespace pesca::surplus {

/// One model by one method. It has one of the two fits, or the reason why it could not be fitted.
struct ComparedFit {
    Model model = Model::Schaefer;
    Method method = Method::Equilibrium;
    std::optional<Assessment> assessment;
    std::optional<StateSpaceFit> stateSpace;
    Unfittable::Reason failure;
};

/// Every model by every method that takes it. Throws InputError if nothing can be fitted.
std::vector<ComparedFit> compareMethods(const Scenario& scenario, const Job& job = {},
                                        PosteriorCache* cache = nullptr);

} // namespace pesca::surplus
