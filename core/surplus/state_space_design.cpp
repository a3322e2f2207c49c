#include "core/surplus/state_space_design.h"

#include "core/common/tr.h"

#include <map>
#include <set>

namespace pesca::surplus {
namespace {

using LeftOutReason = LeftOutValues::Reason;

constexpr std::size_t fewestIndexedYears = 5;

// Unless q has a prior, one value only sets it.
bool isTooShort(const FittedIndex& index) {
    return index.times.size() < (index.catchability ? 1 : 2);
}

void requireEnoughIndexed(const StateSpaceDesign& design) {
    if (design.indices.empty())
        throw Unfittable(
            [] {
                return Tr::tr(
                    "The state-space method needs the catches, and CPUE or an abundance "
                    "index in five or more of their years. Add an index, or years to one.");
            },
            {"index", "--index"});
    if (const std::size_t count = design.indexedYears().size(); count < fewestIndexedYears)
        throw Unfittable([count] {
            return Tr::tr("Too few years: the state-space method needs at least %1 with a catch "
                          "and an index, and has %2. Add data, or switch years back on.")
                .arg(fewestIndexedYears)
                .arg(count);
        });
    requireSomeCatch(design.catches);
}

// Those in which one index is the other in another unit, or rounded.
std::vector<double> repeatedTimes(const FittedIndex& one, const FittedIndex& other) {
    std::vector<double> times;
    std::vector<double> gaps;
    for (std::size_t row = 0; row < one.times.size(); ++row) {
        if (const auto same = std::ranges::find(other.times, one.times[row]);
            same != other.times.end()) {
            times.push_back(*same);
            gaps.push_back(one.logValues[row] - other.logValues[same - other.times.begin()]);
        }
    }
    return gaps.size() >= fewestIndexedYears && standardDeviation(gaps) < 0.002
               ? times
               : std::vector<double>();
}

LeftOutValues removeRepeated(FittedIndex& index, const std::set<double>& times) {
    LeftOutValues removed{index.name, LeftOutReason::Repeats, {times.begin(), times.end()}};
    for (const double time : times) {
        const auto row = std::ranges::find(index.times, time) - index.times.begin();
        removed.values.push_back(std::exp(index.logValues[row]));
        index.times.erase(index.times.begin() + row);
        index.logValues.erase(index.logValues.begin() + row);
    }
    return isTooShort(index) ? LeftOutValues{index.name, LeftOutReason::Repeats} : removed;
}

// Repeated years would count their evidence twice. The index with a q, or else the longer, keeps
// them.
void leaveOutRepeats(std::vector<FittedIndex>& indices, std::vector<LeftOutValues>& leftOut) {
    const auto worth = [](const FittedIndex& index) {
        return std::pair(index.catchability.has_value(), index.times.size());
    };
    std::map<std::size_t, std::set<double>> repeated;
    for (std::size_t later = 0; later < indices.size(); ++later) {
        for (std::size_t earlier = 0; earlier < later; ++earlier) {
            const std::size_t lesser =
                worth(indices[later]) > worth(indices[earlier]) ? earlier : later;
            for (const double time : repeatedTimes(indices[earlier], indices[later]))
                repeated[lesser].insert(time);
        }
    }
    for (const auto& [index, times] : repeated)
        leftOut.push_back(removeRepeated(indices[index], times));
    std::erase_if(indices, isTooShort);
}

void addIndex(StateSpaceDesign& design, FittedIndex index, const std::map<double, double>& values,
              const Scenario& scenario, std::vector<LeftOutValues>& leftOut) {
    std::map<LeftOutReason, LeftOutValues> unused;
    const auto leaveOut = [&](LeftOutReason reason, double time) {
        LeftOutValues& list =
            unused.try_emplace(reason, LeftOutValues{index.name, reason}).first->second;
        list.times.push_back(time);
        list.values.push_back(values.at(time));
    };
    for (const auto& [time, value] : values) {
        if (time < design.firstYear || time > design.lastYear() + 1) {
            leaveOut(LeftOutReason::OutsideCatches, time);
        } else if (std::ranges::count(scenario.excludedYears, std::floor(time)) > 0) {
            leaveOut(LeftOutReason::SwitchedOff, time);
        } else if (value == 0) {
            leaveOut(LeftOutReason::Zero, time);
        } else {
            index.times.push_back(time);
            index.logValues.push_back(std::log(value));
        }
    }
    if (!isTooShort(index))
        design.indices.push_back(index);
    else if (index.entry || !values.empty())
        leftOut.push_back({index.name, LeftOutReason::TooFew});
    for (const auto& entry : unused)
        leftOut.push_back(entry.second);
}

} // namespace

std::vector<int> StateSpaceDesign::indexedYears() const {
    std::set<int> years;
    for (const FittedIndex& index : indices)
        years.insert(index.times.begin(), index.times.end());
    return {years.begin(), years.end()};
}

StateSpaceDesign StateSpaceDesign::upTo(int year) const {
    StateSpaceDesign earlier = *this;
    earlier.catches.resize(std::min(year, lastYear()) - firstYear + 1);
    for (FittedIndex& index : earlier.indices) {
        std::erase_if(index.times, [&](double time) { return time >= year + 1; });
        index.logValues.resize(index.times.size());
    }
    std::erase_if(earlier.indices, isTooShort);
    requireEnoughIndexed(earlier);
    return earlier;
}

StateSpaceDesign designOf(const Scenario& scenario, std::vector<LeftOutValues>& leftOut) {
    const std::optional<double> shape = shapeOf(scenario.model, scenario.dynamic);
    if (!shape)
        throw Unfittable(
            [] {
                return Tr::tr("The state-space method does not estimate the Pella-Tomlinson shape. "
                              "Set it, or choose another model.");
            },
            {"dynamic.shape"});
    const History history = historyOf(scenario);
    const StateSpaceOptions& options = scenario.stateSpace;
    StateSpaceDesign design{.shape = *shape,
                            .initialFraction = scenario.dynamic.initialBiomassFraction,
                            .growthRate = options.growthRate.over(usualGrowthRate),
                            .processError = options.processError.over(usualProcessError),
                            .seed = scenario.seed};
    const std::vector<Observation> fished = yearsWithCatch(history);
    if (fished.empty())
        throw Unfittable([] { return Tr::tr("There are no catches. Give that of every year."); });
    design.firstYear = fished.front().year;
    for (const Observation& year : fished)
        design.catches.push_back(*year.catchTaken);
    design.capacity = options.capacity.over(
        {usualCapacity.median * std::ranges::max(design.catches), usualCapacity.logDeviation});

    const Prior error = options.indexError.over(usualIndexError);
    std::map<double, double> cpue;
    for (const Observation& year : history.years) {
        if (year.cpue && options.usesCpue)
            cpue[year.year + year.elapsed] = *year.cpue;
    }
    addIndex(design, {.name = "CPUE", .error = error}, cpue, scenario, leftOut);
    for (int entry = 0; entry < int(scenario.indices.size()); ++entry) {
        const AbundanceIndex& index = scenario.indices[entry];
        std::map<double, double> values;
        for (std::size_t row = 0; row < index.value.size(); ++row) {
            if (const std::optional<double> value = index.value[row])
                values[index.year[row]] = *value;
        }
        FittedIndex fitted{.name = index.name, .error = index.error.over(error), .entry = entry};
        if (index.catchability.median)
            fitted.catchability = index.catchability.over({1, usualCatchabilityDeviation});
        addIndex(design, fitted, values, scenario, leftOut);
    }
    leaveOutRepeats(design.indices, leftOut);
    requireEnoughIndexed(design);
    return design;
}

} // namespace pesca::surplus
