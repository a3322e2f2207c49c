#include "core/io/scenario/toml_scan.h"

#include "core/common/limits.h"

namespace pesca {
namespace {

// The index of the last character of the string that opens at `start`.
qsizetype endOfString(QStringView text, qsizetype start) {
    const QChar quote = text[start];
    const QString triple(3, quote);
    const bool multiline = text.sliced(start).startsWith(triple);
    for (qsizetype at = start + (multiline ? 3 : 1); at < text.size(); ++at) {
        if (text[at] == '\\' && quote == '"') {
            ++at;
        } else if (!multiline && (text[at] == quote || text[at] == '\n')) {
            return at;
        } else if (multiline && text.sliced(at).startsWith(triple)) {
            while (at + 1 < text.size() && text[at + 1] == quote)
                ++at;
            return at;
        }
    }
    return text.size() - 1;
}

} // namespace

TomlScan scanToml(QStringView text) {
    TomlScan scan;
    int brackets = 0;
    int dots = 0; // in the current key or value; a number has one at most
    for (qsizetype at = 0; at < text.size(); ++at) {
        switch (text[at].unicode()) {
        case '"':
        case '\'':
            at = endOfString(text, at);
            break;
        case '#': {
            const qsizetype lineEnd = text.indexOf('\n', at);
            const qsizetype end = lineEnd < 0 ? text.size() : lineEnd;
            if (const QStringView comment = text.sliced(at + 1, end - at - 1).trimmed();
                !comment.isEmpty())
                scan.comments << comment.toString();
            at = end - 1;
            break;
        }
        case '[':
        case '{':
            ++brackets;
            ++scan.items;
            break;
        case ']':
        case '}':
            brackets = std::max(0, brackets - 1);
            break;
        case '.':
            ++dots;
            break;
        case ',':
        case '=':
            scan.items += std::max(1, dots);
            [[fallthrough]];
        case '\n':
            dots = 0;
            break;
        default:
            break;
        }
        if (brackets + dots > limits::nesting) {
            scan.tooDeepAtLine = int(text.first(at).count('\n')) + 1;
            break;
        }
    }
    return scan;
}

} // namespace pesca
