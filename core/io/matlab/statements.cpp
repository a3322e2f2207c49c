#include "core/io/matlab/statements.h"

#include "core/common/limits.h"
#include "core/common/tr.h"
#include "core/io/matlab/matrix.h"

namespace pesca::matlab {
namespace {

// A sign, a number and a separator for each value of the largest matrix.
constexpr std::size_t mostTokens = 3 * std::size_t(limits::scenarioValues) + 100;
constexpr qsizetype mostHeadingLines = 20;

bool endsValue(const Token& token) {
    return token.kind != TokenKind::Symbol || token.closes() || token.is(u"'") || token.is(u".'");
}

bool isCommentMark(QChar letter) {
    return letter == u'%' || letter == u'#';
}

bool marksBlockComment(QStringView line, QChar brace) {
    line = line.trimmed();
    return line.size() == 2 && isCommentMark(line[0]) && line[1] == brace;
}

} // namespace

QChar StatementReader::peek(qsizetype ahead) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : QChar();
}

QStringView StatementReader::restOfLine() const {
    const qsizetype end = text_.indexOf(u'\n', at_);
    return text_.sliced(at_, (end < 0 ? text_.size() : end) - at_);
}

void StatementReader::passLineEnd() {
    at_ += restOfLine().size();
    if (at_ < text_.size()) {
        ++at_;
        ++line_;
    }
}

// Stops before the end of the comment's last line.
void StatementReader::skipComment() {
    const qsizetype lineStart = text_.first(at_).lastIndexOf(u'\n') + 1;
    int depth = 0;
    if (text_.sliced(lineStart, at_ - lineStart).trimmed().isEmpty())
        depth = int(marksBlockComment(restOfLine(), u'{'));
    if (depth == 0 && !started_ && heading_.size() < mostHeadingLines)
        heading_ << restOfLine().sliced(1).left(200).trimmed().toString();
    while (depth > 0 && at_ < text_.size()) {
        passLineEnd();
        depth +=
            int(marksBlockComment(restOfLine(), u'{')) - int(marksBlockComment(restOfLine(), u'}'));
    }
    at_ += restOfLine().size();
}

// Returns whether there were any.
bool StatementReader::skipBlanks() {
    const qsizetype start = at_;
    bool continued = false;
    while (at_ < text_.size() && peek() != u'\n') {
        if (isBlank(peek())) {
            ++at_;
        } else if (isCommentMark(peek())) {
            skipComment();
            if (continued) // a line that is all comment does not end a continued statement
                passLineEnd();
        } else if (text_.sliced(at_).startsWith(u"...")) {
            passLineEnd();
            continued = true;
        } else {
            break;
        }
    }
    return at_ > start;
}

bool StatementReader::atAssignment() const {
    qsizetype ahead = 0;
    while (continuesName(peek(ahead)))
        ++ahead;
    while (peek(ahead) == u' ' || peek(ahead) == u'\t')
        ++ahead;
    return peek().isLetter() && peek(ahead) == u'=' && peek(ahead + 1) != u'=';
}

void StatementReader::passText() {
    const QChar quote = text_[at_++];
    while (at_ < text_.size() && peek() != u'\n') {
        if (text_[at_++] != quote)
            continue;
        if (peek() != quote)
            return;
        ++at_;
    }
}

Token StatementReader::readToken(const Token* previous, bool afterSpace, bool inBrackets) {
    const qsizetype start = at_;
    const QChar first = peek();
    const bool transposes = previous != nullptr && endsValue(*previous) &&
                            !(afterSpace && (inBrackets || previous->kind == TokenKind::Name));
    TokenKind kind = TokenKind::Text;
    if (first == u'"' || (first == u'\'' && !transposes)) {
        passText();
    } else {
        const Token token = firstToken(text_.sliced(at_));
        kind = token.kind;
        at_ += token.text.size();
    }
    return {text_.sliced(start, at_ - start), line_, kind, afterSpace};
}

std::vector<Token> StatementReader::next() {
    std::vector<Token> tokens;
    QString open;
    int numbers = 0;
    for (bool afterSpace = skipBlanks(); at_ < text_.size(); afterSpace = skipBlanks()) {
        const bool inBrackets = !open.isEmpty() && open.back() != u'(';
        const bool lineEnds = peek() == u'\n';
        // The comma of z0 = 0,45 stays in the statement, which MATLAB would read as z0 = 0.
        const bool decimalComma = peek() == u',' && !afterSpace && isDigit(peek(1)) &&
                                  !tokens.empty() && tokens.back().kind == TokenKind::Number;
        if (lineEnds || (open.isEmpty() && (peek() == u';' || peek() == u',') && !decimalComma)) {
            if (inBrackets && !tokens.back().is(u";"))
                tokens.push_back({u";", line_});
            line_ += int(lineEnds);
            ++at_;
            if (inBrackets)
                skipBlanks();
            // A bracket left open must not swallow the assignments below it.
            if (!tokens.empty() && (!inBrackets || atAssignment()))
                break;
            continue;
        }
        started_ = true;
        tokens.push_back(
            readToken(tokens.empty() ? nullptr : &tokens.back(), afterSpace, inBrackets));
        if (tokens.back().opens())
            open += tokens.back().text;
        else if (tokens.back().closes())
            open.chop(1);
        if (open.size() > limits::nesting)
            throw InputError(
                Tr::tr("Brackets are nested deeper than the limit of %1.").arg(limits::nesting));
        numbers += int(tokens.back().kind == TokenKind::Number);
        if (numbers > limits::scenarioValues || tokens.size() > mostTokens)
            refuseLargeMatrix();
    }
    return tokens;
}

} // namespace pesca::matlab
