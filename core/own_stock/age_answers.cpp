#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "core/own_stock/answers.h"

namespace pesca::own_stock {
namespace {

constexpr double assumedDiscountRate = 0.05;
constexpr double kgPerTonne = 1000;

// The columns of a scenario's own table, each of which may be empty for now.
void askTableByAge(FieldVisitor& visitor, AgeAnswers& answers) {
    const FieldGroup table = *describeFields(age_structured::Scenario()).findGroup("stock");
    const auto specOf = [&](const char* key) {
        FieldSpec spec = table.findField(table.path + '.' + key)->spec;
        spec.optional = true;
        spec.length.min = 0;
        spec.scope = Scope::Everywhere;
        return spec;
    };
    GroupSpec group = table.spec;
    group.help =
        Tr::tr("Import or paste a table with these columns, and a row for each age from 0.");
    visitor.group(group);
    visitor.numbers(answers.stock.numbersMillions, specOf("numbers_millions"));
    visitor.numbers(answers.stock.weightsKg, specOf("weights_kg"));
    visitor.numbers(answers.stock.maturity, specOf("maturity"));
    visitor.numbers(answers.stock.naturalMortality, specOf("natural_mortality"));
    visitor.numbers(answers.selectivity, specOf("selectivity"));
    visitor.flag(answers.stock.plusGroup, specOf("plus_group"));
}

void requireEveryColumn(const AgeAnswers& answers) {
    const FieldGroup tree = describeFields(answers);
    for (const Field& field : tree.findGroup("stock")->fields) {
        const auto* column = std::get_if<Series>(&field.value);
        if (column != nullptr && (column->empty() || (!field.spec.oneForAll &&
                                                      std::ssize(*column) != answers.stock.ages())))
            throw InputError(Tr::tr("The table needs “%1” for each age. Import, paste or type it.")
                                 .arg(field.spec.label),
                             {field.path});
    }
}

// Baranov's catch in the table's year, in million t.
double catchAt(const AgeAnswers& answers, double fishing) {
    const age_structured::Stock& stock = answers.stock;
    double millionKg = 0;
    for (int age = 0; age < stock.ages(); ++age) {
        const double fished = answers.selectivity[age] * fishing;
        if (const double total = stock.mortalityAt(age) + fished; total > 0)
            millionKg += fished / total * -std::expm1(-total) * stock.numbersMillions[age] *
                         stock.weightsKg[age];
    }
    return millionKg / kgPerTonne;
}

double unfishedSpawnersT(const age_structured::Stock& stock, double recruitsMillions) {
    double millions = recruitsMillions;
    double millionKg = 0;
    for (int age = 0; age < stock.ages(); ++age) {
        const double dying = -std::expm1(-stock.mortalityAt(age));
        const bool holdsOlder = stock.plusGroup && age + 1 == stock.ages() && dying > 0;
        millionKg +=
            millions / (holdsOlder ? dying : 1) * stock.weightsKg[age] * stock.maturity[age];
        millions *= 1 - dying;
    }
    return millionKg * 1e6 / kgPerTonne;
}

Unit moneyPerTonne(const AgeAnswers& answers) {
    return {answers.currency + "/t"};
}

} // namespace

void declareFields(FieldVisitor& visitor, AgeAnswers& answers) {
    askTableByAge(visitor, answers);
    visitor.group(requiredGroup());
    askPriceAndCost(visitor, answers.pricePerT, answers.costPerT, moneyPerTonne(answers));
    ask(visitor, answers.presentFishing,
        {.key = "fishing_mortality",
         .label = Tr::tr("Present fishing mortality"),
         .symbol = "F",
         .unit = ratePerYear(),
         .range = positiveUpTo(50),
         .help = Tr::tr("With the cost of a tonne, it gives the cost of effort.")});
    visitor.text(answers.currency,
                 {.key = "currency", .label = Tr::tr("Currency"), .scope = Scope::WindowOnly});
    visitor.group(optionalGroup());
    ask(visitor, answers.recruitsMillions,
        {.key = "recruits_millions",
         .label = Tr::tr("Mean recruits"),
         .unit = {Tr::tr("millions")},
         .range = positiveUpTo(1e12),
         .help = Tr::tr("Fish of age 0 each year, under fixed or random recruitment."),
         .whenEmpty = Tr::tr("those of age 0")});
    ask(visitor, answers.recruitmentCv,
        {.key = "recruitment_cv",
         .label = Tr::tr("Variability of recruits (CV)"),
         .range = {0, 0.6},
         .help = Tr::tr("From one year to the next. 0.5 is 50%. They are normal and never "
                        "negative, so a larger one would raise their mean."),
         .whenEmpty = "0"});
    ask(visitor, answers.discountRate,
        {.key = "discount_rate",
         .label = Tr::tr("Yearly discount rate"),
         .unit = units::percent(),
         .range = {0, 1},
         .whenEmpty = units::percent().format(assumedDiscountRate, 1)});
}

// A table is typed a column at a time, so it is checked only as the scenario is made.
void checkRules(const AgeAnswers& /*answers*/) {}

std::vector<Problem> findUnitSlips(const AgeAnswers& answers) {
    SlipList slips;
    slips.expectPerTonne(answers.pricePerT, answers.costPerT, moneyPerTonne(answers));
    slips.expect("known.fishing_mortality", answers.presentFishing, {.max = 3}, ratePerYear(),
                 Tr::tr("It is an instantaneous rate per year, and not a percentage."));
    slips.expect("optional.discount_rate", answers.discountRate, {.min = 0.005}, units::percent(),
                 Tr::tr("It is a percentage: type 5 for 5%."));
    if (const std::vector<double>& numbers = answers.stock.numbersMillions; !numbers.empty()) {
        const double most = std::ranges::max(numbers);
        slips.expect("optional.recruits_millions", answers.recruitsMillions,
                     {most / mostTimesItsLike, most * mostTimesItsLike}, {Tr::tr("millions")},
                     Tr::tr("It is in millions of fish, as in the table."));
    }
    return slips.found;
}

age_structured::Scenario derive(const AgeAnswers& answers) {
    using namespace age_structured;
    requireEveryColumn(answers);
    const std::vector<double>& numbers = answers.stock.numbersMillions;
    // Surveys often miss the youngest fish.
    if (!answers.recruitsMillions && numbers.front() <= std::ranges::max(numbers) / 10)
        throw InputError(Tr::tr("The table has too few fish of age 0 to stand for a year's "
                                "recruits. Give the mean recruits."),
                         {"optional.recruits_millions"});
    const double recruits = answers.recruitsMillions.value_or(numbers.front());
    const double fishing = answers.presentFishing.value();
    const std::vector<double>& selectivity = answers.selectivity;
    const double halfSelected = std::ranges::max(selectivity) / 2;
    Scenario scenario{
        .about = answers.about,
        .currency = answers.currency,
        .stock = answers.stock,
        .growth = {GrowthType::WeightsAtAge, 0},
        .recruitment = {.meanMillions = recruits},
        .selectivity = {{1, selectivity}},
        .economy = {answers.pricePerT.value() / kgPerTonne, 0,
                    roundedTo(answers.costPerT.value() * catchAt(answers, fishing) / fishing, 6),
                    answers.discountRate.value_or(assumedDiscountRate)},
        .constraints = {.finalSpawningBiomassT =
                            roundedTo(limitShare * unfishedSpawnersT(answers.stock, recruits), 3)}};
    scenario.combinations.knifeEdgeAge =
        int(std::ranges::find_if(selectivity, [&](double share) { return share >= halfSelected; }) -
            selectivity.begin());
    if (const double cv = answers.recruitmentCv.value_or(0); cv > 0)
        scenario.recruitment = {RecruitmentType::Random, recruits, cv * recruits};
    scenario.about.notes =
        Tr::tr("Also assumed: fish grow as in the table; recruits do not depend on the spawners; "
               "one price for all sizes; the last year keeps %1 of the unfished spawners.")
            .arg(units::percent().format(limitShare, 2));
    return scenario;
}

} // namespace pesca::own_stock
