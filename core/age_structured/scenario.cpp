#include "core/age_structured/scenario.h"

#include "core/age_structured/fields.h"
#include "core/common/tr.h"

#include <numeric>

namespace pesca::age_structured {
namespace {

void checkAges(const Scenario& scenario) {
    const Stock& stock = scenario.stock;
    const auto check = [&](const QString& path, const QString& label,
                           const std::vector<double>& values) {
        if (int(values.size()) != stock.ages())
            reject(path, Tr::tr("%1: the number of values (%2) differs from the stock's number of "
                                "ages (%3). Give one value for each age.")
                             .arg(label)
                             .arg(values.size())
                             .arg(stock.ages()));
    };
    check("stock.weights_kg", Tr::tr("Weight"), stock.weightsKg);
    check("stock.maturity", Tr::tr("Maturity"), stock.maturity);
    if (stock.naturalMortality.size() != 1)
        check("stock.natural_mortality", Tr::tr("Natural mortality"), stock.naturalMortality);
    for (std::size_t index = 0; index < scenario.selectivity.size(); ++index)
        check(QString("selectivity.%1.values").arg(index + 1), Tr::tr("Selectivity"),
              scenario.selectivity[index].values);
}

void checkPeriods(const std::vector<SelectivityPeriod>& periods) {
    if (!periods.empty() && periods.front().fromYear != 1)
        reject("selectivity.1.from_year",
               Tr::tr("The first selectivity period must start in year 1."));
    for (std::size_t index = 1; index < periods.size(); ++index) {
        if (periods[index].fromYear <= periods[index - 1].fromYear)
            reject(QString("selectivity.%1.from_year").arg(index + 1),
                   Tr::tr("This selectivity period must start after year %1, in "
                          "which the one before it starts.")
                       .arg(periods[index - 1].fromYear));
    }
}

QString missingParametersMessage(RecruitmentType type) {
    if (type == RecruitmentType::Ricker)
        return Tr::tr("Ricker recruitment needs α and β (ricker_alpha_millions_per_million_t and "
                      "ricker_beta_per_million_t). Set them first.");
    if (type == RecruitmentType::Random)
        return Tr::tr("Random recruitment needs a mean and a standard deviation (mean_millions "
                      "and sd_millions). Set them first.");
    return Tr::tr("Fixed recruitment needs the mean recruits (mean_millions). Set them first.");
}

} // namespace

Unit perYear() {
    return {Tr::tr("per year")};
}

Unit millionsOf(const QString& currency) {
    const QString name = currency.simplified();
    return {name.isEmpty() ? Tr::tr("millions") : Tr::tr("million %1").arg(name)};
}

double Stock::biomassT() const {
    return tonnesPerMillionKg * std::inner_product(numbersMillions.begin(), numbersMillions.end(),
                                                   weightsKg.begin(), 0.0);
}

double Stock::spawningT() const {
    const std::size_t known = std::min({numbersMillions.size(), weightsKg.size(), maturity.size()});
    double millionKg = 0;
    for (std::size_t age = 0; age < known; ++age)
        millionKg += numbersMillions[age] * weightsKg[age] * maturity[age];
    return tonnesPerMillionKg * millionKg;
}

Stock Stock::unfishedUnder(double recruitsMillions) const {
    Stock unfished = *this;
    double millions = recruitsMillions;
    for (int age = 0; age < ages(); ++age) {
        unfished.numbersMillions[age] = millions;
        millions *= std::exp(-mortalityAt(age));
    }
    if (const double mortality = mortalityAt(ages() - 1); plusGroup && mortality > 0)
        unfished.numbersMillions.back() /= -std::expm1(-mortality);
    return unfished;
}

bool Recruitment::hasParametersOf(RecruitmentType wanted) const {
    if (wanted == RecruitmentType::Ricker)
        return rickerAlpha && rickerBeta;
    return meanMillions && (wanted == RecruitmentType::Fixed || sdMillions);
}

void declareFields(FieldVisitor& visitor, Scenario& scenario) {
    declareBiology(visitor, scenario);
    declareFishery(visitor, scenario);
    declareStudyOptions(visitor, scenario);
}

void checkRules(const Scenario& scenario) {
    checkAges(scenario);
    checkPeriods(scenario.selectivity);
    if (const RecruitmentType type = scenario.recruitment.type;
        !scenario.recruitment.hasParametersOf(type))
        reject("recruitment.type", missingParametersMessage(type));
    const Simulation& simulation = scenario.simulation;
    if (simulation.lastMeanYear() > simulation.years)
        reject("simulation.mean_to_year",
               Tr::tr("The means end in year %1, but the simulation ends in year %2. "
                      "End them earlier.")
                   .arg(simulation.lastMeanYear())
                   .arg(simulation.years));
    if (simulation.firstMeanYear() > simulation.lastMeanYear())
        reject("simulation.mean_from_year",
               Tr::tr("The means start in year %1, after they end in year %2. Start "
                      "them earlier.")
                   .arg(simulation.firstMeanYear())
                   .arg(simulation.lastMeanYear()));
    if (scenario.currency.size() > 20)
        reject("currency", Tr::tr("Name the currency in at most 20 characters."));
}

} // namespace pesca::age_structured
