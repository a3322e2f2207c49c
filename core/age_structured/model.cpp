#include "core/age_structured/model.h"

#include "core/common/random.h"

namespace pesca::age_structured {
namespace {

constexpr double tonnesPerMillionKg = 1000;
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
    : economy_(scenario.economy), lastMaturity_(scenario.stock.maturity.back()),
      numbers_(scenario.stock.numbersMillions) {
    for (int age = 0; age < scenario.stock.ages(); ++age)
        mortality_.push_back(scenario.stock.mortalityAt(age));
    for (int year = 1; year <= scenario.simulation.years; ++year)
        discount_.push_back(std::pow(1 + scenario.economy.discountRate, -year));
    if (scenario.recruitment.type == RecruitmentType::Ricker)
        rickerBetaPerT_ = scenario.recruitment.rickerBeta.value() / tonnesPerMillionT;
    drawPath(scenario, path);
    allocate();
}

Model::Cell Model::cellOf(double selectivity, double kg, double maturity) const {
    const double tonnes = kg * tonnesPerMillionKg;
    return {selectivity, tonnes, tonnes * maturity,
            (economy_.pricePerKg + economy_.pricePerKg2 * kg) * kg};
}

double Model::lastAgeKg(int year) const {
    return cells_[std::size_t(year + 1) * ages() - 1].tonnes / tonnesPerMillionKg;
}

// The plus group's survivors join next year's newcomers, and its weight is the mean over both.
void Model::keepOldest(int year) {
    const std::size_t own = std::size_t(year + 1) * ages() - 1;
    const std::size_t next = own + ages();
    const double survivors = numbers_[own] * fatesIn(year)[ages() - 1].survival;
    numbers_[next] += survivors;
    const double share = survivors > 0 ? survivors / numbers_[next] : 0;
    cells_[next] = cellOf(cells_[next].selectivity,
                          std::lerp(newcomerKg_[year + 1], lastAgeKg(year), share), lastMaturity_);
}

void Model::drawPath(const Scenario& scenario, int path) {
    const Simulation& simulation = scenario.simulation;
    std::vector<double> foodShocks(simulation.years);
    std::vector<double> recruitShocks(simulation.years);
    RandomStream(simulation.seed, RandomPurpose::Zooplankton).fillNormals(path, foodShocks);
    RandomStream(simulation.seed, RandomPurpose::Recruitment).fillNormals(path, recruitShocks);

    std::vector<double> weightsKg = scenario.stock.weightsKg;
    double zooplankton = 1;
    auto period = scenario.selectivity.begin();
    cells_.reserve(std::size_t(simulation.years) * ages());
    for (int year = 0; year < simulation.years; ++year) {
        while (period + 1 != scenario.selectivity.end() && period[1].fromYear <= year + 1)
            ++period;
        for (int age = 0; age < ages(); ++age)
            cells_.push_back(
                cellOf(period->values[age], weightsKg[age], scenario.stock.maturity[age]));
        if (scenario.stock.plusGroup)
            newcomerKg_.push_back(weightsKg.back());
        recruitment_.push_back(
            recruitmentFactor(scenario.recruitment, zooplankton, recruitShocks[year]));
        growOneYear(scenario, zooplankton, weightsKg);
        zooplankton =
            nextZooplankton(zooplankton, scenario.zooplanktonVolatility * foodShocks[year]);
    }
}

void Model::allocate() {
    numbers_.resize(cells_.size());
    fates_.resize(cells_.size() + ages());
    for (int age = 0; age < ages(); ++age)
        fates_[age] = fateOf(mortality_[age], 0);
    firstFate_.resize(years());
    recruitsPerT_.resize(years());
    adjoint_.resize(ages() + 1);
}

// The exponential is most of the cost, so it is shared with the year before or the age below
// wherever they are alike.
void Model::settleFates(std::span<const double> plan, int year) {
    const int count = ages();
    const Cell* cells = &cells_[std::size_t(year) * count];
    const auto selectsAlike = [](const Cell& one, const Cell& other) {
        return one.selectivity == other.selectivity;
    };
    if (year > 0 && plan[year] == plan[year - 1] &&
        std::equal(cells, cells + count, cells - count, selectsAlike)) {
        firstFate_[year] = firstFate_[year - 1];
        return;
    }
    firstFate_[year] = std::size_t(year + 1) * count;
    Fate* fates = &fates_[firstFate_[year]];
    Fate fate;
    for (int age = 0; age < count; ++age) {
        if (age == 0 || !selectsAlike(cells[age], cells[age - 1]) ||
            mortality_[age] != mortality_[age - 1])
            fate = fateOf(mortality_[age], cells[age].selectivity * plan[year]);
        fates[age] = fate;
    }
}

double Model::run(std::span<const double> plan) {
    const int count = ages();
    double presentRevenue = 0;
    presentCost_ = 0;
    for (int year = 0; year < years(); ++year) {
        const Cell* cells = &cells_[std::size_t(year) * count];
        double* numbers = &numbers_[std::size_t(year) * count];
        firstFate_[year] = 0;
        if (plan[year] != 0) {
            settleFates(plan, year);
            double revenue = 0;
            for (int age = 0; age < count; ++age)
                revenue += cells[age].value * fatesIn(year)[age].caught * numbers[age];
            presentRevenue += discount_[year] * revenue;
            presentCost_ += discount_[year] * economy_.effortCostMillions * plan[year];
        }
        if (year + 1 == years())
            break;
        double* next = numbers + count;
        next[0] = recruitment_[year];
        if (rickerBetaPerT_) {
            const double spawning = spawningT(year);
            const double perT = recruitment_[year] * std::exp(-*rickerBetaPerT_ * spawning);
            next[0] = perT * spawning;
            recruitsPerT_[year] = perT * (1 - *rickerBetaPerT_ * spawning);
        }
        const Fate* fates = fatesIn(year);
        for (int age = 1; age < count; ++age)
            next[age] = numbers[age - 1] * fates[age - 1].survival;
        if (!newcomerKg_.empty())
            keepOldest(year);
    }
    return presentRevenue - presentCost_;
}

// The adjoint λ[a] is what one more million fish of age a adds from that year on:
// λ[a] = discount·value·caught + survival·λ'[a+1] + (∂recruits/∂S·λ'[0])·spawning weight.
// A plus group also has μ, what one more million kg adds at the same number. A fish that enters it
// at w, where the mean is W, is worth λ'[n] + (w − W)·μ'. λ'[n+1] holds that for its own survivors.
void Model::differentiate(double valueWeight, double spawningWeight, std::span<double> gradient) {
    const int count = ages();
    std::ranges::fill(adjoint_, 0.0);
    double* adjoint = adjoint_.data();
    double perKg = 0;
    for (int year = years() - 1; year >= 0; --year) {
        const std::size_t first = std::size_t(year) * count;
        const double weight = valueWeight * discount_[year];
        const double perSpawningT =
            year + 1 == years() ? spawningWeight : adjoint[0] * recruitsPerT_[year];
        const Fate* fates = fatesIn(year);
        double slope = -weight * economy_.effortCostMillions;
        for (int age = 0; age < count; ++age) {
            const Cell& cell = cells_[first + age];
            const Fate& fate = fates[age];
            const double value = weight * cell.value;
            const double later = fate.survival * adjoint[age + 1];
            slope += numbers_[first + age] * cell.selectivity * (value * fate.caughtSlope - later);
            adjoint[age] = value * fate.caught + later + perSpawningT * cell.spawningTonnes;
        }
        gradient[year] = slope;
        if (newcomerKg_.empty() || year == 0)
            continue;
        const Fate& oldest = fates[count - 1];
        const double kg = lastAgeKg(year);
        perKg = weight * oldest.caught * (economy_.pricePerKg + 2 * economy_.pricePerKg2 * kg) +
                oldest.survival * perKg + perSpawningT * lastMaturity_ * tonnesPerMillionKg;
        adjoint[count] = adjoint[count - 1] + (lastAgeKg(year - 1) - kg) * perKg;
        adjoint[count - 1] += (newcomerKg_[year] - kg) * perKg;
    }
}

double Model::totalOf(double Cell::*perMillion, int year) const {
    double total = 0;
    for (int cell = year * ages(); cell < (year + 1) * ages(); ++cell)
        total += cells_[cell].*perMillion * numbers_[cell];
    return total;
}

double Model::catchT(int year) const {
    double total = 0;
    for (int cell = year * ages(); cell < (year + 1) * ages(); ++cell)
        total += cells_[cell].tonnes * numbers_[cell] * fatesIn(year)[cell - year * ages()].caught;
    return total;
}

double Model::moneyScale() const {
    double value = 0;
    double weights = 0;
    for (int year = 0; year < years(); ++year) {
        weights += discount_[year];
        for (int cell = year * ages(); cell < (year + 1) * ages(); ++cell)
            value +=
                discount_[year] * cells_[cell].value * cells_[cell].selectivity * numbers_[cell];
    }
    const double scale = std::max(value / weights, economy_.effortCostMillions);
    return scale > 0 ? scale : 1;
}

Model Model::slice(int firstYear, int count) const {
    const auto cut = [&](const auto& all, int perYear) {
        return std::vector(all.begin() + firstYear * perYear,
                           all.begin() + (firstYear + count) * perYear);
    };
    Model part = *this;
    part.cells_ = cut(cells_, ages());
    part.numbers_ = cut(numbers_, ages());
    part.recruitment_ = cut(recruitment_, 1);
    if (!newcomerKg_.empty())
        part.newcomerKg_ = cut(newcomerKg_, 1);
    part.discount_.resize(count);
    part.allocate();
    return part;
}

} // namespace pesca::age_structured
