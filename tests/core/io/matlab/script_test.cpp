#include "core/io/matlab/script.h"

#include "core/common/number_text.h"
#include "tests/support/support.h"

#include <rapidcheck/gtest.h>

namespace pesca::matlab {
namespace {

using test::inputErrorOf;

Script scriptOf(const QString& text, const GivenValues& given = {}) {
    return readScript(text, "p.m", given);
}

// As MATLAB's mat2str writes it, or "?" if x could not be read.
QString xAfter(const QString& text, const GivenValues& given = {}) {
    const std::optional<Matrix> x = scriptOf(text, given).variables["x"].value;
    if (!x)
        return "?";
    QStringList rows;
    for (int row = 0; row < x->rows; ++row) {
        QStringList cells;
        for (int column = 0; column < x->columns; ++column)
            cells << QString::number(x->at(row, column), 'g', 12);
        rows << cells.join(' ');
    }
    return rows.join(';');
}

using Cases = std::vector<std::pair<QString, QString>>;

void expectEach(const Cases& cases) {
    for (const auto& [text, value] : cases)
        EXPECT_EQ(xAfter(text), value) << text.toStdString();
}

TEST(MatlabScript, FollowsMatlabsPrecedence) {
    expectEach({{"x = 1 + 2*3^2", "19"},
                {"x = -2^2", "-4"},
                {"x = 2^3^2", "64"},
                {"x = 2^-1", "0.5"},
                {"x = 1/10^7*3", "3e-07"},
                {"x = 8/4/2 - 1 - 1", "-1"},
                {"x = 2*-3 - -1", "-5"},
                {"x = 1:2+1", "1 2 3"},
                {"x = 0:0.1:0.3", "0 0.1 0.2 0.3"},
                {"x = 1./[2 4].^2", "0.25 0.0625"},
                {"x = .5e1 + 1.d-1 + 2.E+1", "25.1"},
                {"x = 1 - exp(-log(4)/2)", "0.5"},
                {"x = max(0, min(1, [-1 .5 2]))", "0 0.5 1"}});
}

TEST(MatlabScript, ReadsMatricesAsMatlabDoes) {
    expectEach({{"x = [1 -2]", "1 -2"},
                {"x = [1 - 2]", "-1"},
                {"x = [1-2 +3]", "-1 3"},
                {"x = [(1 -2) 3]", "-1 3"},
                {"a = 5; x = [a (1)]", "5 1"},
                {"a = [5 6]; x = [a(2) a']", "?"},
                {"a = [5 6]; x = [a' a']", "5 5;6 6"},
                {"x = [1, 2,\n 3, 4;\n]", "1 2;3 4"},
                {"x = [1,2;3,4]", "1 2;3 4"},
                {"x = [1 2;3 4] * [1;1]", "3;7"},
                {"x = [1;2] + [10 20]", "11 21;12 22"},
                {"T = 2; x = 2*ones(T, 3) - zeros(size(ones(T, 3)))", "2 2 2;2 2 2"},
                {"x = repmat([1;2], 2, 2)", "1 1;2 2;1 1;2 2"},
                {"a = [1 2;3 4;5 6]; x = a(2:end, :)", "3 4;5 6"},
                {"a = [1 2;3 4;5 6]; x = [a(end) a(2) a(end, 1)]", "6 3 5"},
                {"x = ones(2); x(2, :) = [3 4]; x(1) = 0", "0 1;3 4"},
                {"x(1) = 0.3; x(3) = -1.7", "0.3 0 -1.7"},
                {"x(:, 1) = [1 2]; x(:, end + 1) = 5", "1 5;2 5"}});
}

TEST(MatlabScript, SkipsCommentsAndJoinsContinuedLines) {
    expectEach({{"x = 1; % x = 2;", "1"},
                {"x = 1; # x = 2;", "1"},
                {"x = 1;\n%{\nx = 2;\n %{\n%}\nx = 3;\n%}\n", "1"},
                {"%{ not a block\nx = 1;", "1"},
                {"x = 1 + ... it's a comment\n 2;", "3"},
                {"x = 1...\n+ 2;", "3"},
                {"x = [1 2 ...\n 3 % first\n % between\n 4 5 6];", "1 2 3;4 5 6"},
                {"disp('50% x = 2'); x = 1; disp(\"x = 3; it's\")", "1"},
                {"function PESCA_params\nglobal x\nclc, close all\nx = 1\nend", "1"},
                {"x = 1; return; x = 2", "1"}});
}

TEST(MatlabScript, NeverKeepsAValueThatALaterLineMayHaveChanged) {
    for (const char* later : {"x = randn(3)",
                              "x = x + unknown",
                              "x(2) = rand",
                              "x.field = 2",
                              "[a, x] = deal(1, 2)",
                              "x += 1",
                              "x++",
                              "if a > 1, x = 2; end",
                              "if (a) x = 2; end",
                              "for x = 1:3\nend",
                              "while a\n if b\n end\n x(end) = 2;\nend",
                              "if a, return; end\nx = 2",
                              "clear x",
                              "clear all",
                              "x = [1 2; 3]",
                              "x = sqrt(-1)",
                              "x = 1/0",
                              "x = 2i",
                              "x = 'a'",
                              "x = 1 > 2",
                              "x = 1e999",
                              "x = x(2)",
                              "x = 0,45",
                              "x = [1,00 1,21]",
                              "x = 1/(1 + 0,02)"})
        EXPECT_EQ(xAfter(QString("x = 1;\n") + later), "?") << later;
    EXPECT_EQ(xAfter("if a, x = 2; end\nx = 3"), "3");
    EXPECT_EQ(xAfter("x = 3; if x == 1, y = x(end); end"), "3");
}

TEST(MatlabScript, ListsWhatItCannotReadByLine) {
    const Script script = scriptOf("a = 1;\nQ = 1 + 0.3*randn(12, 3);\n\nb = Q(1);\nload "
                                   "datos.mat\nc = [1 2\nd = 0,4;\ne = 5");
    std::vector<int> lines;
    for (const UnreadLine& unread : script.unread)
        lines.push_back(unread.line);
    ASSERT_EQ(lines, (std::vector{2, 4, 5, 6, 7}));
    EXPECT_EQ(script.unread[0].text, "Q = 1 + 0.3*randn(12, 3)");
    EXPECT_CONTAINS(script.unread[0].reason, "randn draws random numbers");
    EXPECT_CONTAINS(script.unread[1].reason, "needs Q, which could not be read on line 2");
    EXPECT_CONTAINS(script.unread[2].reason, "not run");
    EXPECT_CONTAINS(script.unread[3].reason, "unfinished");
    EXPECT_CONTAINS(script.unread[4].reason, "decimal comma");
    EXPECT_EQ(script.variables.at("e").value, Matrix::scalar(5));
}

TEST(MatlabScript, AGivenValueReplacesTheLastAssignment) {
    const GivenValues given{{"b", Matrix::scalar(8)}};
    EXPECT_EQ(xAfter("b = survey();\nx = b/2", given), "4");
    EXPECT_EQ(xAfter("clear all\nx = b/2", given), "4");
    EXPECT_EQ(xAfter("b = 2; x = b/2; b = survey()", given), "1");
    EXPECT_TRUE(scriptOf("b = survey();\nx = b/2", given).unread.empty());
}

TEST(MatlabScript, ReadsTypedValues) {
    EXPECT_EQ(readValue("0,45"), Matrix::scalar(0.45));
    EXPECT_EQ(readValue("2*10^6"), Matrix::scalar(2e6));
    EXPECT_EQ(readValue("[1 -2]"), (Matrix{1, 2, {1, -2}}));
    EXPECT_CONTAINS(inputErrorOf([] { readValue("1,500"); }), "1.5 or 1500");
    EXPECT_CONTAINS(inputErrorOf([] { readValue("mucho"); }), "mucho");
    EXPECT_CONTAINS(inputErrorOf([] { readValue("1; 2"); }), "not a number");
}

TEST(MatlabScript, RefusesInputPastTheLimits) {
    const auto nested = [](int depth) {
        return "x = " + QString(depth, '(') + '1' + QString(depth, ')');
    };
    const auto refusal = [](const QString& text) { return inputErrorOf([&] { scriptOf(text); }); };
    EXPECT_EQ(xAfter(nested(32)), "1");
    EXPECT_CONTAINS(refusal("\n" + nested(33)), "p.m, line 2: Brackets are nested deeper");
    EXPECT_CONTAINS(refusal(QString("if a\n").repeated(33)), "limit of 32");
    EXPECT_CONTAINS(refusal("x = ones(1e5)"), "more values than the limit");
    EXPECT_CONTAINS(refusal("x = 1:1e300"), "more values than the limit");
    EXPECT_CONTAINS(refusal("x = ones(1500); x = [x x]"), "more values than the limit");
    EXPECT_CONTAINS(refusal("x = ones(2000); x = x*x"), "steps of arithmetic");
    EXPECT_CONTAINS(refusal(QString("Some prose.\n").repeated(1001)), "More than 1000 statements");
    EXPECT_EQ(xAfter("x = " + QString(100'001, '-') + '1'), "-1");
    EXPECT_EQ(xAfter("x = 0" + QString("+1").repeated(50'000)), "50000");
}

QString oneOf(std::vector<const char*> texts) {
    return *rc::gen::elementOf(texts);
}

RC_GTEST_PROP(MatlabScript, AnyMatrixReadsBackInAnyLayout, ()) {
    Matrix matrix = Calculator().filled(*rc::gen::inRange(1, 6), *rc::gen::inRange(1, 6), 0);
    QString text = "x = [";
    for (int row = 0; row < matrix.rows; ++row) {
        for (int column = 0; column < matrix.columns; ++column) {
            matrix.at(row, column) = *rc::gen::arbitrary<double>();
            text += column > 0 ? oneOf({" ", "\t", ", ", " , ", " ... ]\n"}) : "";
            text += formatExact(matrix.at(row, column));
        }
        text += oneOf({";", "\n", ";\n", " % ]'\n", ",\n\n"});
    }
    RC_ASSERT(scriptOf(text + "];").variables["x"].value == matrix);
}

struct Term {
    QString text;
    double value;
    int precedence;
};

// A random tree, written with no more brackets than precedence needs.
Term randomTerm(int depth) {
    if (depth == 0) {
        const int digit = *rc::gen::inRange(1, 10);
        return {QString::number(digit), double(digit), 3};
    }
    const int operation = *rc::gen::inRange(0, 4);
    const int precedence = operation / 2;
    const Term left = randomTerm(*rc::gen::inRange(0, depth));
    const Term right = randomTerm(depth - 1);
    const std::array values{left.value + right.value, left.value - right.value,
                            left.value * right.value, left.value / right.value};
    RC_PRE(std::isfinite(values[operation]));
    return {(left.precedence < precedence ? '(' + left.text + ')' : left.text) + oneOf({"", " "}) +
                "+-*/"[operation] + oneOf({"", " ", " ...\n"}) +
                (right.precedence <= precedence ? '(' + right.text + ')' : right.text),
            values[operation], precedence};
}

RC_GTEST_PROP(MatlabScript, ArithmeticMatchesItsTree, ()) {
    const Term term = randomTerm(*rc::gen::inRange(1, 6));
    RC_ASSERT(scriptOf("x = " + term.text).variables["x"].value == Matrix::scalar(term.value));
}

RC_GTEST_PROP(MatlabScript, AnyJumbleGivesWellFormedValuesOrAMessage, ()) {
    QString text = "a = [1 2; 3 4]; e = [];";
    for (int count = *rc::gen::inRange(0, 60); count > 0; --count)
        text += oneOf({"\nx = ", "a", "e", "x",   "(",     ")",       "[", "]",   "'",
                       ":",      ",", ";", " ",   "1",     "2",       "0", "-",   "*",
                       "./",     "^", "=", "end", "ones(", "repmat(", "%", "...", "\n"});
    try {
        for (const auto& entry : scriptOf(text).variables) {
            const Matrix value = entry.second.value.value_or(Matrix());
            RC_ASSERT(value.size() == value.rows * value.columns);
            RC_ASSERT(std::ranges::all_of(value.values, [](double x) { return std::isfinite(x); }));
        }
    } catch (const InputError& error) {
        RC_ASSERT(error.message().contains("limit"));
    }
}

} // namespace
} // namespace pesca::matlab
