#include "core/io/tables/text_cells.h"

#include "core/io/tables/cell_values.h"
#include "core/io/tables/header_finder.h"
#include "core/io/tables/header_words.h"
#include "core/io/workbooks/table_budget.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <set>

namespace pesca {
namespace {

constexpr qsizetype sampleLetters = 20'000;
constexpr qsizetype longestQuote = 4'000;
constexpr QStringView separatorLetters = u",;\t|"; // in the order of Separator

class DelimitedSplitter {
public:
    DelimitedSplitter(QStringView text, QChar separator, TableBudget budget)
        : text_(text), separator_(separator), budget_(std::move(budget)) {}

    std::vector<RawRow> rows() {
        std::vector<RawRow> all;
        for (; at_ < text_.size(); ++line_) {
            RawRow row = nextRow();
            if (filledCells(row) == 0)
                continue;
            budget_.addRow();
            all.push_back(std::move(row));
        }
        return all;
    }

private:
    RawRow nextRow() {
        const qsizetype marker = commentMarkerEnd(text_.mid(at_));
        RawRow row{.line = line_, .isComment = marker > 0};
        at_ += marker;
        do {
            budget_.addCells(1);
            const auto quoted = row.isComment ? std::nullopt : quotedCell();
            row.cells.push_back({quoted ? *quoted : plainCell()});
        } while (at_++ < text_.size() && text_[at_ - 1] == separator_);
        return row;
    }

    bool endsCell(qsizetype at) const {
        return at >= text_.size() || text_[at] == separator_ || text_[at] == u'\n';
    }

    qsizetype afterSpaces(qsizetype at) const {
        while (!endsCell(at) && text_[at].isSpace())
            ++at;
        return at;
    }

    QString plainCell() {
        const qsizetype start = at_;
        while (!endsCell(at_))
            ++at_;
        return cellText(text_.mid(start, at_ - start));
    }

    // A stray quote is an ordinary letter, so that it cannot swallow the rows after it.
    std::optional<QString> quotedCell() {
        const qsizetype open = afterSpaces(at_);
        if (open >= text_.size() || text_[open] != u'"')
            return {};
        const QStringView rest = text_.mid(open + 1).left(longestQuote);
        qsizetype close = rest.indexOf(u'"');
        while (close >= 0 && rest.mid(close).startsWith(u"\"\""))
            close = rest.indexOf(u'"', close + 2);
        if (close < 0 || !endsCell(afterSpaces(open + close + 2)))
            return {};
        at_ = afterSpaces(open + close + 2);
        line_ += int(rest.left(close).count(u'\n'));
        return cellText(rest.left(close)).replace("\"\"", "\"").replace('\n', ' ');
    }

    QStringView text_;
    QChar separator_;
    TableBudget budget_;
    qsizetype at_ = 0;
    int line_ = 1;
};

std::vector<RawRow> splitAt(QStringView text, Separator separator, const QString& name,
                            const Job& job = {}) {
    if (separator == Separator::Spaces)
        return splitAligned(text, name, job);
    return DelimitedSplitter(text, separatorLetters[int(separator)], TableBudget(name, job)).rows();
}

// How well a separator splits a sample.
struct SplitScore {
    int rowsSplit = 0; ///< into several cells, with a value among them
    int values = 0;    ///< less the cells that hold digits and are no value
};

SplitScore scoreOf(const std::vector<RawRow>& rows) {
    SplitScore score;
    for (const RawRow& row : rows) {
        int values = 0;
        int garbled = 0;
        for (const RawCell& cell : row.cells) {
            if (isValue(cell))
                ++values;
            else if (hasDigit(cell.text))
                ++garbled;
        }
        if (row.isComment || values == 0)
            continue;
        score.rowsSplit += row.cells.size() > 1 ? 1 : 0;
        score.values += values - garbled;
    }
    return score;
}

// Whole lines from the start, and from the middle in case the notes on top are long.
QString sampleOf(QStringView text) {
    if (text.size() <= 2 * sampleLetters)
        return text.toString();
    const auto lines = [](QStringView part) {
        const qsizetype end = part.lastIndexOf(u'\n');
        return (end > 0 ? part.left(end) : part).toString();
    };
    const qsizetype middle = text.indexOf(u'\n', text.size() / 2);
    return lines(text.left(sampleLetters)) +
           (middle < 0 ? QString() : lines(text.mid(middle).left(sampleLetters)));
}

Separator detectSeparator(const QString& sample, const QString& name) {
    std::array<SplitScore, 5> scores;
    for (std::size_t index = 0; index < scores.size(); ++index)
        scores[index] = scoreOf(splitAt(sample, Separator(index), name));
    const auto of = [&](Separator separator) { return scores[int(separator)]; };
    const Separator loose = of(Separator::Spaces).values > of(Separator::Comma).values
                                ? Separator::Spaces
                                : Separator::Comma;
    // Commas and spaces also occur within numbers, so the others come first.
    for (const Separator firm : {Separator::Semicolon, Separator::Tab, Separator::Bar}) {
        if (of(firm).values > 0 && of(firm).rowsSplit > 0 &&
            2 * of(firm).rowsSplit >= of(loose).rowsSplit)
            return firm;
    }
    return loose;
}

// Whether each line with a value is one number, such as 1,5 or 1 500.
bool mayBeOneColumn(const std::vector<RawRow>& split, const std::vector<RawRow>& whole) {
    const auto isNumber = [](const RawRow& row) {
        return !row.isComment && readNumber(row.at(0)).isNumber();
    };
    return std::ranges::any_of(whole, isNumber) &&
           std::ranges::equal(split, whole, [&](const RawRow& cells, const RawRow& line) {
               return line.isComment || isNumber(line) || !holdsValue(cells);
           });
}

// Typed by hand, a table may have spaces for some separators, or be lined up with several tabs.
void mendTypedRows(std::vector<RawRow>& rows, bool mayBePadded) {
    const std::size_t width = findHeader(rows).commonWidth;
    std::set<std::size_t> filled;
    for (RawRow& row : rows) {
        std::vector<RawCell> words;
        for (std::size_t cell = 0; row.cells.size() < width && cell < row.cells.size(); ++cell) {
            const QString& text = row.cells[cell].text;
            for (const QString& word :
                 isValue({text}) ? QStringList{text} : text.simplified().split(' '))
                words.push_back({word});
        }
        if (width > 1 && words.size() == width &&
            (2 * std::size_t(std::ranges::count_if(words, isValue)) > width ||
             (&row == rows.data() && namesTime(words[0].text) && namesAQuantity({.cells = words}))))
            row.cells = words;
        if (filledCells(row) > 1 && !row.isComment)
            filled.insert(filledCells(row));
    }
    for (RawRow& row : rows) {
        if (mayBePadded && filled.size() == 1 && filled.contains(filledCells(row)))
            std::erase_if(row.cells, std::not_fn(hasText));
    }
}

// R writes no header over the names of its rows.
void headRowNames(TextCells& cells, const QString& text) {
    const auto body = std::ranges::find_if(cells.rows, [](const RawRow& row) {
        return !row.isComment && row.cells.size() > 2 && holdsValue(row);
    });
    if (body == cells.rows.begin() || body == cells.rows.end() || !hasText(body->cells.back()))
        return;
    RawRow& header = body[-1];
    const RawCell& name = body->at(0);
    const bool startsWithTime = namesTime(header.at(0).text);
    const bool isQuoted = text.contains("\n\"" + name.text + '"');
    const bool nameIsYear = startsWithTime && hasYear(name) && !(isQuoted && hasYear(body->at(1)));
    if (header.cells.size() + 1 != body->cells.size() || !namesAQuantity(header) ||
        holdsValue(header) || nameIsYear)
        return;
    if ((startsWithTime && hasYear(body->at(1))) || isQuoted ||
        (name.text == "1" && cells.separator != Separator::Comma)) {
        header.cells.insert(header.cells.begin(), RawCell());
        header.isMisaligned = false;
    }
}

} // namespace

TextCells splitText(const TableSource& source, const TableOptions& options) {
    static const QRegularExpression excelHint(R"re(^"?sep=([,;\t|])"?\n)re");
    QString text = source.text;
    std::optional<Separator> chosen = options.separator;
    if (const auto hint = excelHint.match(text.left(10)); hint.hasMatch()) {
        chosen = chosen.value_or(Separator(separatorLetters.indexOf(hint.captured(1))));
        text.remove(0, hint.capturedLength() - 1);
    }
    TextCells cells;
    const QString sample = sampleOf(text);
    cells.separator = chosen ? *chosen : detectSeparator(sample, source.name);
    const bool byComma = cells.separator == Separator::Comma;
    if (!chosen && (byComma || cells.separator == Separator::Spaces)) {
        const std::vector<RawRow> split = splitAt(sample, cells.separator, source.name);
        const std::optional<std::size_t> header = findHeader(split).header;
        const bool splits = scoreOf(split).rowsSplit > 0;
        const bool isPossible =
            mayBeOneColumn(split, splitAt(sample, Separator::Tab, source.name)) &&
            !(byComma && header && split[*header].cells.size() > 1);
        const auto first = std::ranges::find(split, false, &RawRow::isComment);
        const bool hasTitle = isPossible && !holdsValue(*first);
        if (isPossible &&
            (source.isPasted ||
             (byComma ? splits && (hasTitle || options.decimalMark == DecimalMark::Comma)
                      : !splits)))
            cells.separator = Separator::Tab;
        else
            cells.commaInDoubt = isPossible && byComma && splits && !options.decimalMark;
    }
    cells.rows = splitAt(text, cells.separator, source.name, options.job);
    if (cells.separator != Separator::Spaces)
        mendTypedRows(cells.rows, cells.separator == Separator::Tab && !source.isPasted);
    headRowNames(cells, text);
    return cells;
}

} // namespace pesca
