#pragma once

#include <QStringList>

#include <cstdint>
#include <vector>

namespace pesca::matlab {

enum class TokenKind : std::uint8_t { Number, Name, Text, Symbol };

struct Token {
    QStringView text;
    int line = 0;
    TokenKind kind = TokenKind::Symbol;
    /// Inside brackets a space can part two elements: [1 -2] has two, and [1 - 2] has one.
    bool afterSpace = false;

    bool is(QStringView symbol) const { return kind == TokenKind::Symbol && text == symbol; }
    bool opens() const { return is(u"(") || is(u"[") || is(u"{"); }
    bool closes() const { return is(u")") || is(u"]") || is(u"}"); }
};

/// Cuts MATLAB text into statements, without comments and with continued lines joined. A line end
/// inside brackets becomes a semicolon. The tokens point into the text.
class StatementReader {
public:
    explicit StatementReader(QStringView text) : text_(text) {}

    /// Empty at the end of the text. Throws InputError past the limits of nesting and size.
    std::vector<Token> next();
    int line() const { return line_; }
    /// The comments above the first statement.
    const QStringList& heading() const { return heading_; }

private:
    QChar peek(qsizetype ahead = 0) const;
    QStringView restOfLine() const;
    void passLineEnd();
    bool skipBlanks();
    void skipComment();
    bool atAssignment() const;
    Token readToken(const Token* previous, bool afterSpace, bool inBrackets);
    void passNumber();
    void passText();

    QStringView text_;
    qsizetype at_ = 0;
    int line_ = 1;
    bool started_ = false;
    QStringList heading_;
};

} // namespace pesca::matlab
