#include "ui/desktop/window/workspace.h"

#include "ui/desktop/document/document.h"
#include "ui/desktop/pages/pages.h"

#include <QApplication>
#include <QSettings>

namespace pesca {

Workspace::Workspace(std::unique_ptr<Document> document, const QString& study,
                     const QVariantMap& choices)
    : document_(std::move(document)), upkeep_(createUpkeep(*document_)) {
    for (const Study& own : analysisOf(document_->scenario()).studies)
        runners_.push_back(std::make_unique<StudyRunner>(*document_, own));
    if (const auto& session = runners_.front()->study().session)
        session->restore(choices);
    setChildrenCollapsible(false);
    QSettings settings;
    settings.beginGroup(document_->scenario().kind());
    const QVariant unfolded = settings.value("unfoldedGroups");
    createPanes(study, settings.contains("unfoldedGroups") ? std::optional(unfolded.toStringList())
                                                           : std::nullopt);
    const int sidebarWidth = settings.value("sidebarWidth", 310).toInt();
    setSizes({sidebarWidth, 2 * sidebarWidth});
    if (choices.contains("sidebarPage"))
        QTimer::singleShot(0, sidebar_, [this, page = choices["sidebarPage"].toInt()] {
            sidebar_->setCurrentIndex(page); // once it has its width, which a table may widen
        });
    connect(document_.get(), &Document::studyRequested, this, &Workspace::showStudy);
    connect(document_.get(), &Document::fieldRequested, this, &Workspace::showField);
}

// The widgets refer to the runners and the document, so they go first.
Workspace::~Workspace() {
    sidebar_->disconnect(this);
    delete tabs_;
    delete sidebar_;
}

void Workspace::createPanes(const QString& study, const std::optional<QStringList>& unfolded) {
    sidebar_ = new Sidebar(*document_, *runners_.front(), unfolded);
    tabs_ = new StudyTabs(*document_, runners_, study);
    addWidget(sidebar_);
    addWidget(tabs_);
    setStretchFactor(1, 1);
    connect(sidebar_, &QTabWidget::currentChanged, this, &Workspace::fitSidebar);
}

void Workspace::rebuild() {
    const QList<int> widths = sizes();
    const int page = sidebar_->currentIndex();
    const QString study = currentRunner().study().id;
    const QStringList unfolded = sidebar_->unfoldedGroups();
    sidebar_->disconnect(this);
    delete tabs_;
    delete sidebar_;
    const std::vector<Study> studies = analysisOf(document_->scenario()).studies;
    for (std::size_t index = 0; index < studies.size(); ++index)
        runners_[index]->retranslate(studies[index]);
    createPanes(study, unfolded);
    sidebar_->setCurrentIndex(page);
    setSizes(widths);
}

QVariantMap Workspace::choices() const {
    const auto& session = runners_.front()->study().session;
    QVariantMap choices = session ? session->choices() : QVariantMap();
    choices["sidebarPage"] = sidebar_->currentIndex();
    return choices;
}

void Workspace::rememberLayout() const {
    QSettings settings;
    settings.beginGroup(document_->scenario().kind());
    settings.setValue("sidebarWidth", narrowWidth_.value_or(sizes().front()));
    settings.setValue("unfoldedGroups", sidebar_->unfoldedGroups());
}

void Workspace::showField(const QString& path) {
    if (document_->inputs().focus(path))
        return;
    sidebar_->reveal(path);
    for (const auto& runner : runners_) {
        if (const QString group = path.section('.', 0, 0);
            runner->study().fieldGroup == group || runner->study().editedGroups.contains(group))
            showStudy(runner->study().id);
    }
    QTimer::singleShot(0, this, [this, path] { document_->inputs().focus(path); });
}

void Workspace::focusOtherPane() {
    const bool isInTabs = tabs_->isAncestorOf(QApplication::focusWidget());
    widget(isInTabs ? 0 : 1)->setFocus(Qt::TabFocusReason);
}

// A table of many columns gets the room that they need, while it is in view.
void Workspace::fitSidebar() {
    const int narrow = narrowWidth_.value_or(sizes().front());
    const int wanted = std::max(narrow, std::min(width() / 2, sidebar_->widthForTable()));
    narrowWidth_ = wanted > narrow ? std::optional(narrow) : std::nullopt;
    setSizes({wanted, width() - handleWidth() - wanted});
}

} // namespace pesca
