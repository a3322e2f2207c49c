#include "core/common/spelling.h"

#include "core/common/tr.h"

#include <QFileInfo>
#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace pesca {
namespace {

// Levenshtein distance, with a swap of two neighbours as one edit.
int editDistance(const QString& from, const QString& to) {
    std::vector<int> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<int> above = row;
    for (qsizetype f = 0; f < from.size(); ++f) {
        const std::vector<int> twoAbove = std::exchange(above, row);
        ++row[0];
        for (qsizetype t = 0; t < to.size(); ++t) {
            row[t + 1] =
                std::min({above[t] + (from[f] == to[t] ? 0 : 1), row[t] + 1, above[t + 1] + 1});
            if (f > 0 && t > 0 && from[f] == to[t - 1] && from[f - 1] == to[t])
                row[t + 1] = std::min(row[t + 1], twoAbove[t - 1] + 1);
        }
    }
    return row.back();
}

} // namespace

QString nearestWord(const QString& word, const QStringList& candidates) {
    const QString typed = excerpt(word).toLower();
    // A key typed without its unit is nearer to that key than its many missing letters suggest.
    const auto distance = [&](const QString& candidate) {
        const int edits = editDistance(typed, excerpt(candidate).toLower());
        return candidate.startsWith(typed) ? std::min(edits, 2) : edits;
    };
    const auto nearest = std::ranges::min_element(candidates, {}, distance);
    return nearest == candidates.end() ? QString() : *nearest;
}

QString likelyMeant(const QString& word, const QStringList& candidates) {
    for (const QString& candidate : candidates) {
        const qsizetype slips = std::min<qsizetype>(2, std::min(word.size(), candidate.size()) / 3);
        if (editDistance(excerpt(word).toLower(), candidate.toLower()) <= slips)
            return candidate;
    }
    return {};
}

QString printable(QString text) {
    for (QChar& letter : text)
        letter = letter.category() == QChar::Other_Control ? QChar(' ') : letter;
    return text;
}

QString excerpt(const QString& text) {
    constexpr int longest = 80;
    return printable(text.size() > longest ? text.left(longest) + "…" : text);
}

QString inQuotes(const QString& text) {
    return Tr::tr("“%1”").arg(text);
}

QString shortList(const QStringList& entries, int longest) {
    return entries.mid(0, longest).join(", ") + (entries.size() > longest ? "…" : "");
}

QString lineList(QList<int> lines, int mostRuns) {
    std::ranges::sort(lines);
    lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
    QStringList runs;
    for (qsizetype first = 0, last = 0; first < lines.size(); first = ++last) {
        while (last + 1 < lines.size() && lines[last + 1] <= lines[last] + 1)
            ++last;
        runs << QString::number(lines[first]) +
                    (last > first ? "–" + QString::number(lines[last]) : "");
    }
    return shortList(runs, mostRuns);
}

QStringList wrapWords(const QString& text, qsizetype width) {
    QStringList lines;
    for (const QString& word : text.split(' ', Qt::SkipEmptyParts)) {
        if (lines.isEmpty() || lines.back().size() + 1 + word.size() > width)
            lines << word;
        else
            lines.back() += ' ' + word;
    }
    return lines;
}

QString withoutFolders(const QString& path) {
    return QFileInfo(path).fileName();
}

QString folded(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_KD).toLower();
    plain.removeIf(
        [](QChar letter) { return letter.isMark() || letter.category() == QChar::Other_Format; });
    return plain;
}

} // namespace pesca
