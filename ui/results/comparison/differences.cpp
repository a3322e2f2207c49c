#include "ui/results/comparison/differences.h"

#include "core/common/number_text.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "core/fields/field_tree.h"
#include "core/tradeoff/history_fit/current_fit.h"
#include "ui/results/presentation/parameter_tables.h"

namespace pesca {
namespace {

// More changed cells than these are one difference, that of their table.
constexpr std::size_t mostSingleCells = 8;

/// A table of the file, an entry of a list with names, or the whole of a list without.
struct Section {
    QString path;
    /// Its path, with an entry's name in place of its number.
    QString identity;
    QString label;
    GroupSpec spec;
    bool isEntry = false;
    /// Of a whole list.
    std::optional<int> entries;
    std::vector<PlacedField> fields;

    QString keyOf(const Field& field) const { return field.path.mid(path.size()); }
    const Field* find(const QString& key) const {
        const auto found = std::ranges::find(
            fields, key, [this](const PlacedField& placed) { return keyOf(placed.field); });
        return found != fields.end() ? &found->field : nullptr;
    }
};

bool hasNames(const FieldGroup& list) {
    return list.isList && !list.spec.isRecord && !list.groups.empty() &&
           !list.groups.front().name().isEmpty();
}

std::vector<Section> sectionsOf(const AnyScenario& scenario) {
    const FieldGroup tree = describeFields(scenario);
    std::vector<Section> sections;
    for (PlacedField placed : placedFields(scenario, Records::Included)) {
        const QString& path = placed.field.path;
        if (path.startsWith("figure.")) // how a chart is exported is each user's own
            continue;
        const FieldGroup& outer =
            *tree.findGroup(path.contains('.') ? path.section('.', 0, 0) : "");
        Section section{outer.path, outer.path, outer.spec.label, outer.spec, hasNames(outer)};
        if (section.isEntry) {
            const FieldGroup& entry = *tree.findGroup(path.section('.', 0, 1));
            section.path = entry.path;
            section.identity += '/' + entry.name();
            section.label += ": " + entry.name();
        } else if (outer.isList) {
            section.entries = int(outer.groups.size());
            placed.field.spec.label += QString(" (%1)").arg(path.section('.', 1, 1));
        }
        // A name that is left empty stands for the first entry.
        if (const Field* meant = tree.findField(path + "_choice"))
            placed.field.spec.whenEmpty = std::get<QString>(meant->value);
        auto known = std::ranges::find(sections, section.path, &Section::path);
        if (known == sections.end())
            known = sections.insert(known, section);
        known->fields.push_back(std::move(placed));
    }
    return sections;
}

bool holdSameValues(const Section& one, const Section& other) {
    return std::ranges::equal(one.fields, other.fields, [](const auto& a, const auto& b) {
        return a.field.spec.key == "name" || a.field.value == b.field.value;
    });
}

// The entries of one scenario under a name that the other lacks.
std::vector<Section> entriesOnlyIn(std::vector<Section> one, const std::vector<Section>& other) {
    std::erase_if(one, [&](const Section& section) {
        return !section.isEntry ||
               std::ranges::count(other, section.identity, &Section::identity) > 0;
    });
    return one;
}

std::vector<Difference> findRenames(const std::vector<Section>& gone, std::vector<Section> added) {
    std::vector<Difference> found;
    for (const Section& section : gone) {
        const auto isOfList = [&](const Section& one) { return one.spec.key == section.spec.key; };
        // The only one to go and the only one to come, in its place and of its type, are the same.
        const bool isAlone = std::ranges::count_if(gone, isOfList) == 1 &&
                             std::ranges::count_if(added, isOfList) == 1;
        const Field* type = section.find(".type");
        const auto twin = std::ranges::find_if(added, [&](const Section& one) {
            return (isOfList(one) && holdSameValues(section, one)) ||
                   (isAlone && type != nullptr && one.path == section.path &&
                    one.find(".type")->value == type->value);
        });
        if (twin == added.end())
            continue;
        const Field& name = *section.find(".name");
        const FieldValue& now = twin->find(".name")->value;
        found.push_back({.kind = Difference::Kind::Renamed,
                         .key = name.path,
                         .group = section.label,
                         .changes = {{name, name.value, now}},
                         .values = {{name.path, now}}});
        added.erase(twin);
    }
    return found;
}

// Null for a field that is absent, or no list of numbers.
const Series* seriesOf(const Field* field) {
    return field != nullptr ? std::get_if<Series>(&field->value) : nullptr;
}

bool isColumn(const Section& section, const Field* field) {
    const Series* series = seriesOf(field);
    return series != nullptr && (section.spec.columns ? !field->spec.oneForAll || series->size() > 1
                                                      : series->size() > 8);
}

// The first column, where rows have no other name, such as that of years.
const Field* columnOfRowNames(const Section& section) {
    for (const PlacedField& placed : section.fields) {
        if (section.spec.columns && section.spec.rowName.isEmpty() &&
            isColumn(section, &placed.field))
            return &placed.field;
    }
    return nullptr;
}

QStringList rowNamesOf(const Section& section, const Field* column) {
    const GroupSpec& spec = section.spec;
    const Series* cells = seriesOf(column);
    const Series* keys = seriesOf(columnOfRowNames(section));
    const QString heading = spec.rowName.isEmpty() ? Tr::tr("Row") : spec.rowName;
    QStringList names;
    for (std::size_t row = 0; cells != nullptr && row < cells->size(); ++row) {
        const QString label = displayText({}, rowLabel(spec, row));
        if (keys != nullptr && row < keys->size())
            names << uniqueName(formatNumber(keys->at(row).value_or(NAN), 6), names);
        else
            names << (spec.firstSeasonTime ? label : heading + ' ' + label);
    }
    return names;
}

FieldValue cellOf(const Field* field, qsizetype row) {
    const auto cell = row >= 0 ? std::get<Series>(field->value)[row] : std::nullopt;
    return cell ? FieldValue(*cell) : FieldValue();
}

/// One field of two sections, as a difference by itself. Either may lack it.
struct FieldPair : Difference {
    const Field* own = nullptr;
    const Field* other = nullptr;
    bool isColumn = false;
    bool hasSameRows = true;

    const Field& field() const { return other != nullptr ? *other : *own; }
    bool isOneSided() const { return own == nullptr || other == nullptr; }
};

FieldValue meantValue(const Field* field) {
    if (field == nullptr)
        return {};
    return field->value == FieldValue(QString()) ? field->spec.whenEmpty : field->value;
}

bool isOneValue(const Field& one, const Field& other) {
    Series all = std::get<Series>(one.value);
    std::ranges::copy(std::get<Series>(other.value), std::back_inserter(all));
    return !all.empty() && std::ranges::count(all, all.front()) == std::ssize(all);
}

FieldPair pairOf(const Section& own, const Section& other, const QString& key,
                 const QString& group) {
    FieldPair pair{{.key = own.path + key, .group = group}, own.find(key), other.find(key)};
    if (pair.other != nullptr)
        pair.values[pair.key] = meantValue(pair.other);
    Field shown = pair.field();
    shown.path = pair.key;
    shown.spec.label = fieldName(shown);
    pair.isColumn = isColumn(own, pair.own) || isColumn(other, pair.other);
    if (pair.isColumn || pair.isOneSided())
        shown.spec.whenEmpty = Tr::tr("no value");
    if (shown.spec.oneForAll && !pair.isOneSided() && isOneValue(*pair.own, *pair.other))
        return pair;
    if (!pair.isColumn) {
        const bool counts = pair.isOneSided() ? meantValue(&pair.field()) != FieldValue(QString())
                                              : pair.own->value != pair.other->value;
        if (counts && meantValue(pair.own) != meantValue(pair.other))
            pair.changes = {{shown, meantValue(pair.own), meantValue(pair.other)}};
        return pair;
    }
    const QStringList ownRows = rowNamesOf(own, pair.own);
    const QStringList otherRows = rowNamesOf(other, pair.other);
    pair.hasSameRows = ownRows == otherRows;
    if (pair.own != nullptr && pair.own == columnOfRowNames(own) && !pair.hasSameRows)
        return pair;
    QStringList rows = ownRows + otherRows;
    rows.removeDuplicates();
    for (qsizetype row = 0; row < rows.size(); ++row) {
        ValueChange cell{{.path = QString("%1.%2").arg(pair.key).arg(row + 1), .spec = shown.spec},
                         cellOf(pair.own, row < ownRows.size() ? row : -1),
                         cellOf(pair.other, pair.hasSameRows ? row : otherRows.indexOf(rows[row]))};
        cell.field.spec.label = pair.field().spec.label + ", " + rows[row];
        if (cell.own != cell.other)
            pair.changes.push_back(std::move(cell));
    }
    return pair;
}

std::vector<FieldPair> pairsOf(const Section& own, const Section& other) {
    std::vector<FieldPair> pairs;
    for (const PlacedField& placed : own.fields)
        pairs.push_back(pairOf(own, other, own.keyOf(placed.field), placed.group));
    for (const PlacedField& placed : other.fields) {
        if (const QString key = other.keyOf(placed.field); own.find(key) == nullptr)
            pairs.push_back(pairOf(own, other, key, placed.group));
    }
    return pairs;
}

void include(Difference& whole, const Difference& part) {
    whole.changes.insert(whole.changes.end(), part.changes.begin(), part.changes.end());
    whole.values.insert(part.values.begin(), part.values.end());
}

// An entry, or a list without names, that only one scenario has.
Difference wholeSection(const Section& own, const Section& other) {
    const bool isAdded = own.fields.empty();
    const Section& given = isAdded ? other : own;
    Difference difference{.key = given.path, .group = given.label};
    for (const FieldPair& pair : pairsOf(own, other))
        include(difference, pair);
    if (given.isEntry)
        difference.kind = isAdded ? Difference::Kind::Added : Difference::Kind::Removed;
    if (given.isEntry && isAdded)
        difference.entries = own.path.section('.', 1).toInt();
    if (given.entries)
        difference.entries = other.entries.value_or(0);
    return difference;
}

void addCells(const FieldPair& pair, std::vector<Difference>& found) {
    for (const ValueChange& cell : pair.changes) {
        Series column = std::get<Series>(pair.own->value);
        const int row = cell.field.path.section('.', -1).toInt() - 1;
        column[row] = std::get<Series>(pair.other->value)[row];
        found.push_back({.key = cell.field.path,
                         .group = pair.group,
                         .changes = {cell},
                         .values = {{pair.key, column}}});
    }
}

// Values that only make sense together are one difference: an entry whose type or formula changed,
// a choice with the fields that it brings, or a table whose rows changed.
void compareSections(const Section& own, const Section& other, std::vector<Difference>& found) {
    const std::vector<FieldPair> pairs = pairsOf(own, other);
    bool hasOtherFields = false;
    bool hasOtherRows = false;
    bool isWhole = own.entries.has_value();
    std::size_t cells = 0;
    for (const FieldPair& pair : pairs) {
        const FieldSpec& spec = pair.field().spec;
        hasOtherFields |= pair.isOneSided();
        hasOtherRows |= !pair.hasSameRows;
        cells += pair.isColumn ? pair.changes.size() : 0;
        isWhole |= own.isEntry && !pair.changes.empty() &&
                   (pair.isOneSided() || spec.key == "type" || spec.scope == Scope::FileOnly);
    }
    const bool isTableWhole = hasOtherRows || cells > mostSingleCells;
    Difference together{.key = own.path, .group = own.label, .entries = other.entries};
    for (const FieldPair& pair : pairs) {
        const Field& field = pair.field();
        const bool isOfTable = pair.isColumn || field.type == FieldType::Table ||
                               (own.spec.columns && field.spec.key.startsWith("first_"));
        if (isWhole || pair.isOneSided() || (isTableWhole && isOfTable) ||
            (hasOtherFields && field.type == FieldType::Choice))
            include(together, pair);
        else if (pair.isColumn)
            addCells(pair, found);
        else if (pair.changes.empty())
            continue;
        else if (!field.spec.setThrough.isEmpty() && !found.empty() &&
                 found.back().group == pair.group)
            include(found.back(), pair);
        else
            found.push_back(pair);
    }
    if (together.changes.size() == 1 && !together.entries)
        together.key = together.changes.front().field.path;
    if (!together.changes.empty())
        found.push_back(std::move(together));
}

// Moves the differences at some paths into one.
Difference gathered(Difference whole, std::vector<Difference>& found, const FieldGroup& other,
                    const std::function<bool(const QString&)>& belongs) {
    std::erase_if(found, [&](const Difference& one) {
        if (one.kind != Difference::Kind::Values || !belongs(one.changes.front().field.path))
            return false;
        whole.changes.insert(whole.changes.end(), one.changes.begin(), one.changes.end());
        // Each cell of a column would set the column with that cell alone.
        for (const auto& [path, value] : one.values)
            whole.values[path] = whole.values.contains(path) ? other.findField(path)->value : value;
        return true;
    });
    return whole;
}

// A fit's draws, its medians and the data that it was made on cannot be taken apart.
void gatherFit(std::vector<Difference>& found, const FieldGroup& other,
               const std::function<bool(const QString&)>& isOfFit) {
    Difference fit = gathered({.group = Tr::tr("Fit to history")}, found, other, isOfFit);
    for (ValueChange& change : std::exchange(fit.changes, {})) {
        const QString& path = change.field.path;
        const bool isData = path.startsWith("history.") && path.count('.') == 2;
        (isData ? fit.changes : fit.ofFit).push_back(std::move(change));
    }
    fit.key = fit.changes.empty()       ? "uncertainty"
              : fit.changes.size() == 1 ? fit.changes.front().field.path
                                        : "history";
    if (fit.changes.empty())
        std::swap(fit.changes, fit.ofFit);
    if (!fit.changes.empty())
        found.insert(found.begin(), std::move(fit));
}

// Nor can a unit that only labels the results, and the numbers that are written in it.
void gatherUnit(std::vector<Difference>& found, const FieldGroup& other, const Field& unit) {
    const auto label = std::ranges::find(found, unit.path, &Difference::key);
    if (label == found.end() || unit.spec.unitOf.isEmpty())
        return;
    const Difference alone = *label;
    found.erase(label);
    found.push_back(gathered(alone, found, other, [&](const QString& path) {
        return std::ranges::any_of(unit.spec.unitOf,
                                   [&](const QString& start) { return path.startsWith(start); });
    }));
}

} // namespace

std::vector<Difference> findDifferences(const AnyScenario& own, const AnyScenario& other) {
    std::vector<Section> mine = sectionsOf(own);
    std::vector<Section> theirs = sectionsOf(other);
    std::vector<Difference> found =
        findRenames(entriesOnlyIn(mine, theirs), entriesOnlyIn(theirs, mine));
    // Whatever names a renamed entry follows it, and so does not differ.
    AnyScenario renamed = own;
    for (const Difference& rename : found)
        renamed = withFields(renamed, rename.values);
    if (!found.empty())
        mine = sectionsOf(renamed);
    for (const Section& section : mine) {
        const auto twin = std::ranges::find(theirs, section.identity, &Section::identity);
        if (twin == theirs.end()) {
            found.push_back(wholeSection(section, {}));
            continue;
        }
        compareSections(section, *twin, found);
        theirs.erase(twin);
    }
    for (const Section& section : theirs) {
        Section absent{.path = section.path};
        if (section.isEntry)
            absent.path = section.spec.key + '.' +
                          QString::number(entryNames(own, section.spec.key).size() + 1);
        found.push_back(wholeSection(absent, section));
    }
    const FieldGroup fields = describeFields(other);
    gatherFit(found, fields, history_fit::followsFromFit(renamed, other));
    for (const Field& field : fields.allFields())
        gatherUnit(found, fields, field);
    return found;
}

} // namespace pesca
