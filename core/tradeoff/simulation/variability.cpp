#include "core/tradeoff/simulation/variability.h"

namespace pesca::tradeoff {
namespace {

template <class ValueAt>
LaneRow coefficientOfVariation(int count, ValueAt valueAt) {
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
    LaneRow result{};
    for (int lane = 0; lane < blockLanes && count > 1; ++lane) {
        const double centre = origin[lane] + sum[lane] / count;
        const double variance = (squares[lane] - sum[lane] * sum[lane] / count) / (count - 1);
        result[lane] = centre > 0 && variance > 0 ? std::sqrt(variance) / centre : 0;
    }
    return result;
}

} // namespace

LaneRow catchVariability(const BlockRecord& record, int burnIn) {
    return coefficientOfVariation((int(record.fraction.size()) - burnIn) / 2, [&](int year,
                                                                                  int lane) {
        return record.catchT(burnIn + 2 * year, lane) + record.catchT(burnIn + 2 * year + 1, lane);
    });
}

LaneRow biomassVariability(const BlockRecord& record, int burnIn) {
    return coefficientOfVariation(int(record.adultsT.size()) - burnIn, [&](int season, int lane) {
        return record.adultsT[burnIn + season][lane];
    });
}

} // namespace pesca::tradeoff
