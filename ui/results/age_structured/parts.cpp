#include "ui/results/age_structured/parts.h"

#include "core/age_structured/fields.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::age_structured {
namespace {

Column columnOf(const Scales& scales, Figure figure) {
    const std::vector<std::pair<Figure, Column>> columns{
        {&Outcome::value,
         {.label = Tr::tr("Net present value"), .unit = scales.money, .better = Better::Higher}},
        {&Outcome::cost, {Tr::tr("Present value of cost"), scales.money}},
        {&Outcome::finalSpawningT, {Tr::tr("Final spawning biomass"), scales.biomass}},
        {&Outcome::belowFloor, {Tr::tr("Paths below the floor"), units::percent(), 1}},
        {&Outcome::meanFishing, {"F", perYear(), {}, Tr::tr("Mean fishing mortality")}},
        {&Outcome::meanCatchT, {Tr::tr("Mean catch"), scales.yearlyCatch}},
        {&Outcome::meanBiomassT, {Tr::tr("Mean biomass"), scales.biomass}},
        {&Outcome::meanRecruitsMillions, {Tr::tr("Mean recruits"), {Tr::tr("millions")}}},
        {&Outcome::meanSpawningT, {Tr::tr("Mean spawning biomass"), scales.biomass}},
        {&Outcome::yearsClosed,
         {Tr::tr("Years closed"), scales.ofAllYears, 0,
          Tr::tr("Years with under a hundredth of the plan's mean fishing mortality.")}}};
    return std::ranges::find(columns, figure, &std::pair<Figure, Column>::first)->second;
}

} // namespace

Scales::Scales(const Scenario& scenario) : money(millionsOf(scenario.currency)) {
    const Simulation& simulation = scenario.simulation;
    for (int year = 0; year < simulation.years; ++year)
        years.push_back(simulation.startYear.value_or(1) + year);
    firstMeanYear = QString::number(years[simulation.firstMeanYear() - 1]);
    lastMeanYear = QString::number(years[simulation.lastMeanYear() - 1]);
    meansNote = Tr::tr("Means are over the years %1 to %2; present values are over all years.")
                    .arg(firstMeanYear, lastMeanYear);
    const double startT = scenario.stock.biomassT();
    biomass = startT >= 1e6   ? units::millionTonnes()
              : startT >= 1e3 ? units::thousandTonnes()
                              : units::tonnes();
    ofAllYears = {Tr::tr("of %1").arg(simulation.years)};
    yearlyCatch = {Tr::tr("%1 per year").arg(biomass.label), biomass.scale};
}

std::vector<YearlyChart> yearlyCharts(const Scales& scales) {
    const Panel biomass{.x = yearAxis(), .y = axisWithZero(Tr::tr("Biomass"), scales.biomass)};
    const Panel landings{.x = yearAxis(), .y = axisWithZero(Tr::tr("Catch"), scales.yearlyCatch)};
    return {{&Harvest::fishing,
             palette::vermilion,
             {"fishing-mortality", Tr::tr("Fishing mortality"), {fishingPanel()}}},
            {&Harvest::catchT, palette::green, {"catch", Tr::tr("Catch"), {landings}}},
            {&Harvest::biomassT, palette::blue, {"biomass", Tr::tr("Total biomass"), {biomass}}},
            {&Harvest::spawningT,
             palette::purple,
             {"spawning-biomass", Tr::tr("Spawning biomass"), {biomass}}}};
}

Panel fishingPanel() {
    return {.x = yearAxis(), .y = axisWithZero("F", perYear())};
}

std::vector<Panel> smallFishingPanels(const Scales& scales, const QStringList& titles,
                                      const std::vector<Harvest>& harvests) {
    std::vector<Panel> panels(titles.size(), fishingPanel());
    double highest = 0;
    for (std::size_t index = 0; index < harvests.size(); ++index) {
        const YearlySeries& fishing = harvests[index].fishing;
        Panel& panel = panels[index];
        addSpread(panel, scales.years, fishing.spread, {.color = palette::vermilion});
        // Between pulses the median is zero, and tells nothing.
        panel.curves = {{Tr::tr("Mean"),
                         zipPoints(scales.years, fishing.mean),
                         {.color = palette::ink, .width = 1.3}}};
        for (std::size_t year = 0; year < fishing.mean.size(); ++year)
            highest = std::max({highest, fishing.mean[year], fishing.spread[year].high90});
    }
    for (int index = 0; index < titles.size(); ++index) {
        Panel& panel = panels[index];
        panel.title = titles[index];
        panel.x.min = scales.years.front() - 1;
        panel.x.max = scales.years.back() + 1;
        panel.y.max = highest > 0 ? 1.05 * highest : 1;
        if (index < std::ssize(harvests) && harvests[index].paths.used == 0)
            panel.notes.push_back({Tr::tr("No result"), {mean(scales.years), *panel.y.max / 2}});
    }
    return panels;
}

Chart emptyValueChart(const Scales& scales, const QString& id) {
    const Panel panel{
        .x = {.label = Tr::tr("Net present value"), .unit = scales.money},
        .y = {.label = Tr::tr("Paths"), .includesZero = true, .format = TickFormat::Whole}};
    return {id, Tr::tr("Distribution of net present value"), {panel}};
}

void roundColumns(ResultTable& table) {
    for (std::size_t index = 0; index < table.columns.size(); ++index) {
        std::optional<int>& decimals = table.columns[index].decimals;
        if (const auto needed = table.decimalsFor(index, 4); needed && !decimals)
            decimals = std::clamp(*needed, 0, 6);
    }
}

void addFigures(ResultTable& table, const Scales& scales,
                const std::vector<const Outcome*>& outcomes, const std::vector<Figure>& figures) {
    for (const Figure figure : figures) {
        Series means;
        Series deviations;
        for (const Outcome* one : outcomes) {
            means.push_back(one != nullptr ? std::optional((one->*figure).mean) : std::nullopt);
            deviations.push_back(one != nullptr ? (one->*figure).standardDeviation : std::nullopt);
        }
        table.addColumn(columnOf(scales, figure), means);
        const bool isMoney = figure == &Outcome::value || figure == &Outcome::cost;
        const QString label =
            figure == &Outcome::value ? Tr::tr("S.d. of value") : Tr::tr("S.d. of cost");
        if (isMoney && deviations != Series(outcomes.size()))
            table.addColumn(
                {label, scales.money, {}, Tr::tr("The standard deviation across paths.")},
                deviations);
    }
    roundColumns(table);
}

ResultTable summaryTable(const Scales& scales, const QString& id, const QString& title,
                         const QStringList& names, const std::vector<const Outcome*>& outcomes) {
    ResultTable table{.id = id, .title = title, .note = scales.meansNote};
    table.addColumn({Tr::tr("Fishing")}, names);
    table.addColumn({Tr::tr("Cost to revenue"), units::percent(), 0}, outcomes,
                    [](const Outcome* one) { return costToRevenue(*one); });
    addFigures(table, scales, outcomes,
               {&Outcome::value, &Outcome::cost, &Outcome::meanFishing, &Outcome::meanCatchT,
                &Outcome::meanBiomassT, &Outcome::meanRecruitsMillions, &Outcome::finalSpawningT});
    return table;
}

QString describeVariant(const Variant& variant) {
    const std::array recruitment{Tr::tr("fixed recruitment"), Tr::tr("Ricker recruitment"),
                                 Tr::tr("random recruitment")};
    return QString("%1: %2, %3")
        .arg(variant.code(),
             variant.stochastic ? Tr::tr("stochastic zooplankton") : Tr::tr("steady zooplankton"),
             recruitment[std::size_t(variant.recruitment)]);
}

QString variantsKey() {
    return Tr::tr("Zooplankton is steady (D) or stochastic (S); recruitment is fixed (F), on "
                  "Ricker's curve (C) or random (R).");
}

void warnAboutHarvest(const Scenario& scenario, const Harvest& harvest, Notes& warnings,
                      const QString& subject) {
    const PathCounts& paths = harvest.paths;
    const QString lead = subject.isEmpty() ? QString() : subject + ": ";
    warnings << checkPlausibility(scenario);
    if (paths.used == 0) {
        warnings << lead + whyNoResult();
        return;
    }
    if (collapses(harvest))
        warnings << lead + Tr::tr("The stock collapses: its spawning biomass falls under a "
                                  "hundredth of its start.");
    if (paths.notConverged > 0)
        warnings << lead + Tr::tr("The search did not converge on %1 of %2 paths. They count with "
                                  "the best plan found.")
                               .arg(paths.notConverged)
                               .arg(paths.finished);
    if (paths.floorUnreachable > 0)
        warnings << lead + Tr::tr("The floor on final spawning biomass cannot be met on %1 of %2 "
                                  "paths. They count as unfished.")
                               .arg(paths.floorUnreachable)
                               .arg(paths.finished);
}

QString onAverage(const QString& subject, const Harvest& harvest) {
    return harvest.paths.used > 1
               ? Tr::tr("%1, on average over %2 paths").arg(subject).arg(harvest.paths.used)
               : subject;
}

QString onPaths(int count, const Harvest& harvest) {
    return harvest.paths.used > 1
               ? ' ' + Tr::tr("That is so on %1 of %2 paths.").arg(count).arg(harvest.paths.used)
               : QString();
}

KeyFigure valueFigure(const Scales& scales, const QString& label, const Moments& value) {
    KeyFigure figure{.label = label, .value = value.mean, .unit = scales.money, .digits = 4};
    if (const auto deviation = value.standardDeviation)
        figure.verdict = {Tr::tr("standard deviation %1").arg(formatNumber(*deviation))};
    return figure;
}

void noteProgress(const PathCounts& paths, QStringList& findings) {
    if (paths.finished < paths.planned)
        findings << Tr::tr("So far: %1 of %2 paths.").arg(paths.finished).arg(paths.planned);
}

void noteForesight(Presentation& shown) {
    const QString caveat =
        Tr::tr("Each random path is optimised with full knowledge of its future, so the "
               "optimum's value is a ceiling, not a rule that can be applied.");
    shown.notes.inform(caveat);
    shown.tables.front().note += ' ' + caveat;
}

} // namespace pesca::age_structured
