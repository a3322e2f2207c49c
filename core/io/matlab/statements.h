#pragma once

#include "core/expressions/tokens.h"

#include <QStringList>

#include <vector>

namespace pesca::matlab {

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
    void passText();

    QStringView text_;
    qsizetype at_ = 0;
    int line_ = 1;
    bool started_ = false;
    QStringList heading_;
};

} // namespace pesca::matlab
