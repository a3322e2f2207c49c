#include "core/common/number_text.h"
#include "ui/results/presentation/language.h"

#include <QApplication>
#include <QDir>
#include <QFont>
#include <QScopeGuard>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <gtest/gtest.h>

namespace {

// Each test starts in English, with the decimal point and no remembered settings.
class FreshStart : public testing::EmptyTestEventListener {
    void OnTestStart(const testing::TestInfo& /*test*/) override {
        pesca::setLanguage(pesca::Language::English);
        pesca::setDecimalMark(pesca::DecimalMark::Point);
        QSettings().clear();
    }
};

// ASSERT and FAIL end the test even from a helper. GoogleTest takes the exception as reported.
class StopAtFatalFailure : public testing::EmptyTestEventListener {
    void OnTestPartResult(const testing::TestPartResult& result) override {
        // One without a file is an exception that has already ended the test.
        if (result.fatally_failed() && result.file_name() != nullptr)
            throw testing::AssertionException(result);
    }
};

} // namespace

int main(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, home.path().toLocal8Bit());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    if (qEnvironmentVariableIsEmpty("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1");
    testing::InitGoogleTest(&argc, argv);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    // The offscreen platform's own choice of a font differs by system.
    QApplication::setFont(QFont("DejaVu Sans", 9));
    QFont::insertSubstitution("Arial", "Liberation Sans");
    pesca::prepareApplication();
    // Windows ignores those variables, so a name of its own keeps this run's recovery copies apart.
    QApplication::setApplicationName(QDir(home.path()).dirName());
    const auto removeData = qScopeGuard([] {
        QDir(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation))
            .removeRecursively();
    });
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    testing::UnitTest::GetInstance()->listeners().Append(new FreshStart);
    testing::UnitTest::GetInstance()->listeners().Append(new StopAtFatalFailure);
    return RUN_ALL_TESTS();
}
