#include "core/common/spelling.h"

#include "core/common/tr.h"
#include <algorithm>
#include <numeric>
#include <vector>

namespace pesca {
namespace {

// Levenshtein distance.
int editDistance(const QString& from, const QString& to) {
    std::vector<int> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : from) {
        int diagonal = row[0]++;
        for (qsizetype i = 0; i < to.size(); ++i) {
            const int replaced = diagonal + (letter == to[i] ? 0 : 1);
            diagonal = row[i + 1];
            row[i + 1] = std::min({replaced, row[i] + 1, diagonal + 1});
        }
    }
    return row.back();
}

} // namespace

QString nearestWord(const QString& word, const QStringList& candidates) {
    const QString typed = excerpt(word).toLower();
    // A key typed without its unit is nearer to that key than its many missing letters suggest.
    const auto distance = [&](const QString& candidate) {
        const int edits = editDistance(typed, candidate);
        return candidate.startsWith(typed) ? std::min(edits, 2) : edits;
    };
    const auto nearest = std::ranges::min_element(candidates, {}, distance);
    return nearest == candidates.end() ? QString() : *nearest;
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

} // namespace pesca
