#include "tests/app/commands/answers.h"

#include <QDir>
#include <QScopeGuard>

/// The promise that a script written against a release keeps working. scripts/record-release writes
/// what that release gave.
namespace pesca::test {
namespace {

void addKeyPaths(const QJsonValue& value, const QString& path, QSet<QString>& paths) {
    const QJsonObject object = value.toObject();
    for (const QString& key : object.keys()) {
        const QString inner = path.isEmpty() ? key : path + '.' + key;
        paths << inner;
        addKeyPaths(object[key], inner, paths);
    }
    for (const QJsonValue item : value.toArray())
        addKeyPaths(item, path + "[]", paths);
}

struct Released {
    const char* version;
    const char* command;
};

void PrintTo(const Released& released, std::ostream* stream) {
    *stream << released.command;
}

std::vector<Released> commandsOf(const char* version) {
    std::vector<Released> all;
    for (const char* command : {"check", "simulate", "optimize", "frontier", "decision", "forecast",
                                "environments", "sensitivity", "fit", "hindcast", "import",
                                "climate", "table", "surplus", "viability", "harvest", "report"})
        all.push_back({version, command});
    if (QString(version) != "2.0.0")
        all.insert(all.end(), {{version, "curves"}, {version, "condition"}});
    return all;
}

// Those that it added or gave new keys. The rest are as in the release before.
std::vector<Released> commandsOf300() {
    std::vector<Released> all;
    for (const char* command : {"check", "simulate", "frontier", "decision", "season", "shock",
                                "choose", "compare", "harvest"})
        all.push_back({"3.0.0", command});
    return all;
}

void expectEveryOptionOf(const char* version, std::size_t commands) {
    const QStringList lines =
        readTextFile(dataFile(QString("released/%1/options.txt").arg(version)))
            .split('\n', Qt::SkipEmptyParts);
    EXPECT_EQ(lines.size(), commands);
    for (const QString& line : lines) {
        QStringList options = line.split(' ');
        const QString help = runCli({options.takeFirst(), "--help"}).out;
        for (const QString& option : options)
            EXPECT_CONTAINS(help, "\n  " + option + ' ');
    }
}

TEST(ReleasedOptions, AreAllStillThere) {
    expectEveryOptionOf("2.0.0", 17);
    expectEveryOptionOf("2.1.0", 19);
    expectEveryOptionOf("3.0.0", 23);
}

class Release : public testing::TestWithParam<Released> {};

TEST_P(Release, ItsCommandsGiveEveryKeyThatTheyGave) {
    const QString before = QDir::currentPath();
    const auto restore = qScopeGuard([&] { QDir::setCurrent(before); });
    ASSERT_TRUE(QDir::setCurrent(dataFile("released") + '/' + GetParam().version));
    int runs = 0;
    for (const QString& entry : readTextFile("keys.txt").split("\n\n")) {
        QStringList commands = entry.split('\n', Qt::SkipEmptyParts);
        const QStringList keys = commands.takeLast().split(' ');
        for (const QString& command : commands) {
            if (!command.startsWith(GetParam().command))
                continue;
            SCOPED_TRACE(command.toStdString());
            const Scratch scratch;
            const QJsonObject json =
                jsonOf(command.split(' ').replaceInStrings("OUT/", scratch.path("new-")));
            QSet<QString> given;
            addKeyPaths(json, {}, given);
            // A note's keys are a promise, but not that a result has a note.
            const bool hasNotes = !json["notes"].toArray().isEmpty();
            for (const QString& key : keys)
                EXPECT_TRUE(given.contains(key) || (key.startsWith("notes[]") && !hasNotes))
                    << key.toStdString();
            ++runs;
        }
    }
    EXPECT_GT(runs, 0);
}

INSTANTIATE_TEST_SUITE_P(Of200, Release, testing::ValuesIn(commandsOf("2.0.0")),
                         testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(Of210, Release, testing::ValuesIn(commandsOf("2.1.0")),
                         testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(Of300, Release, testing::ValuesIn(commandsOf300()),
                         testing::PrintToStringParamName());

} // namespace
} // namespace pesca::test
