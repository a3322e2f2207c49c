#pragma once

#include "core/tradeoff/formula/operations.h"
#include "core/tradeoff/formula/vocabulary.h"

#include <algorithm>
#include <array>
#include <optional>
#include <span>

namespace pesca::tradeoff::formula {

/// A stretch of a formula's text.
struct TextRange {
    int start = 0;
    int length = 0;
};

struct Mistake {
    QString message;
    TextRange place;

    /// The message, after the character that it concerns and the text that leads up to it.
    QString locatedIn(const QString& text) const;
};

/// It reads slots and writes one.
struct Step {
    Operation operation = Operation::Add;
    std::array<int, 3> operands{};
    int result = 0;

    bool reads(int slot) const { return std::ranges::count(operands, slot) > 0; }

    bool operator==(const Step&) const = default;
};

struct Parameter {
    QString name;
    int slot = 0;
    TextRange place; ///< where it first stands
};

/// A formula as steps on numbered slots. It has no jumps, no memory and no access to anything else.
struct Program {
    /// A value for each slot. The variables come first, and the formula's numbers are in place.
    std::vector<double> values = std::vector<double>(VariableCount);
    /// The names that are no variable, in the order of the text.
    std::vector<Parameter> parameters;
    /// The slots of the numbers written in it.
    std::vector<int> numbers;
    /// These give the same in every season and replicate, and run once.
    std::vector<Step> fixedSteps;
    std::vector<Step> steps;
    int result = 0;
    std::array<bool, VariableCount> reads{};
    /// With one, the rest is of no use.
    std::optional<Mistake> mistake;
};

Program compile(const QString& text);

void run(std::span<const Step> steps, std::span<double> values);

} // namespace pesca::tradeoff::formula
