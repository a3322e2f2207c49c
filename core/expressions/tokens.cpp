#include "core/expressions/tokens.h"

namespace pesca {
namespace {

QChar letterAt(QStringView text, qsizetype at) {
    return at < text.size() ? text[at] : QChar();
}

bool followsPointInOperator(QChar letter) {
    return QStringView(u"*/\\^'").contains(letter);
}

qsizetype lengthOfNumber(QStringView text) {
    qsizetype at = 0;
    const auto peek = [&](qsizetype ahead = 0) { return letterAt(text, at + ahead); };
    while (isDigit(peek()))
        ++at;
    // In 1./x the point belongs to the operator, and in 1... to MATLAB's continuation.
    if (peek() == u'.' && !followsPointInOperator(peek(1)) &&
        !(peek(1) == u'.' && peek(2) == u'.' && peek(3) != u'.'))
        ++at;
    while (isDigit(peek()))
        ++at;
    if (QStringView(u"eEdD").contains(peek()) && (peek(1) == u'+' || peek(1) == u'-'))
        at += 2;
    // Whatever clings to it, as in 2i or 1.5.2, makes it a number that cannot be read.
    while (continuesName(peek()) || (peek() == u'.' && isDigit(peek(1))))
        ++at;
    return at;
}

} // namespace

bool continuesName(QChar letter) {
    return letter.isLetter() || letter.isDigit() || letter.isMark() || letter == u'_';
}

bool isBlank(QChar letter) {
    return letter.isSpace() || letter.category() == QChar::Other_Format;
}

Token firstToken(QStringView text) {
    const QChar first = text.front();
    const QChar second = letterAt(text, 1);
    if (isDigit(first) || (first == u'.' && isDigit(second)))
        return {.text = text.first(lengthOfNumber(text)), .kind = TokenKind::Number};
    if (first.isLetter()) {
        qsizetype length = 1;
        while (continuesName(letterAt(text, length)))
            ++length;
        return {.text = text.first(length), .kind = TokenKind::Name};
    }
    const bool pair = (first == u'.' && followsPointInOperator(second)) ||
                      (QStringView(u"=<>~!").contains(first) && second == u'=') ||
                      (first == u'<' && second == u'>') || second.isLowSurrogate();
    return {.text = text.first(pair ? 2 : 1)};
}

bool looksLikeDecimalComma(const Token& before, const Token& comma, const Token& after) {
    const auto isWhole = [](const Token& token) {
        return token.kind == TokenKind::Number && !token.text.contains(u'.');
    };
    return isWhole(before) && !before.text.contains(u'e', Qt::CaseInsensitive) && comma.is(u",") &&
           isWhole(after) && !comma.afterSpace && !after.afterSpace;
}

} // namespace pesca
