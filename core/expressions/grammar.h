#pragma once

#include "core/expressions/tokens.h"

#include <span>
#include <utility>

namespace pesca {

/// Recursive descent over sums, products, signs and powers. A language gives the operands, and says
/// what an operation makes of them: MATLAB's computes a matrix, and a formula's compiles a step.
/// Only an operand can recurse, so the language limits the depth of its brackets.
template <class Value>
class Grammar {
public:
    virtual ~Grammar() = default;

protected:
    explicit Grammar(std::span<const Token> tokens) : tokens_(tokens) {}

    virtual Value operand() = 0;
    virtual Value combined(const Value& left, QStringView operation, const Value& right) = 0;
    virtual Value negated(Value value) = 0;
    /// Throws, for the token in view or for the lack of one.
    virtual void refuseToken() const = 0;
    /// Whether the sign in view begins another value, and so ends a sum.
    virtual bool signBeginsValue() const { return false; }
    /// Applies the operator in view if it is one that follows its operand.
    virtual bool takeSuffix(Value& /*value*/) { return false; }
    /// Whether a^b^c is (a^b)^c. If not, it is refused.
    virtual bool chainsPowers() const { return false; }

    Token peek(std::size_t ahead = 0) const {
        return at_ + ahead < tokens_.size() ? tokens_[at_ + ahead] : Token();
    }

    bool take(QStringView symbol) {
        const bool found = peek().is(symbol);
        at_ += found ? 1 : 0;
        return found;
    }

    void expect(QStringView symbol) {
        if (!take(symbol))
            refuseToken();
    }

    Value sum() {
        Value value = product();
        while (atSign() && !signBeginsValue()) {
            const QStringView operation = tokens_[at_++].text;
            value = combined(value, operation, product());
        }
        return value;
    }

    bool atPower() const { return peek().is(u"^") || peek().is(u".^"); }

    std::span<const Token> tokens_;
    std::size_t at_ = 0;

private:
    bool atSign() const { return peek().is(u"+") || peek().is(u"-"); }

    Value product() {
        Value value = withSigns(&Grammar::power);
        while (peek().is(u"*") || peek().is(u"/") || peek().is(u".*") || peek().is(u"./")) {
            const QStringView operation = tokens_[at_++].text;
            value = combined(value, operation, withSigns(&Grammar::power));
        }
        return value;
    }

    Value withSigns(Value (Grammar::*unsignedValue)()) {
        bool negative = false;
        while (atSign())
            negative = negative != tokens_[at_++].is(u"-");
        Value value = (this->*unsignedValue)();
        return negative ? negated(std::move(value)) : std::move(value);
    }

    // Powers come before signs: -2^2 is -4.
    Value power() {
        Value value = operand();
        while (true) {
            if (takeSuffix(value))
                continue;
            if (!atPower())
                return value;
            const QStringView operation = tokens_[at_++].text;
            const bool hasSign = atSign();
            value = combined(value, operation, withSigns(&Grammar::operand));
            // Even MATLAB and Octave group a^-b^c differently.
            if (atPower() && (hasSign || !chainsPowers()))
                refuseToken();
        }
    }
};

} // namespace pesca
