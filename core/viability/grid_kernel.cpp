#include "core/viability/grid_kernel.h"

#include <algorithm>
#include <cmath>

namespace pesca::viability {

GridKernel::GridKernel(const Fishery& fishery, int cells)
    : fishery_(fishery), cells_(cells), grid_(fishery, cells) {
    for (int row = 0; row < cells; ++row) {
        for (int column = 0; column < cells; ++column)
            members_.push_back({column, row, spansFrom(grid_.node(column, row))});
    }
    countMembers();
}

std::optional<GridKernel::Spans> GridKernel::spansFrom(Tonnes state) const {
    const std::optional<Box> reach = reachFrom(fishery_, state);
    if (!reach)
        return {};
    Spans spans;
    for (const Species species : bothSpecies) {
        const GridAxis& axis = grid_.axes[species];
        const int first = axis.firstFrom((*reach)[species].low);
        const int last = axis.lastUpTo((*reach)[species].high);
        // Past the end of an axis, the last node speaks for all: it is doomed, or else the predator
        // does no harm. One that does a little must be kept within the grid.
        const bool escapes = first == cells_ && species == Species::Predator && grid_.cutShort &&
                             fishery_.model.predationPerT > 0;
        if (last < 0 || escapes)
            return {};
        spans[species] = {std::int16_t(std::min(first, cells_ - 1)), std::int16_t(last)};
    }
    return spans;
}

bool GridKernel::meetsSet(const Spans& spans) const {
    const auto anyMember = [&](Span columns, Span rows) {
        const int* below = &membersBefore_[std::size_t(rows.first) * (cells_ + 1)];
        const int* above = &membersBefore_[std::size_t(rows.last + 1) * (cells_ + 1)];
        return above[columns.last + 1] - above[columns.first] >
               below[columns.last + 1] - below[columns.first];
    };
    // A reach narrower than a cell counts if the nodes on both sides of it do.
    const auto onBothSides = [](Span span, const auto& holds) {
        if (span.first <= span.last)
            return holds(span);
        return holds(Span{span.first, span.first}) && holds(Span{span.last, span.last});
    };
    return onBothSides(spans.prey, [&](Span columns) {
        return onBothSides(spans.predator, [&](Span rows) { return anyMember(columns, rows); });
    });
}

void GridKernel::countMembers() {
    const std::size_t width = cells_ + 1;
    membersBefore_.assign(width * width, 0);
    for (const Member& member : members_)
        membersBefore_[(member.row + 1) * width + member.column + 1] = 1;
    for (std::size_t row = 1; row < width; ++row) {
        int inRow = 0;
        for (std::size_t cell = row * width; cell < (row + 1) * width; ++cell) {
            inRow += membersBefore_[cell];
            membersBefore_[cell] = membersBefore_[cell - width] + inRow;
        }
    }
}

bool GridKernel::addYear() {
    const auto removed = std::erase_if(
        members_, [&](const Member& member) { return !member.reach || !meetsSet(*member.reach); });
    if (removed > 0)
        countMembers();
    return removed > 0;
}

void GridKernel::converge(const Job& job) {
    // The number of years is not known beforehand; it is seldom more than the cells of an axis.
    for (int year = 1; addYear(); ++year) {
        job.throwIfCancelled();
        job.report(double(year) / (year + cells_));
    }
}

bool GridKernel::contains(Tonnes state) const {
    const std::optional<Spans> spans = spansFrom(state);
    return spans && meetsSet(*spans);
}

std::optional<Tonnes> GridKernel::nearestNext(Tonnes state, Tonnes aim) const {
    const Box reach = reachFrom(fishery_, state).value();
    const Spans spans = spansFrom(state).value();
    const auto [firstRow, lastRow] = std::minmax(spans.predator.first, spans.predator.last);
    const auto [firstColumn, lastColumn] = std::minmax(spans.prey.first, spans.prey.last);
    std::optional<Tonnes> nearest;
    double shortest = HUGE_VAL;
    for (const auto& [column, row, ownReach] : members_) {
        if (row < firstRow || row > lastRow || column < firstColumn || column > lastColumn)
            continue;
        const Tonnes candidate = nearestIn(reach, grid_.node(column, row));
        const Tonnes gap = candidate - aim;
        const double distance =
            std::abs(gap.prey) / (aim.prey + 1) + std::abs(gap.predator) / (aim.predator + 1);
        if (distance < shortest && contains(candidate)) {
            shortest = distance;
            nearest = candidate;
        }
    }
    return nearest;
}

} // namespace pesca::viability
