#include "ui/results/viability/presentations.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/viability/steady_states.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/viability/state_map.h"
#include "ui/results/viability/wording.h"

namespace pesca::viability {
namespace {

bool capHoldsBack(const Fishery& fishery) {
    return largestCatches(fishery) != fishery.model.surplus(fishery.minBiomass);
}

QString verdictName(QuotaVerdict verdict) {
    if (verdict == QuotaVerdict::Guaranteed)
        return Tr::tr("Guaranteed if more may be caught");
    return verdict == QuotaVerdict::Sustainable
               ? Tr::tr("Sustainable from the current state if more may be caught")
               : Tr::tr("Not sustainable");
}

Style verdictStyle(QuotaVerdict verdict) {
    if (verdict == QuotaVerdict::Guaranteed)
        return pointStyle(palette::ink, Marker::Disc, 8);
    return verdict == QuotaVerdict::Sustainable ? pointStyle(palette::blue, Marker::Triangle, 10)
                                                : pointStyle(palette::vermilion, Marker::Cross, 9);
}

QString quotaName(const JudgedQuota& judged) {
    const QString name = excerpt(judged.quota.name.simplified());
    return name.isEmpty() ? Tr::tr("Unnamed quota") : name;
}

// A verdict assumes that more may be caught. This tells of the quota that fails first if it is not.
QString earliestBreach(std::vector<JudgedQuota> quotas) {
    std::erase_if(quotas, [](const JudgedQuota& judged) {
        return !judged.current.viable || !judged.yearsIfFixed;
    });
    if (quotas.empty())
        return {};
    const JudgedQuota first = std::ranges::min(quotas, {}, &JudgedQuota::yearsIfFixed);
    return Tr::
        tr("If exactly the quota “%1” is caught, a biomass falls under its minimum after year %2.")
            .arg(quotaName(first), QString::number(*first.yearsIfFixed));
}

Answer quotaAnswer(const Scenario& scenario, const QuotaAssessment& assessment) {
    Answer answer{
        capHoldsBack(scenario.fishery)
            ? Tr::tr("The largest catches that the cap on effort allows at the minimal biomasses")
            : Tr::tr("The largest catches that can be kept up at the minimal biomasses, with no "
                     "bad years")};
    const Tonnes largest = assessment.largestCatches;
    for (const Species species : bothSpecies) {
        const Column column = catchColumn(scenario, species);
        if (largest.prey >= 0 && largest.predator >= 0)
            answer.figures.push_back({column.label, largest[species], column.unit});
        else
            answer.figures.push_back({column.label, Tr::tr("Not sustainable")});
        answer.figures.back().key =
            species == Species::Prey ? "max_prey_catch_t" : "max_predator_catch_t";
    }
    const std::vector<JudgedQuota>& quotas = assessment.quotas;
    const auto viable =
        std::ranges::count_if(quotas, [](const auto& judged) { return judged.current.viable; });
    if (!quotas.empty())
        answer.figures.push_back(
            {.label = Tr::tr("Sustainable quotas"),
             .value = Tr::tr("%1 of %2").arg(viable).arg(quotas.size()),
             .verdict = {Tr::tr("from the current state, if more may be caught"),
                         viable < std::ssize(quotas) ? Judgement::Bad : Judgement::None}});
    return answer;
}

QString quotaReason(const Scenario& scenario, const JudgedQuota& judged, Tonnes largest) {
    if (judged.verdict == QuotaVerdict::Guaranteed)
        return Tr::tr("Within both largest catches");
    if (judged.verdict == QuotaVerdict::NotSustainable)
        return judged.kernelIsEmpty ? Tr::tr("No state sustains it")
                                    : briefReason(scenario, judged.current);
    QStringList reasons;
    for (const Species species : bothSpecies) {
        if (!reaches(largest[species], judged.quota.catches[species]))
            reasons << Tr::tr("%1 above its largest catch").arg(scenario.nameOf(species));
    }
    return reasons.isEmpty() ? Tr::tr("The cap on effort cannot hold the minimal biomasses")
                             : reasons.join("; ");
}

ResultTable quotaTable(const Scenario& scenario, const QuotaAssessment& assessment) {
    ResultTable table{
        .id = "quotas",
        .title = Tr::tr("Verdict on each quota"),
        .columns = {{Tr::tr("Quota")},
                    catchColumn(scenario, Species::Prey),
                    catchColumn(scenario, Species::Predator),
                    {Tr::tr("Verdict")},
                    {Tr::tr("Reason")},
                    {.label = Tr::tr("Years if fixed"),
                     .decimals = 0,
                     .help = Tr::tr("Catching exactly the quota from the current state, the years "
                                    "until a biomass is under its minimum. Empty if that does not "
                                    "happen within %1 years.")
                                 .arg(fixedQuotaYears)}},
        .note =
            Tr::tr("A quota is judged as the least to be caught in every year, with both "
                   "minimal biomasses kept and no bad years. Some years may need a larger catch, "
                   "usually of the predator. Guaranteed: possible from the current state, and "
                   "even at the minimal biomasses. Sustainable from the current state: "
                   "possible, but not guaranteed at the minimal biomasses.") +
            ' ' +
            Tr::tr("Years if fixed: how long the minimal biomasses last if exactly the quota is "
                   "caught.")};
    for (const JudgedQuota& judged : assessment.quotas)
        table.rows.push_back({quotaName(judged), judged.quota.catches.prey,
                              judged.quota.catches.predator, verdictName(judged.verdict),
                              quotaReason(scenario, judged, assessment.largestCatches),
                              toCell(judged.yearsIfFixed)});
    return table;
}

ResultTable thresholdTable(const Scenario& scenario) {
    ResultTable table{
        .id = "largest-catches",
        .title = Tr::tr("Largest catches at other minimal biomasses"),
        .columns = {{Tr::tr("Minimal biomasses")},
                    biomassColumn(scenario, Species::Prey),
                    biomassColumn(scenario, Species::Predator),
                    catchColumn(scenario, Species::Prey),
                    catchColumn(scenario, Species::Predator)},
        .note = Tr::tr("A dash marks biomasses at which a stock declines even without fishing.")};
    const auto addRow = [&](const QString& name, Tonnes minBiomass) {
        table.rows.push_back(
            {name, minBiomass.prey, minBiomass.predator,
             toCell(largestCatchAt(scenario.fishery, minBiomass, Species::Prey)),
             toCell(largestCatchAt(scenario.fishery, minBiomass, Species::Predator))});
    };
    addRow(Tr::tr("As in the scenario"), scenario.fishery.minBiomass);
    for (const Species species : bothSpecies) {
        for (const int percent : {-25, 25}) {
            Tonnes minBiomass = scenario.fishery.minBiomass;
            minBiomass[species] *= 1 + percent / 100.0;
            addRow(scenario.nameOf(species) + QString::asprintf(" %+d%%", percent), minBiomass);
        }
    }
    return table;
}

Chart quotaChart(const Scenario& scenario, const QuotaAssessment& assessment) {
    Panel panel = catchPlane(scenario);
    const Tonnes largest = assessment.largestCatches;
    if (largest.prey > 0 && largest.predator > 0)
        panel.areas.push_back(rectangle(
            capHoldsBack(scenario.fishery) ? Tr::tr("Allowed at the minimal biomasses")
                                           : Tr::tr("Can be kept up at the minimal biomasses"),
            {0, 0}, toPoint(largest), translucent(palette::green, 0.4)));
    Curve frontier{.name = scenario.fishery.capsEffort()
                               ? Tr::tr("Largest steady catches without the cap on effort")
                               : Tr::tr("Largest steady catches at higher biomasses"),
                   .points = transformed(assessment.steadyFrontier, toPoint),
                   .style = {.color = palette::grey, .line = Qt::DashLine}};
    if (!frontier.points.empty())
        panel.curves.push_back(std::move(frontier));
    double widest =
        assessment.steadyFrontier.empty() ? largest.prey : assessment.steadyFrontier.back().prey;
    for (const JudgedQuota& judged : assessment.quotas)
        widest = std::max(widest, judged.quota.catches.prey);
    for (const JudgedQuota& judged : assessment.quotas) {
        const Point at = toPoint(judged.quota.catches);
        panel.curves.push_back(
            {verdictName(judged.verdict),
             {at},
             verdictStyle(judged.verdict),
             {quotaName(judged) + '\n' + describePair(scenario, judged.quota.catches, catchUnit)}});
        if (assessment.quotas.size() <= 8)
            panel.notes.push_back({quotaName(judged), at, {at.x > 0.85 * widest ? -5.0 : 5.0, -3}});
    }
    return {.id = "quotas",
            .title = Tr::tr("Quotas against the catches that can be kept up"),
            .panels = {std::move(panel)}};
}

Chart thresholdChart(const Scenario& scenario) {
    const Fishery& fishery = scenario.fishery;
    Chart chart{.id = "largest-catches",
                .title = Tr::tr("How the largest catches change with the minimal biomasses"),
                .columns = 2,
                .caption = Tr::tr("In each panel the other minimal biomass stays as it is.")};
    for (const Species caught : bothSpecies) {
        for (const Species varied : bothSpecies) {
            const double most =
                4 * std::max({fishery.minBiomass[varied], scenario.current[varied], 1.0});
            Panel panel{
                .title = catchUnit(caught).heading(catchColumn(scenario, caught).label),
                .x = {Tr::tr("Minimal biomass of %1").arg(scenario.nameOf(varied)),
                      biomassUnit(varied), 0, most},
                .y = {.unit = catchUnit(caught), .min = 0},
                .guides = {{.name = Tr::tr("Minimal catch"), .value = fishery.minCatch[caught]}},
                .curves = {{.name = Tr::tr("Largest catch"), .style = seriesStyle(0)}}};
            Tonnes minBiomass = fishery.minBiomass;
            for (const double biomass : evenlySpaced(0, most, 201)) {
                minBiomass[varied] = biomass;
                if (const auto largest = largestCatchAt(fishery, minBiomass, caught))
                    panel.curves.front().points.push_back({biomass, *largest});
            }
            if (const auto largest = largestCatchAt(fishery, fishery.minBiomass, caught))
                panel.curves.push_back({Tr::tr("As in the scenario"),
                                        {{fishery.minBiomass[varied], *largest}},
                                        pointStyle(palette::vermilion, Marker::Diamond, 10)});
            chart.panels.push_back(std::move(panel));
        }
    }
    return chart;
}

} // namespace

Presentation presentQuotas(const Scenario& scenario, const QuotaAssessment& assessment) {
    Presentation result{.notes = checkPlausibility(scenario),
                        .charts = {quotaChart(scenario, assessment), thresholdChart(scenario)},
                        .answers = {quotaAnswer(scenario, assessment)},
                        .leadingTables = 1};
    if (capHoldsBack(scenario.fishery))
        result.notes.inform(Tr::tr("The stock that the cap holds back goes on growing, so each "
                                   "quota has its own verdict."));
    for (const Species species : bothSpecies) {
        if (assessment.largestCatches[species] < 0)
            result.findings << Tr::tr("%1 declines at the minimal biomasses even without fishing, "
                                      "so no quota is guaranteed there.")
                                   .arg(scenario.nameOf(species));
    }
    result.findings << earliestBreach(assessment.quotas);
    if (!assessment.quotas.empty())
        result.tables.push_back(quotaTable(scenario, assessment));
    result.tables.push_back(thresholdTable(scenario));
    return withOneSentence(std::move(result));
}

} // namespace pesca::viability
