#include "app/docs/generated.h"

#include "core/fields/field_edits.h"
#include "core/io/files.h"
#include "core/tradeoff/history_fit/new_survey.h"
#include "ui/desktop/window/comparison_bar.h"
#include "ui/desktop/window/document_files.h"
#include "ui/desktop/window/main_window.h"
#include "ui/desktop/window/report_dialog.h"
#include "ui/desktop/window/workspace.h"

#include <QDirIterator>
#include <QEventLoop>
#include <QRegularExpression>
#include <QSettings>

namespace pesca::docs {
namespace {

void runEventsAWhile() {
    QEventLoop loop;
    QTimer::singleShot(250, &loop, &QEventLoop::quit);
    loop.exec();
}

void settle(MainWindow& window) {
    runEventsAWhile();
    while (window.document().activity().isBusy())
        runEventsAWhile();
    // The quota curve is drawn a little after its result.
    runEventsAWhile();
}

// The name is an example's and a study's, as in "anchoveta-frontier".
void showNamedStudy(MainWindow& window, const QString& name) {
    for (const Analysis& analysis : allAnalyses()) {
        for (const Example& example : analysis.examples) {
            for (const Study& study : analysis.studies) {
                if (QFileInfo(example.fileName).completeBaseName() + '-' + study.id != name)
                    continue;
                window.setDocument(openExample(example.fileName));
                window.workspace().showStudy(study.id);
                return;
            }
        }
    }
    throw Failure("No example and study make the screenshot " + name);
}

} // namespace

QString screenshotPath(const QDir& top, const QString& languageCode, const QString& name) {
    return top.filePath("docs/guide/images/" + languageCode + '/' + name + ".png");
}

QStringList referencedScreenshots(const QDir& top) {
    static const QRegularExpression image(R"(images/e[sn]/([\w-]+)\.png)");
    QStringList names;
    QDirIterator pages(top.filePath("docs"), {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
    QString text = top.exists("README.md") ? readTextFile(top.filePath("README.md")) : QString();
    while (pages.hasNext())
        text += readTextFile(pages.next());
    for (const QRegularExpressionMatch& match : image.globalMatch(text))
        names << match.captured(1);
    names.sort();
    names.removeDuplicates();
    return names;
}

QStringList takeScreenshot(const QDir& top, const QString& name) {
    QSettings().clear();
    MainWindow window;
    window.resize(1366, 768);
    window.show();
    if (name == "comparison") {
        window.newFromExample("anchoveta.pesca");
        settle(window);
        Document& document = window.document();
        pinResult(document);
        document.edit(withField(document.scenario(), "mortality.fraction", 0.4), {});
    } else if (name == "anchoveta-ajustada-season") {
        showNamedStudy(window, "anchoveta-ajustada-decision");
        Document& document = window.document();
        document.edit(history_fit::withSurvey(document.scenario().as<tradeoff::Scenario>(),
                                              {.totalT = 8.2e6}),
                      {});
    } else if (name == "anchoveta-ajustada-fit") {
        showNamedStudy(window, "anchoveta-ajustada-condition");
    } else if (name != "report-dialog") {
        showNamedStudy(window, name);
    }
    settle(window);

    QStringList paths;
    for (const Language language : {Language::Spanish, Language::English}) {
        window.switchLanguage(language);
        settle(window);
        const QPixmap picture =
            name == "report-dialog"
                ? ReportDialog(window.workspace(), ReportDialog::Product::Report, &window).grab()
                : window.grab();
        paths << screenshotPath(top, languageCode(language), name);
        QDir().mkpath(QFileInfo(paths.back()).path());
        if (!picture.save(paths.back()))
            throw Failure("Could not write " + paths.back());
    }
    return paths;
}

} // namespace pesca::docs
