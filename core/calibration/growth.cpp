#include "core/calibration/growth.h"

#include "core/calibration/sources.h"
#include "core/common/number_text.h"

namespace pesca::calibration {
namespace {

constexpr double seasonYears = 0.5;
constexpr Interval searchedRho{1e-3, 2};

// Ford's line taken n times, for any n: ρⁿ·w + α·(1 − ρⁿ)/(1 − ρ).
double fordSteps(double weight, double alpha, double rho, double years) {
    const double steps = years / seasonYears;
    const double logRho = std::log(rho);
    return std::exp(steps * logRho) * weight +
           alpha * (logRho == 0 ? steps : std::expm1(steps * logRho) / std::expm1(logRho));
}

std::optional<Regression> regress(const GrowthFit& fit, const Job& job) {
    const std::vector<WeightAtAge>& weights = fit.weights;
    Numbers later;
    std::vector<Numbers> earlier;
    Numbers gaps;
    for (std::size_t index = 1; index < weights.size(); ++index) {
        later.push_back(weights[index].weightG);
        earlier.push_back({fit.largestWeightG, weights[index - 1].weightG});
        gaps.push_back(weights[index].ageYears - weights[index - 1].ageYears);
    }
    if (std::ranges::all_of(gaps, [](double gap) { return std::abs(gap - seasonYears) < 1e-9; }))
        return fitLinear(earlier, later);
    const auto predict = [&](const Numbers& coefficients) {
        Numbers expected;
        for (std::size_t index = 0; index < gaps.size(); ++index)
            expected.push_back(fordSteps(weights[index].weightG,
                                         coefficients[0] * fit.largestWeightG, coefficients[1],
                                         gaps[index]));
        return expected;
    };
    return fitCurve({predict, {0.2, 0.8}, {-10, searchedRho.low}, {10, searchedRho.high}}, later,
                    job);
}

// Between two ages it follows the shape of the fitted growth, and passes through both weights.
std::optional<double> juvenileWeight(const GrowthFit& fit) {
    const auto older =
        std::ranges::lower_bound(fit.weights, juvenileAgeYears - 1e-9, {}, &WeightAtAge::ageYears);
    if (older != fit.weights.end() && older->ageYears < juvenileAgeYears + 1e-9)
        return older->weightG;
    if (older == fit.weights.begin() || older == fit.weights.end())
        return {};
    const WeightAtAge& younger = *(older - 1);
    const auto gainBy = [&](double age) {
        return fordSteps(0, 1, fit.rho.value, age - younger.ageYears);
    };
    return std::lerp(younger.weightG, older->weightG,
                     gainBy(juvenileAgeYears) / gainBy(older->ageYears));
}

GrowthFit completed(GrowthFit fit, const Job& job) {
    if (fit.weights.size() < 3)
        throw InputError(Tr::tr("%1 gives weights at %2 ages, and Ford's line needs at least 3.")
                             .arg(fit.source, QString::number(fit.weights.size())));
    if (fit.weights.size() > limits::timeSteps)
        throw InputError(Tr::tr("%1 has more different ages than the limit of %2.")
                             .arg(fit.source, QString::number(limits::timeSteps)));
    fit.largestWeightG = std::ranges::max(fit.weights, {}, &WeightAtAge::weightG).weightG;
    const auto regression = regress(fit, job);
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
    fit.juvenileWeightG = juvenileWeight(fit);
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

QString describeGrowth(const GrowthFit& fit) {
    const QString first = formatNumber(fit.weights.front().ageYears);
    const QString last = formatNumber(fit.weights.back().ageYears);
    if (!fit.curve)
        return Tr::tr("Ford line through the weights of %1, at ages %2 to %3.")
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

Fitted GrowthFit::grown(double weightG, double years) const {
    return regression.estimate([&](const Numbers& coefficients) {
        return fordSteps(weightG, coefficients[0] * largestWeightG, coefficients[1], years);
    });
}

std::vector<WantedColumn> growthColumns() {
    return {wantedColumn(Quantity::Age), wantedColumn(Quantity::Weight)};
}

GrowthFit fitGrowth(const DataTable& table, const Range& ages, const Job& job) {
    std::map<double, Numbers> weightsByAge;
    const Numbers weights = table.numbers("weight");
    const Numbers ageOfRow = table.numbers("age");
    for (std::size_t row = 0; row < weights.size(); ++row) {
        if (ages.contains(ageOfRow[row]))
            weightsByAge[ageOfRow[row]].push_back(weights[row]);
    }
    GrowthFit fit{.source = table.name};
    bool averaged = false;
    for (const auto& [age, ofAge] : weightsByAge) {
        fit.weights.push_back({age, mean(ofAge)});
        averaged = averaged || ofAge.size() > 1;
    }
    if (averaged)
        fit.warnings << Tr::tr("Rows of the same age were averaged.");
    return completed(std::move(fit), job);
}

GrowthFit fitGrowth(const VonBertalanffy& curve, const Job& job) {
    GrowthFit fit{.source = Tr::tr("the von Bertalanffy curve"), .curve = curve};
    const double seasons = (curve.oldestAgeYears - juvenileAgeYears) / seasonYears + 1e-9;
    for (int season = 0; season <= std::min<double>(seasons, limits::timeSteps); ++season) {
        const double age = juvenileAgeYears + season * seasonYears;
        fit.weights.push_back({age, curve.weightG(age)});
    }
    return completed(std::move(fit), job);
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
