#include "app/cli/command.h"
#include "tests/support/support.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QProcess>

/// The real pesca-cli, whose arguments pass through Qt before they reach a command.
namespace pesca::test {
namespace {

CliRun runProgram(const QStringList& arguments) {
    QProcess program;
    program.start(QCoreApplication::applicationDirPath() + "/../bin/pesca-cli",
                  arguments + QStringList{"--lang", "en"});
    require(program.waitForFinished(-1), "build pesca-cli first");
    return {program.exitCode(), QString::fromUtf8(program.readAllStandardOutput()),
            QString::fromUtf8(program.readAllStandardError())};
}

TEST(RealProgram, ReversesAnIndexWithAChartToo) {
    const Scratch scratch;
    const auto firstIndex = [](const QStringList& options) {
        const CliRun run =
            runProgram(QStringList{"climate", dataFile("cases/index.csv"), "--json"} + options);
        return run.json()["seasons"].toArray().first()["index"].toDouble();
    };
    const double plain = firstIndex({});
    ASSERT_NE(plain, 0);
    EXPECT_EQ(firstIndex({"--reverse"}), -plain);
    EXPECT_EQ(firstIndex({"--reverse", "--chart", scratch.path("índice.png")}), -plain);
}

TEST(RealProgram, SeesEveryOptionWhenItDraws) {
    // If Qt took an option or a value, the others would shift, and the last would not be reached.
    for (const cli::Command& command : cli::allCommands()) {
        QStringList arguments{command.name, "--chart=x.png"};
        for (const cli::OptionSpec& option : command.options)
            arguments << QStringList{"--" + option.name} +
                             (option.valueName.isEmpty() ? QStringList() : QStringList{"-style"});
        EXPECT_CONTAINS(runProgram(arguments << "--last").err, "There is no option --last");
    }
    for (const QString option : {"--style", "-platform", "--session", "-reverse"})
        EXPECT_CONTAINS(runProgram({"report", "a.pesca", option, "x"}).err,
                        "There is no option " + option);
}

} // namespace
} // namespace pesca::test
