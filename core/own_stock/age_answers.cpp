#include "core/age_structured/model.h"
#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/own_stock/answers.h"

namespace pesca::own_stock {
namespace {

constexpr double assumedDiscountRate = 0.05;
constexpr double kgPerTonne = 1000;

// The columns of a scenario's own table, each of which may be empty for now.
void askTableByAge(FieldVisitor& visitor, AgeAnswers& answers, const FieldGroup& table) {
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
        if (column == nullptr || (field.spec.oneForAll && column->size() == 1))
            continue;
        if (column->empty() || std::ssize(*column) != answers.stock.ages())
            throw InputError(Tr::tr("The table needs “%1” for each age. Import, paste or type it.")
                                 .arg(field.spec.label),
                             {field.path});
    }
}

} // namespace

void declareFields(FieldVisitor& visitor, AgeAnswers& answers) {
    const FieldGroup own = describeFields(age_structured::Scenario());
    askTableByAge(visitor, answers, *own.findGroup("stock"));
    visitor.group(requiredGroup());
    askPriceAndCost(visitor, answers.pricePerT, answers.costPerT, {answers.currency + "/t"});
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
        questionFrom(own, "economy.discount_rate",
                     units::percent().format(assumedDiscountRate, 1)));
}

// A table is typed a column at a time, so it is checked only as the scenario is made.
void checkRules(const AgeAnswers& /*answers*/) {}

std::vector<Problem> findUnitSlips(const AgeAnswers& answers) {
    SlipList slips(answers);
    slips.expectPerTonne(answers.pricePerT, answers.costPerT);
    slips.expect("known.fishing_mortality", {.max = 3},
                 Tr::tr("It is an instantaneous rate per year, and not a percentage."));
    slips.expect("optional.discount_rate", {.min = 0.005},
                 Tr::tr("It is a percentage: type 5 for 5%."));
    if (const std::vector<double>& numbers = answers.stock.numbersMillions; !numbers.empty()) {
        const double most = std::ranges::max(numbers);
        slips.expect("optional.recruits_millions",
                     {most / mostTimesItsLike, most * mostTimesItsLike},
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
        .economy = {.pricePerKg = answers.pricePerT.value() / kgPerTonne,
                    .discountRate = answers.discountRate.value_or(assumedDiscountRate)}};
    Model model(scenario, 0);
    model.run(Plan(model.years(), fishing));
    const double costMillions = answers.costPerT.value() * model.catchT(0) / 1e6;
    scenario.economy.effortCostMillions = roundedTo(costMillions / fishing, 6);
    scenario.constraints.finalSpawningBiomassT =
        roundedTo(limitShare * answers.stock.unfishedUnder(recruits).spawningT(), 3);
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
