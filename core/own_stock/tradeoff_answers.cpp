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
constexpr double tolerance = 1e-12;

/// The model under a constant fraction, in a steady environment.
struct RestingStock {
    tradeoff::Growth growth;
    tradeoff::Mortality mortality;
    tradeoff::Recruitment recruitment;
    double unfishedT = 0;

    tradeoff::Model model() const { return {growth, mortality, recruitment}; }

    /// Where it settles if every season brings these juveniles. From nothing, it can only grow.
    tradeoff::State<double> fedWith(double juvenilesT, double fraction) const {
        const tradeoff::Model season = model();
        tradeoff::State<double> stock{0, 0, juvenilesT};
        for (double before = -1; stock.adults > before;) {
            before = stock.adults;
            stock = season.grow(stock, 1 - fraction, 1.0, juvenilesT, season.biology(0));
        }
        return stock;
    }
    /// Those that so many adults give.
    double juvenilesT(double spawnersT) const {
        return model().recruits(spawnersT, 1.0, model().biology(0));
    }
    /// Above zero if so many adults more than replace themselves.
    double gainT(double spawnersT, double fraction) const {
        return fedWith(juvenilesT(spawnersT), fraction).adults - spawnersT;
    }
    double fractionHolding(double spawnersT) const {
        return lastWhere([&](double fraction) { return gainT(spawnersT, fraction); }, 0, 1,
                         tolerance);
    }
};

// The mean weight is today's, so α and the fraction that holds today's stock are found together.
RestingStock restingStockOf(const TradeoffAnswers& answers) {
    using namespace tradeoff;
    const double presentT = answers.presentT.value();
    const double weightG = answers.adultWeightG.value();
    const double mortality = answers.mortalityPerYear.value();
    const double steepness = answers.steepness.value_or(assumedSteepness);
    RestingStock rest{
        {.juvenileWeightG = answers.juvenileWeightG.value_or(weightG / assumedAdultOverJuvenile),
         .fordRho =
             std::exp(-answers.growthKPerYear.value_or(mortality / assumedMortalityOverK) / 2)},
        {seasonalMortality(mortality)},
        {.form = RecruitmentForm::BevertonHolt},
        answers.unfishedT.value_or(assumedTimesPresent * presentT)};
    // P1·φ: how many times a spawner replaces itself in an almost empty sea.
    const double compensation = 4 * steepness / (1 - steepness);
    rest.recruitment.p2PerT = (compensation - 1) / rest.unfishedT;
    const double recruitT = rest.growth.juvenileWeightG * tonnesPerGram;
    const auto settleUnder = [&](double fraction) {
        const auto lackG = [&](double alphaG) {
            rest.growth.fordAlphaG = alphaG;
            const State<double> stock = rest.fedWith(recruitT, fraction);
            return weightG - stock.adults / stock.number / tonnesPerGram;
        };
        rest.growth.fordAlphaG = lastWhere(lackG, 0, weightG, tolerance * weightG);
        rest.recruitment.p1PerT = compensation / rest.fedWith(recruitT, 0).adults;
        return rest.gainT(presentT, fraction);
    };
    settleUnder(lastWhere(settleUnder, 0, 1, tolerance));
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
    SlipList slips(answers);
    slips.expectBiomass("known.present_t");
    for (const char* path : {"optional.unfished_t", "optional.limit_t", "optional.target_t"})
        slips.expectBiomass(path, answers.presentT);
    const QString inGrams = Tr::tr("It is in grams: multiply a weight in kg by 1000.");
    slips.expect("known.adult_weight_g", {.min = 5}, inGrams);
    slips.expect("optional.juvenile_weight_g",
                 {.min = leastShareOfItsLike * answers.adultWeightG.value_or(0)}, inGrams);
    slips.expectMortality("known.mortality_per_year");
    slips.expectPerTonne(answers.pricePerT, answers.costPerT);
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
    Scenario scenario{
        .about = answers.about,
        .stock = {presentT, presentT / (answers.adultWeightG.value() * tonnesPerGram), juvenilesT},
        .growth = rest.growth,
        .mortality = rest.mortality,
        .recruitment = rest.recruitment,
        .economy = {answers.pricePerT.value(), 0,
                    answers.costPerT.value() * (presentT + juvenilesT)},
        .referencePoints = points,
        .management = {.surveyCv = std::array{assumedSurveyCv, assumedSurveyCv},
                       .maxRisk = usualMaxRisk},
        .fleet = {.maxFractionCaught = usualMaxFractionCaught},
        .simulation = {.burnIn = 40},
        .environments = {{Tr::tr("Normal"), ConstantEnvironment()}},
        .policies = rulesFor(rest, presentT, points)};
    // Two independent seasons make a year, so each has twice its squared CV.
    const double yearlyCv = answers.recruitmentCv.value_or(assumedRecruitmentCv);
    scenario.recruitment.sigma = std::sqrt(std::log1p(2 * yearlyCv * yearlyCv));
    // Left unset, the cap on the advice and these two priors would be those of the anchoveta.
    const double cap = roundedTo(rest.fractionHolding(points.limitBiomassT), 2);
    scenario.management.maxFraction = cap;
    scenario.priors.of[Estimated::P1].median = rest.recruitment.p1PerT;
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
