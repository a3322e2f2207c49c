#include "core/age_structured/model.h"

#include "core/common/random.h"

#include <utility>

namespace pesca::age_structured {
namespace {

constexpr double tonnesPerMillionT = 1e6;

void growOneYear(const Scenario& scenario, double zooplankton, std::vector<double>& weightsKg) {
    const Growth& growth = scenario.growth;
    const std::vector<double>& table = scenario.stock.weightsKg;
    const bool byAge = growth.type == GrowthType::WeightsAtAge;
    for (std::size_t age = weightsKg.size() - 1; age > 0; --age) {
        const double gain = (byAge ? table[age] - table[age - 1] : growth.gainKg) +
                            growth.gainSensitivityKg * (zooplankton - 1);
        weightsKg[age] = std::max(0.0, weightsKg[age - 1] + gain);
    }
    weightsKg[0] = byAge ? table[0] : 0;
}

double recruitmentFactor(const Recruitment& recruitment, double zooplankton, double normal) {
    if (recruitment.type == RecruitmentType::Ricker)
        return zooplankton * recruitment.rickerAlpha.value() / tonnesPerMillionT;
    if (recruitment.type == RecruitmentType::Random)
        return std::max(0.0,
                        recruitment.meanMillions.value() + recruitment.sdMillions.value() * normal);
    return recruitment.meanMillions.value();
}

} // namespace

double nextZooplankton(double index, double shock) {
    const double distance = 100 * index - 100;
    // Unlimited, the pull towards 1 overshoots, and the index then jumps between its bounds.
    const double pull =
        std::clamp(std::exp(-120 - 3 * distance) - std::exp(-120 + 3 * distance), -5.0, 5.0);
    return std::clamp(index + 0.01 * (pull + shock), 0.5, 1.5);
}

Model::Model(const Scenario& scenario, int path)
    : hasPlusGroup_(scenario.stock.plusGroup), economy_(scenario.economy) {
    if (scenario.recruitment.type == RecruitmentType::Ricker)
        rickerBetaPerT_ = scenario.recruitment.rickerBeta.value() / tonnesPerMillionT;
    const Simulation& simulation = scenario.simulation;
    std::vector<double> foodShocks(simulation.years);
    std::vector<double> recruitShocks(simulation.years);
    RandomStream(simulation.seed, RandomPurpose::Zooplankton).fillNormals(path, foodShocks);
    RandomStream(simulation.seed, RandomPurpose::Recruitment).fillNormals(path, recruitShocks);

    const Stock& stock = scenario.stock;
    std::vector<double> weightsKg = stock.weightsKg;
    double zooplankton = 1;
    for (int year = 0; year < simulation.years; ++year) {
        const SelectivityPeriod& period = scenario.selectivityIn(year + 1);
        std::vector<Age> byAge(stock.ages());
        for (int age = 0; age < stock.ages(); ++age)
            byAge[age] = {{stock.numbersMillions[age], weightsKg[age]},
                          stock.maturity[age],
                          stock.mortalityAt(age),
                          period.values[age]};
        years_.push_back({.selectivityPeriod = period.fromYear,
                          .recruitment = recruitmentFactor(scenario.recruitment, zooplankton,
                                                           recruitShocks[year]),
                          .ages = std::move(byAge),
                          .newcomers = {.kg = weightsKg.back()}});
        discount_.push_back(std::pow(1 + economy_.discountRate, -(year + 1)));
        growOneYear(scenario, zooplankton, weightsKg);
        zooplankton =
            nextZooplankton(zooplankton, scenario.zooplanktonVolatility * foodShocks[year]);
    }
}

// The exponential is most of the cost, so it is shared with the last run, the year before or the
// age below wherever they are alike.
void Model::settleFates(int year, double fishing) {
    Year& now = years_[year];
    if (std::exchange(now.fishing, fishing) == fishing)
        return;
    const Year& before = years_[std::max(year - 1, 0)];
    if (year > 0 && before.fishing == fishing &&
        before.selectivityPeriod == now.selectivityPeriod) {
        for (std::size_t age = 0; age < now.ages.size(); ++age)
            now.ages[age].fate = before.ages[age].fate;
        return;
    }
    const Age* younger = nullptr;
    Fate<Dual> fate;
    for (Age& fish : now.ages) {
        if (younger == nullptr || fish.selectivity != younger->selectivity ||
            fish.mortality != younger->mortality)
            fate = fateOf(fish.mortality, fish.selectivity, variable(fishing));
        fish.fate = fate;
        younger = &fish;
    }
}

// Fills the next year's stock.
void Model::advance(int year) {
    Year& now = years_[year];
    Year& next = years_[year + 1];
    now.nextRecruits = rickerBetaPerT_ ? rickerRecruits(now.recruitment, *rickerBetaPerT_,
                                                        variable(spawningT(year)))
                                       : now.recruitment;
    next.ages.front().millions = now.nextRecruits.value;
    for (int age = 1; age < ages(); ++age)
        next.ages[age].millions = asRun(now.ages[age - 1]).survivors;
    if (hasPlusGroup_) {
        Group<double>& oldest = next.ages.back();
        next.newcomers.millions = oldest.millions;
        next.survivors = {asRun(now.ages.back()).survivors, now.ages.back().kg};
        oldest = pooled(next.newcomers, next.survivors);
    }
}

double Model::run(std::span<const double> plan) {
    double presentRevenue = 0;
    presentCost_ = 0;
    for (int year = 0; year < years(); ++year) {
        settleFates(year, plan[year]);
        if (plan[year] != 0) {
            presentRevenue += discount_[year] * totalOf(&AgeYear<double>::revenue, year);
            presentCost_ += discount_[year] * costOf(plan[year], economy_).value;
        }
        if (year + 1 < years())
            advance(year);
    }
    return presentRevenue - presentCost_;
}

// The chain rule, from the last year back. Each result of an equation is weighed by what one more
// of it would add to the objective. The slope of that sum by an input is what one more of the input
// would add, and so its weight in the year before.
void Model::differentiate(double valueWeight, double spawningWeight,
                          std::span<double> gradient) const {
    const int last = ages() - 1;
    // By age at the start of the year after. The extra entry is for the survivors of the last age.
    std::vector<double> perMillion(ages() + 1);
    double perOldestKg = 0;
    for (int year = years() - 1; year >= 0; --year) {
        const Year& now = years_[year];
        const double perProfit = valueWeight * discount_[year];
        const double perSpawningT =
            year + 1 == years() ? spawningWeight : perMillion[0] * now.nextRecruits.slope;
        const auto slopeOfAge = [&](int age, auto millions, auto kg, const auto& fate) {
            const auto own = yearOfAge(millions, kg, now.ages[age].maturity, fate, economy_);
            return perProfit * own.revenue.slope + perSpawningT * own.spawningT.slope +
                   perMillion[age + 1] * own.survivors.slope;
        };
        double perFishing = -perProfit * costOf(variable(now.fishing), economy_).slope;
        for (int age = 0; age <= last; ++age) {
            const Age& fish = now.ages[age];
            perFishing += slopeOfAge(age, fish.millions, fish.kg, fish.fate);
            perMillion[age] = slopeOfAge(age, variable(fish.millions), fish.kg, fish.plainFate());
        }
        gradient[year] = perFishing;
        if (!hasPlusGroup_)
            continue;

        const Age& oldest = now.ages[last];
        const Group<double> perOldest{
            perMillion[last], perOldestKg + slopeOfAge(last, oldest.millions, variable(oldest.kg),
                                                       oldest.plainFate())};
        const auto slopeOfPool = [&](Dual newcomers, Dual survivors, Dual survivorKg) {
            const auto pool = pooled<Dual>({newcomers, now.newcomers.kg}, {survivors, survivorKg});
            return perOldest.millions * pool.millions.slope + perOldest.kg * pool.kg.slope;
        };
        const double newcomers = now.newcomers.millions;
        const auto [survivors, survivorKg] = now.survivors;
        perMillion[last] = slopeOfPool(variable(newcomers), survivors, survivorKg);
        perMillion[last + 1] = slopeOfPool(newcomers, variable(survivors), survivorKg);
        perOldestKg = slopeOfPool(newcomers, survivors, variable(survivorKg));
    }
}

std::vector<double> Model::numbers() const {
    std::vector<double> all;
    for (const Year& year : years_)
        std::ranges::transform(year.ages, std::back_inserter(all), &Age::millions);
    return all;
}

double Model::moneyScale() const {
    double value = 0;
    double weights = 0;
    for (int year = 0; year < years(); ++year) {
        weights += discount_[year];
        for (const Age& fish : years_[year].ages) {
            const Fate<double> selected{.caught = fish.selectivity};
            value +=
                discount_[year] * yearOfAge(fish.millions, fish.kg, 0, selected, economy_).revenue;
        }
    }
    const double scale = std::max(value / weights, economy_.effortCostMillions);
    return scale > 0 ? scale : 1;
}

Model Model::slice(int firstYear, int count) const {
    Model part = *this;
    part.years_.assign(years_.begin() + firstYear, years_.begin() + firstYear + count);
    return part;
}

} // namespace pesca::age_structured
