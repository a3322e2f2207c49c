#include "core/expressions/tokens.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/text_cells.h"
#include "core/io/workbooks/table_budget.h"

#include <algorithm>
#include <map>

namespace pesca {
namespace {

struct Span {
    qsizetype start = 0;
    qsizetype end = 0;
};
using Spans = std::vector<Span>;

struct AlignedLine {
    int number = 0;
    QStringView text;
    bool isComment = false;
    Spans words;
    /// The words joined across single spaces.
    Spans phrases;
    bool hasValue = false;

    QStringView at(Span span) const { return text.mid(span.start, span.end - span.start); }
};

bool isGap(QChar letter) {
    return letter == u' ' || letter == u'\t';
}

// Numbers that fill their columns run together: -999.9-999.9.
bool startsNextNumber(QStringView word, QChar next) {
    return next == u'-' && word.size() > 2 && word.size() < 12 && word.back().isDigit() &&
           word.count(u'.') == 1 && readNumber({word.toString()}).isNumber();
}

// A word in quotes may hold spaces, and a unit in brackets belongs to the word before it.
Spans wordSpans(QStringView text, qsizetype at, TableBudget& budget) {
    Spans words;
    while (at < text.size()) {
        if (isGap(text[at])) {
            ++at;
            continue;
        }
        const qsizetype start = at;
        const qsizetype kind = QStringView(u"\"([").indexOf(text[at]);
        if (kind >= 0)
            at += std::max<qsizetype>(0, text.mid(at + 1).left(200).indexOf(u"\")]"[kind]));
        while (at < text.size() && !isGap(text[at]) &&
               !startsNextNumber(text.mid(start, at - start), text[at]))
            ++at;
        budget.addCells(1);
        if (kind > 0 && !words.empty() && words.back().end + 1 == start &&
            text[start - 2] != u')' && text[start - 2] != u']')
            words.back().end = at;
        else
            words.push_back({start, at});
    }
    return words;
}

AlignedLine scanLine(QStringView text, int number, TableBudget& budget) {
    const qsizetype marker = commentMarkerEnd(text);
    AlignedLine line{number, text, marker > 0, wordSpans(text, marker, budget)};
    for (const Span word : line.words) {
        if (!line.phrases.empty() && line.phrases.back().end + 1 == word.start &&
            text[word.start - 1] == u' ')
            line.phrases.back().end = word.end;
        else
            line.phrases.push_back(word);
        line.hasValue = line.hasValue || (marker == 0 && isValue({cellText(line.at(word))}));
    }
    return line;
}

std::size_t commonCount(const std::vector<AlignedLine>& lines, Spans AlignedLine::*spans) {
    std::map<std::size_t, int> counts;
    for (const AlignedLine& line : lines) {
        // A number among words is a title or a note, unless the line starts with it.
        if (line.hasValue)
            counts[(line.*spans).size()] += isValue({cellText(line.at(line.words[0]))}) ? 10 : 1;
    }
    std::pair<int, std::size_t> best;
    for (const auto& entry : counts)
        best = std::max(best, {entry.second, entry.first});
    return best.second;
}

// Each span goes to the one column that it overlaps, and to none that is taken.
std::optional<Spans> placed(const Spans& spans, const Spans& columns) {
    Spans cells(columns.size());
    std::size_t column = 0;
    for (const Span span : spans) {
        while (column < columns.size() && columns[column].end <= span.start)
            ++column;
        if (column == columns.size() || columns[column].start >= span.end ||
            (column + 1 < columns.size() && columns[column + 1].start < span.end))
            return {};
        cells[column++] = span;
    }
    return cells;
}

class Aligner {
public:
    explicit Aligner(const std::vector<AlignedLine>& lines)
        : width_(commonCount(lines, &AlignedLine::words)) {
        // A header with wide gaps tells whether "1 500" is one cell, and of columns mostly empty.
        const std::size_t phrases = commonCount(lines, &AlignedLine::phrases);
        const auto body = std::ranges::find_if(lines, [&](const AlignedLine& line) {
            return line.hasValue && line.words.size() == width_;
        });
        const auto header = std::find_if(std::make_reverse_iterator(body), lines.rend(),
                                         [](const AlignedLine& line) { return !line.hasValue; });
        if (header != lines.rend() && header->words.size() != width_ && phrases > 1 &&
            header->phrases.size() == phrases)
            width_ = phrases;
        else if (header != lines.rend() && !header->isComment && header->phrases.size() > width_)
            width_ = header->phrases.size();
        for (const AlignedLine& line : lines) {
            if (const Spans* full = fullRow(line); full != nullptr && line.hasValue)
                widenColumns(*full);
        }
        if (header != lines.rend() && fullRow(*header) != nullptr && !header->isComment)
            widenColumns(*fullRow(*header));
    }

    RawRow rowOf(const AlignedLine& line) const {
        RawRow row{.line = line.number, .isComment = line.isComment};
        std::optional<Spans> spans;
        if (const Spans* full = fullRow(line))
            spans = *full;
        // Padding a short row of a very wide table would cost more than the file holds.
        if (!spans && width_ <= 100)
            spans = placed(line.words, columns_);
        if (!spans && width_ <= 100)
            spans = placed(line.phrases, columns_);
        row.isMisaligned = !spans;
        // A header may lack a word only for R's row names.
        const bool isProse =
            !isValue({cellText(line.at(line.words[0]))}) && line.words.size() + 1 != width_;
        for (const Span span : spans.value_or(isProse ? line.phrases : line.words)) {
            const QStringView text = line.at(span);
            const bool quoted = text.size() > 1 && text.front() == u'"' && text.back() == u'"';
            row.cells.push_back({cellText(quoted ? text.mid(1).chopped(1) : text)});
        }
        return row;
    }

private:
    const Spans* fullRow(const AlignedLine& line) const {
        if (line.phrases.size() == width_)
            return &line.phrases;
        return line.words.size() == width_ ? &line.words : nullptr;
    }

    void widenColumns(const Spans& spans) {
        if (columns_.empty())
            columns_ = spans;
        for (std::size_t i = 0; i < width_; ++i)
            columns_[i] = {std::min(columns_[i].start, spans[i].start),
                           std::max(columns_[i].end, spans[i].end)};
    }

    std::size_t width_;
    Spans columns_;
};

} // namespace

std::vector<RawRow> splitAligned(QStringView text, const QString& name, const Job& job) {
    TableBudget budget(name, job);
    std::vector<AlignedLine> lines;
    int number = 0;
    for (const QStringView each : text.tokenize(u'\n')) {
        AlignedLine line = scanLine(each, ++number, budget);
        if (line.words.empty())
            continue;
        budget.addRow();
        lines.push_back(std::move(line));
    }
    const Aligner aligner(lines);
    TableBudget padded(name, job);
    std::vector<RawRow> rows;
    rows.reserve(lines.size());
    for (const AlignedLine& line : lines)
        padded.addCells(qsizetype(rows.emplace_back(aligner.rowOf(line)).cells.size()));
    return rows;
}

qsizetype commentMarkerEnd(QStringView line) {
    qsizetype at = 0;
    while (at < line.size() && line[at] == u' ')
        ++at;
    const QStringView rest = line.mid(at);
    const bool isCellError = rest.startsWith(u"#N/") || rest.startsWith(u"#DIV/");
    if (isCellError || !(rest.startsWith(u'#') || rest.startsWith(u'%') || rest.startsWith(u"//")))
        return 0;
    while (at < line.size() && line[at] == rest.front())
        ++at;
    return at;
}

QString cellText(QStringView text) {
    while (!text.isEmpty() && isBlank(text.front()))
        text = text.mid(1);
    while (!text.isEmpty() && isBlank(text.back()))
        text.chop(1);
    return text.toString();
}

} // namespace pesca
