#include "ui/results/surplus/wording.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"

namespace pesca::surplus {

QString cautionText(const Caution& caution, const std::optional<Optimum>& optimum) {
    const QString years = listYears(caution.years);
    const QString value = formatNumber(caution.value);
    const QString share = formatFixed(100 * caution.value, 0) + '%';
    switch (caution.kind) {
    case CautionKind::CpueRescaled:
        return Tr::tr("CPUE is not in units of catch per effort, so it was multiplied by %1 to "
                      "match them.")
            .arg(value);
    case CautionKind::InconsistentYears:
        return Tr::tr("The catch differs from effort × CPUE by more than 5% in %1. Check those "
                      "rows: the equilibrium method fits effort and CPUE, and the dynamic one "
                      "catch and CPUE.")
            .arg(years);
    case CautionKind::IncompleteYears:
        return Tr::tr("Left out for lack of data: %1.").arg(years);
    case CautionKind::ZeroCpueYears:
        return Tr::tr("A CPUE of zero has no logarithm, so it was left out: %1.").arg(years);
    case CautionKind::CpueRises:
        return Tr::tr("CPUE rises with effort, so the catch curve has no maximum and there is no "
                      "MSY. The environment or better gear may hide the effect of fishing.");
    case CautionKind::CpueConstant:
        return Tr::tr("CPUE does not fall with effort, so the catch curve has no maximum and there "
                      "is no MSY.");
    case CautionKind::CpueUnexplained:
        return Tr::tr(
            "The catches do not explain the changes in CPUE, so the dynamic fit gives no "
            "MSY. If it is a survey's biomass, fit it as an index by the state-space method.");
    case CautionKind::NotConverged:
        return Tr::tr(
            "The fit did not converge, so it gives no estimate. Look for a wrong value, for "
            "indices that disagree, and for settings or priors that the catches contradict.");
    case CautionKind::NoDepletion:
        return Tr::tr("The catches leave no mark on CPUE, so K runs to its bound: the stock could "
                      "be of any size, and there is no MSY.");
    case CautionKind::GrowthRateAtBound:
        return Tr::
            tr("The growth rate r stopped at its bound of %1: the data cannot tell a large, "
               "slow stock from a small, fast one. The state-space method can, with a prior on r.")
                .arg(value);
    case CautionKind::ShapeAtBound:
        return Tr::tr("The shape p stopped at its bound of %1: the data do not determine it. Set "
                      "it, or use Schaefer's or Fox's model.")
            .arg(maxShape);
    case CautionKind::StockExhausted:
        return Tr::tr("The fit stopped at a bound: the last catch takes the whole stock.");
    case CautionKind::StartAtBound:
        return Tr::tr("The starting biomass stopped at its bound of %1: the data cannot tell how "
                      "large the unfished stock is. Set the starting biomass, or use the "
                      "state-space method.")
            .arg(units::percent().format(minInitialFraction));
    case CautionKind::FewYears:
        return Tr::tr("only %1 years are in the fit").arg(value);
    case CautionKind::BeyondObservedEffort:
        return Tr::tr("the effort at MSY (%1) lies beyond the highest observed (%2)")
            .arg(formatNumber(optimum->effort), value);
    case CautionKind::NoUpperLimit:
        return Tr::tr("they set no upper limit to it");
    case CautionKind::WideInterval:
        return Tr::tr("the top of its interval is %1 times the bottom")
            .arg(formatNumber(caution.value, 2));
    case CautionKind::ReplicatesAtBound:
        return Tr::tr("r stops at a bound in %1 of the bootstrap replicates").arg(share);
    case CautionKind::PoorFit:
        return Tr::tr("the model explains only %1 of the variation in CPUE").arg(share);
    case CautionKind::ResidualRuns:
        return Tr::tr("the residuals come in runs, so the model misses a trend");
    case CautionKind::FailedReplicates:
        return Tr::tr("%1 of the bootstrap fits did not converge").arg(share);
    case CautionKind::FellToFox:
        return Tr::tr(
            "The shape p stopped at its bound of 0, so the figures are those of Fox's model.");
    case CautionKind::ExactFit:
        return Tr::tr("The data lie exactly on the fitted curve, as no real data do, so they give "
                      "no interval and no probability.");
    case CautionKind::MethodsDisagree:
        return Tr::tr("The methods disagree: the dynamic one gives an MSY of %1 for the same data.")
                   .arg(value) +
               (caution.value < optimum->msy ? ' ' + cautionText({CautionKind::AssumesEquilibrium})
                                             : QString());
    case CautionKind::AssumesEquilibrium:
        return Tr::tr("The equilibrium method overestimates MSY for a stock that is being fished "
                      "down.");
    }
    return {};
}

QString cautionTag(const Caution& caution) {
    switch (caution.kind) {
    case CautionKind::CpueRises:
    case CautionKind::CpueConstant:
        return Tr::tr("CPUE does not fall with effort");
    case CautionKind::CpueUnexplained:
        return Tr::tr("the catches do not explain CPUE");
    case CautionKind::NotConverged:
        return Tr::tr("the fit did not converge");
    case CautionKind::NoDepletion:
        return Tr::tr("K at its bound");
    case CautionKind::GrowthRateAtBound:
        return Tr::tr("r at its bound");
    case CautionKind::ShapeAtBound:
    case CautionKind::FellToFox:
        return Tr::tr("p at its bound");
    case CautionKind::StockExhausted:
        return Tr::tr("stock exhausted");
    case CautionKind::StartAtBound:
        return Tr::tr("the start at its bound");
    case CautionKind::FewYears:
        return Tr::tr("too few years");
    case CautionKind::BeyondObservedEffort:
        return Tr::tr("beyond the observed effort");
    case CautionKind::NoUpperLimit:
        return Tr::tr("no upper limit");
    case CautionKind::WideInterval:
        return Tr::tr("wide interval");
    case CautionKind::PoorFit:
        return Tr::tr("poor fit");
    case CautionKind::ResidualRuns:
        return Tr::tr("residuals in runs");
    case CautionKind::FailedReplicates:
        return Tr::tr("failed replicates");
    default:
        return {};
    }
}

Notes notesOf(const std::vector<Caution>& cautions, const std::optional<Optimum>& optimum) {
    QStringList doubts;
    QStringList others;
    for (const Caution& caution : cautions)
        (caution.doubtsMsy() ? doubts : others) << cautionText(caution, optimum);
    if (!doubts.isEmpty())
        others.prepend(Tr::tr("These data do not determine MSY well: %1.").arg(doubts.join("; ")));
    return others;
}

Notes warningsOf(const Assessment& assessment) {
    Notes warnings = notesOf(cautionsOf(assessment), assessment.optimum);
    if (!assessment.scenario.indices.empty())
        warnings << Note{Grade::Information,
                         Tr::tr("Only the state-space method uses the abundance indices."),
                         "method"};
    return warnings;
}

Answer undeterminedAnswer(const Scenario& scenario, const QString& label, const Caution& cause) {
    return {fitName(scenario.model, scenario.method),
            {{.label = label, .value = Tr::tr("Not determined"), .verdict = {cautionTag(cause)}}}};
}

} // namespace pesca::surplus
