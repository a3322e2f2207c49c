#include "core/io/tables/data_table.h"

#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/tables/table_layout.h"

namespace pesca {

double DataColumn::unitFactor() const {
    if (unit.isEmpty())
        return 1;
    return unitOrFirst(wanted.measure, unit).factor /
           unitOrFirst(wanted.measure, wanted.unit).factor / exchangeRate;
}

QString LeftOutRow::refusal() const {
    return Tr::tr("Line %1 cannot be used: %2. Correct it or remove it.")
        .arg(QString::number(line), reason);
}

std::vector<int> DataTable::columnsWhere(int most, const std::function<bool(int)>& test) const {
    std::vector<int> found;
    for (int column = 0; column < std::min(width(), most); ++column) {
        if (test(column))
            found.push_back(column);
    }
    return found;
}

QString DataTable::columnName(int column) const {
    const QString& header = headers[column];
    const QString number = columnNumber(column);
    if (header.isEmpty())
        return number;
    return inQuotes(excerpt(header)) + (headers.count(header) > 1 ? ' ' + number : "");
}

std::optional<int> DataTable::columnNamed(const QString& choice) const {
    const auto numbered = [&](const QString& text) {
        const int number = text.toInt();
        return number >= 1 && number <= headers.size() ? std::optional(number - 1) : std::nullopt;
    };
    if (choice.startsWith('#') && numbered(choice.mid(1)))
        return numbered(choice.mid(1));
    const QString whole = folded(choice).simplified();
    const QStringList words = splitHeader(choice).words;
    std::vector<int> found = columnsWhere(mostColumnsSearched, [&](int column) {
        return folded(headers[column]).simplified() == whole;
    });
    if (found.empty())
        found = columnsWhere(mostColumnsSearched, [&](int column) {
            return splitHeader(headers[column]).words == words;
        });
    return found.size() == 1 ? std::optional(found[0]) : numbered(choice);
}

QString DataTable::listOfColumns(const std::vector<int>& some) const {
    QStringList names;
    for (int at = 0; at < (some.empty() ? width() : int(some.size())) && at <= 20; ++at)
        names << columnName(some.empty() ? at : some[at]);
    return shortList(names);
}

bool DataTable::has(const QString& key) const {
    return std::ranges::any_of(
        columns, [&](const DataColumn& each) { return each.wanted.key == key && each.source; });
}

bool DataTable::reads(int source) const {
    return std::ranges::count(columns, source, &DataColumn::source) > 0;
}

const DataColumn& DataTable::column(const QString& key) const {
    for (const DataColumn& each : columns) {
        if (each.wanted.key == key)
            return each;
    }
    throw std::out_of_range("no column " + key.toStdString() + " was wanted");
}

std::vector<double> DataTable::numbers(const QString& key) const {
    return transformed(series(key), [](const auto& value) { return value.value(); });
}

QStringList DataTable::remarks(bool withProse) const {
    constexpr int mostReasons = 100;
    std::map<QString, QList<int>> linesByReason;
    for (const LeftOutRow& row : leftOut) {
        const bool fits = linesByReason.size() < mostReasons || linesByReason.contains(row.reason);
        if (withProse || !row.isProse)
            linesByReason[fits ? row.reason : Tr::tr("a cell cannot be read")] << row.line;
    }
    QStringList all = notes;
    for (const auto& [reason, lines] : linesByReason)
        all << (lines.size() == 1 ? Tr::tr("Line %1 is left out: %2.")
                                  : Tr::tr("Lines %1 are left out. In each case, %2."))
                   .arg(lineList(lines), reason);
    return all;
}

QStringList DataTable::warnings() const {
    return textsOf(remarks(false), [&](const QString& text) { return shortName() + ": " + text; });
}

QString DataTable::shortName() const {
    // A sheet's name holds no slash.
    return name.mid(std::max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}

QString DataTable::origin() const {
    return Tr::tr("Imported from %1 (rows: %2).").arg(shortName(), QString::number(rowCount()));
}

void DataTable::requireAnswered() const {
    if (questions.empty())
        return;
    const Question& first = questions.front();
    throw refusal(first.message +
                  (first.option.isEmpty() ? "" : ' ' + Tr::tr("Option: %1").arg(first.option)));
}

InputError DataTable::explained(const InputError& error) const {
    QStringList sentences = faults;
    sentences.removeIf([&](const QString& fault) { return error.message().contains(fault); });
    if (sentences.isEmpty())
        return error;
    sentences << error.message().remove(name + ": ");
    return InputError(name + ": " + sentences.join(' '), error.remedy());
}

DataTable examineTable(const TableSource& source, const std::vector<WantedColumn>& wanted,
                       const TableOptions& options) {
    return examineSheets(source, wanted, options, [](TableLayout table) {
        table.feedsAnalysis = true;
        reshape(table);
        return examineLayout(std::move(table));
    });
}

DataTable readTable(const TableSource& source, const std::vector<WantedColumn>& wanted,
                    const TableOptions& options) {
    DataTable table = examineTable(source, wanted, options);
    table.requireAnswered();
    return table;
}

} // namespace pesca
