#include "core/io/matlab/script.h"

#include "core/common/limits.h"
#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"

namespace pesca::matlab {
namespace {

using Statement = std::span<const Token>;

constexpr std::size_t mostUnread = 1000;
constexpr double stepsPerStatement = 100;

bool isOneOf(const Token& token, std::initializer_list<QStringView> words) {
    return token.kind == TokenKind::Name && std::ranges::find(words, token.text) != words.end();
}

bool opensBlock(const Token& token) {
    return isOneOf(token, {u"if", u"for", u"parfor", u"while", u"switch", u"try", u"function"});
}

bool closesBlock(const Token& token) {
    return isOneOf(token, {u"end", u"endif", u"endfor", u"endwhile", u"endswitch", u"endfunction",
                           u"end_try_catch"});
}

bool changesNoValue(const Token& token) {
    return isOneOf(token, {u"global", u"clc", u"close", u"format", u"disp", u"display", u"fprintf",
                           u"warning", u"tic", u"toc", u"rng", u"rand", u"randn"});
}

// The names left of each = of the statement: x, x(1).y, [a, b], and Octave's x += 1 and x++.
QStringList assignedNames(Statement statement) {
    QStringList names;
    QStringList candidates;
    int depth = 0;
    bool inList = false;
    for (std::size_t index = 0; index < statement.size(); ++index) {
        const Token& token = statement[index];
        if (depth == 0 && token.is(u"["))
            candidates.clear();
        if (depth == 0)
            inList = token.is(u"[");
        depth = std::max(0, depth + int(token.opens()) - int(token.closes()));
        const bool isField = index > 0 && statement[index - 1].is(u".");
        if (token.kind == TokenKind::Name && !isField && depth == 0)
            candidates = {token.text.toString()};
        else if (token.kind == TokenKind::Name && !isField && depth == 1 && inList &&
                 candidates.size() < limits::listEntries)
            candidates << token.text.toString();
        const bool increments = index > 0 && index + 1 == statement.size() &&
                                (token.is(u"+") || token.is(u"-")) &&
                                statement[index - 1].is(token.text);
        if (depth == 0 && (token.is(u"=") || increments) && names.size() < limits::listEntries)
            names << candidates;
    }
    return names;
}

QString startOf(Statement statement) {
    constexpr qsizetype longest = 60;
    QString text;
    for (const Token& token : statement) {
        text += (token.afterSpace ? " " : "") + token.text.left(longest + 1).toString();
        if (text.size() > longest)
            return text.left(longest).trimmed() + "…";
    }
    return text.trimmed();
}

class ScriptReader {
public:
    /// The replacements say after which statement each name takes the user's value.
    ScriptReader(const QString& text, const Variables& replacements, const Job& job)
        : statements_(text), replacements_(replacements), calculator_(job) {}

    Script read(const QString& name) {
        try {
            readStatements();
        } catch (const InputError& error) {
            const int line = line_ > 0 ? line_ : statements_.line();
            throw InputError(
                Tr::tr("%1, line %2: %3").arg(name, QString::number(line), error.message()));
        }
        script_.heading = statements_.heading();
        return std::move(script_);
    }

private:
    void readStatements() {
        for (; !finished_; ++count_) {
            for (const auto& [name, replacement] : replacements_) {
                if (replacement.statement == count_ - 1)
                    script_.variables[name] = replacement;
            }
            line_ = 0;
            const std::vector<Token> statement = statements_.next();
            if (statement.empty())
                return;
            line_ = statement.front().line;
            calculator_.spend(stepsPerStatement);
            if (!readControl(statement))
                readPlain(statement);
        }
    }

    void passOver(Statement statement, const QString& reason) {
        if (script_.unread.size() == mostUnread)
            throw InputError(Tr::tr("More than %1 statements cannot be read. Check that this is a "
                                    "file of parameters.")
                                 .arg(mostUnread));
        script_.unread.push_back({line_, startOf(statement), reason});
    }

    void forget(const QStringList& names) {
        for (const QString& name : names)
            script_.variables[name] = {{}, line_, count_};
    }

    // Returns false for a statement that would surely run, once.
    bool readControl(Statement statement) {
        const Token& first = statement.front();
        if (count_ == 1 && isOneOf(first, {u"function"}))
            return true;
        const bool wasInBlock = depth_ > 0;
        // Later words count too: `else if x` opens a block, and `if x, y = 1 end` closes one.
        int brackets = 0;
        for (const Token& token : statement) {
            brackets += int(token.opens()) - int(token.closes());
            if (brackets == 0)
                depth_ += int(opensBlock(token)) - int(closesBlock(token));
            if (isOneOf(token, {u"return"}) && (wasInBlock || opensBlock(first)))
                mayHaveReturned_ = true;
        }
        depth_ = std::max(depth_, 0);
        if (depth_ > limits::nesting)
            throw InputError(
                Tr::tr("Blocks are nested deeper than the limit of %1.").arg(limits::nesting));
        if (!wasInBlock && !opensBlock(first) && !mayHaveReturned_) {
            finished_ = isOneOf(first, {u"return"});
            return finished_ || closesBlock(first);
        }
        const QStringList names = assignedNames(statement);
        forget(names);
        if (!names.isEmpty() || !wasInBlock)
            passOver(statement, Tr::tr("Conditions and loops are not run, so what they set is "
                                       "not known."));
        return true;
    }

    void readPlain(Statement statement) {
        const Token& first = statement.front();
        if (const QStringList names = assignedNames(statement); !names.isEmpty()) {
            assign(statement, names);
        } else if (isOneOf(first, {u"clear", u"clearvars"}) &&
                   std::ranges::all_of(statement, [](const Token& token) {
                       return token.kind == TokenKind::Name;
                   })) {
            clear(statement.subspan(1));
        } else if (!changesNoValue(first) &&
                   !(statement.size() == 1 && script_.variables.contains(first.text.toString()))) {
            passOver(statement, Tr::tr("It is not an assignment, and is not run. Check that it "
                                       "changes no parameter."));
        }
    }

    void assign(Statement statement, const QStringList& names) {
        const auto isReplaced = [&](const QString& name) { return replacements_.contains(name); };
        try {
            Matrix value = evaluateAssignment(statement, script_.variables, calculator_);
            script_.variables[statement.front().text.toString()] = {std::move(value), line_,
                                                                    count_};
        } catch (const Unreadable& problem) {
            forget(names);
            if (!std::ranges::all_of(names, isReplaced))
                passOver(statement, problem.message());
        }
    }

    void clear(Statement names) {
        if (names.empty() || isOneOf(names.front(), {u"all", u"variables"})) {
            std::erase_if(script_.variables, [&](const auto& entry) {
                return entry.second.line > 0; // what the user gave in place of nothing stays
            });
        }
        for (const Token& name : names)
            script_.variables.erase(name.text.toString());
    }

    StatementReader statements_;
    const Variables& replacements_;
    Calculator calculator_;
    Script script_;
    int count_ = 1;
    int line_ = 0;
    int depth_ = 0;
    bool mayHaveReturned_ = false;
    bool finished_ = false;
};

} // namespace

Script readScript(const QString& text, const QString& name, const GivenValues& given,
                  const Job& job) {
    Script asWritten = ScriptReader(text, {}, job).read(name);
    if (given.empty())
        return asWritten;
    Variables replacements;
    for (const auto& [variable, value] : given) {
        const Variable& last = asWritten.variables[variable];
        replacements[variable] = {value, last.line, last.statement};
    }
    asWritten = {};
    Script script = ScriptReader(text, replacements, job).read(name);
    for (auto& [variable, replacement] : replacements)
        script.variables[variable] = std::move(replacement);
    return script;
}

Matrix readValue(const QString& text) {
    const TypedNumber typed = parseTypedNumber(text);
    if (typed.asThousands)
        throw InputError(whyNoClearNumber(text));
    if (typed.value)
        return Matrix::scalar(*typed.value);
    StatementReader reader(text);
    const std::vector<Token> tokens = reader.next();
    if (!reader.next().empty())
        throw InputError(whyNoClearNumber(text));
    try {
        return evaluate(tokens);
    } catch (const Unreadable& problem) {
        throw InputError(inQuotes(excerpt(text)) + ": " + problem.message());
    }
}

} // namespace pesca::matlab
