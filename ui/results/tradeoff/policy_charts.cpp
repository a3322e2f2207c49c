#include "ui/results/tradeoff/policy_charts.h"

#include "core/common/number_text.h"
#include "core/tradeoff/analyses/quota_curves.h"
#include "core/tradeoff/plausibility.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

// These two are in the order of Quantity.
constexpr std::array quantityIds{"adults",   "juveniles", "catch",      "profit",
                                 "fraction", "mortality", "environment"};

std::array<Axis, quantityCount> quantityAxes() {
    return {{{Tr::tr("Adult biomass"), units::millionTonnes()},
             {Tr::tr("Juvenile biomass"), units::millionTonnes()},
             {Tr::tr("Catch"), units::millionTonnesPerSeason()},
             {Tr::tr("Profit"), units::millionUsdPerSeason()},
             {Tr::tr("Fraction harvested"), {Tr::tr("per season")}},
             {Tr::tr("Natural mortality"), {Tr::tr("per season")}},
             {Tr::tr("Environment Q"), {Tr::tr("high is bad")}}}};
}

Curve quotaCurve(const Scenario& scenario, const Policy& policy, int index, double unfishedAdultsT,
                 const CurveConditions& conditions = {}) {
    Curve curve{.name = policy.name, .style = seriesStyle(index)};
    const double most =
        1.2 * std::max({unfishedAdultsT, scenario.referencePoints.targetBiomassT, 1.0});
    for (const double adults : evenlySpaced(0, most, 121))
        curve.points.push_back({adults, quotaAt(scenario, policy, adults, conditions)});
    return curve;
}

// A curve hides what a formula does with the season, the climate, the last quota or the juveniles,
// so a second one varies the first of these that it reads.
std::optional<std::pair<QString, CurveConditions>> otherConditions(const Scenario& scenario,
                                                                   const Rule& rule) {
    if (reads(rule, formula::Season))
        return {{Tr::tr("Season %1").arg(halfOfYear(scenario.simulatedStock(), 1) + 1),
                 {.isOtherSeason = true}}};
    if (constexpr double warm = 1.5; reads(rule, formula::Climate))
        return {{"Q = " + formatNumber(warm), {.q = warm}}};
    if (const double lastT = roundedTo(scenario.referencePoints.targetBiomassT / 3, 1);
        reads(rule, formula::LastQuota))
        return {{Tr::tr("After %1").arg(formatTonnes(lastT)), {.lastQuotaT = lastT}}};
    if (constexpr double many = 0.6; reads(rule, formula::Juveniles))
        return {
            {Tr::tr("%1 juveniles").arg(units::percent().format(many)), {.juvenileShare = many}}};
    return {};
}

Panel emptyQuotaPanel(const Scenario& scenario) {
    return {.x = axisWithZero(Tr::tr("Adult biomass"), units::millionTonnes()),
            .y = axisWithZero(Tr::tr("Quota"), units::millionTonnesPerSeason()),
            .guides = referenceGuides(scenario, Qt::Vertical)};
}

// Small panels have no room for a label up their side.
void moveLabelToTitle(Panel& panel) {
    panel.title = panel.y.unit.heading(panel.y.label);
    panel.y.label.clear();
}

} // namespace

std::vector<Guide> referenceGuides(const Scenario& scenario, Qt::Orientation orientation) {
    return {{Tr::tr("Limit biomass"),
             orientation,
             scenario.referencePoints.limitBiomassT,
             {QColor(0xB0, 0x1E, 0x1E), Qt::DashLine, 1.2}},
            {Tr::tr("Target biomass"),
             orientation,
             scenario.referencePoints.targetBiomassT,
             {palette::ink, Qt::DotLine, 1.2}}};
}

Chart trajectoriesChart(const Scenario& scenario, const QString& environment, const Policy& policy,
                        int index, const Trajectories& trajectories, bool showsAll) {
    const auto seasons = int(trajectories.front().spread.size());
    const auto startYear = scenario.simulatedStock().startYear;
    const double first =
        startYear ? *startYear + 0.5 * halfOfYear(scenario.simulatedStock(), 0) : 0;
    const std::vector<double> years = evenlySpaced(first, first + 0.5 * (seasons - 1), seasons);
    const Axis time{.label = startYear ? Tr::tr("Season") : Tr::tr("Years"),
                    .min = years.front(),
                    .max = years.back(),
                    .format = startYear ? TickFormat::Season : TickFormat::Number};

    Chart chart{.id = "trajectories",
                .title = titleIn(Tr::tr("“%1” over time").arg(policy.name), environment),
                .columns = showsAll ? 4 : 3,
                .sharesX = true};
    const auto axes = quantityAxes();
    for (int quantity = 0; quantity < quantityCount; ++quantity) {
        constexpr std::array main{Quantity::Adults, Quantity::Catch, Quantity::Profit};
        if (!showsAll && std::ranges::count(main, Quantity(quantity)) == 0)
            continue;
        Panel panel{.x = time, .y = axes[quantity], .id = quantityIds[quantity]};
        panel.y.includesZero = true;
        for (const std::vector<double>& run : trajectories[quantity].singleRuns) {
            if (showsAll && (run != trajectories[quantity].singleRuns.back() ||
                             run != trajectories[quantity].singleRuns.front()))
                panel.curves.push_back(
                    {.name = Tr::tr("Single runs"),
                     .points = zipPoints(years, run),
                     .style = {.color = translucent(palette::ink, 0.2), .width = 0.6},
                     .pickable = false});
        }
        addSpread(panel, years, trajectories[quantity].spread,
                  {.color = seriesStyle(index).color, .width = 1});
        if (Quantity(quantity) == Quantity::Adults)
            panel.guides = referenceGuides(scenario, Qt::Horizontal);
        moveLabelToTitle(panel);
        chart.panels.push_back(std::move(panel));
    }

    chart.caption = describeRule(policy.rule) + '.';
    if (const QString formula = spellFormula(policy.rule); !formula.isEmpty())
        chart.caption = "F = " + formula +
                        (ruleParameters(policy.rule).empty() ? QString() : "  —  " + chart.caption);
    if (scenario.economy.discountFactor < 1)
        chart.caption += ' ' + Tr::tr("Profit is not discounted here.");
    return chart;
}

Chart ruleChart(const Scenario& scenario, int policy) {
    const double reachT =
        unfishedStock(scenario).value_or(startState(scenario.simulatedStock())).adults / 1.2;
    Panel panel = emptyQuotaPanel(scenario);
    panel.y.label.clear();
    panel.guides.clear();
    panel.curves = {quotaCurve(scenario, scenario.policies[policy], policy, reachT)};
    panel.curves.back().name = Tr::tr("As set");
    panel.curves.back().style.line = Qt::SolidLine;
    if (const auto other = otherConditions(scenario, scenario.policies[policy].rule))
        panel.curves.push_back(
            {other->first,
             quotaCurve(scenario, scenario.policies[policy], policy, reachT, other->second).points,
             {seriesStyle(policy).color, Qt::DotLine}});
    else
        panel.curves.back().name.clear();
    return {"rule", units::millionTonnes().heading(Tr::tr("Quota")), {panel}};
}

Chart quotaChart(const Scenario& scenario, std::span<const Policy> policies,
                 double unfishedAdultsT) {
    Panel panel = emptyQuotaPanel(scenario);
    for (const Policy& policy : policies) {
        const auto index = std::ranges::find(scenario.policies, policy.name, &Policy::name) -
                           scenario.policies.begin();
        panel.curves.push_back(quotaCurve(scenario, policy, int(index), unfishedAdultsT));
    }
    Chart chart{.id = "quota",
                .title = Tr::tr("Each rule's quota against biomass"),
                .panels = {panel},
                .caption = Tr::tr(
                    "For Q = 1, and a stock with the mean weight and share of juveniles of the "
                    "starting one. Any cap applies, but no limit on the change of quota.")};
    if (std::ranges::any_of(policies, [](const Policy& policy) {
            return reads(policy.rule, formula::Season) || reads(policy.rule, formula::LastQuota);
        }))
        chart.caption +=
            ' ' + Tr::tr("Formulas are drawn for season %1, with no quota a year before.")
                      .arg(halfOfYear(scenario.simulatedStock(), 0) + 1);
    return chart;
}

} // namespace pesca::tradeoff
