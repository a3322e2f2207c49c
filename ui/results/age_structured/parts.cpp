#include "ui/results/age_structured/parts.h"

#include "core/age_structured/fields.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::age_structured {

Scales::Scales(const Scenario& scenario)
    : yearAxis{.label = Tr::tr("Year"), .format = TickFormat::Whole},
      money(millionsOf(scenario.currency)) {
    const Simulation& simulation = scenario.simulation;
    for (int year = 0; year < simulation.years; ++year)
        years.push_back(simulation.startYear.value_or(1) + year);
    firstMeanYear = QString::number(years[simulation.firstMeanYear() - 1]);
    lastMeanYear = QString::number(years[simulation.lastMeanYear() - 1]);
    const double startT = Model(scenario, 0).biomassT(0);
    biomass = startT >= 1e6   ? units::millionTonnes()
              : startT >= 1e3 ? units::thousandTonnes()
                              : units::tonnes();
    yearlyCatch = {Tr::tr("%1 per year").arg(biomass.label), biomass.scale};
}

Panel panelOverYears(const Scales& scales, const QString& label, const Unit& unit) {
    return {.x = scales.yearAxis, .y = {.label = label, .unit = unit, .includesZero = true}};
}

Panel fishingPanel(const Scales& scales) {
    return panelOverYears(scales, "F", perYear());
}

Panel smallFishingPanel(const Scales& scales, double highest) {
    Panel panel = fishingPanel(scales);
    panel.x.min = scales.years.front() - 1;
    panel.x.max = scales.years.back() + 1;
    panel.y.max = highest > 0 ? 1.05 * highest : 1;
    return panel;
}

Guide floorGuide(const Scenario& scenario) {
    return {.name = Tr::tr("Floor for the last year"),
            .value = scenario.constraints.finalSpawningBiomassT};
}

Column valueColumn(const Scales& scales) {
    return {.label = Tr::tr("Net present value"), .unit = scales.money, .better = Better::Higher};
}

Column deviationColumn(const QString& label, const Unit& unit) {
    return {.label = label, .unit = unit, .help = Tr::tr("The standard deviation across paths.")};
}

ResultTable summaryTable(const Scenario& scenario, const QString& id, const QString& title,
                         const std::vector<std::pair<QString, const Harvest*>>& ways) {
    const Scales scales(scenario);
    ResultTable table{
        .id = id, .title = title, .columns = {{Tr::tr("Indicator")}}, .note = meansNote(scales)};
    for (const auto& way : ways) {
        table.columns.push_back({way.first});
        if (scenario.paths() > 1)
            table.columns.push_back(deviationColumn(
                ways.size() > 1 ? Tr::tr("%1: s.d.").arg(way.first) : Tr::tr("Standard deviation"),
                {}));
    }
    const auto addRow = [&](const QString& label, const Unit& unit, const auto& figure) {
        std::vector<Cell>& row = table.rows.emplace_back(1, unit.heading(label));
        for (const auto& way : ways) {
            const std::optional<Moments> moments = std::invoke(figure, *way.second);
            row.push_back(moments ? Cell(moments->mean / unit.scale) : Cell());
            if (scenario.paths() > 1)
                row.push_back(moments && moments->standardDeviation
                                  ? Cell(*moments->standardDeviation / unit.scale)
                                  : Cell());
        }
    };
    addRow(Tr::tr("Net present value"), scales.money, &Harvest::value);
    addRow(Tr::tr("Present value of cost"), scales.money, &Harvest::cost);
    addRow(Tr::tr("Cost to revenue"), units::percent(), [](const Harvest& harvest) {
        const auto ratio = harvest.costToRevenue();
        return ratio ? std::optional(Moments{*ratio}) : std::nullopt;
    });
    addRow(Tr::tr("Mean fishing mortality"), perYear(), &Harvest::meanFishing);
    addRow(Tr::tr("Mean catch"), scales.yearlyCatch, &Harvest::meanCatchT);
    addRow(Tr::tr("Mean biomass"), scales.biomass, &Harvest::meanBiomassT);
    addRow(Tr::tr("Mean recruits"), {Tr::tr("millions")}, &Harvest::meanRecruitsMillions);
    addRow(Tr::tr("Final spawning biomass"), scales.biomass, &Harvest::finalSpawningT);
    return table;
}

QString meansNote(const Scales& scales) {
    return Tr::tr("Means are over the years %1 to %2; present values are over all years.")
        .arg(scales.firstMeanYear, scales.lastMeanYear);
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

void warnOfMissingVariants(const Scenario& scenario, Notes& warnings) {
    QStringList missing;
    for (const auto type :
         {RecruitmentType::Fixed, RecruitmentType::Ricker, RecruitmentType::Random}) {
        if (!scenario.recruitment.hasParametersOf(type))
            missing << Variant{false, type}.code() << Variant{true, type}.code();
    }
    if (!missing.isEmpty())
        warnings << Note{Grade::TakeCare,
                         Tr::tr("Left out for lack of recruitment parameters: %1. Give them all to "
                                "have the six scenarios.")
                             .arg(missing.join(", ")),
                         "recruitment.type"};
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

QString onPaths(int count, const Harvest& harvest) {
    return harvest.paths.used > 1
               ? ' ' + Tr::tr("That is so on %1 of %2 paths.").arg(count).arg(harvest.paths.used)
               : QString();
}

KeyFigure valueFigure(const Scales& scales, const QString& label, const Moments& value) {
    return {label,
            value.mean,
            scales.money,
            {},
            {value.standardDeviation
                 ? Tr::tr("standard deviation %1").arg(formatNumber(*value.standardDeviation))
                 : QString()},
            4};
}

void noteProgress(const PathCounts& paths, QStringList& findings) {
    if (paths.finished < paths.planned)
        findings << Tr::tr("So far: %1 of %2 paths.").arg(paths.finished).arg(paths.planned);
}

QString foresightCaveat() {
    return Tr::tr("Each random path is optimised with full knowledge of its future, so the "
                  "optimum's value is a ceiling, not a rule that can be applied.");
}

} // namespace pesca::age_structured
