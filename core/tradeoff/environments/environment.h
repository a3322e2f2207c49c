#pragma once

#include "core/common/tr.h"
#include "core/fields/field_visitor.h"

/// The environment Q is about 1, and high is bad.
namespace pesca::tradeoff {

struct ConstantEnvironment {
    static constexpr auto key = "constant";
    double q = 1;

    static QString label() { return Tr::tr("Constant"); }
    void declare(FieldVisitor& visitor);
    bool operator==(const ConstantEnvironment&) const = default;
};

/// ln Q is a stationary AR(1) series.
struct LognormalEnvironment {
    static constexpr auto key = "lognormal";
    double mean = 1;
    double cv = 0.3;
    double autocorrelation = 0;
    std::optional<double> initialQ;

    static QString label() { return Tr::tr("Random (lognormal)"); }
    void declare(FieldVisitor& visitor);
    bool operator==(const LognormalEnvironment&) const = default;
};

/// A row per season and a column per replicate.
struct TableEnvironment {
    static constexpr auto key = "table";
    NumberTable values;
    /// The name of the file that they were read from, if any.
    QString sourceFile;

    void keepColumns(int first, int end, int step = 1);

    static QString label() { return Tr::tr("Table of values"); }
    void declare(FieldVisitor& visitor);
    bool operator==(const TableEnvironment&) const = default;
};

/// A lognormal background, multiplied by the strength during El Niño events.
struct EventsEnvironment {
    static constexpr auto key = "events";
    LognormalEnvironment background;
    double probability = 0.07; ///< that an event starts in a quiet season
    double meanSeasons = 2.5;
    double strength = 2;

    /// The mean time from one onset to the next; empty without events.
    std::optional<double> yearsBetween() const;
    void setYearsBetween(std::optional<double> years);

    static QString label() { return Tr::tr("El Niño events"); }
    void declare(FieldVisitor& visitor);
    bool operator==(const EventsEnvironment&) const = default;
};

enum class Sampling { Replay, Blocks };

/// A climate index by season; warm is high. Standardised to z, it gives
/// Q = exp(k·z − k²/2), with k² = ln(1 + CV²).
struct HistoryEnvironment {
    static constexpr auto key = "history";
    Series index{0, 0};
    std::optional<int> firstYear;
    int firstSeason = 1;
    double cv = 0.3;
    Sampling sampling = Sampling::Blocks;
    int blockSeasons = 8;
    /// Of the whole record that the index is part of; by default, its own.
    std::optional<double> indexMean;
    std::optional<double> indexSd;

    /// Q for each entry of the index, and 0 in a gap.
    std::vector<double> q() const;

    static QString label() { return Tr::tr("Climate history"); }
    void declare(FieldVisitor& visitor);
    bool operator==(const HistoryEnvironment&) const = default;
};

/// Seasons in which every replicate meets one El Niño, and none of its environment's own.
struct Episode {
    int onset = 0;
    int seasons = 0;
    /// It multiplies Q, unless Q is replaced by these values.
    double strength = 1;
    std::vector<double> q;

    bool covers(int season) const { return season >= onset && season < onset + seasons; }
};

using Climate = std::variant<LognormalEnvironment, ConstantEnvironment, TableEnvironment,
                             EventsEnvironment, HistoryEnvironment>;

struct Environment {
    QString name;
    Climate climate;
    /// Its part in a mean across environments.
    double weight = 1;

    bool operator==(const Environment&) const = default;
};

/// An environment that the user turns into a table gets this many rows.
void declare(FieldVisitor& visitor, Environment& environment, int seasons, bool isAveraged = false);

} // namespace pesca::tradeoff
