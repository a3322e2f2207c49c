#pragma once

#include <QStringList>

#include <vector>

namespace pesca::tradeoff::formula {

constexpr int mostParameters = 8;
constexpr int mostCharacters = 1000;

/// What a formula may know. Each has the slot of its number in a Program.
enum Variable : int {
    Number,
    Adults,
    Juveniles,
    Total,
    UnfishedNextAdults,
    Climate,
    Season,
    LastQuota,
    Limit,
    Target,
    VariableCount
};

/// In the order of Variable.
const QStringList& variableNames();
/// The variable or function that a name of a parameter probably stands for. Empty if none.
QString likelyMeantBy(const QString& name);

/// A variable or a function, for a list of them.
struct Word {
    QString spelling;
    QString meaning;
};
std::vector<Word> variableWords();
std::vector<Word> functionWords();

} // namespace pesca::tradeoff::formula
