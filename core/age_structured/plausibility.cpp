#include "core/age_structured/plausibility.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"

#include <numbers>

namespace pesca::age_structured {
namespace {

// Real year classes and weights differ by far less, and a slip of unit by a thousand.
constexpr double mostRatio = 100;

bool areFarApart(double one, double other) {
    return one > 0 && other > 0 && std::max(one / other, other / one) > mostRatio;
}

// The mean, or else the peak of Ricker's curve.
double typicalRecruits(const Recruitment& recruitment) {
    if (recruitment.type != RecruitmentType::Ricker)
        return recruitment.meanMillions.value_or(0);
    const double beta = recruitment.rickerBeta.value_or(0);
    return beta > 0 ? recruitment.rickerAlpha.value_or(0) / (beta * std::numbers::e) : 0;
}

} // namespace

Notes checkPlausibility(const Scenario& scenario) {
    Notes notes;
    const Stock& stock = scenario.stock;
    const double heaviest = std::ranges::max(stock.weightsKg);
    if (const double grown = scenario.growth.gainKg * (stock.ages() - 1);
        scenario.growth.type == GrowthType::ConstantGain && areFarApart(heaviest, grown))
        notes << Note{Grade::Implausible,
                      Tr::tr("The heaviest fish of year 1 weigh %1 kg, and the yearly gain leads "
                             "to %2 kg. Check that both are in kg.")
                          .arg(formatNumber(heaviest), formatNumber(grown)),
                      "stock.weights_kg"};
    const double largest = std::ranges::max(stock.numbersMillions);
    if (const double recruits = typicalRecruits(scenario.recruitment);
        areFarApart(largest, recruits))
        notes << Note{Grade::Implausible,
                      Tr::tr("The largest age of year 1 has %1 million fish, and recruitment gives "
                             "about %2 million. Check that both are in millions.")
                          .arg(formatNumber(largest), formatNumber(recruits)),
                      "stock.numbers_millions"};
    return notes;
}

std::vector<Problem> findUnitSlips(const Scenario& /*scenario*/) {
    return {};
}

} // namespace pesca::age_structured
