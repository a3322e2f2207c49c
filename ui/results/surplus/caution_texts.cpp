#include "ui/results/surplus/wording.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"

namespace pesca::surplus {

QString cautionText(const Caution& caution, const Scenario& scenario,
                    const std::optional<Optimum>& optimum) {
    const QString years = listYears(caution.years);
    const QString value = formatNumber(caution.value);
    const QString share = formatFixed(100 * caution.value, 0) + '%';
    switch (caution.kind) {
    case CautionKind::ImplausibleUnit:
        return Tr::tr("A catch of %1 is more than the whole world lands. Check the catch unit.")
            .arg(biomassUnit(scenario).format(caution.value));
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
    case CautionKind::UnknownExcluded:
        return Tr::tr("Switched off, but not in the data: %1.").arg(years);
    case CautionKind::CpueRises:
        return Tr::tr("CPUE rises with effort, so the catch curve has no maximum and there is no "
                      "MSY. The environment or better gear may hide the effect of fishing.");
    case CautionKind::CpueConstant:
        return Tr::tr("CPUE does not fall with effort, so the catch curve has no maximum and there "
                      "is no MSY.");
    case CautionKind::NoDepletion:
        return Tr::tr("The catches leave no mark on CPUE, so K runs to its bound: the stock could "
                      "be of any size, and there is no MSY. If the stock was recovering, lower the "
                      "starting biomass.");
    case CautionKind::GrowthRateAtBound:
        return Tr::tr("The growth rate r stopped at its bound of %1: the data cannot tell a large, "
                      "slow stock from a small, fast one.")
            .arg(value);
    case CautionKind::ShapeAtBound:
        return Tr::tr("The shape p stopped at its bound of %1: the data do not determine it. Set "
                      "it, or use Schaefer's or Fox's model.")
            .arg(formatFixed(caution.value, 0));
    case CautionKind::StockExhausted:
        return Tr::tr("The fit stopped at a bound: the last catch takes the whole stock.");
    case CautionKind::FewYears:
        return Tr::tr("Only %1 years are in the fit: too few to rely on. Ten or more are needed.")
            .arg(value);
    case CautionKind::BeyondObservedEffort:
        return Tr::tr("The effort at MSY (%1) lies beyond the highest observed (%2). The top of "
                      "the curve is an extrapolation, so these data do not determine MSY well.")
            .arg(formatNumber(optimum->effort), value);
    case CautionKind::MethodsDisagree:
        return Tr::tr("The methods disagree: the dynamic one gives an MSY of %1 for the same data.")
            .arg(value);
    case CautionKind::NoUpperLimit:
        return Tr::tr("%1 of the bootstrap replicates have no MSY, so the data set no upper limit "
                      "to it.")
            .arg(share);
    case CautionKind::WideInterval:
        return Tr::tr("MSY is poorly determined: the top of its interval is %1 times the bottom.")
            .arg(formatNumber(caution.value, 2));
    case CautionKind::ReplicatesAtBound:
        return Tr::tr("In %1 of the bootstrap replicates r stopped at a bound, so the intervals "
                      "and probabilities are only rough.")
            .arg(share);
    case CautionKind::PoorFit:
        return Tr::tr("The model explains only %1 of the variation in CPUE.").arg(share);
    case CautionKind::ResidualRuns:
        return Tr::tr("The residuals come in runs (autocorrelation %1): the model misses a trend, "
                      "and the intervals are too narrow.")
            .arg(formatFixed(caution.value, 2));
    case CautionKind::FailedReplicates:
        return Tr::tr("%1 of the bootstrap fits did not converge, and were left out.").arg(share);
    case CautionKind::ExactFit:
        return Tr::tr("The data lie exactly on the fitted curve, as no real data do, so they give "
                      "no interval and no probability.");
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
        return Tr::tr("no MSY: CPUE does not fall with effort");
    case CautionKind::NoDepletion:
        return Tr::tr("no MSY: K at its bound");
    case CautionKind::GrowthRateAtBound:
        return Tr::tr("r at its bound");
    case CautionKind::ShapeAtBound:
        return Tr::tr("p at its bound");
    case CautionKind::StockExhausted:
        return Tr::tr("stock exhausted");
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

Note cautionNote(const Caution& caution, const Scenario& scenario,
                 const std::optional<Optimum>& optimum) {
    return {caution.forbidsUse() ? Grade::Implausible : Grade::TakeCare,
            cautionText(caution, scenario, optimum)};
}

Notes warningsOf(const Assessment& assessment) {
    Notes warnings;
    for (const Caution& caution : cautionsOf(assessment))
        warnings << cautionNote(caution, assessment.scenario, assessment.optimum);
    if (!assessment.scenario.indices.empty())
        warnings << Note{Grade::Information,
                         Tr::tr("Only the state-space method uses the abundance indices."),
                         "method"};
    return warnings;
}

QString boundCaption(const Assessment& assessment) {
    return assessment.determinesMsy() ? QString() : stoppedAtBoundCaption();
}

QString stoppedAtBoundCaption() {
    return Tr::tr("The fit stopped at a bound, and is not reliable.");
}

} // namespace pesca::surplus
