#include "core/tradeoff/search/line_scan.h"

#include "core/common/transformed.h"

#include <map>

namespace pesca::tradeoff {
namespace {

// The first scan takes this many of the rule's seeds, or twice as many even steps.
constexpr int firstSeeds = 13;
// Each round halves a stretch, so this is far more than finestWidth needs.
constexpr int mostRounds = 24;

// A stretch's width is a share of its position, or of this where that is next to zero.
constexpr double leastPosition = 1e-3;
// Narrower stretches differ by less than the tolerance of the search.
constexpr double finestWidth = 3e-4;
// A frontier of one or two close points still gets steps of a sensible size, from this share of
// its biomass.
constexpr double leastRange = 0.02;
// A stretch that could pass the top profit by this share may hide a peak.
constexpr double hiddenPeak = 0.03;
// A bend of this share of the value, the error that a frontier is allowed, may have a better
// setting beside it.
constexpr double sharpBend = 2e-3;
// A smooth frontier has no dents, so even one this slight shows a jagged value. Jags are followed
// down to finestJag, and to finestGapJag where they may fill a gap: each halving doubles the work.
constexpr double slightDent = 3e-4;
constexpr double finestJag = 6e-3;
constexpr double finestGapJag = 1e-3;

class LineScan {
public:
    LineScan(const Search& search, const Job& job) : search_(search), job_(job) {}

    std::vector<Trial> run() {
        add(firstRules());
        for (int round = 0; round < mostRounds; ++round) {
            job_.report((round + 1.0) / (round + 3));
            const std::vector<Rule> finer = finerRules();
            if (finer.empty())
                break;
            add(finer);
        }
        return trials_;
    }

private:
    double positionOf(const Rule& rule) const { return search_.space.coordinatesOf(rule).front(); }

    std::vector<Rule> firstRules() const {
        const SearchSpace& space = search_.space;
        std::map<double, Rule> rules;
        const auto addAt = [&](double position) {
            rules.try_emplace(position, space.ruleAt({{position}}));
        };
        for (const double intensity : evenlySpaced(0, 1, firstSeeds)) {
            for (const Rule& seed : space.seeds(intensity))
                rules.try_emplace(positionOf(seed), seed);
        }
        // Seeds vary the rule's main parameter. If that is locked, an even grid takes their place.
        if (rules.size() < firstSeeds - 1)
            std::ranges::for_each(evenlySpaced(std::max(space.lower()[0], -1.0),
                                               std::min(space.upper()[0], 1.0), 2 * firstSeeds - 1),
                                  addAt);
        addAt(space.lower()[0]);
        addAt(space.upper()[0]);
        return transformed(rules, [](const auto& entry) { return entry.second; });
    }

    void add(const std::vector<Rule>& rules) {
        std::ranges::move(search_.tryAll(rules, job_), std::back_inserter(trials_));
        std::ranges::stable_sort(trials_, {},
                                 [&](const Trial& trial) { return positionOf(trial.rule); });
        front_ = search_.undominated(trials_);
    }

    std::vector<Rule> finerRules() const {
        std::vector<Rule> rules;
        for (std::size_t left = 0; left + 1 < trials_.size() && !front_.empty(); ++left) {
            if (deservesHalving(left))
                rules.push_back(
                    search_.space.between(trials_[left].rule, trials_[left + 1].rule, 0.5));
        }
        return rules;
    }

    // Of the stretch after a trial.
    bool deservesHalving(std::size_t left) const {
        const Trial& a = trials_[left];
        const Trial& b = trials_[left + 1];
        const double from = positionOf(a.rule);
        const double to = positionOf(b.rule);
        const double width = (to - from) / std::max({std::abs(from), std::abs(to), leastPosition});
        if (width < finestWidth || (!search_.allows(a) && !search_.allows(b)))
            return false;
        // Inside it, profit may pass that of both ends, by a share as large as its width.
        const double topProfit = std::abs(front_.front().profit());
        const double bestCase =
            std::max(a.profit(), b.profit()) + topProfit * width * shareAtStake(a, b);
        const double mostBiomass = std::max(a.biomass(), b.biomass());
        if (std::ranges::any_of(front_, [&](const Trial& known) {
                return known.profit() > bestCase && known.biomass() >= mostBiomass;
            }))
            return false;

        const double range = std::max(front_.back().biomass() - front_.front().biomass(),
                                      leastRange * front_.back().biomass());
        if (std::abs(a.biomass() - b.biomass()) > widestGap * range)
            return true;
        if (search_.depth == SearchDepth::Quick)
            return false;
        const bool straddlesRisk = search_.allows(a) != search_.allows(b);
        const bool mayHidePeak = topProfit > 0 && bestCase > (1 + hiddenPeak) * topProfit;
        const bool mayFillGap = width > finestGapJag && liesInGap(a, b, range);
        const auto [dent, bend] = std::minmax({bulgeAt(left), bulgeAt(left + 1)});
        const bool uneven = bend > sharpBend || (dent < -slightDent && width > finestJag);
        return straddlesRisk || mayHidePeak || mayFillGap || uneven;
    }

    // Near no fishing a rule may lose money, and its small catch then bounds what a peak could
    // gain.
    double shareAtStake(const Trial& a, const Trial& b) const {
        const Trial& top = front_.front();
        if (std::max(a.profit(), b.profit()) > 0 || top.outcome.catchT.mean <= 0 ||
            std::min(a.biomass(), b.biomass()) <= top.biomass())
            return 1;
        return std::min(1.0, std::max(a.outcome.catchT.mean, b.outcome.catchT.mean) /
                                 top.outcome.catchT.mean);
    }

    // A jagged value leaves gaps in the frontier that only its narrow peaks fill.
    bool liesInGap(const Trial& a, const Trial& b, double range) const {
        const auto fuller =
            std::ranges::upper_bound(front_, (a.biomass() + b.biomass()) / 2, {}, &Trial::biomass);
        return fuller != front_.begin() && fuller != front_.end() &&
               fuller->biomass() - (fuller - 1)->biomass() > widestGap * range;
    }

    // How far a trial stands above the line between its neighbours, as a share of its value.
    double bulgeAt(std::size_t index) const {
        if (index == 0 || index + 1 >= trials_.size())
            return 0;
        const Trial& before = trials_[index - 1];
        const Trial& after = trials_[index + 1];
        const Valuation value = chordValuation(before, after);
        const double height = value(trials_[index].outcome);
        const auto [low, high] = std::minmax({value(before.outcome), value(after.outcome)});
        return shareOf(height > high ? height - low : std::min(0.0, height - low), height);
    }

    const Search& search_;
    const Job& job_;
    std::vector<Trial> trials_;
    std::vector<Trial> front_;
};

} // namespace

std::vector<Trial> scanLine(const Search& search, const Job& job) {
    return LineScan(search, job).run();
}

} // namespace pesca::tradeoff
