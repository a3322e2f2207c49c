#include "app/cli/command_line.h"
#include "tests/app/commands/answers.h"

namespace pesca::test {
namespace {

QString printedOnTerminal(const QStringList& arguments) {
    QString text;
    QTextStream stream(&text);
    EXPECT_EQ(cli::run(arguments, stream, stream, true), 0);
    return text;
}

TEST(FrontierSummary, FitsATerminalInBothLanguages) {
    for (const char* language : {"es", "en"}) {
        const QString text = printedOnTerminal(
            onAnchoveta("frontier", {"policy.1.name=" + QString("Largo ").repeated(12),
                                     "economy.discount_factor=0.99"})
            << "--lang" << language);
        EXPECT_LT(text.count('\n'), 45);
        EXPECT_CONTAINS(text, "--points");
        for (const QString& line : text.split('\n'))
            EXPECT_LE(line.size(), 100) << line.toStdString();
    }
}

TEST(FrontierSummary, APipeOrTheOptionGetsEveryPoint) {
    const QStringList frontier = onAnchoveta("frontier") << "--lang"
                                                         << "en";
    const QString piped = runCli(frontier).out;
    EXPECT_GT(piped.count('\n'), 80);
    EXPECT_EQ(printedOnTerminal(frontier + QStringList{"--points"}), piped);
    EXPECT_EQ(runCli(frontier + QStringList{"--summary"}).out, printedOnTerminal(frontier));
}

} // namespace
} // namespace pesca::test
