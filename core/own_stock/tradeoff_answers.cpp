#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/own_stock/answers.h"
#include "core/statistics/root.h"

namespace pesca::own_stock {
namespace {

constexpr double assumedSteepness = 0.75;
constexpr double assumedRecruitmentCv = 0.5;
constexpr double assumedTimesPresent = 2;
constexpr double assumedMortalityOverK = 1.5;
constexpr double assumedAdultOverJuvenile = 5;

/// The model at rest, under a constant fraction and Beverton and Holt's curve.
struct RestingStock {
    tradeoff::Growth growth;
    double survival = 0; ///< 1 − m
    double steepness = 0;
    double unfishedT = 0;

    /// φ, in tonnes. With S = (1 − F)(1 − m), a recruit leaves S/(1 − S) adults, of mean weight
    /// (α + ρ·w·(1 − S)) / (1 − ρ·S).
    double adultsPerRecruit(double fraction) const {
        const double kept = (1 - fraction) * survival;
        const double weightG =
            (growth.fordAlphaG + growth.fordRho * growth.juvenileWeightG * (1 - kept)) /
            (1 - growth.fordRho * kept);
        return kept / (1 - kept) * weightG * tradeoff::tonnesPerGram;
    }
    /// The α with which adults have this mean weight under that fraction.
    void weigh(double weightG, double fraction) {
        const double kept = (1 - fraction) * survival;
        growth.fordAlphaG = weightG * (1 - growth.fordRho * kept) -
                            growth.fordRho * growth.juvenileWeightG * (1 - kept);
    }

    double p1PerT() const { return 4 * steepness / (1 - steepness) / adultsPerRecruit(0); }
    double p2PerT() const { return (p1PerT() * adultsPerRecruit(0) - 1) / unfishedT; }
    double adultsT(double fraction) const {
        return (p1PerT() * adultsPerRecruit(fraction) - 1) / p2PerT();
    }
    /// Those that so many adults give.
    double juvenilesT(double spawnersT) const {
        return growth.juvenileWeightG * tradeoff::tonnesPerGram * p1PerT() * spawnersT /
               (1 + p2PerT() * spawnersT);
    }
    double fractionHolding(double spawnersT) const {
        return lastWhere([&](double fraction) { return adultsT(fraction) > spawnersT; }, 0, 1,
                         1e-12);
    }
};

// The mean weight is today's, so α and the fraction that holds today's stock are found together.
RestingStock restingStockOf(const TradeoffAnswers& answers) {
    const double presentT = answers.presentT.value();
    const double weightG = answers.adultWeightG.value();
    const double mortality = answers.mortalityPerYear.value();
    RestingStock rest{
        {.juvenileWeightG = answers.juvenileWeightG.value_or(weightG / assumedAdultOverJuvenile),
         .fordRho =
             std::exp(-answers.growthKPerYear.value_or(mortality / assumedMortalityOverK) / 2)},
        1 - tradeoff::seasonalMortality(mortality),
        answers.steepness.value_or(assumedSteepness),
        answers.unfishedT.value_or(assumedTimesPresent * presentT)};
    const auto leavesMore = [&](double fraction) {
        rest.weigh(weightG, fraction);
        return rest.adultsT(fraction) > presentT;
    };
    rest.weigh(weightG, lastWhere(leavesMore, 0, 1, 1e-12));
    return rest;
}

// The first holds the present stock, unless that takes no fishing. The others hold the target.
std::vector<tradeoff::Policy> rulesFor(const RestingStock& rest, double presentT,
                                       const tradeoff::ReferencePoints& points) {
    using namespace tradeoff;
    const auto named = [](const Rule& rule) {
        return Policy{ruleLabel(rule), roundedRule({.rule = rule})};
    };
    const double targetT = points.targetBiomassT;
    const double fraction = rest.fractionHolding(targetT);
    const double totalT = targetT + rest.juvenilesT(targetT);
    // A fixed catch that only just holds the target would fail in the first bad years.
    constexpr double safeShareOfCatch = 0.75;
    return {named(ConstantEffort{presentT < rest.unfishedT ? rest.fractionHolding(presentT)
                                                           : fraction}),
            named(ConstantCatch{safeShareOfCatch * fraction * totalT}),
            named(ConstantEscapement{(1 - fraction) * totalT}),
            named(HockeyStick{fraction, std::min(points.limitBiomassT, targetT / 2), targetT})};
}

FieldSpec adultBiomassQuestion(const char* key, const QString& label, const QString& help,
                               const QString& whenEmpty = {}) {
    return {.key = key,
            .label = label,
            .unit = units::millionTonnes(),
            .range = positiveUpTo(tradeoff::mostTonnes),
            .help = help,
            .whenEmpty = whenEmpty};
}

void askWhatMayBeAssumed(FieldVisitor& visitor, TradeoffAnswers& answers) {
    const auto ofUnfished = [](double share) {
        return Tr::tr("%1 of B₀").arg(units::percent().format(share));
    };
    ask(visitor, answers.unfishedT,
        adultBiomassQuestion("unfished_t", Tr::tr("Unfished adult biomass, B₀"),
                             Tr::tr("Where the stock would settle without fishing."),
                             Tr::tr("%1 × present").arg(formatNumber(assumedTimesPresent, 1))));
    ask(visitor, answers.steepness,
        {.key = "steepness",
         .label = Tr::tr("Steepness of recruitment"),
         .symbol = "h",
         .range = {0.21, 0.99},
         .help = Tr::tr("The share of the unfished recruitment that a fifth of B₀ gives."),
         .whenEmpty = formatEditable(assumedSteepness)});
    ask(visitor, answers.growthKPerYear,
        {.key = "growth_k_per_year",
         .label = Tr::tr("Rate of growth"),
         .symbol = "k",
         .unit = ratePerYear(),
         .range = {0.01, 5},
         .help = Tr::tr("Of von Bertalanffy's curve of growth."),
         .whenEmpty = "M / " + formatEditable(assumedMortalityOverK)});
    ask(visitor, answers.juvenileWeightG,
        {.key = "juvenile_weight_g",
         .label = Tr::tr("Juvenile weight"),
         .unit = units::grams(),
         .range = {0.001, 1e6},
         .help = Tr::tr("The mean weight of a fish of 6 to 12 months."),
         .whenEmpty = Tr::tr("adult / %1").arg(formatEditable(assumedAdultOverJuvenile))});
    ask(visitor, answers.limitT,
        adultBiomassQuestion("limit_t", Tr::tr("Limit biomass"),
                             Tr::tr("Risk is the chance that the adult biomass is below this."),
                             ofUnfished(limitShare)));
    ask(visitor, answers.targetT,
        adultBiomassQuestion("target_t", Tr::tr("Target biomass"),
                             Tr::tr("The adult biomass that the advice keeps, and at which a "
                                    "stock counts as recovered."),
                             ofUnfished(targetShare)));
    ask(visitor, answers.recruitmentCv,
        {.key = "recruitment_cv",
         .label = Tr::tr("Variability of recruits (CV)"),
         .range = {0, 3},
         .help = Tr::tr("From one year to the next. 0.5 is 50%."),
         .whenEmpty = formatEditable(assumedRecruitmentCv)});
}

} // namespace

void declareFields(FieldVisitor& visitor, TradeoffAnswers& answers) {
    visitor.group(requiredGroup());
    ask(visitor, answers.presentT,
        adultBiomassQuestion(
            "present_t", Tr::tr("Present adult biomass"),
            Tr::tr("Fish of 12 months and older, which spawn, as the last survey found them.")));
    ask(visitor, answers.adultWeightG,
        {.key = "adult_weight_g",
         .label = Tr::tr("Mean adult weight"),
         .unit = units::grams(),
         .range = {0.01, 1e6},
         .help = Tr::tr("In the present stock.")});
    askPriceAndCost(visitor, answers.pricePerT, answers.costPerT, units::usdPerTonne());
    askMortality(visitor, answers.mortalityPerYear);
    visitor.group(optionalGroup());
    askWhatMayBeAssumed(visitor, answers);
}

void checkRules(const TradeoffAnswers& answers) {
    if (answers.adultWeightG && answers.juvenileWeightG >= answers.adultWeightG)
        reject("optional.juvenile_weight_g",
               Tr::tr("A juvenile must weigh less than an adult. Check that both are in grams."));
}

std::vector<Problem> findUnitSlips(const TradeoffAnswers& answers) {
    SlipList slips;
    const Unit millions = units::millionTonnes();
    slips.expectBiomass("known.present_t", answers.presentT, millions);
    slips.expectBiomass("optional.unfished_t", answers.unfishedT, millions, answers.presentT);
    slips.expectBiomass("optional.limit_t", answers.limitT, millions, answers.presentT);
    slips.expectBiomass("optional.target_t", answers.targetT, millions, answers.presentT);
    const QString inGrams = Tr::tr("It is in grams: multiply a weight in kg by 1000.");
    slips.expect("known.adult_weight_g", answers.adultWeightG, {.min = 5}, units::grams(), inGrams);
    slips.expect("optional.juvenile_weight_g", answers.juvenileWeightG,
                 {.min = leastShareOfItsLike * answers.adultWeightG.value_or(0)}, units::grams(),
                 inGrams);
    slips.expectMortality("known.mortality_per_year", answers.mortalityPerYear);
    slips.expectPerTonne(answers.pricePerT, answers.costPerT, units::usdPerTonne());
    return slips.found;
}

tradeoff::Scenario derive(const TradeoffAnswers& answers) {
    using namespace tradeoff;
    const RestingStock rest = restingStockOf(answers);
    const double presentT = answers.presentT.value();
    const double juvenilesT = rest.juvenilesT(presentT);
    const ReferencePoints points{answers.limitT.value_or(limitShare * rest.unfishedT),
                                 answers.targetT.value_or(targetShare * rest.unfishedT)};
    if (points.targetBiomassT >= rest.unfishedT)
        throw InputError(Tr::tr("The target biomass must be below the unfished one, of %1.")
                             .arg(formatTonnes(rest.unfishedT)),
                         {"optional.target_t"});
    // Two independent seasons make a year, so each has twice its squared CV.
    const double yearlyCv = answers.recruitmentCv.value_or(assumedRecruitmentCv);
    Scenario scenario{
        .about = answers.about,
        .stock = {presentT, presentT / (answers.adultWeightG.value() * tonnesPerGram), juvenilesT},
        .growth = rest.growth,
        .mortality = {1 - rest.survival},
        .recruitment = {.p1PerT = rest.p1PerT(),
                        .p2PerT = rest.p2PerT(),
                        .sigma = std::sqrt(std::log1p(2 * yearlyCv * yearlyCv)),
                        .form = RecruitmentForm::BevertonHolt},
        .economy = {answers.pricePerT.value(), 0,
                    answers.costPerT.value() * (presentT + juvenilesT)},
        .referencePoints = points,
        .management = {.surveyCv = std::array{assumedSurveyCv, assumedSurveyCv},
                       .maxRisk = usualMaxRisk},
        .fleet = {.maxFractionCaught = usualMaxFractionCaught},
        .simulation = {.burnIn = 40},
        .environments = {{Tr::tr("Normal"), ConstantEnvironment()}},
        .policies = rulesFor(rest, presentT, points)};
    // Left unset, the cap on the advice and these two priors would be those of the anchoveta.
    const double cap = roundedTo(rest.fractionHolding(points.limitBiomassT), 2);
    scenario.management.maxFraction = cap;
    scenario.priors.of[Estimated::P1].median = rest.p1PerT();
    scenario.priors.of[Estimated::SeasonFactor].median = 1;
    scenario.about.illustrative = true;
    scenario.about.notes =
        Tr::tr("A season is half a year. Also assumed: the stock is at rest under today's fishing; "
               "Beverton-Holt "
               "recruitment, alike in both seasons; an environment that acts only on recruitment; "
               "a constant price; a survey CV of %1; an accepted risk of %2; a cap of %3 on a "
               "season's quota; a fleet that can catch %4 of the stock in a season.")
            .arg(formatEditable(assumedSurveyCv), units::percent().format(usualMaxRisk, 1),
                 units::percent().format(cap, 2),
                 units::percent().format(usualMaxFractionCaught, 2));
    return scenario;
}

} // namespace pesca::own_stock
