#include "core/io/tables/reshaping.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/row_labels.h"
#include "core/io/tables/unfolding.h"
#include "core/io/workbooks/table_budget.h"

#include <QHash>
#include <QSet>

namespace pesca {
namespace {

constexpr qsizetype mostQuantities = 100;

// The labels of the wanted quantities that a title or a row's label names.
QStringList quantitiesIn(const QString& text, const std::vector<WantedColumn>& wanted) {
    const HeaderWords words = splitHeader(text);
    QStringList labels;
    for (const WantedColumn& each : wanted) {
        // Zones may be lettered as quantities are.
        if (text.size() > 2 && !isTime(each.measure) &&
            ColumnNames(each).match(words) >= std::max(1, bestKnownMatch(words)))
            labels << each.label;
    }
    return labels;
}

// A column whose labels say what the value in their row is, as "Captura" and "Biomasa" do.
struct QuantityLabels {
    int column = 0;
    QSet<QString> labels;
};

std::optional<QuantityLabels> quantityLabels(const TableLayout& layout,
                                             const std::vector<WantedColumn>& wanted,
                                             const TableOptions& options) {
    QStringList choices;
    for (const auto& [key, choice] : options.columns) {
        for (const QString& each : choice.split('\t')) {
            if (!layout.columnNamed(each) && each != TableOptions::noColumn)
                choices << folded(each).simplified();
        }
    }
    std::optional<QuantityLabels> found;
    for (const int column : labelColumnsOf(layout)) {
        const bool mayName = labelKindOf(layout.table.headers[column]) == LabelKind::Other ||
                             namesTime(layout.table.headers[column]);
        QuantityLabels own{column};
        bool isChosen = false;
        QSet<QString> seen;
        for (const RawRow& row : layout.table.rows) {
            options.job.throwIfCancelled();
            const QString& label = row.at(column).text;
            if (seen.contains(label) || own.labels.size() >= mostQuantities)
                continue;
            seen << label;
            const bool chosen = choices.contains(folded(label).simplified());
            isChosen = isChosen || chosen;
            if (chosen || (mayName && seen.size() < 2000 && !quantitiesIn(label, wanted).empty()))
                own.labels << label;
        }
        if (isChosen)
            return own;
        if (!found && !own.labels.isEmpty())
            found = own;
    }
    return found;
}

void keepQuantities(TableLayout& layout, const QuantityLabels& quantities) {
    const QString reason = Tr::tr("its label names no quantity that is read");
    std::erase_if(layout.table.rows, [&](const RawRow& row) {
        const bool isOther = !quantities.labels.contains(row.at(quantities.column).text);
        if (isOther)
            layout.table.leftOut.push_back({row.line, rowText(row), reason});
        return isOther;
    });
}

// Each label gets a column, headed with its unit. Rows that agree in all else become one.
void spreadQuantities(TableLayout& layout, int labels, int values, const Job& job) {
    DataTable& table = layout.table;
    std::optional<int> units;
    std::vector<int> kept;
    QStringList headers;
    for (int column = 0; column < layout.width(); ++column) {
        const LabelKind kind = labelKindOf(table.headers[column]);
        if (kind == LabelKind::Unit && column != labels) {
            units = column;
        } else if (column != labels && column != values && kind != LabelKind::Remark) {
            kept.push_back(column);
            headers << table.headers[column];
        }
    }
    TableBudget budget(table.name, job);
    std::vector<RawRow> rows;
    QHash<QString, std::size_t> places;
    for (const RawRow& row : table.rows) {
        const QString unit = units ? row.at(*units).text : QString();
        const QString header = row.at(labels).text + (unit.isEmpty() ? "" : " (" + unit + ')');
        qsizetype column = headers.indexOf(header, qsizetype(kept.size()));
        if (column < 0) {
            column = headers.size();
            headers << header;
        }
        RawRow start{row.line};
        for (const int each : kept)
            start.cells.push_back(row.at(each));
        const QString key = rowText(start, 2000);
        if (!places.contains(key) || hasText(rows[places[key]].at(column))) {
            places[key] = rows.size();
            rows.push_back(std::move(start));
        }
        std::vector<RawCell>& cells = rows[places[key]].cells;
        budget.addCells(std::max<qsizetype>(0, column + 1 - qsizetype(cells.size())));
        cells.resize(std::max<std::size_t>(cells.size(), column + 1));
        cells[column] = row.at(values);
    }
    table.rows = std::move(rows);
    table.headers = headers;
}

std::optional<int> columnOfValues(const QStringList& headers) {
    static const QStringList names{"value",    "values", "valor",  "valores",
                                   "cantidad", "dato",   "tsvalue"};
    for (int column = 0; column < std::min<qsizetype>(headers.size(), 100); ++column) {
        if (names.contains(splitHeader(headers[column]).words.join(' ')))
            return column;
    }
    return {};
}

// Unfolded values are the quantity that a title names, or else the only one that is needed.
void nameValues(TableLayout& layout, const std::vector<WantedColumn>& wanted,
                const TableOptions& options) {
    QString& header = layout.table.headers.back();
    if (std::ranges::any_of(options.columns, [&](const auto& choice) {
            return layout.columnNamed(choice.second) == layout.width() - 1 &&
                   !choice.second.startsWith('#');
        }))
        return;
    QStringList named;
    QStringList known;
    for (const QString& title : layout.prose + layout.table.headers.mid(0, 1)) {
        named << quantitiesIn(title, wanted);
        known << quantitiesIn(title, knownColumns());
    }
    for (const WantedColumn& each : wanted) {
        if (known.isEmpty() && !isTime(each.measure) && each.need != Need::Optional)
            named << each.label;
    }
    // Any known quantity is named, so that an analysis does not take landings for its own.
    named = named.isEmpty() ? known : named;
    if (named.isEmpty() || named.count(named[0]) < named.size())
        return;
    header.replace(Tr::tr("Value"), named[0]);
    layout.table.notes << Tr::tr("The values are read as “%1”.").arg(named[0]);
}

// Applies the filters whose column the table has, and takes them off the list. It goes from the
// left, so that each offers the labels that those before it leave.
void applyFilters(TableLayout& layout, std::map<QString, QStringList>& filters) {
    std::multimap<int, QStringList> found;
    std::erase_if(filters, [&](const auto& filter) {
        const auto column = layout.columnNamed(filter.first);
        return column && found.emplace(*column, filter.second) != found.end();
    });
    for (const auto& [column, labels] : found)
        filterRows(layout, column, labels);
}

} // namespace

void reshape(TableLayout& layout, const std::vector<WantedColumn>& wanted,
             const TableOptions& options) {
    if (std::exchange(layout.isReshaped, true) || layout.table.rows.empty())
        return;
    fillLabelsDown(layout, options.job);
    if (std::ranges::count(wanted, Measure::Year, &WantedColumn::measure) > 0)
        addYearsOfTitles(layout, options);
    std::map<QString, QStringList> filters = options.where;
    applyFilters(layout, filters);
    const std::optional<WideColumns> wide = columnsToUnfold(layout, wanted, options);
    std::optional<int> values = wide ? std::nullopt : columnOfValues(layout.table.headers);
    const bool hasOneValue = wide ? wide->hasOneValue() : values.has_value();
    std::optional<QuantityLabels> quantities =
        hasOneValue ? quantityLabels(layout, wanted, options) : std::nullopt;
    if (wide && quantities && std::ranges::count(wide->labels, quantities->column) == 0)
        quantities.reset();
    if (quantities)
        keepQuantities(layout, *quantities);
    if (wide) {
        unfold(layout, *wide, options.job);
        values = layout.width() - 1;
        if (quantities)
            quantities->column =
                int(std::ranges::find(wide->labels, quantities->column) - wide->labels.begin());
    }
    if (quantities && values)
        spreadQuantities(layout, quantities->column, *values, options.job);
    else if (wide && hasOneValue)
        nameValues(layout, wanted, options);
    applyFilters(layout, filters);
    for (const auto& [name, labels] : filters)
        layout.table.questions.push_back(
            {.message = Tr::tr("“%1” does not name one column. Choose one of: %2.")
                            .arg(excerpt(name), layout.listOfColumns()),
             .option = "--where " + Tr::tr("HEADER") + '=' + Tr::tr("LABEL")});
}

} // namespace pesca
