#include "core/surplus/comparison.h"

namespace pesca::surplus {

std::vector<ComparedFit> compareMethods(const Scenario& scenario, const Job& job) {
    std::vector<ComparedFit> fits;
    for (const Method method : {Method::Equilibrium, Method::Dynamic, Method::StateSpace}) {
        fits.insert(fits.end(), {{Model::Schaefer, method}, {Model::Fox, method}});
        if (method == Method::Dynamic || (method == Method::StateSpace && scenario.dynamic.shape))
            fits.push_back({Model::PellaTomlinson, method});
    }
    for (std::size_t index = 0; index < fits.size(); ++index) {
        ComparedFit& fit = fits[index];
        Scenario variant = scenario;
        variant.model = fit.model;
        variant.method = fit.method;
        try {
            fit.assessment = assess(variant, job.step(index, fits.size()));
        } catch (const Unfittable& error) {
            fit.failure = error.reason();
        }
    }
    if (std::ranges::all_of(fits, [](const ComparedFit& fit) { return bool(fit.failure); }))
        throw InputError(std::ranges::find(fits, scenario.method, &ComparedFit::method)->failure());
    return fits;
}

} // namespace pesca::surplus
