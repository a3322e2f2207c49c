#include "tests/support/support.h"

#include "core/common/limits.h"
#include "core/io/office_package.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QProcess>

// A sanitizer reserves more memory than any cap allows.
#if defined(Q_OS_UNIX) && !defined(PESCA_SANITIZED)
#include <sys/resource.h>

/// Every reader refuses input past the stated limits and names the limit, in a real pesca-cli that
/// may use neither much memory nor much processor time.
namespace pesca::test {
namespace {

constexpr rlim_t memoryCap = rlim_t(768) << 20;
constexpr rlim_t processorSeconds = 20;

void expectRefusal(const QStringList& arguments, const QString& limit) {
    SCOPED_TRACE(arguments.join(' ').toStdString());
    QProcess cli;
    cli.setChildProcessModifier([] {
        const rlimit memory{memoryCap, memoryCap};
        const rlimit time{processorSeconds, processorSeconds};
        setrlimit(RLIMIT_AS, &memory);
        setrlimit(RLIMIT_CPU, &time);
    });
    cli.start(QCoreApplication::applicationDirPath() + "/../bin/pesca-cli",
              arguments + QStringList{"--lang", "en", "--threads", "1"});
    ASSERT_TRUE(cli.waitForFinished(-1)) << "build pesca-cli first";
    const QString message = QString::fromUtf8(cli.readAllStandardError());
    EXPECT_EQ(cli.exitStatus(), QProcess::NormalExit);
    EXPECT_EQ(cli.exitCode(), 2) << message.toStdString();
    EXPECT_CONTAINS(QString(message).remove(QChar::Nbsp), limit);
    EXPECT_LT(message.size(), 1000);
}

QByteArray listOf(int count, const QByteArray& item) {
    return '[' + (item + ',').repeated(count) + ']';
}

class Limits : public testing::Test {
protected:
    /// Each command that reads the file as a table of data.
    std::vector<QStringList> tableReaders(const QString& file) const {
        const QByteArray environment =
            "\n[[environment]]\nname = 'x'\ntype = 'table'\nfile = '" + file.toUtf8() + "'\n";
        return {{"table", file},
                {"climate", file},
                {"surplus", file},
                {"fit", "recruitment", file},
                {"check", scratch.write("refers.pesca", anchoveta + environment)}};
    }

    QStringList matlabReader(const QString& file) const {
        return {"import", file, "--output", scratch.path("out.pesca")};
    }

    QString oversized(const QString& name) const {
        QFile::resize(scratch.write(name, "1\n"), limits::fileBytes + 1);
        return scratch.path(name);
    }

    static QString exampleFile(const QString& name) {
        return sourceFile("resources/examples/" + name + ".pesca");
    }

    Scratch scratch;
    QByteArray anchoveta = readFile(exampleFile("anchoveta"));
};

TEST_F(Limits, AFileOver64Megabytes) {
    expectRefusal({"check", oversized("a.pesca")}, "64 MB");
    expectRefusal(matlabReader(oversized("a.m")), "64 MB");
    for (const char* name : {"a.csv", "a.xlsx"}) {
        for (const QStringList& reader : tableReaders(oversized(name)))
            expectRefusal(reader, "64 MB");
    }
}

TEST_F(Limits, AWorkbookThatUnpacksToMore) {
    const QByteArray half = "<a>" + QByteArray(limits::fileBytes / 2, ' ') + "</a>";
    const QString path = scratch.write(
        "packed.xlsx", zipped({{"xl/workbook.xml", half}, {"xl/_rels/workbook.xml.rels", half}}));
    ASSERT_LT(QFileInfo(path).size(), 1 << 20);
    expectRefusal({"table", path}, "64 MB");
}

TEST_F(Limits, NestingPast32) {
    const int deep = 100'000;
    for (const QByteArray& line :
         {"a = " + QByteArray(deep, '['), "a = " + QByteArray("{a=").repeated(deep),
          QByteArray("a.").repeated(deep) + "a = 1", '[' + QByteArray("a.").repeated(deep) + "a]"})
        expectRefusal({"check", scratch.write("a.pesca", anchoveta + line)}, "32");
    for (const QByteArray& script : {"T = " + QByteArray(deep, '('), "Q = " + QByteArray(deep, '['),
                                     QByteArray("if 1\n").repeated(deep)})
        expectRefusal(matlabReader(scratch.write("a.m", script)), "32");
}

TEST_F(Limits, MillionsOfValuesInASmallFile) {
    const QByteArray values = listOf(limits::scenarioValues + 1, "1");
    expectRefusal({"check", scratch.write("a.pesca", anchoveta + "a = " + values)}, "4000000");
    expectRefusal(matlabReader(scratch.write("a.m", "Q = ones(100000, 100000);")), "4000000");
    expectRefusal({"table", scratch.write("wide.csv", values.mid(1).chopped(2))}, "4000000");
    const QString tall = scratch.write("tall.csv", QByteArray("1\n").repeated(5'000'000));
    for (const QStringList& reader : tableReaders(tall))
        expectRefusal(reader, "limit");
}

TEST_F(Limits, MoreThan2000SeasonsOrYears) {
    const QString years = listOf(limits::timeSteps + 1, "1");
    expectRefusal({"simulate", exampleFile("anchoveta"), "--set", "simulation.seasons=2001"},
                  "2000");
    expectRefusal({"check", exampleFile("anchoveta-1960-1971"), "--set", "data.year=" + years},
                  "2000");
    expectRefusal({"check", exampleFile("anchoveta-merluza"), "--set", "data.year=" + years},
                  "2000");
    expectRefusal({"check", exampleFile("caballa-atlantico"), "--set", "simulation.years=2001"},
                  "2000");
    QByteArray table = "year,catch,effort\n";
    QByteArray months = "year,month,index\n";
    for (int row = 0; row <= 6 * limits::timeSteps + 6; ++row) {
        table += row <= limits::timeSteps
                     ? QString("%1,5,%2\n").arg(1000 + row).arg(1 + row % 7).toUtf8()
                     : "";
        months +=
            QString("%1,%2,0.%3\n").arg(1000 + row / 12).arg(1 + row % 12).arg(row % 7).toUtf8();
    }
    expectRefusal({"surplus", scratch.write("a.csv", table)}, "2000");
    expectRefusal({"climate", scratch.write("b.csv", months)}, "2000");
}

TEST_F(Limits, MoreThanAMillionReplicates) {
    expectRefusal({"simulate", exampleFile("anchoveta"), "--set", "simulation.replicates=1000001"},
                  "1000000");
}

TEST_F(Limits, MoreThan100PoliciesEnvironmentsOrAges) {
    for (const char* entry :
         {"[[policy]]\nname = 'n%1'\ntype = 'constant-effort'\nfraction = 0.1\n",
          "[[environment]]\nname = 'n%1'\ntype = 'constant'\nq = 1\n"}) {
        QByteArray text = anchoveta;
        for (int number = 0; number < limits::listEntries; ++number)
            text += QString(entry).arg(number).toUtf8();
        expectRefusal({"check", scratch.write("a.pesca", text)}, "100");
    }
    expectRefusal({"check", exampleFile("caballa-atlantico"), "--set",
                   "stock.numbers_millions=" + listOf(limits::listEntries + 1, "1")},
                  "100");
}

TEST_F(Limits, ARunThatNeedsMoreThan4Gigabytes) {
    for (const char* command : {"simulate", "optimize", "frontier", "forecast", "sensitivity"})
        expectRefusal({command, exampleFile("anchoveta"), "--set", "simulation.replicates=1000000",
                       "--set", "simulation.seasons=2000"},
                      "4 GB");
    expectRefusal({"report", exampleFile("anchoveta"), "--sections", "frontier", "--output",
                   scratch.path("a.pdf"), "--set", "simulation.replicates=1000000", "--set",
                   "simulation.seasons=2000"},
                  "4 GB");
}

} // namespace
} // namespace pesca::test
#endif
