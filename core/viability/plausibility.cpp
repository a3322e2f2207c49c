#include "core/viability/plausibility.h"

#include "core/common/tr.h"

namespace pesca::viability {

QString whyNotCredible(const Parameters& model) {
    if (model.preyGrowth > 4)
        return Tr::tr("With R above 4, the prey would overshoot and collapse by itself "
                      "without predators or fishing. Such a model is hardly credible outside "
                      "the observed biomasses.");
    return {};
}

Notes checkPlausibility(const Scenario& scenario) {
    return Notes() << Note{Grade::Implausible, whyNotCredible(scenario.fishery.model),
                           "prey.growth_factor"};
}

} // namespace pesca::viability
