#pragma once

#include "core/fields/field_visitor.h"

namespace pesca::tradeoff {

enum class ShockStart { Typical, Now };

/// One El Niño, of one of three kinds: a strength for some seasons, real years, or values of Q.
struct ShockSettings {
    static constexpr double usualStrength = 2;
    static constexpr int usualSeasons = 3;

    std::optional<double> strength;
    std::optional<int> seasons;
    /// As in "1997-1998".
    QString years;
    std::vector<double> q;
    ShockStart start = ShockStart::Typical;

    bool operator==(const ShockSettings&) const = default;
};

/// A climate index of the user's, which takes the place of ICEN. It is empty where there is none.
struct OwnIndex {
    QString name;
    int firstYear = 1950;
    int firstSeason = 1;
    Series values;

    bool operator==(const OwnIndex&) const = default;
};

void declare(FieldVisitor& visitor, ShockSettings& shock);
void declare(FieldVisitor& visitor, OwnIndex& index);
void checkShock(const ShockSettings& shock, const OwnIndex& index);

} // namespace pesca::tradeoff
