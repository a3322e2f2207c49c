#pragma once

#include "core/common/job.h"
#include "core/viability/state_grid.h"

#include <cstdint>

namespace pesca::viability {

/// The viability kernel by elimination. A node stays while some allowed catches lead exactly to
/// a node that stays, so the result errs on the safe side.
class GridKernel {
public:
    /// Starts with every node: contains() then means that the thresholds can be kept for one year.
    GridKernel(const Fishery& fishery, int cells);

    /// Asks for one year more. Returns false once that removes nothing.
    bool addYear();
    /// Adds years until the set is the kernel.
    void converge(const Job& job);

    bool isEmpty() const { return members_.empty(); }
    /// For any state, on the grid or off it.
    bool contains(Tonnes state) const;
    double probability(Tonnes state) const { return contains(state) ? 1 : 0; }
    /// From a state of the kernel, the viable next state by a node that is nearest to the aim.
    std::optional<Tonnes> nearestNext(Tonnes state, Tonnes aim) const;

private:
    /// The nodes of an axis within reach. If last < first, the reach falls between those two.
    struct Span {
        std::int16_t first;
        std::int16_t last;
    };
    using Spans = BySpecies<Span>;
    struct Member {
        int column = 0;
        int row = 0;
        std::optional<Spans> reach;
    };

    std::optional<Spans> spansFrom(Tonnes state) const;
    bool meetsSet(const Spans& spans) const;
    void countMembers();

    Fishery fishery_;
    int cells_;
    StateGrid grid_;
    std::vector<Member> members_;
    /// A summed-area table of the members, with a leading row and column of zeros.
    std::vector<int> membersBefore_;
};

} // namespace pesca::viability
