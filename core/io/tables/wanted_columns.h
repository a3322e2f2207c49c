#pragma once

#include "core/common/unit_words.h"
#include "core/fields/field.h"

namespace pesca {

/// The quantities whose Spanish and English headers are known, with their keys and units.
enum class Quantity {
    Year,             ///< year; also taken from a column of dates, or of seasons such as 1997-I
    Season,           ///< season: 1 or 2
    Month,            ///< month: 1 to 12
    Biomass,          ///< biomass, t
    SpawningBiomass,  ///< ssb, t
    Recruits,         ///< recruits, fish
    Catch,            ///< catch (or landings), t
    Quota,            ///< quota, t
    Effort,           ///< effort, as written
    Cpue,             ///< cpue, as written
    Price,            ///< price, US$/t
    Age,              ///< age, years
    Weight,           ///< weight, g
    Length,           ///< length, cm
    FishingMortality, ///< f
    Index,            ///< index, as written
};

enum class Need {
    EveryRow, ///< a row without it is left out and reported
    WithGaps, ///< the column must exist, and may have gaps
    Optional,
};

/// How the values of several zones, ports or fleets make one.
enum class Pooling {
    Mean,
    Sum,
    Survey, ///< the areas of a season add, and the repeats of an area are averaged
};

/// A column that a caller asks for. Start from wantedColumn(), or fill one in.
struct WantedColumn {
    QString key; ///< untranslated, as in --column KEY=HEADER
    QString label;
    /// Headers that name it, besides its key. Case, accents, units and "de" or "of" do not matter.
    QStringList names;
    Measure measure = Measure::AsWritten;
    Need need = Need::EveryRow;
    /// The key of the unit in which values are returned, and which a header without a unit is said
    /// to have. Empty for the measure's first.
    QString unit;
    /// In that unit. A value outside it stops the reading.
    Range range;
    Pooling pooling = Pooling::Mean;
};

bool isTime(Measure measure);

WantedColumn wantedColumn(Quantity quantity, Need need = Need::EveryRow);
/// Every quantity, as optional.
std::vector<WantedColumn> knownColumns();

/// Units of a currency to the US dollar.
inline const Range exchangeRates{.min = 1e-3, .max = 1e6};

} // namespace pesca
