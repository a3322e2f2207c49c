#include "core/tradeoff/search/line_scan.h"

#include <map>

namespace pesca::tradeoff {
namespace {

constexpr int mostRounds = 24;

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
        for (const double intensity : evenlySpaced(0, 1, 13)) {
            for (const Rule& seed : space.seeds(intensity))
                rules.try_emplace(positionOf(seed), seed);
        }
        // Seeds vary the rule's main parameter. If that is locked, an even grid takes their place.
        if (rules.size() < 12)
            std::ranges::for_each(
                evenlySpaced(std::max(space.lower()[0], -1.0), std::min(space.upper()[0], 1.0), 25),
                addAt);
        addAt(space.lower()[0]);
        addAt(space.upper()[0]);
        std::vector<Rule> all;
        all.reserve(rules.size());
        for (const auto& [position, rule] : rules)
            all.push_back(rule);
        return all;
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
            const int pieces = piecesFor(left);
            for (int piece = 1; piece < pieces; ++piece)
                rules.push_back(search_.space.between(trials_[left].rule, trials_[left + 1].rule,
                                                      double(piece) / pieces));
        }
        return rules;
    }

    // Into how many pieces the stretch after a trial should be cut.
    int piecesFor(std::size_t left) const {
        const Trial& a = trials_[left];
        const Trial& b = trials_[left + 1];
        const double from = positionOf(a.rule);
        const double to = positionOf(b.rule);
        const double width = (to - from) / std::max({std::abs(from), std::abs(to), 1e-3});
        if (width < 3e-4 || (!search_.allows(a) && !search_.allows(b)))
            return 1;
        // Inside it, profit may pass that of both ends, by a share that grows with its width.
        const double topProfit = std::abs(front_.front().profit());
        const double bestCase = std::max(a.profit(), b.profit()) + topProfit * std::min(width, 0.3);
        const double mostBiomass = std::max(a.biomass(), b.biomass());
        if (std::ranges::any_of(front_, [&](const Trial& known) {
                return known.profit() > bestCase && known.biomass() >= mostBiomass;
            }))
            return 1;

        const double range = std::max({front_.back().biomass() - front_.front().biomass(),
                                       0.02 * front_.back().biomass(), 1e-9});
        const double gaps = std::abs(a.biomass() - b.biomass()) / (widestGap * range);
        const double rise = topProfit > 0 ? std::abs(a.profit() - b.profit()) / topProfit : 0;
        if (gaps > 1)
            return int(std::ceil(std::min(gaps, 3.0)));
        if (search_.care == Care::Quick)
            return 1;
        const bool straddlesRisk =
            search_.allows(a) != search_.allows(b) && (gaps > 0.02 || rise > 5e-4);
        const bool mayHidePeak = topProfit > 0 && bestCase > 1.03 * topProfit;
        const bool mayFillGap = width > 1e-3 && liesInGap(a, b, range);
        // A better setting may lie beside a sharp bend, or beside a dent, which shows a jagged
        // value.
        const auto [dent, bend] = std::minmax({bulgeAt(left), bulgeAt(left + 1)});
        const bool uneven = bend > 2e-3 || (dent < -3e-4 && width > 6e-3);
        return straddlesRisk || mayHidePeak || mayFillGap || uneven || rise > 0.15 ? 2 : 1;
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
