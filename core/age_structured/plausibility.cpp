#include "core/age_structured/scenario.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"

#include <numbers>

namespace pesca::age_structured {
namespace {

/// No fished stock of many ages weighs more.
constexpr double heaviestStockT = 1e8;

double rickerPeak(const Recruitment& recruitment) {
    return recruitment.rickerAlpha.value_or(0) /
           (recruitment.rickerBeta.value_or(HUGE_VAL) * std::numbers::e);
}

class SlipFinder {
public:
    explicit SlipFinder(const Scenario& scenario)
        : scenario_(scenario), stock_(scenario.stock), recruitment_(scenario.recruitment),
          unfished_(stock_.unfishedUnder(recruitment_.type == RecruitmentType::Ricker
                                             ? rickerPeak(recruitment_)
                                             : recruitment_.meanMillions.value_or(0))) {}

    std::vector<Problem> find() {
        checkWeights();
        checkNumbers();
        const double floorT = scenario_.constraints.finalSpawningBiomassT;
        if (const double unfishedT = std::max(unfished_.biomassT(), stock_.biomassT());
            isFarFrom(floorT, unfishedT))
            add({"constraints.final_spawning_biomass_t"},
                Tr::tr("A floor of %1 t does not suit a stock of about %2.")
                        .arg(formatEditable(floorT), formatTonnes(unfishedT)) +
                    ' ' + likelyUnitSlip(floorT / unfishedT));
        checkPrices();
        return slips_;
    }

private:
    // Where two values disagree either may be the slip, and the likelier comes first.
    void add(QStringList paths, const QString& message, bool lastIsLikelier = false) {
        if (lastIsLikelier)
            std::ranges::reverse(paths);
        for (const QString& path : paths)
            slips_.push_back({path, message});
    }

    void checkWeights() {
        std::vector<double> sorted = stock_.weightsKg;
        std::ranges::sort(sorted);
        const double usual = sorted[sorted.size() / 2];
        const QString question = Tr::tr("Is one of them in g, and not in kg?");
        for (int age = 0; age < stock_.ages(); ++age) {
            // Fish of age 0 may weigh next to nothing.
            if (const double kg = stock_.weightsKg[age];
                isFarFrom(kg, usual) && (age > 0 || kg > usual))
                add({"stock.weights_kg"},
                    Tr::tr("Age %1 weighs %2 kg, and the middle age %3 kg.")
                            .arg(QString::number(age), formatEditable(kg), formatEditable(usual)) +
                        ' ' + question);
        }
        const double tableGain = sorted.back() / std::max(1, stock_.ages() - 1);
        const auto checkGain = [&](const QStringList& paths, double gainKg) {
            add(paths,
                Tr::tr("A yearly gain of %1 kg does not suit fish of up to %2 kg.")
                        .arg(formatEditable(gainKg), formatEditable(sorted.back())) +
                    ' ' + question,
                gainKg < tableGain);
        };
        const Growth& growth = scenario_.growth;
        if (growth.type == GrowthType::ConstantGain && isFarFrom(growth.gainKg, tableGain))
            checkGain({"growth.gain_kg", "stock.weights_kg"}, growth.gainKg);
        if (isFarFrom(std::abs(growth.gainSensitivityKg), tableGain))
            checkGain({"growth.gain_sensitivity_kg"}, growth.gainSensitivityKg);
    }

    void checkRecruits(QStringList paths, double recruits, const QString& source) {
        const double startT = stock_.biomassT();
        const double unfishedT = stock_.unfishedUnder(recruits).biomassT();
        if (isFarFrom(startT, unfishedT))
            add(paths << "stock.numbers_millions",
                Tr::tr(
                    "Year 1 has %1, but %2 would give an unfished stock of %3. Is one of them in "
                    "thousands or billions of fish, and not in millions?")
                    .arg(formatTonnes(startT), source, formatTonnes(unfishedT)),
                startT > 30 * unfishedT && startT > heaviestStockT);
    }

    void checkNumbers() {
        const double mean = recruitment_.meanMillions.value_or(0);
        checkRecruits({"recruitment.mean_millions"}, mean,
                      Tr::tr("%1 million recruits a year").arg(formatEditable(mean)));
        checkRecruits({"recruitment.ricker_alpha_millions_per_million_t",
                       "recruitment.ricker_beta_per_million_t"},
                      rickerPeak(recruitment_),
                      Tr::tr("Ricker's curve with α = %1 and β = %2")
                          .arg(formatEditable(recruitment_.rickerAlpha.value_or(0)),
                               formatEditable(recruitment_.rickerBeta.value_or(0))));
        if (const double sd = recruitment_.sdMillions.value_or(0); isFarFrom(sd, mean))
            add({"recruitment.sd_millions"},
                Tr::tr("A deviation of %1 million recruits does not suit a mean of %2 million. "
                       "Give both in millions of fish.")
                    .arg(formatEditable(sd), formatEditable(mean)));
        std::vector<double> sorted = stock_.numbersMillions;
        sorted.push_back(unfished_.numbersMillions.front());
        std::ranges::sort(sorted, std::greater());
        if (slips_.empty() && isFarFrom(sorted[0], sorted[1]) &&
            sorted[0] > unfished_.numbersMillions.front())
            add({"stock.numbers_millions"},
                Tr::tr("One age has %1 million fish, and no other over %2 million. Is it in "
                       "thousands?")
                    .arg(formatEditable(sorted[0]), formatEditable(sorted[1])));
        if (const double startT = stock_.biomassT(); slips_.empty() && startT > heaviestStockT)
            add({"stock.weights_kg", "stock.numbers_millions"},
                Tr::tr("Year 1 has %1, more than any stock. Are the weights in g, or the numbers "
                       "in thousands?")
                    .arg(formatTonnes(startT)));
    }

    // A price's like is the cost of effort, against what the fish that the gear selects would
    // fetch.
    void checkPrices() {
        const Economy& own = scenario_.economy;
        const auto revenueAt = [&](double perKg, double perKg2) {
            double millions = 0;
            for (int age = 0; age < stock_.ages(); ++age) {
                const double kg = stock_.weightsKg[age];
                const double fish =
                    std::max(unfished_.numbersMillions[age], stock_.numbersMillions[age]);
                millions +=
                    scenario_.selectivity.front().values[age] * fish * kg * (perKg + perKg2 * kg);
            }
            return millions;
        };
        const double revenue = revenueAt(own.pricePerKg, own.pricePerKg2);
        const bool isByWeight = revenueAt(own.pricePerKg, 0) < revenue / 2;
        if (isFarFrom(own.effortCostMillions, revenue))
            add({isByWeight ? "economy.price_per_kg2" : "economy.price_per_kg",
                 "economy.effort_cost_millions"},
                Tr::tr(
                    "At a price of %1 the fishable stock is worth %2 million, and a year at F = 1 "
                    "costs %3 million. Is the price per t and not per kg, or the cost not in "
                    "millions?")
                    .arg(formatEditable(isByWeight ? own.pricePerKg2 : own.pricePerKg),
                         formatNumber(revenue), formatEditable(own.effortCostMillions)),
                own.effortCostMillions > revenue);
        const auto checkOther = [&](const QString& key, double price, double itsRevenue) {
            if (isFarFrom(itsRevenue, revenue))
                add({"combinations." + key},
                    Tr::tr("A price of %1 is %2 times the scenario's own. Give both per kg.")
                        .arg(formatEditable(price), formatNumber(itsRevenue / revenue, 2)));
        };
        const double constant = scenario_.combinations.constantPricePerKg.value_or(0);
        const double byWeight = scenario_.combinations.pricePerKg2.value_or(0);
        checkOther("constant_price_per_kg", constant, revenueAt(constant, 0));
        checkOther("price_per_kg2", byWeight, revenueAt(0, byWeight));
    }

    const Scenario& scenario_;
    const Stock& stock_;
    const Recruitment& recruitment_;
    Stock unfished_;
    std::vector<Problem> slips_;
};

} // namespace

std::vector<Problem> findUnitSlips(const Scenario& scenario) {
    return SlipFinder(scenario).find();
}

Notes checkPlausibility(const Scenario& scenario) {
    const Stock& stock = scenario.stock;
    const std::vector<double>& numbers = stock.numbersMillions;
    const double share =
        tonnesPerMillionKg * numbers.back() * stock.weightsKg.back() / stock.biomassT();
    if (stock.plusGroup || stock.ages() < 3 || numbers.back() <= numbers.rbegin()[1] ||
        !(share > 0.2))
        return {};
    return Notes() << Note{
               Grade::TakeCare,
               Tr::tr("The last age holds %1 of the biomass, and dies within a year. If "
                      "it includes older fish, make it a plus group.")
                   .arg(units::percent().format(share, 2)),
               "stock.plus_group"};
}

} // namespace pesca::age_structured
