#include "ui/desktop/window/file_view.h"

#include "core/common/tr.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/window/preferences.h"

#include <QCryptographicHash>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace pesca {
namespace {

QString viewKeyOf(const Document& document) {
    return document.path().isEmpty() ? QString() : QFileInfo(document.path()).absoluteFilePath();
}

// A whole scenario is too large for the settings.
QString pinPathOf(const QString& key) {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/pins/" +
           QCryptographicHash::hash(key.toUtf8(), QCryptographicHash::Sha1).toHex() + ".pesca";
}

void restorePin(QWidget* parent, Document& document, const QVariantMap& view) {
    const QString path = pinPathOf(viewKeyOf(document));
    if (!view.contains("pinnedEnvironment") || !QFileInfo::exists(path))
        return;
    const AnyScenario pinned = computeWithProgress(parent, Tr::tr("Opening…"),
                                                   [&](const Job&) { return loadScenario(path); });
    if (pinned.kind() == document.scenario().kind())
        document.setBaseline(Baseline{pinned, view["comparedFile"].toString(),
                                      view["pinnedEnvironment"].toInt(),
                                      view["comparesAllRules"].toBool()});
}

} // namespace

Workspace* openAsLeft(QWidget* parent, std::unique_ptr<Document> document) {
    const QVariantMap view = QSettings().value("fileViews").toMap()[viewKeyOf(*document)].toMap();
    const AnyScenario stored = document->storedScenario();
    document->choices() = view["choices"].toMap();
    document->setEnvironment(int(environmentNames(stored).indexOf(view["environment"].toString())));
    tryOrTell(parent, [&] { restorePin(parent, *document, view); });
    auto* workspace =
        new Workspace(std::move(document), view["study"].toString(), view["onTabs"].toMap());
    // Last, since the page of rules selects one of its own.
    workspace->document().setRule(
        int(entryNames(stored, "policy").indexOf(view["rule"].toString())));
    return workspace;
}

void rememberView(Workspace& workspace) {
    Document& document = workspace.document();
    const QString key = viewKeyOf(document);
    const QStringList recent = preferences::recentFiles();
    if (!recent.contains(key))
        return;
    const AnyScenario stored = document.storedScenario();
    QVariantMap view{{"study", workspace.currentRunner().study().id},
                     {"environment", environmentNames(stored).value(document.environment())},
                     {"rule", entryNames(stored, "policy").value(document.rule())},
                     {"choices", document.choices()},
                     {"onTabs", workspace.choices()}};
    QFile::remove(pinPathOf(key));
    if (const auto& pin = document.baseline()) {
        view["comparedFile"] = pin->fileName;
        view["pinnedEnvironment"] = pin->pinnedEnvironment;
        view["comparesAllRules"] = pin->showsAllRules;
        QDir().mkpath(QFileInfo(pinPathOf(key)).path());
        tryOrTell(&workspace, [&] { saveScenario(pin->scenario, pinPathOf(key)); });
    }
    QVariantMap views = QSettings().value("fileViews").toMap();
    views[key] = view;
    for (const QString& path : views.keys()) {
        if (!recent.contains(path)) {
            views.remove(path);
            QFile::remove(pinPathOf(path));
        }
    }
    QSettings().setValue("fileViews", views);
}

} // namespace pesca
