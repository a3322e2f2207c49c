#include "app/cli/command_line.h"
#include "app/cli/console.h"
#include "ui/results/presentation/language.h"

#include <QApplication>
#include <QLoggingCategory>

#include <memory>

int main(int argc, char** argv) {
    // Drawing needs fonts and widgets, which take longer to start than most commands take to run.
    std::unique_ptr<QCoreApplication> application;
    if (pesca::cli::needsGraphics({argv + 1, argv + argc})) {
#ifndef Q_OS_WIN // Windows always has a display, and its offscreen platform finds no fonts
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("QT_QPA_PLATFORMTHEME", "");
        // Qt's own remarks, such as on a missing XDG_RUNTIME_DIR, mean nothing to users.
        QLoggingCategory::setFilterRules("*.warning=false");
#endif
        application = std::make_unique<QApplication>(argc, argv);
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    pesca::prepareApplication();
    pesca::showUtf8OnConsole();
    QTextStream out(stdout);
    QTextStream err(stderr);
    return pesca::cli::run(QCoreApplication::arguments().mid(1), out, err,
                           pesca::outputIsTerminal());
}
