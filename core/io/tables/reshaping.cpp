#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/row_labels.h"
#include "core/io/tables/table_layout.h"
#include "core/io/tables/unfolding.h"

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

std::optional<QuantityLabels> quantityLabels(const TableLayout& table) {
    QStringList choices;
    for (const auto& [key, choice] : table.options.columns) {
        for (const QString& each : choice.split('\t')) {
            if (!table.columnNamed(each) && each != TableOptions::noColumn)
                choices << folded(each).simplified();
        }
    }
    std::optional<QuantityLabels> found;
    for (const int column : labelColumnsOf(table)) {
        const bool mayName = labelKindOf(table.headers[column]) == LabelKind::Other ||
                             namesTime(table.headers[column]);
        QuantityLabels own{column};
        bool isChosen = false;
        QSet<QString> seen;
        for (const RawRow& row : table.rows) {
            table.options.job.throwIfCancelled();
            const QString& label = row.at(column).text;
            if (seen.contains(label) || own.labels.size() >= mostQuantities)
                continue;
            seen << label;
            const bool chosen = choices.contains(folded(label).simplified());
            isChosen = isChosen || chosen;
            if (chosen ||
                (mayName && seen.size() < 2000 && !quantitiesIn(label, table.wanted).empty()))
                own.labels << label;
        }
        if (isChosen)
            return own;
        if (!found && !own.labels.isEmpty())
            found = own;
    }
    return found;
}

void keepQuantities(TableLayout& table, const QuantityLabels& quantities) {
    const QString reason = Tr::tr("its label names no quantity that is read");
    std::erase_if(table.rows, [&](const RawRow& row) {
        const bool isOther = !quantities.labels.contains(row.at(quantities.column).text);
        if (isOther)
            table.leftOut.push_back({row.line, rowText(row), reason});
        return isOther;
    });
}

// Each label gets a column, headed with its unit. Rows that agree in all else become one.
void spreadQuantities(TableLayout& table, int labels, int values) {
    std::optional<int> units;
    std::vector<int> kept;
    QStringList headers;
    for (int column = 0; column < table.width(); ++column) {
        const LabelKind kind = labelKindOf(table.headers[column]);
        if (kind == LabelKind::Unit && column != labels) {
            units = column;
        } else if (column != labels && column != values && kind != LabelKind::Remark) {
            kept.push_back(column);
            headers << table.headers[column];
        }
    }
    TableBudget budget = table.budget();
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
void nameValues(TableLayout& table) {
    QString& header = table.headers.back();
    if (std::ranges::any_of(table.options.columns, [&](const auto& choice) {
            return table.columnNamed(choice.second) == table.width() - 1 &&
                   !choice.second.startsWith('#');
        }))
        return;
    QStringList named;
    QStringList known;
    for (const QString& title : table.prose + table.headers.mid(0, 1)) {
        named << quantitiesIn(title, table.wanted);
        known << quantitiesIn(title, knownColumns());
    }
    for (const WantedColumn& each : table.wanted) {
        if (known.isEmpty() && !isTime(each.measure) && each.need != Need::Optional)
            named << each.label;
    }
    // Any known quantity is named, so that an analysis does not take landings for its own.
    named = named.isEmpty() ? known : named;
    if (named.isEmpty() || named.count(named[0]) < named.size())
        return;
    header.replace(Tr::tr("Value"), named[0]);
    table.notes << Tr::tr("The values are read as “%1”.").arg(named[0]);
}

// Applies the filters whose column the table has, and takes them off the list. It goes from the
// left, so that each offers the labels that those before it leave.
void applyFilters(TableLayout& table, std::map<QString, QStringList>& filters) {
    std::multimap<int, QStringList> found;
    std::erase_if(filters, [&](const auto& filter) {
        const auto column = table.columnNamed(filter.first);
        return column && found.emplace(*column, filter.second) != found.end();
    });
    for (const auto& [column, labels] : found)
        filterRows(table, column, labels);
}

} // namespace

void reshape(TableLayout& table) {
    if (table.rows.empty())
        return;
    fillLabelsDown(table);
    const bool wantsYears =
        std::ranges::count(table.wanted, Measure::Year, &WantedColumn::measure) > 0;
    if (wantsYears)
        addYearsOfTitles(table);
    std::map<QString, QStringList> filters = table.options.where;
    applyFilters(table, filters);
    const std::optional<WideColumns> wide = wantsYears ? columnsToUnfold(table) : std::nullopt;
    std::optional<int> values = wide ? std::nullopt : columnOfValues(table.headers);
    const bool hasOneValue = wide ? wide->hasOneValue() : values.has_value();
    std::optional<QuantityLabels> quantities = hasOneValue ? quantityLabels(table) : std::nullopt;
    if (wide && quantities && std::ranges::count(wide->labels, quantities->column) == 0)
        quantities.reset();
    if (quantities)
        keepQuantities(table, *quantities);
    if (wide) {
        unfold(table, *wide);
        values = table.width() - 1;
        if (quantities)
            quantities->column =
                int(std::ranges::find(wide->labels, quantities->column) - wide->labels.begin());
    }
    if (quantities && values)
        spreadQuantities(table, quantities->column, *values);
    else if (wide && hasOneValue)
        nameValues(table);
    applyFilters(table, filters);
    for (const auto& [name, labels] : filters)
        table.ask(Tr::tr("“%1” does not name one column. Choose one of: %2.")
                      .arg(excerpt(name), table.listOfColumns()),
                  "--where " + Tr::tr("HEADER") + '=' + Tr::tr("LABEL"));
}

} // namespace pesca
