#include "core/tradeoff/plausibility.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/statistics/summaries.h"
#include "core/tradeoff/formula/sizes.h"

namespace pesca::tradeoff {
namespace {

using Slips = std::vector<Problem>;

// The unfished stock or, where the model has none, the one that it starts from.
State<double> yardstickOf(const Scenario& scenario) {
    const State<double> unfished = unfishedStock(scenario).value_or(State<double>{});
    return unfished.total() > 0 ? unfished : startState(scenario.simulatedStock());
}

// A search may end anywhere, and its settings must run. Only what is typed has few digits.
bool isTypedTonnes(const Field& field) {
    const auto* value = std::get_if<double>(&field.value);
    return value != nullptr && field.spec.unit.scale == units::millionTonnes().scale &&
           field.path.endsWith("_t") && roundedTo(*value, 4) == *value && *value != 1;
}

// For a stock of an ordinary size, though a cap may hide it.
bool givesTonnes(const Formula& rule, const Scenario& scenario) {
    // A steep ramp may pass 1 by far, and the kernel clamps it.
    constexpr double steepest = 200;
    const Model model = scenario.model();
    const State<double> usual = yardstickOf(scenario);
    const ReferencePoints& points = scenario.referencePoints;
    for (const double share : {0.5, 1.0, 1.5}) {
        const State<double> stock = usual.scaled(share);
        const std::vector<double> values =
            rule.valuesFor({stock, model.unfishedNextAdults(stock), {1}}, 0, stock.total() / 4,
                           points.limitBiomassT, points.targetBiomassT);
        const double result = values[rule.program().result];
        if ((std::isfinite(result) && result > steepest) ||
            formula::capsTonnes(rule.program(), values, std::max(steepest, usual.total() / 1000)))
            return true;
    }
    return false;
}

// The window shows millions and percentages, so people write 5 for 5e6, and 35 for 0.35.
QStringList slipsInFormula(const Formula& rule, const Scenario& scenario) {
    if (const auto why = whyNoRate(rule, scenario))
        return {*why};
    const formula::Program& program = rule.program();
    const double tonnes = std::max(1.0, yardstickOf(scenario).total());
    const std::vector<double> sizes = formula::sizesOf(program, tonnes);
    QStringList texts;
    const auto checkTonnes = [&](int slot, double value, double largest) {
        // A 1, or less than a kilo, keeps a divisor from zero.
        if (formula::isAbout(sizes[slot], tonnes) && std::abs(value) > 1e-3 &&
            largest < tonnes / 1000)
            texts << Tr::tr("It sets %1 against a biomass, and biomasses are in tonnes. Write 5 "
                            "million t as 5e6.")
                         .arg(formatNumber(value));
    };
    const auto checkShare = [&](int slot, double value) {
        const bool bounds = slot == program.result ||
                            std::ranges::any_of(program.steps, [&](const formula::Step& step) {
                                return step.operation >= formula::Operation::Less &&
                                       step.operation <= formula::Operation::Choose &&
                                       step.reads(slot);
                            });
        if (bounds && sizes[slot] == 1 && value >= 5 && value <= 100)
            texts << Tr::tr("%1 stands where a share is expected.").arg(formatNumber(value)) + ' ' +
                         Tr::tr("Write a percentage as a share: 35% is 0.35.");
    };
    for (const int slot : program.numbers) {
        const double value = program.values[slot];
        if (value != 1)
            checkTonnes(slot, value, value);
        checkShare(slot, value);
    }
    for (const formula::Parameter& used : program.parameters) {
        const auto index = rule.names.indexOf(used.name);
        checkTonnes(used.slot, rule.values[index], std::max(-rule.lows[index], rule.highs[index]));
        checkShare(used.slot, rule.values[index]);
    }
    return texts;
}

// A price's like is what a tonne costs to catch.
void checkMoney(const Economy& economy, double unfishedT, Slips& slips) {
    const double price = economy.priceInterceptUsdPerT;
    const double cost = economy.effortCostUsd / unfishedT;
    // Effort that is nearly free is a usual what-if, so only a slip of a thousand counts there.
    if (price > 0 && cost > 0 &&
        (cost > mostTimesItsLike * price || cost < leastShareOfItsLike / 10 * price))
        slips.push_back(
            {cost > price ? "economy.price_intercept_usd_per_t" : "economy.effort_cost_usd",
             Tr::tr("A tonne costs %1 to catch, and sells at %2. Check that the price C1 is per t, "
                    "and not per kg, and the digits of the cost of effort θ.")
                 .arg(units::usdPerTonne().format(cost), units::usdPerTonne().format(price))});
    else if (price > 0 && economy.priceSlopeUsdPerT2 * leastShareOfItsLike * unfishedT > price)
        slips.push_back({"economy.price_slope_usd_per_t2",
                         Tr::tr("The price falls to zero at a catch of only %1 a season. Check the "
                                "unit of the fall in price C2.")
                             .arg(formatTonnes(price / economy.priceSlopeUsdPerT2))});
}

// A history is standardised, so it may hold temperatures.
void checkClimate(const Scenario& scenario, Slips& slips) {
    // The strongest El Niño of the examples gives a Q of about 4.
    constexpr double mostBelievedQ = 10;
    const auto check = [&](const QString& path, double q) {
        if (q > mostBelievedQ)
            slips.push_back(
                {path, Tr::tr("A Q of %1 is far beyond any El Niño. Q is 1 in a normal season, "
                              "and is not a temperature.")
                           .arg(formatNumber(q))});
    };
    check("decision.current_q", scenario.decision.currentQ.value_or(1));
    for (std::size_t index = 0; index < scenario.environments.size(); ++index) {
        const QString entry = QString("environment.%1.").arg(index + 1);
        const Climate& climate = scenario.environments[index].climate;
        const auto* lognormal = std::get_if<LognormalEnvironment>(&climate);
        if (const auto* events = std::get_if<EventsEnvironment>(&climate)) {
            lognormal = &events->background;
            check(entry + "event_strength", events->strength);
        }
        if (lognormal != nullptr) {
            check(entry + "mean", lognormal->mean);
            check(entry + "initial_q", lognormal->initialQ.value_or(1));
        }
        if (const auto* constant = std::get_if<ConstantEnvironment>(&climate))
            check(entry + "q", constant->q);
        // Its mean, since one draw of a very variable Q may be that high.
        if (const auto* table = std::get_if<TableEnvironment>(&climate);
            table != nullptr && table->values.rows() > 0) {
            const NumberTable& values = table->values;
            check(entry + "values",
                  mean(std::span(values.data(), std::size_t(values.rows()) * values.columns())));
        }
    }
}

} // namespace

double meanWeightExcess(const Scenario& scenario) {
    const Stock& stock = scenario.stock;
    const Growth& growth = scenario.growth;
    if (stock.adultBiomassT == 0 && stock.adultNumber == 0)
        return 0;
    if (stock.adultNumber == 0)
        return HUGE_VAL;
    const double weightG = stock.adultBiomassT / stock.adultNumber / tonnesPerGram;
    const double heaviestG = growth.fordRho < 1 ? std::max(growth.fordAlphaG / (1 - growth.fordRho),
                                                           growth.juvenileWeightG)
                                                : HUGE_VAL;
    return std::max(weightG / heaviestG, growth.juvenileWeightG / weightG);
}

QString describeMeanWeight(const Stock& stock) {
    if (stock.adultNumber == 0)
        return Tr::tr("The starting stock has an adult biomass, but no adults.");
    return Tr::tr("The starting stock has a mean adult weight of %1, which the growth "
                  "parameters cannot give. Check the adult biomass and number.")
        .arg(units::grams().format(stock.adultBiomassT / stock.adultNumber / tonnesPerGram));
}

std::optional<QString> whyNoRate(const Formula& rule, const Scenario& scenario) {
    if (rule.problem() || !givesTonnes(rule, scenario))
        return {};
    return Tr::tr("This gives tonnes; a formula gives a rate, from 0 to 1. Divide a quota by X.");
}

std::vector<Problem> findUnitSlips(const Scenario& scenario) {
    // The model's own size rests on the weights, so nothing else can be judged.
    if (const Growth& growth = scenario.growth;
        isFarFrom(growth.juvenileWeightG, growth.fordAlphaG))
        return {{"growth.juvenile_weight_g",
                 Tr::tr("A juvenile of %1 does not suit a Ford intercept α of %2. Check that "
                        "both are in grams.")
                     .arg(units::grams().format(growth.juvenileWeightG),
                          units::grams().format(growth.fordAlphaG))}};
    Slips slips;
    const State<double> usual = yardstickOf(scenario);
    // A what-if that nearly ruins the stock leaves 1/P2 as the sign of its size.
    const double crowdedT = scenario.recruitment.p2PerT > 0 ? 1 / scenario.recruitment.p2PerT : 0;
    const auto check = [&](const QString& path, std::optional<double> given, double likeT) {
        const double tonnes = given.value_or(0);
        if (isFarFrom(tonnes, likeT) && (tonnes < likeT || tonnes > mostTimesItsLike * crowdedT))
            slips.push_back(
                {path, Tr::tr("%1 is far from the %2 that would be usual for this stock.")
                               .arg(formatTonnes(tonnes), formatTonnes(likeT)) +
                           ' ' + likelyUnitSlip(tonnes / likeT)});
    };
    check("stock.adult_biomass_t", scenario.stock.adultBiomassT, usual.adults);
    check("stock.juvenile_biomass_t", scenario.stock.juvenileBiomassT, usual.juveniles);
    if (slips.empty() && meanWeightExcess(scenario) > mostTimesItsLike)
        slips.push_back({"stock.adult_number", describeMeanWeight(scenario.stock)});
    const ReferencePoints& points = scenario.referencePoints;
    check("reference_points.limit_biomass_t", points.limitBiomassT, usual.adults);
    check("reference_points.target_biomass_t", points.targetBiomassT, usual.adults);
    check("economy.reference_biomass_t", scenario.economy.referenceBiomassT, usual.total());
    check("fleet.capacity_t", scenario.fleet.capacityT, usual.adults / 10);
    check("decision.own_quota_t", scenario.decision.ownQuotaT, usual.adults / 10);
    for (std::size_t index = 0; index < scenario.predators.size(); ++index)
        check(QString("predator.%1.needs_t").arg(index + 1), scenario.predators[index].needsT,
              usual.total());
    for (std::size_t index = 0; index < scenario.goals.size(); ++index) {
        if (const Goal& goal = scenario.goals[index]; goal.indicator.endsWith("_t"))
            check(QString("goal.%1.%2").arg(index + 1).arg(goal.atMost ? "at_most" : "at_least"),
                  goal.boundIn(false), usual.adults / 5);
    }
    checkClimate(scenario, slips);
    if (unfishedStock(scenario).value_or(State<double>{}).total() > 0)
        checkMoney(scenario.economy, std::max(usual.total(), crowdedT), slips);
    for (std::size_t index = 0; index < scenario.policies.size(); ++index) {
        const Policy& policy = scenario.policies[index];
        const QString entry = QString("policy.%1.").arg(index + 1);
        for (const Field& field : ruleFields(policy.rule)) {
            if (isTypedTonnes(field))
                check(entry + field.path, std::abs(std::get<double>(field.value)),
                      field.path == "catch_t" ? usual.adults / 10 : usual.adults);
        }
        if (const auto* rule = std::get_if<Formula>(&policy.rule);
            rule != nullptr && !rule->problem()) {
            for (const QString& text : slipsInFormula(*rule, scenario))
                slips.push_back({entry + "formula", inQuotes(policy.name) + ": " + text});
        }
    }
    return slips;
}

} // namespace pesca::tradeoff
