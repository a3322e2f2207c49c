#include "app/cli/output_files.h"
#include "tests/app/commands/answers.h"

#include <QFileInfo>
#include <QImage>

namespace pesca::test {
namespace {

class Outputs : public testing::Test {
protected:
    QString copyOf(const QString& path) const {
        return scratch.write(QFileInfo(path).fileName(), readFile(path));
    }

    static void expectRefusal(const QStringList& arguments, const QString& cause) {
        const CliRun run = runCli(arguments);
        EXPECT_EQ(run.status, 2) << arguments.join(' ').toStdString();
        EXPECT_CONTAINS(run.err, cause);
    }

    Scratch scratch;
    QString plain = copyOf(":/examples/anchoveta.pesca");
    QString fitted = copyOf(":/examples/anchoveta-ajustada.pesca");
    QString lengths = copyOf(":/examples/anchoveta-tallas.pesca");
    QString data = copyOf(dataFile("cases/recruits-per-year.csv"));
};

TEST_F(Outputs, NeverReplaceAnInput) {
    const QByteArray before = readFile(data);
    const QString roundabout = scratch.path("./recruits-per-year.csv");
    for (const QStringList& command : {QStringList{"condition", fitted, "--data", data},
                                       {"decision", lengths, "--lengths", data},
                                       {"hindcast", plain, "--catches", data},
                                       {"hindcast", plain, "--surveys", data},
                                       {"fit", "recruitment", data}})
        expectRefusal(command + QStringList{"--table", roundabout}, "would overwrite");
    expectRefusal({"decision", lengths, "--start-tradeoff", lengths}, "would overwrite");
    EXPECT_EQ(readFile(data), before);
}

TEST_F(Outputs, NeverReplaceTheTableOfAnEnvironment) {
    const QString table = scratch.write("q.csv", QByteArray("1.1\n").repeated(200));
    writeFile(plain,
              readFile(plain) + "[[environment]]\nname = 'x'\ntype = 'table'\nfile = 'q.csv'\n");
    expectRefusal({"simulate", plain, "--table", table}, "would overwrite");
    expectRefusal({"simulate", plain, "--trajectories", table}, "would overwrite");
}

TEST_F(Outputs, AReportNeverReplacesTheTableOfEitherScenario) {
    const QString table = scratch.write("q.xlsx", QByteArray("1.1\n").repeated(200));
    const QString reader = scratch.write(
        "q.pesca",
        readFile(plain) + "[[environment]]\nname = 'x'\ntype = 'table'\nfile = 'q.xlsx'\n");
    const QByteArray before = readFile(table);
    expectRefusal({"report", reader, "--output", table}, "would overwrite");
    expectRefusal({"report", plain, "--compare", reader, "--output", table}, "would overwrite");
    expectRefusal({"fit", "recruitment", data, "--scenario", reader, "--table", table},
                  "would overwrite");
    EXPECT_EQ(readFile(table), before);
}

TEST_F(Outputs, NeverReplaceEachOther) {
    const QString path = scratch.path("new.csv");
    expectRefusal({"simulate", plain, "--table", path, "--trajectories", path}, "another output");
}

TEST_F(Outputs, NeedTheirFolderBeforeTheWorkStarts) {
    expectRefusal({"condition", "absent.pesca", "--output", scratch.path("no/o.pesca")},
                  "folder does not exist");
}

TEST_F(Outputs, KeepCommentsByEveryRoute) {
    for (const QStringList& command :
         {QStringList{"decision", lengths},
          {"climate", dataFile("cases/index.csv"), "--scenario", plain},
          {"fit", "recruitment", data, "--scenario", plain}}) {
        const QString path = command.last();
        const QByteArray comment = "nota de " + command.first().toUtf8();
        writeFile(path, "# " + comment + '\n' + readFile(path));
        wordsOf(command + QStringList{"--output", path});
        EXPECT_FALSE(readFile(path).contains('#'));
        EXPECT_CONTAINS(loadScenario(path).about().notes, comment);
    }
}

TEST_F(Outputs, LeaveAFileThatChangedMeanwhile) {
    const cli::Invocation call{.operands = {plain},
                               .options = {{"output", {plain}}},
                               .accepted = {{"output", "OUT.pesca"}}};
    const cli::OutputFiles files(call);
    cli::Output output{.scenarios = {{"output", loadScenario(plain)}}};
    const QByteArray edited = readFile(plain) + "# otra persona\n";
    writeFile(plain, edited);
    EXPECT_CONTAINS(inputErrorOf([&] { files.saveScenarios(output); }), "changed it meanwhile");
    EXPECT_EQ(readFile(plain), edited);
}

TEST_F(Outputs, EraseDrawsOnlyByForce) {
    const QByteArray before = readFile(fitted);
    const QStringList refit{"fit", "recruitment", data, "--scenario", fitted, "--output", fitted};
    expectRefusal(refit, "erases the draws");
    EXPECT_EQ(readFile(fitted), before);
    wordsOf(refit + QStringList{"--force"});
    EXPECT_FALSE(readFile(fitted).contains("beverton_holt"));
}

TEST_F(Outputs, TrajectoriesAreWrittenAsEveryCsvIs) {
    const QString path = scratch.path("t.csv");
    wordsOf(onAnchoveta("simulate", {"simulation.replicates=1"}) << "--decimal-comma"
                                                                 << "--trajectories" << path);
    const QByteArrayList lines = readFile(path).split('\n');
    EXPECT_TRUE(lines[0].startsWith("\xEF\xBB\xBF"
                                    "environment;policy;"));
    EXPECT_EQ(lines[1].split(';').at(8), "0,25");
}

TEST_F(Outputs, EveryChartTakesTheSizeAndResolution) {
    const QJsonObject json =
        jsonOf({"report", plain, "--sections", "decision", "--charts", scratch.path("out"), "--dpi",
                "100", "--chart-size", "25.4x12.7"});
    EXPECT_EQ(QImage(json["files"][0].toString()).size(), QSize(1000, 500));
    EXPECT_TRUE(json["warnings"].toArray().isEmpty());
}

TEST_F(Outputs, AnOptionThatNamesDataYearsOrAQIsObeyedOrRefused) {
    const QString saved = scratch.path("o.pesca");
    expectRefusal({"decision", plain, "--lengths", data, "--output", saved}, "--lengths");
    expectRefusal({"decision", plain, "--output", saved}, "--output");
    expectRefusal({"decision", lengths, "--q", "1.8"}, "--q");
    expectRefusal({"condition", fitted, "--years", "1950-1960"}, "no catches in those years");
    expectRefusal({"condition", fitted, "--years", "2001-2003"}, "and there are 6");
    EXPECT_FALSE(QFileInfo::exists(saved));
}

} // namespace
} // namespace pesca::test
