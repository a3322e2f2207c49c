#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace pesca {

/// Decides how a column's cells are read, and which units it may come in.
enum class Measure {
    AsWritten,
    Year,
    Season,
    Month,
    Tonnes,
    Count,
    Price,
    Age,
    Weight,
    Length,
    Share
};

struct UnitChoice {
    QString key; ///< untranslated, as in --unit KEY=UNIT
    QString label;
    double factor = 1; ///< to the measure's first unit
};

/// Tonnes: t, kt, million-t, kg. Count: fish, thousands, millions, billions. Price: usd-per-t,
/// usd-per-kg. Age: years, months, seasons. Weight: g, kg, t. Length: cm, mm, m. Share: share,
/// percent. The other measures have none.
std::vector<UnitChoice> unitChoices(Measure measure);
/// Without a key or a label if the measure has none.
UnitChoice unitOrFirst(Measure measure, const QString& key);

/// A header taken apart: "Captura (miles de t)" has the words {captura} and the unit {thousand, t}.
struct HeaderWords {
    QStringList words;
    QStringList unit;
    QString writtenUnit;
    /// What its brackets hold besides a unit.
    QStringList aside;
};

HeaderWords splitHeader(const QString& header);

/// Whether a cell holds a unit and nothing else, as under a header.
bool isUnitText(const QString& text);

/// The key of the measure's unit that the words state. Empty if they state none, or another.
QString unitStated(const QStringList& unit, Measure measure);

/// None unless the text is a unit of mass, such as "kt" or "miles de toneladas".
std::optional<double> tonnesPer(const QString& unit);

} // namespace pesca
