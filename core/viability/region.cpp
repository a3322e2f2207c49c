#include "core/viability/region.h"

#include "core/statistics/root.h"

#include <algorithm>
#include <cmath>

namespace pesca::viability {
namespace {

constexpr int samplesPerAxis = 200;

/// The intervals of prey that are inside, at one value for the predator.
struct Slice {
    double predator = 0;
    std::vector<Interval> intervals;
};

template <class Test>
double lastInside(double inside, double outside, const Test& isInside) {
    return lastWhere(isInside, inside, outside, 6e-8 * std::abs(outside - inside));
}

Slice sliceAt(double predator, const std::vector<double>& samples,
              const std::function<bool(Tonnes)>& isInside) {
    const auto holds = [&](double prey) { return isInside({prey, predator}); };
    Slice slice{predator};
    bool wasInside = false;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const bool inside = holds(samples[i]);
        if (inside && !wasInside)
            slice.intervals.push_back(
                {i == 0 ? samples[i] : lastInside(samples[i], samples[i - 1], holds)});
        if (inside)
            slice.intervals.back().high = samples[i];
        else if (wasInside)
            slice.intervals.back().high = lastInside(samples[i - 1], samples[i], holds);
        wasInside = inside;
    }
    return slice;
}

// Each run of slices with the same number of intervals gives that many polygons.
std::vector<std::vector<Tonnes>> outlinesOf(const std::vector<Slice>& slices) {
    std::vector<std::vector<Tonnes>> outlines;
    for (std::size_t first = 0, end = 0; first < slices.size(); first = end) {
        const std::size_t count = slices[first].intervals.size();
        while (end < slices.size() && slices[end].intervals.size() == count)
            ++end;
        for (std::size_t index = 0; index < count; ++index) {
            std::vector<Tonnes>& outline = outlines.emplace_back();
            for (std::size_t i = first; i < end; ++i)
                outline.push_back({slices[i].intervals[index].low, slices[i].predator});
            for (std::size_t i = end; i-- > first;)
                outline.push_back({slices[i].intervals[index].high, slices[i].predator});
        }
    }
    return outlines;
}

} // namespace

Region traceRegion(const Box& box, const std::function<bool(Tonnes)>& isInside,
                   std::optional<Tonnes> known) {
    BySpecies<std::vector<double>> samples;
    for (const Species species : bothSpecies) {
        samples[species] = evenlySpaced(box[species].low, box[species].high, samplesPerAxis);
        if (known)
            samples[species].push_back((*known)[species]);
        std::ranges::sort(samples[species]);
    }
    const auto slice = [&](double predator) { return sliceAt(predator, samples.prey, isInside); };

    std::vector<Slice> slices;
    for (const double predator : samples.predator) {
        Slice next = slice(predator);
        if (!slices.empty() && slices.back().intervals.size() != next.intervals.size()) {
            const double before = slices.back().predator;
            const std::size_t count = slices.back().intervals.size();
            const auto isAsBefore = [&](double at) { return slice(at).intervals.size() == count; };
            slices.push_back(slice(lastInside(before, predator, isAsBefore)));
            slices.push_back(
                slice(lastInside(predator, before, [&](double at) { return !isAsBefore(at); })));
        }
        slices.push_back(std::move(next));
    }

    Region region{outlinesOf(slices), {{HUGE_VAL, -HUGE_VAL}, {HUGE_VAL, -HUGE_VAL}}};
    for (const std::vector<Tonnes>& outline : region.outlines) {
        for (const Tonnes corner : outline) {
            for (const Species species : bothSpecies) {
                Interval& bounds = region.bounds[species];
                bounds = {std::min(bounds.low, corner[species]),
                          std::max(bounds.high, corner[species])};
            }
        }
    }
    region.isBox =
        region.outlines.size() == 1 && std::ranges::all_of(slices, [&](const Slice& at) {
            return at.intervals.empty() || (at.intervals.front().low == region.bounds.prey.low &&
                                            at.intervals.front().high == region.bounds.prey.high);
        });
    return region;
}

} // namespace pesca::viability
