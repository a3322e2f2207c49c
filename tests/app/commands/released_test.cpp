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

constexpr std::array releasedCommands{
    "check",        "simulate",    "optimize",  "frontier", "decision", "forecast",
    "environments", "sensitivity", "fit",       "hindcast", "import",   "climate",
    "table",        "surplus",     "viability", "harvest",  "report"};

TEST(Release200Options, AreAllStillThere) {
    const QStringList lines =
        readTextFile(dataFile("released/2.0.0/options.txt")).split('\n', Qt::SkipEmptyParts);
    EXPECT_EQ(lines.size(), releasedCommands.size());
    for (const QString& line : lines) {
        QStringList options = line.split(' ');
        const QString help = runCli({options.takeFirst(), "--help"}).out;
        for (const QString& option : options)
            EXPECT_CONTAINS(help, "\n  " + option + ' ');
    }
}

class Release200 : public testing::TestWithParam<const char*> {};

TEST_P(Release200, ItsCommandsGiveEveryKeyThatTheyGave) {
    const QString before = QDir::currentPath();
    const auto restore = qScopeGuard([&] { QDir::setCurrent(before); });
    ASSERT_TRUE(QDir::setCurrent(dataFile("released/2.0.0")));
    int runs = 0;
    for (const QString& entry : readTextFile("keys.txt").split("\n\n")) {
        QStringList commands = entry.split('\n', Qt::SkipEmptyParts);
        const QStringList keys = commands.takeLast().split(' ');
        for (const QString& command : commands) {
            if (!command.startsWith(GetParam()))
                continue;
            SCOPED_TRACE(command.toStdString());
            const Scratch scratch;
            QSet<QString> given;
            addKeyPaths(jsonOf(command.split(' ').replaceInStrings("OUT/", scratch.path("new-"))),
                        {}, given);
            for (const QString& key : keys)
                EXPECT_TRUE(given.contains(key)) << key.toStdString();
            ++runs;
        }
    }
    EXPECT_GT(runs, 0);
}

INSTANTIATE_TEST_SUITE_P(Commands, Release200, testing::ValuesIn(releasedCommands),
                         [](const auto& named) { return named.param; });

} // namespace
} // namespace pesca::test
