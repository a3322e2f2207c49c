#include "core/age_structured/harvest.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"

namespace pesca::age_structured {

PathFigures figuresOf(const Scenario& scenario, Model& model, const Plan& plan) {
    PathFigures figures{model.run(plan), model.presentCost(), model.finalSpawningBiomassT()};
    if (!std::isfinite(figures.value))
        throw InputError(Tr::tr("The stock grows past any number that can be computed. Check the "
                                "recruitment parameters and their units."));
    figures.belowFloor =
        double(figures.finalSpawningT < scenario.constraints.finalSpawningBiomassT);
    const auto meanOf = [&](const auto& inYear) {
        const Simulation& simulation = scenario.simulation;
        double total = 0;
        for (int year = simulation.firstMeanYear() - 1; year < simulation.lastMeanYear(); ++year)
            total += inYear(year);
        return total / (simulation.lastMeanYear() - simulation.firstMeanYear() + 1);
    };
    figures.meanFishing = meanOf([&](int year) { return plan[year]; });
    figures.meanCatchT = meanOf(std::bind_front(&Model::catchT, &model));
    figures.meanBiomassT = meanOf(std::bind_front(&Model::biomassT, &model));
    figures.meanRecruitsMillions = meanOf(std::bind_front(&Model::recruitsMillions, &model));
    figures.meanSpawningT = meanOf(std::bind_front(&Model::spawningT, &model));
    const double idle = mean(plan) / 100;
    figures.yearsClosed =
        double(std::ranges::count_if(plan, [&](double fishing) { return fishing <= idle; }));
    return figures;
}

Outcome outcomeOf(const std::vector<PathFigures>& paths) {
    const auto across = [&](double PathFigures::*figure) {
        const std::vector<double> values = transformed(paths, figure);
        return varies(values) ? Moments{mean(values), standardDeviation(values)}
                              : Moments{values.front()};
    };
    return {across(&PathFigures::value),          across(&PathFigures::cost),
            across(&PathFigures::finalSpawningT), across(&PathFigures::belowFloor),
            across(&PathFigures::meanFishing),    across(&PathFigures::meanCatchT),
            across(&PathFigures::meanBiomassT),   across(&PathFigures::meanRecruitsMillions),
            across(&PathFigures::meanSpawningT),  across(&PathFigures::yearsClosed)};
}

std::optional<double> costToRevenue(const Outcome& outcome) {
    const double revenue = outcome.value.mean + outcome.cost.mean;
    return revenue > 0 ? std::optional(outcome.cost.mean / revenue) : std::nullopt;
}

} // namespace pesca::age_structured
