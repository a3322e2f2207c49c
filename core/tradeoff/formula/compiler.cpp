#include "core/tradeoff/formula/program.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/expressions/grammar.h"

#include <map>

namespace pesca::tradeoff::formula {
namespace {

class Refusal : public Failure {
public:
    Refusal(const QString& message, TextRange where) : Failure(message), place(where) {}
    TextRange place;
};

struct Function {
    Operation operation;
    std::size_t arguments;
    bool takesMore = false;
};

const std::map<QString, Function>& functions() {
    static const std::map<QString, Function> known{
        {"if", {Operation::Choose, 3}},     {"min", {Operation::Min, 2, true}},
        {"max", {Operation::Max, 2, true}}, {"clamp", {Operation::Min, 3}},
        {"abs", {Operation::Abs, 1}},       {"exp", {Operation::Exp, 1}},
        {"log", {Operation::Log, 1}}};
    return known;
}

struct Comparison {
    Operation operation;
    bool swaps = false;
};

// As R, MATLAB and Excel write them.
std::optional<Comparison> comparisonOf(const Token& token) {
    static const std::map<QStringView, Comparison> known{{u"<", {Operation::Less}},
                                                         {u">", {Operation::Less, true}},
                                                         {u"<=", {Operation::LessOrEqual}},
                                                         {u"≤", {Operation::LessOrEqual}},
                                                         {u">=", {Operation::LessOrEqual, true}},
                                                         {u"≥", {Operation::LessOrEqual, true}},
                                                         {u"==", {Operation::Equal}},
                                                         {u"=", {Operation::Equal}},
                                                         {u"!=", {Operation::Unequal}},
                                                         {u"~=", {Operation::Unequal}},
                                                         {u"<>", {Operation::Unequal}}};
    const auto found = known.find(token.text);
    return found != known.end() ? std::optional(found->second) : std::nullopt;
}

QString decimalCommaAdvice() {
    return Tr::tr("This looks like a decimal comma. Write decimals with a point, as in 0.35, with "
                  "no thousands separator, and put a space after a comma between values.");
}

QString unknownFunctionAdvice(const QString& name) {
    static const std::map<QString, QString> elsewhere{
        {"si", "if"},      {"ifelse", "if"}, {"ln", "log"},      {"sqrt", "x^0.5"},
        {"raiz", "x^0.5"}, {"pow", "x^y"},   {"potencia", "x^y"}};
    QStringList names;
    for (const auto& entry : functions())
        names << entry.first;
    const auto known = elsewhere.find(name.toLower());
    return Tr::tr("There is no function “%1”. The nearest is %2. To multiply, write * before the "
                  "bracket.")
        .arg(excerpt(name), known != elsewhere.end() ? known->second : nearestWord(name, names));
}

// A value is the slot that will hold it.
class Compiler : Grammar<int> {
public:
    Compiler(QStringView text, std::span<const Token> tokens) : Grammar(tokens), text_(text) {
        std::fill_n(varies_.begin(), Limit, true);
    }

    Program whole() {
        if (tokens_.empty())
            throw Refusal(
                Tr::tr("The formula is empty. Write the fraction to harvest, such as 0.25."), {});
        // People write "F = …", or "=…" as in Excel.
        at_ = peek().text == u"F" && peek(1).is(u"=") ? 1 : 0;
        take(u"=");
        program_.result = sum();
        if (peek().is(u"="))
            refuse(peek(), Tr::tr("Write only what F equals, with no “=” before it."));
        program_.result = compared(program_.result);
        if (at_ < tokens_.size())
            refuseToken();
        return std::move(program_);
    }

private:
    TextRange placeOf(const Token& token) const {
        return {int(token.text.data() - text_.data()), int(token.text.size())};
    }

    [[noreturn]] void refuse(const Token& token, const QString& message) const {
        throw Refusal(message, placeOf(token));
    }

    void refuseToken() const override {
        if (at_ >= tokens_.size())
            refuse(tokens_.back(),
                   Tr::tr("The formula is unfinished: a value or a closing bracket is missing."));
        const Token token = peek();
        const QString word = excerpt(token.text.toString());
        if (at_ > 0 && looksLikeDecimalComma(tokens_[at_ - 1], token, peek(1)))
            refuse(token, decimalCommaAdvice());
        if (token.is(u";"))
            refuse(token, Tr::tr("Put commas between values, and write decimals with a point."));
        if (token.is(u"%"))
            refuse(token, Tr::tr("Write a percentage as a share: 35% is 0.35."));
        if (atPower() && at_ > 0 && tokens_[at_ - 1].kind != TokenKind::Symbol)
            refuse(token, Tr::tr("Add brackets to say which power comes first."));
        if (QStringList{"&", "|", "and", "or", "y", "o"}.contains(word, Qt::CaseInsensitive))
            refuse(token, bothConditionsAdvice());
        if (token.kind != TokenKind::Symbol || token.is(u"("))
            refuse(token, Tr::tr("An operator, such as *, is missing before “%1”.").arg(word));
        refuse(token, Tr::tr("“%1” is not understood here.").arg(word));
    }

    static QString bothConditionsAdvice() {
        return Tr::tr("For both of two conditions write (a < b) * (b < c), and for either of them "
                      "max(a < b, b < c).");
    }

    int newSlot(double value = 0, bool varies = false) {
        program_.values.push_back(value);
        varies_.push_back(varies);
        return int(varies_.size()) - 1;
    }

    int step(Operation operation, int a, int b, int c) {
        const bool varies = varies_[a] || varies_[b] || varies_[c];
        const int result = newSlot(0, varies);
        (varies ? program_.steps : program_.fixedSteps).push_back({operation, {a, b, c}, result});
        return result;
    }
    int step(Operation operation, int a, int b) { return step(operation, a, b, a); }

    int combined(const int& left, QStringView operation, const int& right) override {
        constexpr std::array operations{Operation::Add, Operation::Subtract, Operation::Multiply,
                                        Operation::Divide, Operation::Power};
        // Only a number that was written out has its value yet.
        if (operation.back() == u'^' && program_.values[right] == 2)
            return step(Operation::Multiply, left, left);
        return step(operations[QStringView(u"+-*/^").indexOf(operation.back())], left, right);
    }

    int negated(int value) override { return step(Operation::Subtract, newSlot(), value); }

    int compared(int left) {
        const std::optional<Comparison> comparison = comparisonOf(peek());
        if (!comparison)
            return left;
        ++at_;
        const int right = sum();
        if (comparisonOf(peek()))
            refuse(peek(), bothConditionsAdvice());
        return comparison->swaps ? step(comparison->operation, right, left)
                                 : step(comparison->operation, left, right);
    }

    int operand() override {
        const Token token = peek();
        if (token.kind == TokenKind::Symbol) {
            expect(u"(");
            const int inner = compared(sum());
            expect(u")");
            return inner;
        }
        ++at_;
        if (token.kind == TokenKind::Name)
            return peek().is(u"(") ? called(token) : named(token);
        bool valid = false;
        const double value = token.text.toLatin1().replace('_', "").toDouble(&valid);
        if (!valid || !std::isfinite(value))
            refuse(token, Tr::tr("“%1” is not a number. Write numbers as 0.35 or 5e6, and * "
                                 "between a number and a name.")
                              .arg(excerpt(token.text.toString())));
        program_.numbers.push_back(newSlot(value));
        return program_.numbers.back();
    }

    int named(const Token& token) {
        const QString name = token.text.toString();
        if (const auto variable = variableNames().indexOf(name); variable >= 0) {
            program_.reads[variable] = true;
            return int(variable);
        }
        if (functions().contains(name))
            refuse(token,
                   Tr::tr("%1 is a function. Put its values in brackets after it.").arg(name));
        std::vector<Parameter>& parameters = program_.parameters;
        if (const auto known = std::ranges::find(parameters, name, &Parameter::name);
            known != parameters.end())
            return known->slot;
        if (parameters.size() == mostParameters)
            refuse(token, Tr::tr("“%1” would be one parameter more than the limit of %2. Write a "
                                 "number in place of one.")
                              .arg(excerpt(name), QString::number(mostParameters)));
        parameters.push_back({name, newSlot(), placeOf(token)});
        return parameters.back().slot;
    }

    int called(const Token& token) {
        const QString name = token.text.toString();
        if (variableNames().contains(name))
            refuseToken();
        if (!functions().contains(name))
            refuse(token, unknownFunctionAdvice(name));
        const Function& function = functions().at(name);
        const std::vector<int> given = argumentsOf(token, function);
        if (name == "clamp")
            return step(Operation::Min, step(Operation::Max, given[0], given[1]), given[2]);
        if (!function.takesMore)
            return step(function.operation, given.front(), given[given.size() / 2], given.back());
        int result = given.front();
        for (const int next : std::span(given).subspan(1))
            result = step(function.operation, result, next);
        return result;
    }

    std::vector<int> argumentsOf(const Token& name, const Function& function) {
        expect(u"(");
        std::vector<int> given;
        std::optional<Token> decimalComma;
        do {
            given.push_back(compared(sum()));
            if (!decimalComma && looksLikeDecimalComma(tokens_[at_ - 1], peek(), peek(1)))
                decimalComma = peek();
        } while (take(u","));
        expect(u")");
        // min(0,35, x) would be 0.
        if (given.size() > function.arguments && decimalComma)
            refuse(*decimalComma, decimalCommaAdvice());
        if (given.size() < function.arguments ||
            (given.size() > function.arguments && !function.takesMore)) {
            const std::vector<Word> words = functionWords();
            const auto usage = std::ranges::find(words, name.text, [](const Word& word) {
                return word.spelling.section('(', 0, 0);
            });
            refuse(name, Tr::tr("Write it as %1. The number of values here is %2.")
                             .arg(usage->spelling, QString::number(given.size())));
        }
        return given;
    }

    QStringView text_;
    Program program_;
    std::vector<bool> varies_ = std::vector<bool>(VariableCount);
};

std::vector<Token> tokensOf(QStringView text) {
    std::vector<Token> tokens;
    int depth = 0;
    for (qsizetype at = 0; at < text.size();) {
        if (isBlank(text[at])) {
            ++at;
            continue;
        }
        Token& token = tokens.emplace_back(firstToken(text.sliced(at)));
        token.afterSpace = at > 0 && isBlank(text[at - 1]);
        depth += int(token.is(u"(")) - int(token.is(u")"));
        if (depth > limits::nesting)
            throw Refusal(
                Tr::tr("Brackets are nested deeper than the limit of %1.").arg(limits::nesting),
                {int(at), 1});
        at += token.text.size();
    }
    return tokens;
}

} // namespace

Program compile(const QString& text) {
    try {
        if (text.size() > mostCharacters)
            throw Refusal(Tr::tr("The formula is longer than the limit of %1 characters.")
                              .arg(mostCharacters),
                          {mostCharacters, int(text.size()) - mostCharacters});
        // As a word processor writes the operators.
        QString plain = text;
        plain.replace(u'−', u'-').replace(u'–', u'-').replace(u'×', u'*').replace(u'·', u'*');
        const std::vector<Token> tokens = tokensOf(plain);
        return Compiler(plain, tokens).whole();
    } catch (const Refusal& refusal) {
        return {.mistake = Mistake{refusal.message(), refusal.place}};
    }
}

} // namespace pesca::tradeoff::formula
