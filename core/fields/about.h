#pragma once

#include "core/common/notes.h"
#include "core/fields/field_visitor.h"

namespace pesca {

/// Where some of a scenario's values came from.
struct Source {
    QString parameters;
    QString description;
    /// Why they were not plausible, if the user applied them all the same.
    QString warning;

    bool operator==(const Source&) const = default;
};

/// What every kind of scenario says of itself.
struct About {
    QString title;
    QString notes;
    bool illustrative = false;
    std::vector<Source> sources;

    bool operator==(const About&) const = default;
};

/// The warnings that the sources carry, which go with every result.
Notes sourceWarnings(const About& about);

/// Declares the title, notes and illustrative mark.
void declareAbout(FieldVisitor& visitor, About& about);
void declareSources(FieldVisitor& visitor, About& about);

/// The seed of a scenario's random numbers, under the key "seed".
void declareSeed(FieldVisitor& visitor, std::uint64_t& seed);

} // namespace pesca
