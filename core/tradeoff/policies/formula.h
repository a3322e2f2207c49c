#pragma once

#include "core/tradeoff/formula/program.h"
#include "core/tradeoff/policies/rule_parts.h"

namespace pesca::tradeoff {

/// A formula's text, with the program that it compiles to. Copies share the program.
class FormulaText {
public:
    FormulaText(QString text)
        : text_(std::move(text)),
          program_(std::make_shared<const formula::Program>(formula::compile(text_))) {}

    const QString& text() const { return text_; }
    const formula::Program& program() const { return *program_; }

    bool operator==(const FormulaText& other) const { return text_ == other.text_; }

private:
    QString text_;
    std::shared_ptr<const formula::Program> program_;
};

struct FormulaParameter {
    QString name;
    double value = 0;
    /// The range of its slider, and of the search.
    double low = 0;
    double high = 1;

    bool operator==(const FormulaParameter&) const = default;
};

/// F = the user's own arithmetic. The kernel runs its program a row of replicates at a time, so it
/// has no harvest().
struct Formula {
    static constexpr auto key = "formula";
    /// Of a parameter's value and bounds.
    static constexpr Range valueRange{-1e18, 1e18};

    Formula();
    Formula(QString text, const std::vector<FormulaParameter>& parameters = {});

    FormulaText expression;
    /// As the file holds them: problem() sees that the four are equally long.
    QStringList names;
    std::vector<double> values;
    std::vector<double> lows;
    std::vector<double> highs;

    const formula::Program& program() const { return expression.program(); }
    std::vector<FormulaParameter> parameters() const;
    bool uses(const QString& parameter) const;
    /// The program's slots, with all that holds through a run. Throws InputError if it has a
    /// problem.
    std::vector<double> fixedValues(double limitT, double targetT) const;

    /// The same after a run on one stock, in a half of the year.
    std::vector<double> valuesFor(const Observation<double>& seen, int half, double lastQuotaT,
                                  double limitT, double targetT) const;

    static QString label() { return Tr::tr("Formula"); }
    void declare(FieldVisitor& visitor);
    std::optional<Problem> problem() const;
    std::vector<Tunable> tunables(const StockScale& scale);
    /// Which way fishes harder is not known, so they spread over the ranges.
    std::vector<Formula> seeds(double intensity, const StockScale& scale) const;

    bool operator==(const Formula&) const = default;
};

} // namespace pesca::tradeoff
