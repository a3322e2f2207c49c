#include "core/io/tables/period_headers.h"

#include "core/common/transformed.h"
#include "core/io/tables/cell_values.h"
#include "core/io/workbooks/workbook.h"

#include <QRegularExpression>

#include <set>

namespace pesca {
namespace {

constexpr int monthsAcross = 12;

// FAO writes [1950], R X1950, and the World Bank 1950 [YR1950].
std::optional<PeriodHeader> periodAlone(const QString& text) {
    static const QRegularExpression year(
        R"(^(?:\[|[XY]|YR)?((?:1[789]|2[012])\d\d)(?:\]|\s*\[YR\d+\]|\s*(?:\*+|\(\*+\)|\s\d/|[a-zA-Z]/|\([a-zA-Z]\))"
        R"(|[PpEe]|\(?(?i:prel|prov|est)\w*\.?\)?))?$)");
    if (const QString alone = year.match(text).captured(1); !alone.isEmpty())
        return PeriodHeader{.period = alone, .moment = {alone.toInt()}};
    const Moment moment = readMoment(text);
    return moment.isEmpty() ? std::nullopt
                            : std::optional(PeriodHeader{.period = text, .moment = moment});
}

// The period is the longest run of words at either end.
std::optional<PeriodHeader> splitPeriod(const QString& header) {
    static const QRegularExpression gap(R"([\s_]+)");
    static const QRegularExpression brackets(R"(\s*\([^()]{2,}\)$|\s*\(t\)$)");
    if (header.size() > 100)
        return {};
    if (auto whole = periodAlone(header))
        return whole;
    const QString unit = brackets.match(header).captured();
    const QStringList words = header.chopped(unit.size()).split(gap, Qt::SkipEmptyParts);
    for (qsizetype count = std::min<qsizetype>(3, words.size()); count > 0; --count) {
        const qsizetype others = words.size() - count;
        for (const bool atEnd : {true, false}) {
            const QStringList own = words.mid(atEnd ? others : 0, count);
            // Under "2019" stand "1" and "2", which a space alone would leave as two numbers.
            if (auto found = periodAlone(own.join('-'))) {
                found->rest = (words.mid(atEnd ? 0 : count, others).join(' ') + unit).trimmed();
                return found;
            }
        }
    }
    return {};
}

// Twelve headers that are months only together: 1 to 12, initials, and NOAA's pairs of months.
std::vector<PeriodHeader> monthsInARun(const QStringList& headers) {
    static const QStringList runs{
        "1 2 3 4 5 6 7 8 9 10 11 12",
        "01 02 03 04 05 06 07 08 09 10 11 12",
        "e f m a m j j a s o n d",
        "j f m a m j j a s o n d",
        "dj jf fm ma am mj jj ja as so on nd",
        "de ef fm ma am mj jj ja as so on nd",
        "decjan janfeb febmar marapr aprmay mayjun junjul julaug augsep sepoct octnov novdec"};
    std::vector<PeriodHeader> months;
    for (int first = 1;
         first + monthsAcross <= std::min<qsizetype>(headers.size(), 40) && months.empty();
         ++first) {
        if (!runs.contains(headers.mid(first, monthsAcross).join(' ').toLower()))
            continue;
        for (int month = 1; month <= monthsAcross; ++month)
            months.push_back({first + month - 1, QString::number(month), {.month = month}});
    }
    return months;
}

int shapeOf(const PeriodHeader& header) {
    const Moment& moment = header.moment;
    if (!moment.year)
        return moment.month ? 0 : 2;
    // One cell cannot tell 2007/08 from August.
    return moment.month || moment.season || moment.isSplitYear ? 3 : 1;
}

// The periods of the commonest shape. Beside "2019 Ene", "2019 Total" is none.
std::vector<PeriodHeader> periodsAmong(const QStringList& headers) {
    std::vector<PeriodHeader> found;
    std::array<int, 4> shapes{};
    for (int column = 0; column < headers.size(); ++column) {
        if (auto header = splitPeriod(headers[column]); header) {
            header->column = column;
            ++shapes.at(shapeOf(found.emplace_back(*header)));
        }
    }
    const auto commonest = std::ranges::max_element(shapes) - shapes.begin();
    std::erase_if(found, [&](const PeriodHeader& header) { return shapeOf(header) != commonest; });
    return found;
}

} // namespace

std::vector<PeriodHeader> periodHeaders(const QStringList& headers) {
    if (headers.size() > SheetCells::mostColumns)
        return {};
    std::vector<PeriodHeader> best = monthsInARun(headers);
    if (best.empty())
        best = periodsAmong(headers);
    std::set<QString> periods;
    for (const PeriodHeader& header : best)
        periods.insert(header.period);
    return periods.size() >= 2 ? best : std::vector<PeriodHeader>();
}

bool headsYears(const RawRow& row) {
    if (row.isComment || row.isMisaligned)
        return false;
    const std::vector<PeriodHeader> periods = periodHeaders(textsOf(row.cells, &RawCell::text));
    if (periods.empty() || !periods.front().moment.year)
        return false;
    // Any other value makes it a row of data.
    std::vector<RawCell> others = row.cells;
    std::set<int> steps;
    for (std::size_t index = 0; index < periods.size(); ++index) {
        others[periods[index].column] = {};
        if (index > 0)
            steps.insert(periods[index].moment.year.value_or(0) -
                         periods[index - 1].moment.year.value_or(0));
    }
    const int widestStep = periods.size() > 2 ? 10 : 1;
    const bool isOrdered = (*steps.begin() >= 0 && *steps.rbegin() <= widestStep) ||
                           (*steps.rbegin() <= 0 && *steps.begin() >= -widestStep);
    return isOrdered && std::ranges::none_of(others, isValue);
}

} // namespace pesca
