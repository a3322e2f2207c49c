#include "core/common/tr.h"
#include "ui/results/length_survey/presentations.h"
#include "ui/results/length_survey/wording.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca::length_survey {
namespace {

KeyFigure openingFigure(const Scenario& scenario, const Opening& opening) {
    const QString label = QStringList{Tr::tr("As planned"), Tr::tr("One month later"),
                                      Tr::tr("Two months later")}[opening.monthsLater];
    if (!opening.advice)
        return {label, {}, {}, {Tr::tr("no month of fishing is left before the spawning")}};
    if (opening.advice->isClosure())
        return {label, Tr::tr("Closure"), {}, {bindingText(*opening.advice), Judgement::Bad}};
    const QuotaOutcome& outcome = opening.advice->outcome;
    const Verdict juveniles{
        Tr::tr("juveniles: %1 by number, %2 by weight")
            .arg(percentText(outcome.juveniles.byNumber), percentText(outcome.juveniles.byWeight))};
    return {label, outcome.quotaT, tonnesUnit(scenario), juveniles};
}

Chart openingsChart(const Scenario& scenario, const std::vector<Opening>& openings,
                    int environment) {
    const Axis x{.label = Tr::tr("Months of waiting"),
                 .min = -0.5,
                 .max = 2.5,
                 .categories = {"0", "1", "2"}};
    Panel quotas{.x = x, .y = {Tr::tr("Advised quota"), tonnesUnit(scenario), 0}};
    Panel juveniles{.x = x,
                    .y = {Tr::tr("Juveniles in the catch, by number"), units::percent(), 0}};
    for (const Opening& opening : openings) {
        if (!opening.advice)
            continue;
        const auto bar = [&](double height, const QColor& color) {
            return rectangle({}, {opening.monthsLater - 0.3, 0},
                             {opening.monthsLater + 0.3, height}, color);
        };
        quotas.areas.push_back(bar(opening.advice->outcome.quotaT, palette::blue));
        juveniles.areas.push_back(bar(opening.advice->outcome.juveniles.byNumber, palette::orange));
    }
    return {"openings",
            inEnvironment(Tr::tr("What waiting buys"), scenario, environment),
            {quotas, juveniles},
            2};
}

} // namespace

Presentation presentOpenings(const Scenario& scenario, const std::vector<Opening>& openings,
                             int environment) {
    const QString title =
        inEnvironment(Tr::tr("The advice for each opening"), scenario, environment);
    ResultTable table = outcomeTable(scenario, "openings", title, Tr::tr("Opening"));
    table.columns.pop_back(); // it has no remarks
    Answer answer{inEnvironment(Tr::tr("The advised quota, by when the season opens"), scenario,
                                environment)};
    for (const Opening& opening : openings) {
        const QString name = answer.figures.emplace_back(openingFigure(scenario, opening)).label;
        table.rows.push_back(opening.advice ? outcomeRow(name, opening.advice->outcome)
                                            : std::vector<Cell>{name});
        table.rows.back().resize(table.columns.size());
    }
    Presentation shown{.notes = surveyNotes(scenario).inform(Tr::tr(
                           "The spawning date stays fixed. Effort that would fall after it is "
                           "dropped, and the months that remain must land the whole quota.")),
                       .tables = {table},
                       .answers = {answer}};
    if (std::ranges::any_of(openings, [](const Opening& opening) {
            return opening.advice && !opening.advice->isClosure();
        }))
        shown.charts = {openingsChart(scenario, openings, environment)};
    return shown;
}

} // namespace pesca::length_survey
