#pragma once

#include <QStringView>

#include <cstdint>

namespace pesca {

enum class TokenKind : std::uint8_t { Number, Name, Text, Symbol };

struct Token {
    QStringView text;
    int line = 0;
    TokenKind kind = TokenKind::Symbol;
    /// Inside MATLAB's brackets a space can part two elements: [1 -2] has two, and [1 - 2] has one.
    bool afterSpace = false;

    bool is(QStringView symbol) const { return kind == TokenKind::Symbol && text == symbol; }
    bool opens() const { return is(u"(") || is(u"[") || is(u"{"); }
    bool closes() const { return is(u")") || is(u"]") || is(u"}"); }
};

inline bool isDigit(QChar letter) {
    return letter >= u'0' && letter <= u'9';
}

bool continuesName(QChar letter);
/// A space, or a mark that shows nothing.
bool isBlank(QChar letter);

/// The number, name or symbol that a text starts with. The token points into the text, which is not
/// empty.
Token firstToken(QStringView text);

/// Whether three tokens are two whole numbers and a comma with no space, as 0,35 is.
bool looksLikeDecimalComma(const Token& before, const Token& comma, const Token& after);

} // namespace pesca
