#include "core/surplus/equilibrium_fit.h"

#include "core/common/tr.h"
#include "core/statistics/least_squares.h"

namespace pesca::surplus {
namespace {

constexpr std::size_t fewestRegressionYears = 3;
/// A relative change below this is rounding error.
constexpr double negligible = 1e-10;

} // namespace

double EquilibriumCurve::cpueAt(double effort) const {
    return model == Model::Fox ? std::exp(lineAt(effort)) : lineAt(effort);
}

double EquilibriumCurve::effortAtMsy() const {
    const double effort = model == Model::Fox ? -1 / slope : -intercept / (2 * slope);
    return slope < 0 && effort > 0 && std::isfinite(effort * cpueAt(effort)) ? effort : HUGE_VAL;
}

EquilibriumCurve regress(Model model, std::span<const double> effort,
                         std::span<const double> response) {
    Numbers design;
    for (const double value : effort)
        design.insert(design.end(), {1, value});
    const auto line = fitLinear({2, design}, {response.begin(), response.end()});
    if (!line)
        return {model, NAN, NAN};
    // A constant CPUE must not get a slope of −1e-18, and with it an enormous MSY.
    if (std::abs(line->coefficients[1]) * standardDeviation(effort) <
        negligible * (model == Model::Fox ? 1 : mean(response)))
        return {model, 0, mean(response)};
    return {model, line->coefficients[1], line->coefficients[0]};
}

EquilibriumFit fitEquilibrium(const History& history, Model model) {
    EquilibriumFit fit;
    std::vector<double> response;
    for (const Observation& year : history.years) {
        if (year.switchedOff || !year.effort || !year.cpue ||
            (model == Model::Fox && *year.cpue == 0))
            continue;
        fit.years.push_back(year.year);
        fit.effort.push_back(*year.effort);
        response.push_back(model == Model::Fox ? std::log(*year.cpue) : *year.cpue);
    }
    if (response.size() < fewestRegressionYears)
        throw Unfittable([count = response.size()] {
            return Tr::tr("Too few years: the equilibrium method needs at least %1 with two "
                          "of catch, effort and CPUE, and has %2. Add data, or switch years "
                          "back on.")
                .arg(fewestRegressionYears)
                .arg(count);
        });
    if (standardDeviation(fit.effort) <= negligible * mean(fit.effort))
        throw Unfittable([] {
            return Tr::tr("Effort is the same in every year, so the data cannot tell how "
                          "CPUE responds to it. Add years with another effort.");
        });

    fit.curve = regress(model, fit.effort, response);
    for (std::size_t i = 0; i < response.size(); ++i)
        fit.residuals.push_back(response[i] - fit.curve.lineAt(fit.effort[i]));
    if (fit.curve.slope != 0)
        fit.rSquared =
            1 - std::pow(standardDeviation(fit.residuals) / standardDeviation(response), 2);
    if (!std::isfinite(fit.rSquared + fit.curve.slope + fit.curve.intercept))
        throw Unfittable([] {
            return Tr::tr("The values are too large or too small to fit. Check the data, or "
                          "give them in other units.");
        });
    return fit;
}

} // namespace pesca::surplus
