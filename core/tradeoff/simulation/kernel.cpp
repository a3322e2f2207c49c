#include "core/tradeoff/simulation/kernel.h"

#include "core/tradeoff/management.h"
#include "core/tradeoff/simulation/targets.h"

#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/tradeoff/simulation/kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

#include <hwy/contrib/math/math-inl.h>

#include "core/tradeoff/simulation/lanes-inl.h"

#include "core/tradeoff/simulation/formula-inl.h"

HWY_BEFORE_NAMESPACE();
namespace pesca::tradeoff::HWY_NAMESPACE {

/// One season's rows of a block's futures. Null stands for no noise and no forecast.
struct SeasonRows {
    const LaneRow* q;
    const LaneRow* surveyError;
    std::array<const LaneRow*, forecastSeasons> forecasts;
};

inline const LaneRow* rowOf(const LaneRows& rows, int season) {
    return rows.empty() ? nullptr : &rows[season];
}

template <class HeldRule>
PESCA_FORMULA Lanes applyRule(const HeldRule& rule, const Model& model, const State<Lanes>& seen,
                              const SeasonRows& rows, int lane) {
    const Observation<Lanes> observation{seen,
                                         model.unfishedNextAdults(seen),
                                         {load(*rows.q, lane), loadOrOne(rows.forecasts[0], lane),
                                          loadOrOne(rows.forecasts[1], lane)}};
    return clampedToUnit(rule.harvest(observation));
}

PESCA_FORMULA Lanes applyRule(FormulaRows* rule, const Model& /*model*/,
                              const State<Lanes>& /*seen*/, const SeasonRows& /*rows*/, int lane) {
    return rule->takeFraction(lane);
}

// lastQuota holds the quota of the same season a year before, and takes this one.
template <class HeldRule>
PESCA_FORMULA Lanes managedFraction(const HeldRule& rule, const Model& model,
                                    const State<Lanes>& state, const SeasonRows& rows,
                                    const SeasonManagement& management, LaneRow& lastQuota,
                                    int lane) {
    const State<Lanes> seen = state.scaled(loadOrOne(rows.surveyError, lane));
    const Lanes quota = management.quota(applyRule(rule, model, seen, rows, lane), seen.total(),
                                         seen.juveniles, load(lastQuota, lane));
    store(quota, lastQuota, lane);
    return management.landedFraction(quota, state.total());
}

/// Plain is Ricker's curve with effort equal to F and no noise in survival. A test of any of these
/// inside a loop costs a tenth.
enum class ModelKind { Plain, General, Drawn };

template <ModelKind Kind>
PESCA_FORMULA auto biologyAt(const Model& model, const FutureBlock& futures, int half, int lane) {
    if constexpr (Kind == ModelKind::Drawn) {
        const Biology<LaneRow>& own = futures.drawn->biology[half];
        return Biology<Lanes>{load(own.survival, lane), load(own.productivity, lane),
                              load(own.crowding, lane), load(own.curve, lane)};
    } else {
        Biology<double> shared = model.biology(half);
        shared.curve = Kind == ModelKind::Plain ? double(RecruitmentForm::Ricker) : shared.curve;
        return shared;
    }
}

PESCA_FORMULA void sumAdults(const Lanes& adults, double limit, const LaneRow& shareLimitsT,
                             BlockMeans& sums, int lane) {
    addTo(sums.adultsT, lane, adults);
    addTo(sums.risk, lane, onlyIfAbove(limit, adults, 1.0));
    addTo(sums.riskBelowShare, lane, onlyIfAbove(load(shareLimitsT, lane), adults, 1.0));
}

// Only AVX-512 has the registers to do that beside the stock's step. The others are 4% faster with
// it beside the rule.
constexpr bool sumsBesideStock = HWY_TARGET == HWY_AVX3;

// Takes the block through one season under these fractions.
template <ModelKind Kind>
PESCA_FORMULA void advance(const KernelInputs& inputs, const Model& model,
                           const FutureBlock& futures, int season, const LaneRow& fractions,
                           const LaneRow& shareLimitsT, State<LaneRow>& states, BlockMeans& sums) {
    const double limit = inputs.limitT;
    const double discount = inputs.discounts[season];
    const int lanes = futures.lanes;
    const int half = halfOfYear(inputs.stock, season);
    const LaneRow& q = futures.q[season];
    const LaneRow* recruitmentNoise = rowOf(futures.recruitmentNoise, season);
    const LaneRow* survivalNoise = rowOf(futures.survivalNoise, season);
    for (int lane = 0; lane < lanes; lane += lanesPerVector) {
        const State<Lanes> state = loadState(states, lane);
        const Lanes fraction = load(fractions, lane);
        const Noise<Lanes> noise{loadOrOne(recruitmentNoise, lane),
                                 Kind == ModelKind::Plain ? 1.0 : loadOrOne(survivalNoise, lane)};
        storeState(model.next(state, fraction, load(q, lane),
                              biologyAt<Kind>(model, futures, half, lane), noise),
                   states, lane);

        const Lanes landed = fraction * state.total();
        const Lanes effort = Kind == ModelKind::Plain ? fraction : model.effort(landed, fraction);
        addTo(sums.profitUsd, lane, discount * model.profitAtEffort(landed, effort));
        if constexpr (sumsBesideStock)
            sumAdults(state.adults, limit, shareLimitsT, sums, lane);
        addTo(sums.catchT, lane, landed);
        addTo(sums.leftInSeaT, lane, (1.0 - fraction) * state.total());
    }
}

// A season's steps depend on each other, but its vectors do not. So the rule and the stock each
// have a loop across the block, in which the processor overlaps several vectors.
template <bool Managed, class HeldRule>
HWY_NOINLINE HWY_FLATTEN BlockMeans simulateRule(const KernelInputs& inputs, const HeldRule rule,
                                                 std::optional<double> maxJuvenileShare,
                                                 const FutureBlock& futures, BlockRecord* record) {
    // Local copies, which the compiler knows that no store can change.
    const Model model = inputs.model;
    const double limit = inputs.limitT;
    const int lanes = futures.lanes;
    const bool isPlain = model.biology(0).curve == double(RecruitmentForm::Ricker) &&
                         futures.survivalNoise.empty() && model.effortIsTheFraction();
    BlockMeans sums{}; // until they are divided
    std::array<LaneRow, 2> lastQuotas{};
    LaneRow fractions{};
    LaneRow shareLimitsT = futures.unfished.adultsT;
    for (double& tonnes : shareLimitsT)
        tonnes *= inputs.limitUnfishedShare;
    State<LaneRow> states;
    states.number.fill(inputs.stock.adultNumber);
    states.adults.fill(inputs.stock.adultBiomassT);
    states.juveniles.fill(inputs.stock.juvenileBiomassT);
    if (futures.drawn)
        states = futures.drawn->stock;

    for (int season = 0; season < inputs.seasons; ++season) {
        const int half = halfOfYear(inputs.stock, season);
        const SeasonRows rows{
            &futures.q[season],
            rowOf(futures.surveyError, season),
            {rowOf(futures.forecasts[0], season), rowOf(futures.forecasts[1], season)}};
        const SeasonManagement management(inputs.management, inputs.fleet, half, maxJuvenileShare);
        // Of the burn-in, only its risk is kept.
        if (season == inputs.burnIn)
            sums = {.earlyRisk = sums.risk};
        if constexpr (std::is_same_v<HeldRule, FormulaRows*>)
            rule->runSeason(model, states, rows.surveyError, *rows.q, lastQuotas[half], half,
                            lanes);
        for (int lane = 0; lane < lanes; lane += lanesPerVector) {
            const State<Lanes> state = loadState(states, lane);
            const Lanes wanted = Managed ? managedFraction(rule, model, state, rows, management,
                                                           lastQuotas[half], lane)
                                         : applyRule(rule, model, state, rows, lane);
            store(onlyIfAbove(state.total(), 0.0, wanted), fractions, lane);
            if constexpr (!sumsBesideStock)
                sumAdults(state.adults, limit, shareLimitsT, sums, lane);
        }
        if (record != nullptr) {
            record->number[season] = states.number;
            record->adultsT[season] = states.adults;
            record->juvenilesT[season] = states.juveniles;
            record->fraction[season] = fractions;
            record->quotaT[season] = lastQuotas[half];
        }
        if (futures.drawn)
            advance<ModelKind::Drawn>(inputs, model, futures, season, fractions, shareLimitsT,
                                      states, sums);
        else if (isPlain)
            advance<ModelKind::Plain>(inputs, model, futures, season, fractions, shareLimitsT,
                                      states, sums);
        else
            advance<ModelKind::General>(inputs, model, futures, season, fractions, shareLimitsT,
                                        states, sums);
    }
    divide(sums.earlyRisk, std::max(1, inputs.burnIn));
    for (LaneRow* row : {&sums.profitUsd, &sums.adultsT, &sums.catchT, &sums.leftInSeaT, &sums.risk,
                         &sums.riskBelowShare})
        divide(*row, inputs.seasons - inputs.burnIn);
    return sums;
}

template <class HeldRule>
BlockMeans simulateUnderManagement(const KernelInputs& inputs, const HeldRule& rule,
                                   const Policy& policy, const FutureBlock& futures,
                                   BlockRecord* record) {
    if (policy.maxJuvenileShare || reads(policy.rule, formula::LastQuota) ||
        inputs.management != Management{.maxRisk = inputs.management.maxRisk} ||
        inputs.fleet != Fleet())
        return simulateRule<true>(inputs, rule, policy.maxJuvenileShare, futures, record);
    return simulateRule<false>(inputs, rule, policy.maxJuvenileShare, futures, record);
}

inline BlockMeans simulateUnderManagement(const KernelInputs& inputs, const Formula& rule,
                                          const Policy& policy, const FutureBlock& futures,
                                          BlockRecord* record) {
    FormulaRows rows(rule, inputs);
    BlockMeans means = simulateUnderManagement(inputs, &rows, policy, futures, record);
    means.undefinedSeasons = rows.undefinedSeasons();
    return means;
}

template <std::size_t Index = 0>
BlockMeans simulateHeldRule(const KernelInputs& inputs, const Policy& policy,
                            const FutureBlock& futures, BlockRecord* record) {
    if constexpr (Index + 1 < std::variant_size_v<Rule>) {
        if (policy.rule.index() != Index)
            return simulateHeldRule<Index + 1>(inputs, policy, futures, record);
    }
    return simulateUnderManagement(inputs, std::get<Index>(policy.rule), policy, futures, record);
}

void simulatePolicy(const KernelInputs& inputs, const Policy& policy, const FutureBlock& futures,
                    BlockRecord* record, BlockMeans& means) {
    means = simulateHeldRule(inputs, policy, futures, record);
}

} // namespace pesca::tradeoff::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pesca::tradeoff {

HWY_EXPORT(simulatePolicy);

BlockMeans simulateBlock(const KernelInputs& inputs, const Policy& policy,
                         const FutureBlock& futures, BlockRecord* record) {
    if (record != nullptr) {
        for (LaneRows* rows : {&record->number, &record->adultsT, &record->juvenilesT,
                               &record->fraction, &record->quotaT})
            rows->resize(inputs.seasons);
    }
    BlockMeans means;
    HWY_DYNAMIC_DISPATCH(simulatePolicy)(inputs, policy, futures, record, means);
    return means;
}

} // namespace pesca::tradeoff
#endif
