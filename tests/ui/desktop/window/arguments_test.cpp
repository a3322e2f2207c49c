#include "tests/support/support.h"

#include <QCoreApplication>
#include <QProcess>

namespace pesca::test {
namespace {

int statusOfWindowWith(const QStringList& arguments) {
    QProcess window;
    window.start(QCoreApplication::applicationDirPath() + "/../bin/pesca",
                 QStringList{"--version"} + arguments);
    return window.waitForFinished(-1) ? window.exitCode() : -1;
}

TEST(WindowArguments, QtTakesNoneOfThem) {
    EXPECT_EQ(statusOfWindowWith({"año.pesca", "--lang", "en"}), 0);
    EXPECT_EQ(statusOfWindowWith({"--reverse"}), 2);
    EXPECT_EQ(statusOfWindowWith({"--style", "a.pesca"}), 2);
    EXPECT_EQ(statusOfWindowWith({"--session", "a.pesca"}), 2);
    EXPECT_EQ(statusOfWindowWith({"--", "-reverse", "a.pesca"}), 2) << "two files";
}

} // namespace
} // namespace pesca::test
