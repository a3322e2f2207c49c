#pragma once

#include "core/common/result_table.h"

#include <cmath>

namespace pesca {

/// An end is infinite where the data set no limit.
struct FigureInterval {
    double low = -HUGE_VAL;
    double high = HUGE_VAL;
    /// The share of the uncertainty that it holds. None for a plain range.
    std::optional<double> level;
};

enum class Judgement { None, Good, Bad };

/// A few words on what a figure means.
struct Verdict {
    QString text;
    Judgement judgement = Judgement::None;
};

/// One of the few numbers that answer a study's question.
struct KeyFigure {
    QString label;
    /// In stored units, or a word such as "Closure".
    Cell value;
    Unit unit;
    Verdict verdict;
    std::optional<FigureInterval> interval;
    /// A percentage has its own rule.
    int digits = 3;
    /// While comparing: the value that it had.
    std::optional<Cell> before;
    /// That value is another file's, and not an earlier one.
    bool isBesideFile = false;
    /// Its name in JSON, if a comparison weighs differences by it.
    QString key;

    /// Without its unit, unless that is %.
    QString valueText() const;
    /// Empty for a percentage.
    QString unitText() const;
    /// The value with its unit.
    QString amountText() const;
    /// "90% interval: 9.9 to 13.4", or nothing.
    QString intervalText() const;
    /// "before: 481 (−12%)", or nothing.
    QString beforeText() const;
    /// Those and the verdict.
    QString remarks() const;
    /// All of it.
    QString line() const;
};

/// Two to four figures, and what they are of.
struct Answer {
    QString subject;
    std::vector<KeyFigure> figures;
};

/// A share in percent, which never rounds a little to none nor nearly all to all.
QString percentText(double share);

/// Whether a change reads well as a percentage: from almost nothing, that would run to millions.
bool isComparable(double after, double before);

} // namespace pesca
