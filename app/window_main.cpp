#include "core/common/version.h"
#include "ui/desktop/window/main_window.h"
#include "ui/desktop/window/preferences.h"
#include "ui/desktop/window/usage.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QScreen>
#include <QTextStream>
#include <QTimer>

namespace {

// A core application decodes them, also on Windows, and leaves alone those that a QApplication
// would take for its own, such as --title and --reverse.
QStringList argumentsOf(int argc, char** argv) {
    const QCoreApplication decoder(argc, argv);
    return QCoreApplication::arguments();
}

} // namespace

int main(int argc, char** argv) {
    using namespace pesca;
    const QStringList arguments = argumentsOf(argc, argv);
    int programNameOnly = 1;
    const QApplication application(programNameOnly, argv);
    prepareApplication();
    QApplication::setDesktopFileName("pesca");

    QCommandLineParser parser;
    parser.addOptions(windowOptions());
    const bool understood = parser.parse(arguments);
    const auto language =
        parser.isSet("lang") ? languageFromCode(parser.value("lang")) : preferences::language();
    setLanguage(language.value_or(preferences::language()));
    setDecimalMark(preferences::decimalMark());

    const QString usage = Tr::tr("Usage: pesca %1").arg(windowArguments()) + '\n';
    if (!understood || !language || parser.positionalArguments().size() > 1) {
        QTextStream(stderr) << usage;
        return 2;
    }
    if (parser.isSet("help") || parser.isSet("version")) {
        QTextStream(stdout) << (parser.isSet("help") ? usage : "PESCA " + programVersion() + '\n');
        return 0;
    }

    MainWindow window;
    // On a small screen the title bar would push the status bar out of sight.
    if (window.height() + 40 > window.screen()->availableSize().height())
        window.setWindowState(Qt::WindowMaximized);
    window.show();
    QTimer::singleShot(0, &window, [&window, path = parser.positionalArguments().value(0)] {
        window.start(path);
    });
    return QApplication::exec();
}
