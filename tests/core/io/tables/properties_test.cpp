#include "core/io/tables/cell_values.h"
#include "tests/core/io/tables/fixtures.h"
#include "tests/core/io/tables/random_choices.h"

#include <QStringEncoder>

#include <set>

namespace pesca::test {
namespace {

struct NumberStyle {
    bool comma = pick(2) == 1;
    QString group = oneOf({"", comma ? "." : ",", QChar(QChar::Nbsp)});
    int decimals = pick(5);

    double draw() const { return pick(1 << (1 + pick(30))) / std::pow(10, decimals); }
    QString write(double value) const {
        QString text = QString::number(value, 'f', decimals);
        for (auto at = text.size() - (decimals > 0 ? decimals + 1 : 0) - 3; at > 0; at -= 3)
            text.insert(at, '_');
        return text.replace('.', comma ? ',' : '.').replace('_', group);
    }
};

TEST(TableProperties, ANumberReadsBackUnderItsMark) {
    expectProperty([] {
        const NumberStyle style;
        const double value = style.draw();
        RC_ASSERT(readNumber({style.write(value)})
                      .value(style.comma ? DecimalMark::Comma : DecimalMark::Point) == value);
    });
}

TEST(TableProperties, AnyDialectReadsBackOrAsksForItsMark) {
    expectProperty([] {
        const NumberStyle style;
        const QString separator = oneOf({",", ";", "\t", "   "});
        const QString end = oneOf({"\n", "\r\n", "\r"});
        QString text =
            oneOf({"", "Pesquería de anchoveta, 1950-2020" + end + end, "# nota" + end}) + "Año" +
            separator + "Captura (t)" + end;
        Series expected;
        for (int row = 0, rows = 1 + pick(20); row < rows; ++row) {
            expected.push_back(row > 0 && pick(5) == 0 ? std::nullopt
                                                       : std::optional(style.draw()));
            QString cell =
                expected.back() ? style.write(*expected.back()) : oneOf({"NA", "-", "s/d"});
            // Between commas a point is a decimal point, unless the file shows otherwise.
            if (separator == "," && style.comma)
                cell.remove('.');
            text += QString::number(1950 + row) + separator +
                    (cell.contains(separator) ? '"' + cell + '"' : cell) + end;
        }
        text += oneOf({"", end + "Fuente: IMARPE" + end});
        const QByteArray bytes =
            pick(2) == 0 ? text.toUtf8()
            : pick(2) == 0
                ? text.toLatin1()
                : QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(text);
        RC_LOG() << text.toStdString();
        const auto wanted = yearAnd(Quantity::Catch, Need::WithGaps);
        DataTable table = examineTable(tableFromBytes(bytes, "f"), wanted);
        if (!table.questions.empty()) {
            RC_ASSERT(table.questions.front().option == "--decimal point|comma");
            table =
                readBytes(bytes, wanted,
                          {.decimalMark = style.comma ? DecimalMark::Comma : DecimalMark::Point});
        }
        RC_ASSERT(table.series("catch") == expected);
    });
}

TEST(TableProperties, EveryLineIsKeptOrReportedOnce) {
    expectProperty([] {
        QString text = "year;catch\n1990;5\n";
        std::multiset<int> lines{1, 2};
        for (int line = 3, end = 3 + pick(15); line < end; ++line) {
            text += oneOf({"1991", "x", "Total", "# x", "NA", "1,5"}) +
                    oneOf({"", ";7", ";", ";a b", ";1;2", ";-"}) + '\n';
            lines.insert(line);
        }
        RC_LOG() << text.toStdString();
        const DataTable table =
            examineTable(tableFromBytes(text.toUtf8(), "f"), yearAnd(Quantity::Catch),
                         {.separator = Separator::Semicolon});
        std::multiset<int> seen;
        for (const RawRow& row : table.rows)
            seen.insert(row.line);
        for (const LeftOutRow& row : table.leftOut)
            seen.insert(row.line);
        // Only the header may be missing, which is not the first in a later block.
        RC_ASSERT(std::ranges::includes(lines, seen));
        RC_ASSERT(seen.size() + 1 >= lines.size());
    });
}

} // namespace
} // namespace pesca::test
