#include "core/io/matlab/expression.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/expressions/grammar.h"

#include <utility>

namespace pesca::matlab {
namespace {

[[noreturn]] void refuseDecimalComma() {
    throw Unreadable(Tr::tr("This looks like a decimal comma, which MATLAB reads as two numbers. "
                            "Write a decimal point."));
}

// Computes as it reads.
class Evaluator : Grammar<Matrix> {
public:
    Evaluator(std::span<const Token> tokens, const Variables& variables, Calculator& calculator)
        : Grammar(tokens), variables_(variables), calculator_(calculator) {}

    Matrix whole() {
        Matrix value = expressionIn(context_);
        if (peek().is(u",") && peek(1).kind == TokenKind::Number)
            refuseDecimalComma();
        if (at_ < tokens_.size())
            refuseToken();
        return value;
    }

    Matrix assignment() {
        if (peek().kind != TokenKind::Name)
            refuseToken();
        const QString name = tokens_[at_++].text.toString();
        if (take(u"="))
            return whole();
        const Matrix none;
        const Matrix& before = variables_.contains(name) ? valueOf(name) : none;
        const std::vector<Subscript> positions = subscripts(&before);
        expect(u"=");
        return calculator_.assigned(before, positions, whole());
    }

private:
    struct Context {
        bool inBrackets = false;
        std::optional<int> end; ///< what `end` means within a subscript
    };

    void refuseToken() const override {
        if (at_ >= tokens_.size())
            throw Unreadable(Tr::tr("It is unfinished: a bracket or a value is missing."));
        if (peek().kind == TokenKind::Text)
            throw Unreadable(Tr::tr("It holds text, and only numbers are read."));
        throw Unreadable(
            Tr::tr("“%1” is not understood here.").arg(excerpt(peek().text.toString())));
    }

    const Matrix& valueOf(const QString& name) const {
        const Variable& variable = variables_.at(name);
        if (!variable.value)
            throw Unreadable(Tr::tr("It needs %1, which could not be read on line %2.")
                                 .arg(excerpt(name), QString::number(variable.line)));
        return *variable.value;
    }

    Matrix expressionIn(Context context) {
        const Context outer = std::exchange(context_, context);
        std::vector<Matrix> parts;
        do
            parts.push_back(sum());
        while (parts.size() < 3 && take(u":"));
        context_ = outer;
        if (parts.size() == 1)
            return std::move(parts[0]);
        if (!std::ranges::all_of(parts, &Matrix::isScalar))
            throw Unreadable(Tr::tr("The ends and the step of a range must be single numbers."));
        return calculator_.range(parts[0].values[0], parts.size() == 3 ? parts[1].values[0] : 1,
                                 parts.back().values[0]);
    }

    Matrix combined(const Matrix& left, QStringView operation, const Matrix& right) override {
        return calculator_.operate(left, operation, right);
    }

    Matrix negated(Matrix value) override {
        return calculator_.mapped(std::move(value), [](double x) { return -x; });
    }

    bool signBeginsValue() const override {
        return context_.inBrackets && peek().afterSpace && !peek(1).afterSpace;
    }

    bool takeSuffix(Matrix& value) override {
        const bool transposes = take(u"'") || take(u".'");
        if (transposes)
            value = calculator_.transposed(value);
        return transposes;
    }

    bool chainsPowers() const override { return true; }

    Matrix operand() override {
        if (peek().kind == TokenKind::Number)
            return number();
        if (peek().kind == TokenKind::Name)
            return named();
        if (take(u"["))
            return bracketed();
        expect(u"(");
        Matrix value = expressionIn({false, context_.end});
        if (peek().is(u",") && peek(1).kind == TokenKind::Number)
            refuseDecimalComma();
        expect(u")");
        return value;
    }

    Matrix number() {
        bool valid = false;
        const double value = peek().text.toLatin1().toLower().replace('d', 'e').toDouble(&valid);
        if (!valid || !std::isfinite(value))
            refuseToken();
        ++at_;
        return Matrix::scalar(value);
    }

    Matrix named() {
        const QString name = tokens_[at_++].text.toString();
        if (name == "end" && context_.end)
            return Matrix::scalar(*context_.end);
        const bool hasArguments = peek().is(u"(") && !(context_.inBrackets && peek().afterSpace);
        if (variables_.contains(name)) {
            const Matrix& value = valueOf(name);
            if (hasArguments)
                return calculator_.selected(value, subscripts(&value));
            calculator_.spend(value.size());
            return value;
        }
        requireFunction(name);
        std::vector<Matrix> arguments;
        for (Subscript& argument : hasArguments ? subscripts(nullptr) : std::vector<Subscript>())
            arguments.push_back(std::move(*argument));
        return callFunction(calculator_, name, arguments);
    }

    // Without a matrix, they are the arguments of a function.
    std::vector<Subscript> subscripts(const Matrix* matrix) {
        constexpr std::size_t mostArguments = 3;
        expect(u"(");
        std::vector<Subscript> all;
        if (take(u")"))
            return all;
        do {
            std::optional<int> end = context_.end;
            if (matrix != nullptr && all.empty())
                end = anotherSubscriptFollows() ? matrix->rows : matrix->size();
            else if (matrix != nullptr)
                end = matrix->columns;
            if (matrix != nullptr && take(u":"))
                all.emplace_back();
            else
                all.emplace_back(expressionIn({false, end}));
        } while (all.size() < mostArguments && take(u","));
        expect(u")");
        return all;
    }

    bool anotherSubscriptFollows() const {
        int depth = 0;
        for (std::size_t index = at_; index < tokens_.size() && depth >= 0; ++index) {
            if (depth == 0 && tokens_[index].is(u","))
                return true;
            depth += int(tokens_[index].opens()) - int(tokens_[index].closes());
        }
        return false;
    }

    Matrix row() {
        Matrix joined;
        bool partedBySpace = false;
        bool commaWithinDigits = false;
        while (!peek().is(u";") && !peek().is(u"]")) {
            calculator_.append(joined, expressionIn({true, context_.end}));
            if (peek().is(u";") || peek().is(u"]"))
                break;
            if (peek().is(u",")) {
                commaWithinDigits =
                    commaWithinDigits || looksLikeDecimalComma(tokens_[at_ - 1], peek(), peek(1));
                ++at_;
            } else if (peek().afterSpace) {
                partedBySpace = true;
            } else {
                refuseToken();
            }
        }
        if (partedBySpace && commaWithinDigits) // [1,00 1,21]
            refuseDecimalComma();
        return joined;
    }

    Matrix bracketed() {
        Matrix sideways;
        do
            calculator_.append(sideways, calculator_.transposed(row()));
        while (take(u";"));
        expect(u"]");
        return calculator_.transposed(sideways);
    }

    const Variables& variables_;
    Calculator& calculator_;
    Context context_;
};

} // namespace

Matrix evaluate(std::span<const Token> tokens) {
    Calculator calculator;
    return Evaluator(tokens, {}, calculator).whole();
}

Matrix evaluateAssignment(std::span<const Token> tokens, const Variables& variables,
                          Calculator& calculator) {
    return Evaluator(tokens, variables, calculator).assignment();
}

} // namespace pesca::matlab
