#include "core/tradeoff/calibration/growth.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/transformed.h"

namespace pesca::calibration {
namespace {

constexpr double seasonYears = 0.5;
constexpr Interval searchedRho{1e-3, 2};
constexpr double mostAlpha = 10; // times the largest weight

// Ford's line taken n times, for any n: ρⁿ·w + α·(1 − ρⁿ)/(1 − ρ).
double fordSteps(double weight, double alpha, double rho, double years) {
    const double steps = years / seasonYears;
    const double logRho = std::log(rho);
    return std::exp(steps * logRho) * weight +
           alpha * (logRho == 0 ? steps : std::expm1(steps * logRho) / std::expm1(logRho));
}

std::optional<Regression> regressOnEarlierWeights(const GrowthFit& fit) {
    Numbers later;
    Numbers earlier;
    for (std::size_t index = 1; index < fit.weights.size(); ++index) {
        later.push_back(fit.weights[index].weightG);
        earlier.insert(earlier.end(), {fit.largestWeightG, fit.weights[index - 1].weightG});
    }
    return fitLinear({2, earlier}, later);
}

double curveWeight(const GrowthFit& fit, const Numbers& coefficients, double ageYears) {
    const WeightAtAge& first = fit.weights.front();
    return fordSteps(fit.curve ? first.weightG : std::exp(coefficients[2]),
                     coefficients[0] * fit.largestWeightG, coefficients[1],
                     ageYears - first.ageYears);
}

// A sampled weight's error would bias a regression on it, so the curve is fitted to the ages. The
// error grows with the weight, hence the logarithms.
std::optional<Regression> fitWeightOnAge(const GrowthFit& fit, const Job& job) {
    const Numbers logWeights =
        transformed(fit.weights, [](const WeightAtAge& at) { return std::log(at.weightG); });
    const auto predict = [&](const Numbers& coefficients) {
        return transformed(fit.weights, [&](const WeightAtAge& at) {
            return std::log(
                std::max(curveWeight(fit, coefficients, at.ageYears), 1e-9 * fit.largestWeightG));
        });
    };
    // The start covers most of the way to the largest weight over the ages given.
    const double steps = (fit.weights.back().ageYears - fit.weights.front().ageYears) / seasonYears;
    const double rho = std::max(std::pow(0.25, 1 / steps), 0.1);
    return fitCurve({predict,
                     {1 - rho, rho, logWeights.front()},
                     {-mostAlpha, searchedRho.low, -HUGE_VAL},
                     {mostAlpha, searchedRho.high, HUGE_VAL}},
                    logWeights, job);
}

QString describeGrowth(const GrowthFit& fit) {
    const QString first = formatNumber(fit.weights.front().ageYears);
    const QString last = formatNumber(fit.weights.back().ageYears);
    if (!fit.curve)
        return Tr::tr("Ford growth fitted to the weights of %1, at ages %2 to %3.")
            .arg(withoutFolders(fit.source), first, last);
    return Tr::tr("Ford line through ages %1 to %2 of a von Bertalanffy curve: L∞ %3 cm, K %4, t₀ "
                  "%5, and weight %6·L^%7 g.")
        .arg(first, last, formatEditable(fit.curve->lInfinityCm),
             formatEditable(fit.curve->kPerYear), formatEditable(fit.curve->t0Years),
             formatEditable(fit.curve->weightA), formatEditable(fit.curve->weightB));
}

} // namespace

double VonBertalanffy::weightG(double ageYears) const {
    const double length = -lInfinityCm * std::expm1(-kPerYear * (ageYears - t0Years));
    return weightA * std::pow(std::max(length, 0.0), weightB);
}

Fitted GrowthFit::weightAt(double ageYears) const {
    return regression.estimate(
        [&](const Numbers& coefficients) { return curveWeight(*this, coefficients, ageYears); });
}

GrowthFit fitFordLine(GrowthFit fit, const Job& job) {
    if (fit.weights.size() < 3)
        throw InputError(Tr::tr("%1 gives weights at %2 ages, and Ford's line needs at least 3.")
                             .arg(fit.source, QString::number(fit.weights.size())));
    if (fit.weights.size() > limits::timeSteps)
        throw InputError(Tr::tr("%1 has more different ages than the limit of %2.")
                             .arg(fit.source, QString::number(limits::timeSteps)));
    fit.largestWeightG = std::ranges::max(fit.weights, {}, &WeightAtAge::weightG).weightG;
    const auto regression = fit.curve ? regressOnEarlierWeights(fit) : fitWeightOnAge(fit, job);
    if (!regression || regression->coefficients[1] < searchedRho.low + 1e-6)
        throw InputError(Tr::tr("The weights of %1 do not rise with age, so they give no Ford "
                                "line. Check the columns.")
                             .arg(fit.source));
    fit.regression = *regression;
    if (fit.curve)
        fit.regression.degreesOfFreedom = 0;
    fit.alphaG =
        fit.regression.coefficient(0).mapped([&](double a) { return a * fit.largestWeightG; });
    fit.rho = fit.regression.coefficient(1);
    if (!fit.curve && (fit.rho.value > searchedRho.high - 1e-6 ||
                       std::abs(fit.regression.coefficients[0]) > mostAlpha - 1e-6)) {
        fit.isDetermined = false;
        fit.obstacle = Tr::tr(
            "The search stopped at a bound, so α and ρ are unknown: these weights "
            "follow no Ford line with ρ below 2. Add older ages, or leave out the youngest.");
        return fit;
    }
    if (Range{fit.weights.front().ageYears - 1e-9, fit.weights.back().ageYears + 1e-9}.contains(
            juvenileAgeYears))
        fit.juvenileWeightG = fit.weightAt(juvenileAgeYears).value;
    if (fit.alphaG.value < 0 || fit.rho.value > searchedRho.high - 1e-6 ||
        fit.weights.back().weightG <= fit.weights.front().weightG)
        fit.obstacle = Tr::tr("These weights do not follow a Ford line that the model can use: "
                              "they must rise with age, with α not below 0 and ρ below 2.");
    else if (fit.rho.value >= 1)
        fit.warnings << Tr::tr("ρ is 1 or more, so growth never slows. Add older ages, or leave "
                               "out the youngest.");
    if (!fit.curve && fit.regression.degreesOfFreedom == 0)
        fit.warnings << Tr::tr("Three ages fix the line exactly, so it has no intervals.");
    if (!fit.juvenileWeightG)
        fit.warnings << Tr::tr("The ages do not span 0.75 years, so the juvenile weight is not "
                               "estimated.");
    return fit;
}

GrowthFit fitGrowth(const VonBertalanffy& curve, const Job& job) {
    GrowthFit fit{.source = Tr::tr("the von Bertalanffy curve"), .curve = curve};
    const double seasons = (curve.oldestAgeYears - juvenileAgeYears) / seasonYears + 1e-9;
    for (int season = 0; season <= std::min<double>(seasons, limits::timeSteps); ++season) {
        const double age = juvenileAgeYears + season * seasonYears;
        fit.weights.push_back({age, curve.weightG(age)});
    }
    return fitFordLine(std::move(fit), job);
}

double adultWeightG(const tradeoff::Growth& growth) {
    const tradeoff::Model model(growth, {.fraction = 0}, {});
    tradeoff::State<double> fish{0, 0, growth.juvenileWeightG * tradeoff::tonnesPerGram};
    for (const int half : {0, 1})
        fish = model.grow(fish, 1.0, 1.0, 0.0, model.biology(half));
    return fish.adults / tradeoff::tonnesPerGram;
}

tradeoff::Scenario withGrowth(tradeoff::Scenario scenario, const GrowthFit& fit) {
    if (!fit.obstacle.isEmpty())
        throw InputError(fit.obstacle);
    QStringList keys{"growth.ford_alpha_g", "growth.ford_rho"};
    scenario.growth.fordAlphaG = fit.alphaG.value;
    scenario.growth.fordRho = fit.rho.value;
    if (fit.juvenileWeightG) {
        scenario.growth.juvenileWeightG = *fit.juvenileWeightG;
        keys << "growth.juvenile_weight_g";
    }
    recordSource(scenario.about, keys, describeGrowth(fit));
    return scenario;
}

} // namespace pesca::calibration
