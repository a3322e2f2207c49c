#pragma once

#include "core/common/errors.h"
#include "core/io/files.h"
#include "core/io/scenario/scenario_file.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTemporaryDir>
#include <gtest/gtest.h>

inline void PrintTo(const QString& text, std::ostream* stream) {
    *stream << '"' << text.toStdString() << '"';
}

#define EXPECT_RELATIVE(actual, expected, tolerance)                                               \
    EXPECT_NEAR(actual, expected, std::abs(double(expected)) * (tolerance))
#define EXPECT_CONTAINS(text, part)                                                                \
    EXPECT_PRED2(::pesca::test::contains, QString(text), QString(part))

namespace pesca::test {

bool contains(const QString& text, const QString& part);

/// An ASSERT for a helper that returns a value.
void require(bool holds, const QString& otherwise);

/// A path below the top of the source tree.
QString sourceFile(const QString& relativePath);
/// A file of tests/data.
QString dataFile(const QString& relativePath);
/// A file of ../shared/data. Where it is absent the path is empty, and the test should GTEST_SKIP.
QString sharedDataFile(const QString& name);

/// A scenario of resources/examples.
template <class Scenario>
Scenario example(const QString& fileName) {
    return loadScenario(":/examples/" + fileName).template as<Scenario>();
}

/// The message of the InputError that the action throws. The test stops if it throws none.
QString inputErrorOf(const std::function<void()>& action);

/// A temporary folder with an accent in its name.
class Scratch {
public:
    Scratch();
    QString path(const QString& name) const { return folder_.filePath(name); }
    /// Returns the path.
    QString write(const QString& name, const QByteArray& bytes) const;

private:
    QTemporaryDir folder_;
};

struct CliRun {
    int status = 0;
    QString out;
    QString err;

    /// The test stops unless the command succeeded.
    QJsonObject json() const;
};

/// Runs pesca-cli within this process, in English unless --lang says otherwise. The test fails
/// on a JSON key that docs/json-keys.md lacks.
CliRun runCli(QStringList arguments);

} // namespace pesca::test
