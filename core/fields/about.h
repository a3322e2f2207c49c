#pragma once

#include "core/common/notes.h"
#include "core/fields/field_visitor.h"
#include "core/fields/figure.h"

namespace pesca {

/// Where some of a scenario's values came from.
struct Source {
    QString parameters;
    QString description;
    /// Why they were not plausible, if the user applied them all the same.
    QString warning;

    bool operator==(const Source&) const = default;
};

/// A table of the user's, as it was imported, for any fit to read.
struct StoredTable {
    QString name;
    /// Empty unless it came from a workbook.
    QString sheet;
    QString cells;
    /// How the user said to read it, one choice to a line.
    QString choices;
    bool isClimateIndex = false;

    bool operator==(const StoredTable&) const = default;
};

/// What every kind of scenario says of itself.
struct About {
    QString title;
    QString notes;
    bool illustrative = false;
    std::vector<Source> sources;
    std::vector<StoredTable> tables;
    /// Fitted to figures that were compiled from public sources.
    bool compiledData = false;
    std::vector<Figure> figures;

    bool operator==(const About&) const = default;
};

/// Records where these keys now come from, and takes them off the sources that named them before.
void recordSource(About& about, const QStringList& keys, const QString& description);
/// A source's warning is about its values, and goes when the user has replaced the last of them.
About withoutWarningsOf(const QStringList& keys, About about);

/// The warnings that the sources carry, which go with every result.
Notes sourceWarnings(const About& about);

/// Declares the title, notes and illustrative mark.
void declareAbout(FieldVisitor& visitor, About& about);
/// Declares the sources, stored tables and figures, which a file has after its parameters.
void declareRecords(FieldVisitor& visitor, About& about);

/// The seed of a scenario's random numbers, under the key "seed".
void declareSeed(FieldVisitor& visitor, std::uint64_t& seed, Results affects = everyResult);

} // namespace pesca
