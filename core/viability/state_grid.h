#pragma once

#include "core/viability/model.h"

namespace pesca::viability {

/// Increasing biomasses of one species.
struct GridAxis {
    std::vector<double> nodes;

    int size() const { return int(nodes.size()); }
    /// size() if there is none.
    int firstFrom(double tonnes) const;
    /// −1 if there is none.
    int lastUpTo(double tonnes) const;
    /// A fractional index, held within the axis.
    double positionOf(double tonnes) const;
};

/// The states worth examining: from the minimal biomasses up to where the minimal catch leaves too
/// little prey. The cells grow with the biomass, so that each is about the same share of it.
struct StateGrid {
    /// The prey left must be at least leastPreyShare of its minimal biomass.
    StateGrid(const Fishery& fishery, int cells, double leastPreyShare = 1);

    /// Nodes run row by row, and a row has one predator biomass.
    Tonnes node(int column, int row) const {
        return {axes.prey.nodes[column], axes.predator.nodes[row]};
    }

    BySpecies<GridAxis> axes;
    /// Predation is so weak that the predator's axis stops short of that limit.
    bool cutShort = false;
};

} // namespace pesca::viability
