#include "core/tradeoff/variability.h"

namespace pesca::tradeoff {
namespace {

template <class ValueAt>
LaneRow coefficientOfVariation(int count, const LaneRow& floor, ValueAt valueAt) {
    // Sums are taken about the first value, so that a steady series gives exactly zero.
    LaneRow origin{};
    LaneRow sum{};
    LaneRow squares{};
    for (int lane = 0; lane < blockLanes && count > 0; ++lane)
        origin[lane] = valueAt(0, lane);
    for (int index = 1; index < count; ++index) {
        for (int lane = 0; lane < blockLanes; ++lane) {
            const double change = valueAt(index, lane) - origin[lane];
            sum[lane] += change;
            squares[lane] += change * change;
        }
    }
    LaneRow result = floor;
    for (int lane = 0; lane < blockLanes && count > 1; ++lane) {
        const double centre = origin[lane] + sum[lane] / count;
        const double variance = (squares[lane] - sum[lane] * sum[lane] / count) / (count - 1);
        if (centre > 0 && variance > 0)
            result[lane] = std::max(floor[lane], std::sqrt(variance) / centre);
    }
    return result;
}

} // namespace

LaneRow collapsedFrom(int firstSeason, const KernelInputs& inputs, const BlockRecord& record) {
    LaneRow collapsed{};
    // Extinction is for good, so the last season shows it.
    for (int lane = 0; lane < blockLanes; ++lane)
        collapsed[lane] = record.totalT(inputs.seasons - 1, lane) == 0 ? 1 : 0;
    const double threshold = inputs.limitT / 10;
    for (int season = firstSeason; season < inputs.seasons; ++season) {
        for (int lane = 0; lane < blockLanes; ++lane)
            collapsed[lane] = record.adultsT[season][lane] < threshold ? 1 : collapsed[lane];
    }
    return collapsed;
}

LaneRow catchVariability(const KernelInputs& inputs, const BlockRecord& record) {
    const int first = inputs.burnIn;
    return coefficientOfVariation((inputs.seasons - first) / 2, collapsedFrom(0, inputs, record),
                                  [&](int year, int lane) {
                                      return record.catchT(first + 2 * year, lane) +
                                             record.catchT(first + 2 * year + 1, lane);
                                  });
}

LaneRow biomassVariability(const KernelInputs& inputs, const BlockRecord& record) {
    const int first = inputs.burnIn;
    return coefficientOfVariation(
        inputs.seasons - first, collapsedFrom(0, inputs, record),
        [&](int season, int lane) { return record.adultsT[first + season][lane]; });
}

} // namespace pesca::tradeoff
