#include "ui/results/report/brief.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "ui/results/tradeoff/choice_study.h"
#include "ui/results/tradeoff/choice_words.h"
#include "ui/results/tradeoff/frontier_chart.h"
#include "ui/results/tradeoff/presentations.h"
#include "ui/results/tradeoff/shock_study.h"
#include "ui/results/tradeoff/wording.h"

namespace pesca::tradeoff {
namespace {

constexpr std::size_t mostGoalsAbreast = 4;

// With many goals the rules no longer fit beside them, so the goals go down the page.
ResultTable goalsDown(const Scenario& scenario, const Choice& choice) {
    ResultTable table = goalsTable(scenario, choice);
    if (choice.goals.size() <= mostGoalsAbreast)
        return table;
    table.removeColumn(0); // their words say more than their names
    for (const auto& [label, card] :
         {std::pair(Tr::tr("Present rule"), &choice.rules[scenario.presentRule()].asSet),
          std::pair(Tr::tr("Recommended rule"), choice.recommended())}) {
        if (card == nullptr)
            continue;
        table.columns.push_back({label});
        for (int goal = 0; goal < int(table.rows.size()); ++goal)
            table.rows[goal].emplace_back(
                verdictText(scenario, choice, *worstOf(choice, *card, goal, false)));
    }
    return table;
}

QString originSentence(const Choice& choice, const Policy& present) {
    for (const RuleChoice& rule : choice.rules) {
        const Policy& origin = rule.asSet.policy;
        if (origin.name == present.tunedFrom && origin.rule.index() == present.rule.index())
            return ' ' + Tr::tr("It was tuned from “%1” (%2), which earns %3.")
                             .arg(excerpt(origin.name), describeRule(origin.rule),
                                  units::millionUsdPerSeason().format(rule.asSet.profitUsd));
    }
    return {};
}

QString changesSentence(const Scenario& scenario, const Choice& choice) {
    const Scorecard& present = choice.rules[scenario.presentRule()].asSet;
    QStringList missed;
    for (const GoalResult& result : present.results) {
        if (!result.meets())
            missed << inQuotes(excerpt(choice.goals[result.goal].name));
    }
    missed.removeDuplicates();
    QString text = Tr::tr("The present rule is “%1” (%2). It earns %3.")
                       .arg(excerpt(present.policy.name), describeRule(present.policy.rule),
                            units::millionUsdPerSeason().format(present.profitUsd));
    text += originSentence(choice, present.policy);
    if (!missed.isEmpty())
        text +=
            ' ' +
            Tr::tr("In at least one situation it fails these goals: %1.").arg(shortList(missed, 4));
    if (const Scorecard* chosen = choice.recommended();
        chosen != nullptr && chosen->policy != present.policy)
        text += ' ' + Tr::tr("The recommended rule (%1) earns %2.")
                          .arg(describeRule(chosen->policy.rule),
                               units::millionUsdPerSeason().format(chosen->profitUsd));
    return text;
}

// The rules take the room that the goals and the text leave on the page. Heights are in points.
std::size_t rowsThatFit(const Presentation& page, std::size_t goals) {
    constexpr double room = 400;
    constexpr double perCharacter = 0.135;
    constexpr double perRow = 21;
    QStringList texts = page.findings + page.notes.texts().mid(0, 2);
    texts << page.answers.front().subject;
    const double left =
        room - perCharacter * double(texts.join(' ').size()) - perRow * double(goals);
    return std::size_t(std::max(4.0, left / perRow));
}

Presentation firstPage(const Scenario& scenario, const Choice& choice) {
    Presentation page{
        .findings = {changesSentence(scenario, choice), scenario.briefText.simplified()},
        .notes = presentChoice(scenario, choice).notes.warnings(),
        .tables = {goalsDown(scenario, choice)},
        .answers = {{recommendationSentence(scenario, choice)}}};
    page.findings.removeAll({});
    if (choice.goals.size() > mostGoalsAbreast)
        return page;
    std::vector<ChoiceRow> rows = rowsOf(scenario, choice);
    const std::size_t allRows = rows.size();
    rows.resize(std::min(rows.size(), rowsThatFit(page, choice.goals.size())));
    page.tables.insert(page.tables.begin(), choiceTable(scenario, choice, rows));
    page.tables.front().note +=
        ' ' + Tr::tr("A rule's second row is the setting of most profit that meets every goal.");
    if (rows.size() < allRows)
        page.tables.front().note +=
            ' ' + Tr::tr("The rules that earn least once tuned are left out.");
    return page;
}

Presentation frontierPart(const Scenario& pair, int environment, Session& session, const Job& job) {
    const FrontierPicture picture = session.studies.frontiers.explore(pair, environment, {}, job);
    Chart chart = frontierChart(picture, {}, pair.policies.size() > 1);
    chart.title.clear();
    return {.findings = {Tr::tr("The line joins a rule's best settings: the further right, the "
                                "more fish stay in the sea, and the less is earned.")},
            .charts = {chart}};
}

Presentation shockPart(Scenario pair, int environment, const Job& job) {
    Shock shock = simulateShock(pair, environment, job);
    // Cold years are no El Niño, so the assumed one takes their place.
    if (shock.curves.front().policies.back().profitLostUsd <= 0) {
        pair.shock = {.start = pair.shock.start};
        shock = simulateShock(pair, environment, job.quiet());
    }
    const int last = int(pair.policies.size()) - 1;
    Chart chart = shockChart(pair, shock, last);
    chart.title.clear();
    const QString episode = pair.shock.years.isEmpty() && pair.shock.q.empty()
                                ? Tr::tr("an assumed El Niño of %1 years")
                                      .arg(formatNumber(shock.episode.seasons / 2.0))
                                : describeEpisode(pair, shock.episode);
    // Each is that of the worse curve.
    double fishedT = HUGE_VAL;
    double unfishedT = HUGE_VAL;
    double lostUsd = 0;
    for (const ShockUnderCurve& curve : shock.curves) {
        fishedT = std::min(fishedT, curve.policies[last].lowestMedianAdultsT);
        unfishedT = std::min(unfishedT, curve.unfished.lowestMedianAdultsT);
        lostUsd = std::max(lostUsd, curve.policies[last].profitLostUsd);
    }
    const QString sentence =
        Tr::tr("With %1, the spawners typically fall to %2 under “%3”, and to %4 without fishing. "
               "The profit lost is up to %5.")
            .arg(episode, units::millionTonnes().format(fishedT, 2),
                 excerpt(pair.policies[last].name), units::millionTonnes().format(unfishedT, 2),
                 roughUsd(lostUsd));
    return {.findings = {(sentence + ' ' + shockCaveats(pair, shock, last).join(' ')).trimmed()},
            .charts = {chart}};
}

Presentation quotaPart(const Scenario& pair, int environment, const Job& job) {
    const Decision decision = decide(pair, environment, job);
    const auto quotaText = [&](const QString& name, const QuotaOutcome& outcome) {
        const QString quota = describeQuota(decision, outcome.quotaT);
        return decision.nextIsRandom ? Tr::tr("%1: %2, with a risk of %3.")
                                           .arg(name, quota, percentText(outcome.next.belowLimit))
                                     : name + ": " + quota + '.';
    };
    QStringList sentences{presentDecisions(pair, {&decision, 1}).answers.front().subject + '.'};
    for (std::size_t rule = 0; rule < decision.rules.size(); ++rule)
        sentences << quotaText(excerpt(pair.policies[rule].name), decision.rules[rule]);
    sentences << (decision.withinRisk.quotaT > 0
                      ? quotaText(Tr::tr("Largest within the risk"), decision.withinRisk)
                      : Tr::tr("No quota keeps the risk within %1.")
                            .arg(units::percent().format(pair.acceptedRisk())));
    if (decision.own)
        sentences << quotaText(Tr::tr("The quota proposed here"), *decision.own);
    if (decision.nextIsRandom)
        sentences << Tr::tr("That risk is of next season's spawners falling under the limit, and "
                            "the accepted one is %1. The goals judge the long run instead.")
                         .arg(units::percent().format(pair.acceptedRisk()));
    return {.findings = {sentences.join(' ')}};
}

Presentation basisPart(const Scenario& scenario, const Choice& choice) {
    const History& history = scenario.history;
    QStringList stresses;
    for (const Situation& situation : choice.situations) {
        if (situation.isStress)
            stresses << excerpt(situation.name);
    }
    Presentation part;
    part.notes.inform(scenario.uncertainty.exists() && history.seasons() > 0
                          ? Tr::tr("A population model fitted to the catches and surveys of %1 to "
                                   "%2. Ricker and Beverton-Holt are two views of how spawners "
                                   "give young fish, and every goal must hold under both.")
                                .arg(history.nameOf(0), history.nameOf(history.seasons() - 1))
                          : Tr::tr("A population model with the scenario's own parameters, which "
                                   "were not fitted to a history."));
    part.notes.inform(
        Tr::tr("The figures are means over %1 simulated futures, for %2. They compare rules, and "
               "do not forecast a season.")
            .arg(formatFixed(scenario.simulation.replicates, 0), countedYears(scenario)));
    part.notes.inform(
        Tr::tr("Risk is the chance that the spawners (the adult fish) are under the limit of %1. "
               "The unfished stock is the one that the same future would have without fishing.")
            .arg(formatTonnes(scenario.referencePoints.limitBiomassT)));
    part.notes.inform(stresses.isEmpty()
                          ? Tr::tr("No stress test was made.")
                          : Tr::tr("Stress tests ask what happens if an assumption fails: %1.")
                                .arg(shortList(stresses, 4)));
    part.notes.inform(
        scenario.predators.empty()
            ? Tr::tr("Profit is revenue less the cost of fishing, without fixed costs. Predators "
                     "are not assessed.")
            : Tr::tr(
                  "Profit is revenue less the cost of fishing, without fixed costs. A lean season "
                  "leaves less in the sea than a predator is assumed to need: %1 for “%2”.")
                  .arg(formatTonnes(scenario.predators.front().needsT),
                       excerpt(scenario.predators.front().name)));
    return part;
}

} // namespace

Report composeBrief(const ReportOrder& order, const SessionPointer& session, const Job& job) {
    const auto& scenario = order.scenario.as<Scenario>();
    if (const auto length = scenario.briefText.simplified().size(); length > mostBriefCharacters)
        throw InputError(
            Tr::tr("Your paragraph has %1 characters, and the brief has room for %2. Shorten it.")
                .arg(length)
                .arg(mostBriefCharacters),
            {"brief.text"});
    const Choice choice = runChoice(session, {order.scenario, job.part(0, 0.85)})->choice;
    // The second page sets the present rule beside the recommended one.
    Scenario pair = scenario;
    pair.policies = {scenario.policies[scenario.presentRule()]};
    pair.presentPolicy.clear();
    pair.sensitivity.policy.clear();
    if (const Scorecard* chosen = choice.recommended();
        chosen != nullptr && chosen->policy != pair.policies.front()) {
        pair.policies.push_back(chosen->policy);
        pair.policies.back().name = Tr::tr("Recommended rule");
        pair.policies.front().name = Tr::tr("Present rule");
    }
    Report report = composeReport(order);
    report.isBrief = true;
    *std::ranges::find(report.facts, Tr::tr("Analysis"),
                       &ReportFact::name) = {Tr::tr("Scenario"), report.title.left(120)};
    report.title = Tr::tr("Which harvest rule to adopt");
    report.sections = {{"choice", {}, firstPage(scenario, choice)},
                       {"frontier", Tr::tr("What profit costs the sea"),
                        frontierPart(pair, order.environment, *session, job.part(0.85, 0.95))},
                       {"shock", Tr::tr("If El Niño comes"),
                        shockPart(pair, order.environment, job.part(0.95, 0.98))},
                       {"decision", Tr::tr("This season's quota"),
                        quotaPart(pair, order.environment, job.part(0.98, 1))},
                       {"basis", Tr::tr("What this rests on"), basisPart(scenario, choice)}};
    return report;
}

} // namespace pesca::tradeoff
