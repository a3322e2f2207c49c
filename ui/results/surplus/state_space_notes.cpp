#include "ui/results/surplus/state_space_notes.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/surplus/wording.h"

#include <set>

namespace pesca::surplus {
namespace {

/// Beyond this, good and bad years matter more to a quota than the mean yield does.
constexpr double largeProcessError = 0.2;
/// Beyond this r, the yearly step overshoots K.
constexpr double overshootingRate = 1.5;
/// The top of K's interval over its bottom.
constexpr double vagueSize = 4;

QString leftOutText(const LeftOutValues& values) {
    using Reason = LeftOutValues::Reason;
    const std::set<int> whole(values.times.begin(), values.times.end());
    const QString years = listYears({whole.begin(), whole.end()});
    switch (values.reason) {
    case Reason::Zero:
        return Tr::tr("“%1” is zero in %2. Zero has no logarithm, so it was left out.")
            .arg(values.index, years);
    case Reason::OutsideCatches:
        return Tr::tr("“%1” is left out in %2, for lack of catches.").arg(values.index, years);
    case Reason::TooFew:
        return Tr::tr("“%1” has fewer than two usable years, so it is left out.").arg(values.index);
    case Reason::Repeats:
        return values.times.empty()
                   ? Tr::tr("“%1” repeats another index, so it is left out.").arg(values.index)
                   : Tr::tr("“%1” is left out in %2, where it repeats another index.")
                         .arg(values.index, years);
    case Reason::SwitchedOff:
        break;
    }
    return {};
}

void addPriorNotes(const Assessment& fit, Notes& notes) {
    const std::vector<PriorQuantity> quantities = priorQuantities(fit);
    if (msyIsMostlyPrior(fit))
        notes.warn(Tr::tr("MSY is mostly its prior: the data say little of it, nor of the "
                          "state of the stock. Other priors would give another answer."),
                   quantities.front().path);
    const QString contradicted =
        Tr::tr("The data contradict the prior of “%1”. Check it, and the units of the data.");
    for (const PriorQuantity& quantity : std::span(quantities).subspan(1)) {
        if (quantity.prior.isContradictedBy(fit.posterior->spreadOf(quantity.of), 2))
            notes.warn(contradicted.arg(quantity.label), quantity.path);
    }
}

void addModelNotes(const Assessment& fit, Notes& notes) {
    if (const Interval k = *fit.estimates.at(Estimated::Capacity).interval;
        k.high > vagueSize * k.low)
        notes << Tr::tr(
            "The data cannot tell the size of the stock. An index counts as relative unless it has "
            "a catchability q: give one to any survey of the true biomass.");
    if (const double sigma = fit[Estimated::Sigma]; sigma > largeProcessError)
        notes << Tr::tr("The process error is large (σ = %1). MSY is that of a stock with no bad "
                        "years, and a constant catch of it may not last: see the projection.")
                     .arg(formatNumber(sigma, 2));
    if (fit[Estimated::GrowthRate] > overshootingRate)
        notes << Tr::tr("The growth rate is so high that a step of a whole year overshoots. This "
                        "model describes such a stock only roughly.");
}

} // namespace

std::vector<PriorQuantity> priorQuantities(const Assessment& fit) {
    const StateSpaceDesign& design = fit.posterior->design;
    const Prior msy{
        Production{design.growthRate.median, design.capacity.median, design.shape}.msy(),
        std::hypot(design.growthRate.logDeviation, design.capacity.logDeviation)};
    std::vector<PriorQuantity> all;
    const auto add = [&](Estimated quantity, const Prior& prior, const Posterior::Quantity& of,
                         const char* path) {
        const EstimateName name = nameOf(quantity, fit.scenario);
        all.push_back({name.label, name.unit, prior, of, path});
    };
    using enum Estimated;
    add(
        Msy, msy, [](const auto& draw) { return draw.production.msy(); }, "prior.k");
    add(
        GrowthRate, design.growthRate, [](const auto& draw) { return draw.production.r; },
        "prior.r");
    add(
        Capacity, design.capacity, [](const auto& draw) { return draw.production.k; }, "prior.k");
    add(Sigma, design.processError, &StockDraw::processError, "prior.sigma");
    if (!design.initialFraction)
        add(Start, usualInitialFraction, &StockDraw::initialFraction,
            "dynamic.initial_biomass_fraction");
    for (std::size_t index = 0; index < design.indices.size(); ++index) {
        const FittedIndex& own = design.indices[index];
        all.push_back({Tr::tr("Error of %1, τ").arg(own.name),
                       {},
                       own.error,
                       [index](const StockDraw& draw) { return draw.indexErrors[index]; },
                       own.entry ? QString("index.%1.tau").arg(*own.entry + 1) : "prior.tau"});
        if (own.catchability)
            all.push_back({Tr::tr("Catchability of %1, q").arg(own.name),
                           {},
                           *own.catchability,
                           [index](const StockDraw& draw) { return draw.catchabilities[index]; },
                           QString("index.%1.q").arg(own.entry.value_or(0) + 1)});
    }
    return all;
}

QStringList footnotesOf(const Assessment& fit) {
    QStringList unlearnt;
    for (const PriorQuantity& quantity : priorQuantities(fit)) {
        if (quantity.prior.dominates(fit.posterior->spreadOf(quantity.of)))
            unlearnt << quantity.label;
    }
    QStringList footnotes;
    if (!unlearnt.isEmpty())
        footnotes << Tr::tr("These are mostly their priors, since the data say little of them: %1.")
                         .arg(unlearnt.join("; "));
    const StateSpaceDesign& design = fit.posterior->design;
    const std::vector<int>& indexed = fit.fittedYears;
    if (indexed.front() > design.firstYear || indexed.back() < design.lastYear())
        footnotes << Tr::tr("The indices run from %1 to %2. In the other years the biomass rests "
                            "on the catches alone.")
                         .arg(indexed.front())
                         .arg(indexed.back());
    return footnotes;
}

Notes stateSpaceWarnings(const Assessment& fit) {
    Notes notes = dataCautions(fit);
    for (const LeftOutValues& values : fit.leftOut)
        notes << leftOutText(values);
    if (!fit.hasMsy())
        return notes << cautionsOf(fit);
    addPriorNotes(fit, notes);
    notes << cautionsOf(fit);
    addModelNotes(fit, notes);
    return notes;
}

// Catches alone rule out a small MSY, which narrows its interval even if no index says anything.
// The top of the interval is then still the prior's.
bool msyIsMostlyPrior(const Assessment& fit) {
    constexpr double deviationsTo95 = 1.645;
    const Prior prior = priorQuantities(fit).front().prior;
    const Spread msy = fit.posterior->msy();
    return prior.dominates(msy) ||
           std::log(msy.high90 / msy.median) > 2.0 / 3 * deviationsTo95 * prior.logDeviation;
}

} // namespace pesca::surplus
