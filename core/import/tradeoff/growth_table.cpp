#include "core/import/tradeoff/growth_table.h"

#include "core/statistics/summaries.h"

namespace pesca::calibration {

std::vector<WantedColumn> growthColumns() {
    return {wantedColumn(Quantity::Age), wantedColumn(Quantity::Weight)};
}

GrowthFit fitGrowth(const DataTable& table, const Range& ages, const Job& job) try {
    std::map<double, Numbers> weightsByAge;
    const Numbers weights = table.numbers("weight");
    const Numbers ageOfRow = table.numbers("age");
    for (std::size_t row = 0; row < weights.size(); ++row) {
        if (ages.contains(ageOfRow[row]) && weights[row] > 0)
            weightsByAge[ageOfRow[row]].push_back(weights[row]);
    }
    GrowthFit fit{.source = table.name};
    bool averaged = false;
    for (const auto& [age, ofAge] : weightsByAge) {
        fit.weights.push_back({age, mean(ofAge)});
        averaged = averaged || ofAge.size() > 1;
    }
    if (std::ranges::count(weights, 0.0) > 0)
        fit.warnings << Tr::tr("Weights of zero were left out.");
    if (averaged)
        fit.warnings << Tr::tr("Rows of the same age were averaged.");
    return fitFordLine(std::move(fit), job);
} catch (const InputError& refusal) {
    throw table.explained(refusal);
}

} // namespace pesca::calibration
