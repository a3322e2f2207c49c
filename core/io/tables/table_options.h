#pragma once

#include "core/common/number_text.h"

#include <map>

namespace pesca {

enum class Separator { Comma, Semicolon, Tab, Bar, Spaces };

/// The user's choices about a table. What is not chosen is detected, or else asked.
struct TableOptions {
    /// In `columns`, leaves an optional column unread.
    static constexpr auto noColumn = "none";

    QString sheet; ///< its name, or its number from 1
    std::optional<Separator> separator;
    std::optional<DecimalMark> decimalMark;
    /// By the wanted column's key: a header, or a column's number from 1 (#3 is always a number).
    std::map<QString, QString> columns;
    /// By the wanted column's key: the key of the unit in which the file has it.
    std::map<QString, QString> units;
};

} // namespace pesca
