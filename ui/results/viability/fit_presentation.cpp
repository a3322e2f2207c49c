#include "ui/results/viability/presentations.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/viability/state_map.h"

namespace pesca::viability {
namespace {

struct QuantityText {
    QString symbol;
    QString name;
    Unit unit;
};

QuantityText textOf(const Scenario& scenario, Quantity quantity) {
    const auto growth = [&](Species species) {
        return Tr::tr("Growth factor of %1").arg(scenario.nameOf(species));
    };
    const auto largest = [&](Species species) {
        return Tr::tr("Largest catch of %1").arg(scenario.nameOf(species));
    };
    const std::vector<QuantityText> inOrder{
        {"R", growth(Species::Prey)},
        {"κ", Tr::tr("Crowding limit"), units::millionTonnes()},
        {"α", Tr::tr("Predation"), units::perMillionTonnes()},
        {"L", growth(Species::Predator)},
        {"β", Tr::tr("Gain from prey"), units::perMillionTonnes()},
        {"Y*", largest(Species::Prey), catchUnit(Species::Prey)},
        {"Z*", largest(Species::Predator), catchUnit(Species::Predator)}};
    return inOrder[int(quantity)];
}

ResultTable estimateTable(const Scenario& scenario, const Fit& fit) {
    ResultTable table{
        .id = "fit",
        .title = Tr::tr("Fitted parameters"),
        .columns = {{Tr::tr("Quantity")},
                    {Tr::tr("Scenario's parameters")},
                    {Tr::tr("Fitted parameters")},
                    {Tr::tr("95% interval, from")},
                    {Tr::tr("95% interval, to")}},
        .note = Tr::tr("The intervals come from %1 bootstrap resamples of the errors. They take "
                       "the model and the observed biomasses as right, so the true uncertainty is "
                       "larger. The largest catches are those at the minimal biomasses.")
                    .arg(scenario.fit.resamples - fit.failedResamples)};
    if (!fit.converged)
        table.note.clear();
    for (const FittedQuantity& one : fit.quantities) {
        const QuantityText text = textOf(scenario, one.quantity);
        const double scale = text.unit.scale;
        const auto cell = [&](double value) {
            return one.quantity == Quantity::Kappa && value >= fit.mostKappa
                       ? Cell(Tr::tr("%1 or more").arg(formatNumber(value / scale, 4)))
                       : Cell(value / scale);
        };
        table.rows.push_back({text.unit.heading(text.name + ", " + text.symbol),
                              one.inScenario / scale,
                              one.hasValue() ? cell(one.fitted) : Cell(causeOf(one.status)),
                              fit.hasInterval(one) ? cell(one.interval.low) : Cell(),
                              fit.hasInterval(one) ? cell(one.interval.high) : Cell()});
    }
    table.rows.push_back({Tr::tr("Sum of squared log errors"),
                          toCell(fit.scenarioHindcast.criterion()),
                          toCell(fit.hindcast.criterion()), Cell(), Cell()});
    return table;
}

Chart resampleChart(const Scenario& scenario, const Fit& fit) {
    Chart chart{.id = "fit-uncertainty",
                .title = Tr::tr("How well the series determines each quantity"),
                .columns = 3,
                .caption = Tr::tr("The bars count the bootstrap refits within the 95% interval.")};
    for (const FittedQuantity& one : fit.quantities) {
        if (!fit.hasInterval(one))
            continue;
        const QuantityText text = textOf(scenario, one.quantity);
        Panel panel{
            .x = {text.symbol, text.unit},
            .y = {.min = 0, .format = TickFormat::Whole},
            .guides = {
                {Tr::tr("Scenario's parameters"), Qt::Vertical, one.inScenario, seriesStyle(0)},
                {Tr::tr("Fitted parameters"), Qt::Vertical, one.fitted, seriesStyle(1)}}};
        std::vector<double> central = one.resamples;
        std::erase_if(central, [&](double value) {
            return value < one.interval.low || value > one.interval.high;
        });
        addHistogram(panel, Tr::tr("Bootstrap refits"), central, 24,
                     translucent(palette::grey, 0.6));
        chart.panels.push_back(std::move(panel));
    }
    return chart;
}

Answer fitAnswer(const Scenario& scenario, const Fit& fit) {
    Answer answer{Tr::tr("With the fitted parameters")};
    for (const Quantity quantity : {Quantity::LargestPreyCatch, Quantity::LargestPredatorCatch}) {
        const QuantityText text = textOf(scenario, quantity);
        const FittedQuantity& one = fit[quantity];
        if (one.hasValue())
            answer.figures.push_back({text.name, one.fitted, text.unit});
        else
            answer.figures.push_back({.label = text.name,
                                      .value = Tr::tr("Not determined"),
                                      .verdict = {causeOf(one.status)}});
        if (fit.hasInterval(one))
            answer.figures.back().interval = {one.interval.low, one.interval.high, 0.95};
    }
    const std::optional<double> before = fit.scenarioHindcast.criterion();
    const Verdict beside{before ? Tr::tr("%1 with the scenario's").arg(formatNumber(*before))
                                : Tr::tr("the current parameters predict a collapse")};
    answer.figures.push_back(
        {Tr::tr("Sum of squared log errors"), toCell(fit.hindcast.criterion()), {}, beside});
    return answer;
}

Notes fitWarnings(const Scenario& scenario, const Fit& fit) {
    Notes warnings;
    if (!fit.isDetermined())
        return warnings << Note{
                   Grade::Implausible,
                   fit.converged
                       ? Tr::tr("The fit stopped at a bound of the search. Check that biomasses "
                                "and catches are in the same unit, or add years.")
                       : Tr::tr("The fit did not converge. Check that biomasses and catches are in "
                                "the same unit.")};
    warnings << Note{Grade::Implausible, whyNotCredible(fit.model)};
    if (fit.isExact())
        warnings << Tr::tr("The data lie exactly on the fitted curve, as no real data do, so they "
                           "give no interval and no probability.");
    QStringList weak;
    for (const FittedQuantity& one : fit.quantities) {
        if (one.interval.high > 2 * one.interval.low)
            weak << textOf(scenario, one.quantity).symbol;
    }
    if (!weak.isEmpty())
        warnings << Tr::tr("These %1 years determine the model only weakly: the interval spans "
                           "more than a factor of two for %2.")
                        .arg(QString::number(scenario.data.years.size()), weak.join(", "));
    if (20 * fit.failedResamples > scenario.fit.resamples)
        warnings << Tr::tr("%1 bootstrap resamples did not converge, and are left out.")
                        .arg(fit.failedResamples);
    return warnings;
}

struct NamedHindcast {
    QString name;
    QString heading; ///< one word, for a column
    const Hindcast* hindcast;
};

Curve overYears(const QString& name, const std::vector<double>& years, const Series& values,
                const Style& style) {
    Curve curve{.name = name, .style = style};
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (row > 0 && years[row] > years[row - 1] + 1)
            curve.points.push_back({NAN, NAN});
        curve.points.push_back(values[row] ? Point{years[row], *values[row]} : Point{NAN, NAN});
    }
    return curve;
}

Chart hindcastChart(const Scenario& scenario, const std::vector<NamedHindcast>& runs,
                    BySpecies<Series> Hindcast::*values, Chart chart) {
    chart.columns = 2;
    chart.sharesX = true;
    for (const Species species : bothSpecies) {
        Panel panel{.x = yearAxis(), .y = axisOf(biomassColumn(scenario, species))};
        for (const NamedHindcast& run : runs)
            panel.curves.push_back(overYears(run.name, scenario.data.years,
                                             (run.hindcast->*values)[species],
                                             seriesStyle(int(panel.curves.size()))));
        panel.curves.push_back(overYears(Tr::tr("Observed"), scenario.data.years,
                                         scenario.data.biomass[species], pointStyle(palette::ink)));
        chart.panels.push_back(std::move(panel));
    }
    return chart;
}

QString collapsesOf(const Scenario& scenario, const std::vector<NamedHindcast>& runs) {
    QString sentences;
    for (const NamedHindcast& run : runs) {
        for (const Species species : bothSpecies) {
            const Series& simulated = run.hindcast->simulated[species];
            if (const auto zero = std::ranges::find(simulated, std::optional(0.0));
                zero != simulated.end())
                sentences +=
                    ' ' + Tr::tr("%1: the simulation of %2 collapses in %3, and is shown as zero.")
                              .arg(run.name, scenario.nameOf(species),
                                   QString::number(scenario.data.years[zero - simulated.begin()]));
        }
    }
    return sentences;
}

ResultTable hindcastTable(const Scenario& scenario, const std::vector<NamedHindcast>& runs) {
    ResultTable table{.id = "simulated",
                      .title = Tr::tr("Observed and simulated biomasses"),
                      .note = collapsesOf(scenario, runs).trimmed()};
    table.addColumn({Tr::tr("Year"), {}, 0}, scenario.data.years);
    for (const Species species : bothSpecies) {
        const auto add = [&](const QString& name, const Series& biomasses) {
            table.addColumn(biomassColumn(scenario, species), biomasses);
            table.columns.back().label = scenario.nameOf(species) + ": " + name.toLower();
        };
        add(Tr::tr("Observed"), scenario.data.biomass[species]);
        for (const NamedHindcast& run : runs)
            add(run.heading, run.hindcast->simulated[species]);
    }
    return table;
}

// Observed against simulated biomasses, for the scenario's parameters and any fitted ones.
void addHindcasts(Presentation& presentation, const Scenario& scenario, const Hindcast& own,
                  const Hindcast* fitted) {
    std::vector<NamedHindcast> runs{{Tr::tr("Scenario's parameters"), Tr::tr("Scenario"), &own}};
    if (fitted != nullptr)
        runs.push_back({Tr::tr("Fitted parameters"), Tr::tr("Fitted"), fitted});
    const Chart simulated{
        .id = "simulated",
        .title = Tr::tr("Observed and simulated biomasses"),
        .caption = Tr::tr("Simulated from the first year under the observed efforts, and started "
                          "again after any gap in the series.") +
                   collapsesOf(scenario, runs)};
    const Chart yearAhead{
        .id = "year-ahead",
        .title = Tr::tr("Each year predicted from the one before"),
        .caption = Tr::tr("The fit minimises the squared log errors of these predictions.")};
    presentation.charts = {hindcastChart(scenario, runs, &Hindcast::simulated, simulated),
                           hindcastChart(scenario, runs, &Hindcast::yearAhead, yearAhead)};
    presentation.tables.push_back(hindcastTable(scenario, runs));
}

} // namespace

QString causeOf(EstimateStatus status) {
    return QStringList{QString(), Tr::tr("at its bound of 0"), Tr::tr("no crowding found"),
                       Tr::tr("the fit stopped at a bound"),
                       Tr::tr("the fit did not converge")}[int(status)];
}

Presentation presentFit(const Scenario& scenario, const Fit& fit) {
    Presentation result{.notes = fitWarnings(scenario, fit),
                        .tables = {estimateTable(scenario, fit)},
                        .answers = {fitAnswer(scenario, fit)}};
    addHindcasts(result, scenario, fit.scenarioHindcast,
                 fit.isDetermined() ? &fit.hindcast : nullptr);
    if (const Chart resamples = resampleChart(scenario, fit); !resamples.panels.empty())
        result.charts.push_back(resamples);
    return result;
}

Presentation presentWithoutFit(const Scenario& scenario) {
    Presentation result{.notes = QStringList{whyNotFittable(scenario).value_or(QString())}};
    result.answers = {
        {.figures = {{.label = Tr::tr("Fitted parameters"),
                      .value = Tr::tr("Not determined"),
                      .verdict = {Tr::tr("too few years")}},
                     {Tr::tr("Observed years"), QString::number(scenario.data.years.size())}}}};
    if (scenario.data.years.size() > 1)
        addHindcasts(result, scenario, hindcast(scenario.fishery.model, scenario.data), nullptr);
    return result;
}

} // namespace pesca::viability
