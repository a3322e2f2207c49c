#include "ui/desktop/window/workspace.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/scenario_editor.h"

#include "ui/desktop/pages/pages.h"
#include <QAbstractButton>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QRegularExpression>
#include <QShortcut>
#include <QTabWidget>

namespace pesca {
namespace {

QList<QAbstractButton*> foldButtons(const QWidget& editor) {
    static const QRegularExpression name(":fold$");
    return editor.findChildren<QAbstractButton*>(name);
}

} // namespace

Workspace::Workspace(std::unique_ptr<Document> document)
    : document_(std::move(document)), editor_(new ScenarioEditor(*document_)) {
    for (const Study& study : analysisOf(document_->scenario()).studies)
        runners_.push_back(std::make_unique<StudyRunner>(*document_, study));
    setChildrenCollapsible(false);
    addWidget(editor_);
    rebuild();
    setSizes({330, 1030});
    // The tabs have this key too, but only while they hold the focus.
    connect(new QShortcut(QKeySequence::NextChild, this), &QShortcut::activated, this,
            [this] { tabs_->setCurrentIndex((tabs_->currentIndex() + 1) % tabs_->count()); });
}

Workspace::~Workspace() {
    // The widgets refer to the runners and the document, so they go first.
    tabs_->disconnect(this);
    delete tabs_;
    delete editor_;
}

StudyRunner& Workspace::currentRunner() const {
    return *runners_.at(tabs_->currentIndex());
}

void Workspace::showStudy(const QString& id) {
    for (std::size_t index = 0; index < runners_.size(); ++index) {
        if (runners_[index]->study().id == id)
            tabs_->setCurrentIndex(int(index));
    }
}

WorkspaceLayout Workspace::currentLayout() const {
    const QList<QAbstractButton*> folds = foldButtons(*editor_);
    WorkspaceLayout layout{saveState(), QBitArray(folds.size())};
    for (qsizetype index = 0; index < folds.size(); ++index)
        layout.openGroups[index] = folds[index]->isChecked();
    return layout;
}

void Workspace::restoreLayout(const WorkspaceLayout& layout) {
    restoreState(layout.splitter);
    const QList<QAbstractButton*> folds = foldButtons(*editor_);
    if (folds.size() != layout.openGroups.size())
        return;
    for (qsizetype index = 0; index < folds.size(); ++index)
        folds[index]->setChecked(layout.openGroups[index]);
}

void Workspace::rebuild() {
    const QList<int> widths = sizes();
    int current = 0;
    if (tabs_ != nullptr) {
        current = tabs_->currentIndex();
        tabs_->disconnect(this);
        delete tabs_;
        editor_->rebuild();
    }
    tabs_ = new QTabWidget;
    tabs_->setObjectName("studies");
    tabs_->setDocumentMode(true);
    const std::vector<Study> studies = analysisOf(document_->scenario()).studies;
    for (std::size_t index = 0; index < studies.size(); ++index) {
        runners_[index]->retranslate(studies[index]);
        auto* holder = new QWidget;
        holder->setObjectName(studies[index].id + "Page");
        (new QVBoxLayout(holder))->setContentsMargins({});
        tabs_->addTab(holder, studies[index].title);
    }
    if (!document_->environmentNames().isEmpty())
        tabs_->setCornerWidget(createEnvironmentSelector());
    addWidget(tabs_);
    setStretchFactor(1, 1);
    setSizes(widths);
    tabs_->setCurrentIndex(current);
    connect(tabs_, &QTabWidget::currentChanged, this, &Workspace::activateCurrentTab);
    activateCurrentTab();
}

// A page is built when it is first seen.
void Workspace::activateCurrentTab() {
    if (runners_.empty())
        return;
    StudyRunner& current = currentRunner();
    for (const auto& runner : runners_)
        runner->setActive(runner.get() == &current);
    if (QLayout* holder = tabs_->currentWidget()->layout(); holder->count() == 0)
        holder->addWidget(createPage(*document_, current));
}

QWidget* Workspace::createEnvironmentSelector() {
    auto* corner = new QWidget;
    auto* selector = new QComboBox;
    selector->setObjectName("environmentSelector");
    selector->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    selector->setMinimumContentsLength(9);
    auto* label = new QLabel(Tr::tr("E&nvironment:"));
    label->setBuddy(selector);
    auto* layout = new QHBoxLayout(corner);
    layout->setContentsMargins(6, 0, 4, 1);
    layout->addWidget(label);
    layout->addWidget(selector);

    const auto refresh = [this, selector] {
        const QSignalBlocker quietly(selector);
        selector->clear();
        selector->addItems(document_->environmentNames());
        selector->setCurrentIndex(document_->environment());
    };
    refresh();
    connect(document_.get(), &Document::changed, selector, refresh);
    connect(document_.get(), &Document::environmentChanged, selector,
            [this, selector] { selector->setCurrentIndex(document_->environment()); });
    connect(selector, &QComboBox::currentIndexChanged, document_.get(), &Document::setEnvironment);
    return corner;
}

} // namespace pesca
