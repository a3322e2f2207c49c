#pragma once

#include <QStringList>

namespace pesca {

/// The candidate that takes the fewest edits to reach from word; empty if there are none.
QString nearestWord(const QString& word, const QStringList& candidates);

/// The candidate that a word differs from only in its case or, if it is long, by a slip or two.
/// Empty if there is none.
QString likelyMeant(const QString& word, const QStringList& candidates);

/// With spaces for control characters, which would be invisible, or steer a terminal.
QString printable(QString text);

/// Users' text cut to a length that suits a message.
QString excerpt(const QString& text);

/// In the quotation marks of the current language.
QString inQuotes(const QString& text);

/// With commas between them, and cut short where there are many.
QString shortList(const QStringList& entries, int longest = 20);
/// "2–5, 9", for lines or years. A long list is cut short.
QString lineList(QList<int> lines, int mostRuns = 200);

/// The lines of a text, each within the width unless it is one word.
QStringList wrapWords(const QString& text, qsizetype width);

/// A file's name without its folders, which mean nothing once the scenario is mailed.
QString withoutFolders(const QString& path);

/// In lower case and without accents.
QString folded(const QString& text);

} // namespace pesca
