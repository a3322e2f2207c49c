#include "core/tradeoff/history_fit/posterior.h"

#include "core/common/random.h"
#include "core/common/transformed.h"
#include "core/tradeoff/history_fit/particle_filter.h"

namespace pesca::history_fit {

ImportanceSample sampleParameters(const StateSpace& space, RecruitmentForm form, int count,
                                  const Job& job) {
    // So far into the prior's tails that no likelihood makes up for it.
    constexpr double hopeless = -500;
    Parameters medians;
    std::ranges::transform(space.priors, medians.begin(), &Prior::median);
    const EstimatedDensity density{
        .logEstimate =
            [&](std::span<const double> point, std::uint32_t id, int particles) {
                const Parameters parameters = space.parametersAt(form, point);
                const double prior = space.logPrior(parameters);
                return prior > hopeless
                           ? prior + filterHistory({space, form, parameters}, particles, id)
                           : -HUGE_VAL;
            },
        .centre = space.pointOf(form, medians),
        .scale = transformed(space.priors, &Prior::logDeviation),
        .leastEffort = 2 * particleBlock,
        .mostEffort = 64 * particleBlock};
    return sampleByImportance(density, count, space.seed, std::uint32_t(form), job);
}

// A path is exact only under the same run of the filter that weighed its parameters.
std::vector<std::vector<Stock>> samplePaths(const StateSpace& space, RecruitmentForm form,
                                            const ImportanceSample& sample, const Job& job) {
    const RandomStream choices(space.seed, RandomPurpose::Particles, 1);
    std::vector<std::vector<Stock>> paths(sample.draws.size());
    parallelFor(job, paths.size(), [&](std::size_t index) {
        const ImportanceDraw& draw = sample.draws[index];
        FilterTrace trace;
        filterHistory({space, form, space.parametersAt(form, draw.point)}, sample.effort, draw.id,
                      &trace);
        paths[index] = trace.drawPath(choices.uniform(index, int(form)));
    });
    return paths;
}

} // namespace pesca::history_fit
