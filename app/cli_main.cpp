#include "app/cli/command_line.h"
#include "app/cli/console.h"
#include "ui/results/presentation/language.h"

#include <QApplication>
#include <QLoggingCategory>

#include <memory>

namespace {

// Only an application object has them whole on Windows, where argv loses accents.
QStringList argumentsOf(int argc, char** argv) {
    const QCoreApplication reader(argc, argv);
    return QCoreApplication::arguments().mid(1);
}

} // namespace

int main(int argc, char** argv) {
    // QApplication takes options such as --reverse and --style for its own, so it is given none.
    const QStringList arguments = argumentsOf(argc, argv);
    int programNameAlone = 1;
    // Drawing needs fonts and widgets, which take longer to start than most commands take to run.
    std::unique_ptr<QCoreApplication> application;
    if (pesca::cli::needsGraphics(arguments)) {
#ifndef Q_OS_WIN // Windows always has a display, and its offscreen platform finds no fonts
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_QPA_PLATFORMTHEME", "");
        // Qt's own remarks, such as on a missing XDG_RUNTIME_DIR, mean nothing to users.
        QLoggingCategory::setFilterRules("*.warning=false");
#endif
        application = std::make_unique<QApplication>(programNameAlone, argv);
    } else {
        application = std::make_unique<QCoreApplication>(programNameAlone, argv);
    }
    pesca::prepareApplication();
    pesca::showUtf8OnConsole();
    QTextStream out(stdout);
    QTextStream err(stderr);
    return pesca::cli::run(arguments, out, err, pesca::outputIsTerminal());
}
