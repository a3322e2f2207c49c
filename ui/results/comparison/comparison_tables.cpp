#include "ui/results/comparison/comparison_tables.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "ui/results/presentation/parameter_tables.h"

namespace pesca {
namespace {

QString valueText(Field field, const FieldValue& value, int digits) {
    field.value = value;
    const auto* series = std::get_if<Series>(&value);
    const bool hasUnit = std::holds_alternative<double>(value) ||
                         (series != nullptr && !series->empty() && series->size() <= 2);
    const QString text = fieldValueText(field, digits).simplified();
    return hasUnit ? (text + (field.spec.unit.label == "%" ? "" : " ") + field.spec.unit.label)
                         .trimmed()
                   : excerpt(text);
}

// With as many digits as it takes to tell them apart.
std::pair<QString, QString> valueTexts(const ValueChange& change) {
    for (const int digits : {4, 8, 12}) {
        std::pair texts(valueText(change.field, change.own, digits),
                        valueText(change.field, change.other, digits));
        if (texts.first != texts.second)
            return texts;
    }
    return {valueText(change.field, change.own, 4), Tr::tr("other values")};
}

std::vector<Column> sideColumns(const Baseline& baseline) {
    return {{Tr::tr("What differs")},
            {Tr::tr("This scenario")},
            {baseline.fileName.isEmpty() ? Tr::tr("Pinned") : baseline.fileName}};
}

// To the precision of the figure itself.
Column effectColumn(const KeyFigure& figure) {
    Column column{.label = figure.label, .unit = figure.unit, .decimals = 1, .isChange = true};
    const auto* value = std::get_if<double>(&figure.value);
    if (figure.unit.label == "%")
        column.unit.label = Tr::tr("points");
    else if (value != nullptr && *value != 0)
        column.decimals =
            std::max(0, figure.digits - 1 -
                            int(std::floor(std::log10(std::abs(*value) / figure.unit.scale))));
    else
        column.decimals.reset();
    return column;
}

Cell wholeChange(const KeyFigure& figure) {
    const Cell other = figure.before.value_or(Cell());
    const auto* own = std::get_if<double>(&figure.value);
    if (other == figure.value)
        return 0.0;
    if (!std::holds_alternative<double>(other))
        return other;
    return own != nullptr ? Cell(std::get<double>(other) - *own) : Cell();
}

} // namespace

QString differenceName(const Difference& difference) {
    if (difference.changes.size() != 1 || difference.addsOrRemoves())
        return difference.group;
    const QString& label = difference.changes.front().field.spec.label;
    return difference.group.isEmpty() ? label : difference.group + ": " + label;
}

std::pair<QString, QString> differenceSides(const Difference& difference) {
    if (difference.addsOrRemoves()) {
        const bool isAdded = difference.kind == Difference::Kind::Added;
        const QString has = Tr::tr("has it");
        const QString lacks = Tr::tr("lacks it");
        return {isAdded ? lacks : has, isAdded ? has : lacks};
    }
    if (difference.key == "uncertainty" || (difference.entries && difference.changes.size() > 1))
        return {Tr::tr("its own"), Tr::tr("other values")};
    const ValueChange& first = difference.changes.front();
    auto [own, other] = valueTexts(first);
    if (difference.changes.size() == 1)
        return {own, other};
    const QString label = first.field.spec.label + ": ";
    const QString more = "; " + Tr::tr("and %1 more").arg(difference.changes.size() - 1);
    return {label + own, label + other + more};
}

ResultTable differencesTable(const Comparison& comparison, const Baseline& baseline) {
    const std::vector<KeyFigure>& figures = comparison.answer.figures;
    ResultTable table{"differences", Tr::tr("Differences, the largest effect first"),
                      sideColumns(baseline)};
    for (const KeyFigure& figure : figures)
        table.columns.push_back(effectColumn(figure));
    QStringList notes{comparison.failure, baseline.note};
    if (!figures.empty())
        notes << Tr::tr("Each number is how this scenario's figure changes if it takes that "
                        "difference alone. The figures are those of: %1.")
                     .arg(comparison.answer.subject);
    std::map<QString, QStringList> namesByRemark;
    for (const WeighedDifference& difference : comparison.differences) {
        const auto [own, other] = differenceSides(difference);
        std::vector<Cell>& row =
            table.rows.emplace_back(std::vector<Cell>{differenceName(difference), own, other});
        for (const KeyFigure& figure : figures)
            row.push_back(difference.effects.empty() ? Cell() : difference.effects.at(figure.key));
        if (!difference.remark.isEmpty())
            namesByRemark[difference.remark] << inQuotes(differenceName(difference));
    }
    for (const auto& [remark, names] : namesByRemark)
        notes << shortList(names, 4) + ": " + remark;
    if (comparison.differences.size() > 1 && !figures.empty() && figures.front().before) {
        std::vector<Cell>& row = table.rows.emplace_back(
            std::vector<Cell>{Tr::tr("All together"), QString(), QString()});
        for (const KeyFigure& figure : figures)
            row.push_back(wholeChange(figure));
    }
    table.note = (table.rows.empty() ? Tr::tr("No parameter differs.") + ' ' + baseline.note
                                     : notes.join(' '))
                     .simplified();
    return table;
}

ResultTable valuesTable(const Difference& difference, const Baseline& baseline) {
    ResultTable table{"values", differenceName(difference), sideColumns(baseline)};
    for (const auto* changes : {&difference.changes, &difference.ofFit}) {
        for (const ValueChange& change : *changes) {
            const auto [own, other] = valueTexts(change);
            table.rows.push_back({change.field.spec.label, own, other});
        }
    }
    return table;
}

} // namespace pesca
