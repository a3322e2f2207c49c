#pragma once

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/number_table.h"
#include "core/common/units.h"

#include <QStringList>

#include <cmath>
#include <map>
#include <optional>
#include <variant>
#include <vector>

namespace pesca {

/// Allowed values, in stored units. NaN and the infinities are never allowed.
struct Range {
    double min = -HUGE_VAL;
    double max = HUGE_VAL;
    bool excludesMin = false;
    bool excludesMax = false;

    bool contains(double value) const;
    /// "from 0 to 1", "above 0" …; empty when any number will do.
    QString describe(const Unit& unit = {}) const;
};

/// Above zero, up to max.
constexpr Range positiveUpTo(double max) {
    return {.min = 0, .max = max, .excludesMin = true};
}

enum class Scope {
    Everywhere,
    FileOnly,   ///< stored, but not typed in the window
    WindowOnly, ///< derived from stored keys for easier editing
};

/// A set of an analysis's results. Each analysis names its own bits.
using Results = unsigned;
constexpr Results everyResult = ~0U;

/// All that is known of a parameter. Its default is the initial value of the member it is bound to.
struct FieldSpec {
    QString key;
    QString label;
    QString symbol;
    Unit unit;
    Range range;
    std::optional<Range> slider;
    /// May be absent from a file. A std::optional, a flag and a study's option always may.
    bool optional = false;
    QString help;
    Scope scope = Scope::Everywhere;
    /// Text that runs over several lines.
    bool multiline = false;
    /// A list of numbers that may be written as one number, which then holds for every row.
    bool oneForAll = false;
    /// How many numbers or texts a list may hold.
    Range length;
    /// For a table: the key that names a file to read in its place.
    QString fileKey;
    /// For a number that may be left empty: what holds then, in a word or two.
    QString whenEmpty;
    /// For a field that is only in the file: the path of the window's field that sets it.
    QString setThrough;
    /// It plays no part in this scenario, such as a history's first year without a history, and is
    /// not saved.
    bool isUnused = false;
    /// The results that change with it. FieldVisitor::affecting narrows this for several fields.
    Results affects = everyResult;
    /// For the name of a unit, which converts nothing: how the paths of the numbers in it start.
    QStringList unitOf;
};

enum class FieldType {
    Number,
    Integer,
    Flag,
    Text,
    Texts,
    Choice,
    Choices,
    Numbers,
    Series,
    Table
};

struct Option {
    QString key;
    QString label;
};

/// A value in transit between a typed member and a file or editor; the numerics never see one.
/// Empty is an unset optional. Integers are doubles, choices their keys, and Numbers a Series.
using FieldValue =
    std::variant<std::monostate, double, bool, QString, QStringList, Series, NumberTable>;

/// By path.
using FieldValues = std::map<QString, FieldValue>;

/// A parameter with its place in the scenario and its current value.
struct Field {
    QString path; ///< as in --set: "policy.2.catch_t"
    FieldSpec spec;
    FieldType type = FieldType::Number;
    FieldValue value;
    bool canBeUnset = false;
    std::vector<Option> options; ///< of Choice and Choices
};

/// A [table] or [[list]] of the file, and a folding group of the window.
struct GroupSpec {
    /// Empty for a group of the window alone, whose keys belong to the enclosing table.
    QString key;
    QString label;
    QString help;
    bool startsOpen = false;
    /// Its Numbers and Series are the columns of one table, and are edited together.
    bool columns = false;
    /// Edited on the page of the study that names it, and not in the side panel. A group's
    /// fields are then that study's options.
    bool onStudyPage = false;
    /// For a list.
    int minEntries = 0;
    /// For columns: what a row is, such as an age, and the number of the first.
    QString rowName;
    int firstRow = 1;
    /// For columns whose rows are seasons: the time of the first, 2027.5 for 2027-II.
    std::optional<double> firstSeasonTime;
    /// Saved with the scenario, but no parameter: neither the editors nor the reports list it.
    bool isRecord = false;
    /// Edited beside the stock's own table.
    bool holdsData = false;
    /// Its own fields affect at most these.
    Results affects = everyResult;
};

/// Why a scenario cannot be used, or why it deserves a second look.
struct Problem {
    QString path;
    QString message;
};

/// What holds while the field is empty.
QString describeEmpty(const FieldSpec& spec);
/// Which values a field takes, in words: "a number from 0 to 1".
QString describeAllowed(const Field& field, const Unit& unit = {});
/// Why the field's value is not allowed, if it is not. Numbers are quoted in the given unit.
std::optional<QString> checkValue(const Field& field, const Unit& unit = {});

/// How a kind's checkRules ends, at the first rule across fields that is broken.
[[noreturn]] inline void reject(const QString& path, const QString& message) {
    throw InputError(message, {.field = path});
}

/// It must be empty, or have a value for each year.
void checkColumn(const Series& column, const std::vector<double>& years, const QString& path);
void checkName(const QString& name, const QStringList& taken);

/// Checks the name of each entry of a list, and then the entry. `check` rejects by the key alone.
template <class Entries, class Check>
void checkEntries(const QString& listPath, const Entries& entries, Check check) {
    QStringList names;
    try {
        for (const auto& entry : entries) {
            checkName(entry.name, names);
            check(entry);
            names << entry.name;
        }
    } catch (const InputError& error) {
        reject(listPath + QString(".%1.").arg(names.size() + 1) + error.remedy().field,
               error.message());
    }
}

} // namespace pesca
