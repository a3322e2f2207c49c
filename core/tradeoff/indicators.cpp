#include "core/tradeoff/indicators.h"

#include "core/common/tr.h"
#include "core/tradeoff/scenario.h"
#include "core/tradeoff/variability.h"

namespace pesca::tradeoff {
namespace {

using Block = SimulatedBlock;

// Of valueAt(season, lane), over the seasons from `first` up to, but without, `end`.
template <class ValueAt>
LaneRow sumOver(int first, int end, ValueAt valueAt) {
    LaneRow sums{};
    for (int season = first; season < end; ++season) {
        for (int lane = 0; lane < blockLanes; ++lane)
            sums[lane] += double(valueAt(season, lane));
    }
    return sums;
}

Tally meanOf(const LaneRow& amounts, double weight = 1) {
    Tally tally{amounts};
    tally.weight.fill(weight);
    return tally;
}

// The mean of valueAt(block, season, lane) over the seasons after the burn-in.
template <class ValueAt>
auto perSeason(ValueAt valueAt) {
    return [=](const Block& block) {
        const int first = block.inputs.burnIn;
        return meanOf(sumOver(first, block.inputs.seasons,
                              [&](int season, int lane) { return valueAt(block, season, lane); }),
                      block.inputs.seasons - first);
    };
}

Tally yearlyProfits(const Block& block) {
    Tally tally;
    for (int season = block.inputs.burnIn; season + 1 < block.inputs.seasons; season += 2) {
        for (int lane = 0; lane < block.futures.lanes; ++lane)
            tally.values.push_back(block.profitsUsd()[season][lane] +
                                   block.profitsUsd()[season + 1][lane]);
    }
    return tally;
}

double meanOfLowestTenth(std::span<double> values) {
    const std::size_t count = (values.size() + 9) / 10;
    std::ranges::nth_element(values, values.begin() + std::ptrdiff_t(count - 1));
    return mean(values.first(count));
}

/// A fall goes under the limit, and recovers on regaining the target.
struct Falls {
    explicit Falls(const Block& block) {
        for (int lane = 0; lane < block.futures.lanes; ++lane) {
            int fellAt = -1;
            for (int season = block.inputs.burnIn; season < block.inputs.seasons; ++season) {
                const double adults = block.record.adultsT[season][lane];
                if (fellAt < 0 && adults < block.inputs.limitT) {
                    fellAt = season;
                    ++all[lane];
                } else if (fellAt >= 0 && adults >= block.inputs.targetT) {
                    ++recovered[lane];
                    recoverySeasons[lane] += season - std::exchange(fellAt, -1);
                }
            }
            unrecovered[lane] = double(fellAt >= 0);
            any[lane] = double(all[lane] > 0);
        }
    }

    LaneRow all{};
    LaneRow any{};
    LaneRow recovered{};
    LaneRow unrecovered{};
    LaneRow recoverySeasons{};
};

Column shareColumn(const QString& label, const QString& help, Better better = Better::Lower) {
    return {label, units::percent(), 1, help, better};
}

std::vector<Indicator> mainIndicators() {
    const auto main = [](const char* key, const char* errorKey, Estimate Outcome::*member,
                         Column column) {
        return Indicator{.key = key,
                         .column = std::move(column),
                         .group = IndicatorGroup::Main,
                         .inOutcome = member,
                         .errorKey = errorKey};
    };
    return {
        main("mean_profit_usd", "profit_standard_error_usd", &Outcome::profitUsd,
             {Tr::tr("Mean profit"), units::millionUsdPerSeason(), 1,
              Tr::tr(
                  "Revenue less the cost of effort, over all replicates and the seasons counted."),
              Better::Higher}),
        main("mean_adult_biomass_t", "adult_biomass_standard_error_t", &Outcome::adultsT,
             {Tr::tr("Mean adult biomass"), units::millionTonnes(), 2,
              Tr::tr("At the start of a season, before the catch."), Better::Higher}),
        main("mean_catch_t", "catch_standard_error_t", &Outcome::catchT,
             {Tr::tr("Mean catch"), units::millionTonnesPerSeason(), 2,
              Tr::tr("Adults and juveniles landed."), Better::Higher}),
        main("risk_below_limit", "risk_standard_error", &Outcome::risk,
             shareColumn(Tr::tr("Risk per season"),
                         Tr::tr("The share of seasons with the adult biomass below the limit.")))};
}

std::vector<Indicator> yieldIndicators() {
    return {
        {.key = "mean_undiscounted_profit_usd",
         .column = {Tr::tr("Undiscounted profit"), units::millionUsdPerSeason(), 1,
                    Tr::tr("The mean profit with δ = 1."), Better::Higher},
         .group = IndicatorGroup::Discounted,
         .tally = perSeason([](const Block& block, int season, int lane) {
             return block.profitsUsd()[season][lane];
         })},
        {.key = "net_present_value_usd",
         .column = {Tr::tr("Net present value"), units::millionUsd(), 0,
                    Tr::tr("The sum of the discounted profits of all seasons, from the first."),
                    Better::Higher},
         .group = IndicatorGroup::Discounted,
         .tally =
             [](const Block& block) {
                 return meanOf(sumOver(0, block.inputs.seasons, [&](int season, int lane) {
                     return block.inputs.discounts[season] * block.profitsUsd()[season][lane];
                 }));
             }},
        {.key = "worst_tenth_yearly_profit_usd",
         .column = {Tr::tr("Profit in the worst tenth"),
                    {Tr::tr("million US$ per year"), 1e6},
                    1,
                    Tr::tr("The mean of the lowest tenth of yearly profits, undiscounted."),
                    Better::Higher},
         .group = IndicatorGroup::Yield,
         .tally = yearlyProfits,
         .summarise = meanOfLowestTenth},
        {.key = "catch_variability",
         .column = shareColumn(
             Tr::tr("Catch variability"),
             Tr::tr(
                 "The standard deviation of the yearly catch within a replicate, over its mean.")),
         .group = IndicatorGroup::Yield,
         .tally =
             [](const Block& block) {
                 const bool hasTwoYears = block.inputs.seasons - block.inputs.burnIn >= 4;
                 return meanOf(catchVariability(block.inputs, block.record), double(hasTwoYears));
             }},
        {.key = "biomass_variability",
         .column = shareColumn(
             Tr::tr("Biomass variability"),
             Tr::tr(
                 "The standard deviation of the adult biomass within a replicate, over its mean.")),
         .group = IndicatorGroup::Yield,
         .tally = [](const Block& block) {
             return meanOf(biomassVariability(block.inputs, block.record));
         }}};
}

std::vector<Indicator> safetyIndicators() {
    return {
        {.key = earlyRiskKey,
         .column = shareColumn(Tr::tr("Risk in the first years"),
                               Tr::tr("The share of the seasons left out of the means that have "
                                      "the adult biomass below the limit.")),
         .inOutcome = &Outcome::earlyRisk},
        {.key = "risk_below_limit_at_least_once",
         .column = shareColumn(Tr::tr("Below the limit at least once"),
                               Tr::tr("The share of replicates whose adult biomass is below the "
                                      "limit in some counted season.")),
         .isChance = true,
         .tally = [](const Block& block) { return meanOf(Falls(block).any); }},
        {.key = "collapse_probability",
         .column =
             shareColumn(Tr::tr("Collapse"), Tr::tr("The share of replicates whose adult biomass "
                                                    "is ever under a tenth of the limit.")),
         .isChance = true,
         .tally =
             [](const Block& block) {
                 return meanOf(collapsedFrom(0, block.inputs, block.record));
             }},
        {.key = "closed_season_share",
         .column =
             shareColumn(Tr::tr("Closed seasons"), Tr::tr("The share of seasons with no catch.")),
         .tally = perSeason([](const Block& block, int season, int lane) {
             return block.record.fraction[season][lane] == 0;
         })},
        {.key = "juvenile_catch_share",
         .column = shareColumn(Tr::tr("Juveniles in the catch"),
                               Tr::tr("Their share of all the catch, by weight.")),
         .tally =
             [](const Block& block) {
                 const BlockRecord& record = block.record;
                 return Tally{
                     sumOver(block.inputs.burnIn, block.inputs.seasons,
                             [&](int season, int lane) {
                                 return record.fraction[season][lane] *
                                        record.juvenilesT[season][lane];
                             }),
                     sumOver(block.inputs.burnIn, block.inputs.seasons,
                             [&](int season, int lane) { return record.catchT(season, lane); })};
             }},
        {.key = "recovery_seasons",
         .column = {Tr::tr("Time to recover"), units::seasons(), 1,
                    Tr::tr("The mean time from falling under the limit to regaining the target, "
                           "for the falls that recover. Empty if there were none."),
                    Better::Lower},
         .tally =
             [](const Block& block) {
                 const Falls falls(block);
                 return Tally{falls.recoverySeasons, falls.recovered};
             }},
        {.key = "unrecovered_fall_share",
         .column = shareColumn(Tr::tr("Falls not recovered"),
                               Tr::tr("The share of falls under the limit that had not regained "
                                      "the target by the last season.")),
         .tally = [](const Block& block) {
             const Falls falls(block);
             return Tally{falls.unrecovered, falls.all};
         }}};
}

std::vector<Indicator> seaIndicators() {
    return {
        {.key = "unfished_share",
         .column =
             shareColumn(Tr::tr("Share of the unfished stock"),
                         Tr::tr("Each replicate's mean adult biomass over its own without fishing. "
                                "It says what fishing takes, and does not compare environments."),
                         Better::Higher),
         .group = IndicatorGroup::Sea,
         .inOutcome = &Outcome::unfishedShare,
         .isOfUnfished = true},
        {.key = "risk_below_unfished_share",
         .column = shareColumn(Tr::tr("Under the limit's share"),
                               Tr::tr("The share of seasons with the adult biomass under the limit "
                                      "that is set as a share of the unfished stock.")),
         .group = IndicatorGroup::Sea,
         .inOutcome = &Outcome::riskBelowShare,
         .isOfUnfished = true},
        {.key = leftInSeaKey,
         .column = {Tr::tr("Left in the sea"), units::millionTonnes(), 2,
                    Tr::tr("The mean total biomass after the catch."), Better::Higher},
         .group = IndicatorGroup::Sea,
         .inOutcome = &Outcome::leftInSeaT},
        {.key = "predator_biomass_share",
         .column = shareColumn(
             Tr::tr("Left for predators"),
             Tr::tr(
                 "Each replicate's total biomass after the catch, over its own without fishing."),
             Better::Higher),
         .group = IndicatorGroup::Sea,
         .inOutcome = &Outcome::leftShare,
         .isOfUnfished = true}};
}

bool isLean(const Block& block, int season, int lane) {
    return block.record.totalT(season, lane) * (1 - block.record.fraction[season][lane]) <
           block.predator->needsT;
}

Tally longSpells(const Block& block) {
    constexpr double seasonsPerCentury = 200;
    const double length = block.predator->spellSeasons;
    LaneRow run{};
    return meanOf(sumOver(block.inputs.burnIn, block.inputs.seasons,
                          [&](int season, int lane) {
                              run[lane] = isLean(block, season, lane) ? run[lane] + 1 : 0;
                              return run[lane] == length ? seasonsPerCentury : 0;
                          }),
                  block.inputs.seasons - block.inputs.burnIn);
}

std::vector<Indicator> predatorIndicators() {
    return {
        {.key = leanSeasonsKey,
         .column = shareColumn(
             Tr::tr("Lean seasons"),
             Tr::tr("The share of seasons that leave less in the sea than the predator needs.")),
         .group = IndicatorGroup::Predators,
         .tally = perSeason([](const Block& block, int season, int lane) {
             return isLean(block, season, lane) ? 1.0 : 0.0;
         })},
        {.key = "long_spells_per_century",
         .column =
             {Tr::tr("Long spells"),
              {Tr::tr("per century")},
              2,
              Tr::tr("Runs of lean seasons that are at least as long as the predator's bad spell."),
              Better::Lower},
         .group = IndicatorGroup::Predators,
         .tally = longSpells}};
}

bool isAt(double value, double limit) {
    return std::abs(value - limit) <= 1e-9 * limit;
}

std::vector<Indicator> limitIndicators() {
    const auto binding = [](const char* key, const QString& limit, auto binds) {
        return Indicator{
            .key = key,
            .column = shareColumn(
                limit,
                Tr::tr("The share of seasons in which this limit sets the quota or the catch.")),
            .group = IndicatorGroup::Limits,
            .tally = perSeason(binds)};
    };
    return {binding("quota_change_binding_share", Tr::tr("Largest change of quota"),
                    [](const Block& block, int season, int lane) {
                        const auto change = block.inputs.management.maxQuotaChange;
                        const double quota = block.record.quotaT[season][lane];
                        const double last = season >= 2 ? block.record.quotaT[season - 2][lane] : 0;
                        return change && quota > 0 &&
                               (isAt(quota, last * (1 + *change)) ||
                                isAt(quota, last * (1 - *change)));
                    }),
            binding("capacity_binding_share", Tr::tr("The fleet's capacity"),
                    [](const Block& block, int season, int lane) {
                        const auto capacityT = block.inputs.fleet.capacityT;
                        return capacityT && isAt(block.record.catchT(season, lane), *capacityT);
                    }),
            binding("fraction_caught_binding_share", Tr::tr("The fleet's largest fraction"),
                    [](const Block& block, int season, int lane) {
                        return block.record.fraction[season][lane] ==
                               block.inputs.fleet.maxFractionCaught;
                    })};
}

} // namespace

const LaneRows& SimulatedBlock::profitsUsd() const {
    for (auto season = int(knownProfitsUsd.size()); season < inputs.seasons; ++season) {
        LaneRow& profits = knownProfitsUsd.emplace_back();
        for (int lane = 0; lane < blockLanes; ++lane)
            profits[lane] =
                inputs.model.profit(record.catchT(season, lane), record.fraction[season][lane]);
    }
    return knownProfitsUsd;
}

Indicator Indicator::of(const Predator& given) const {
    Indicator own = *this;
    own.predator = given;
    own.column.label += ": " + given.name;
    return own;
}

std::vector<Indicator> indicators() {
    std::vector<Indicator> all;
    for (const auto declare : {mainIndicators, yieldIndicators, safetyIndicators, seaIndicators,
                               predatorIndicators, limitIndicators})
        std::ranges::move(declare(), std::back_inserter(all));
    return all;
}

std::vector<Indicator> indicatorsOf(IndicatorGroup group) {
    std::vector<Indicator> all = indicators();
    std::erase_if(all, [&](const Indicator& indicator) { return indicator.group != group; });
    return all;
}

std::vector<Indicator> forPredators(const std::vector<Indicator>& declared,
                                    const std::vector<Predator>& predators) {
    std::vector<Indicator> all;
    for (const Indicator& indicator : declared) {
        if (indicator.group != IndicatorGroup::Predators)
            all.push_back(indicator);
        else
            std::ranges::transform(predators, std::back_inserter(all),
                                   std::bind_front(&Indicator::of, &indicator));
    }
    return all;
}

Indicator indicatorOf(const Goal& goal, const Scenario& scenario) {
    const std::vector<Indicator> all = forPredators(indicators(), scenario.predators);
    return *std::ranges::find_if(all, [&](const Indicator& one) {
        return one.key == goal.indicator &&
               (!one.predator || goal.predator.isEmpty() || one.predator->name == goal.predator);
    });
}

} // namespace pesca::tradeoff
