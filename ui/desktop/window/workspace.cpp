#include "ui/desktop/window/workspace.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/scenario_editor.h"

#include "ui/desktop/pages/pages.h"
#include "ui/desktop/widgets/room.h"
#include "ui/desktop/widgets/two_way_switch.h"
#include "ui/desktop/window/data_panel.h"
#include <QAbstractButton>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QShortcut>
#include <QStackedWidget>
#include <QTabWidget>
#include <QTableView>
#include <QTimer>

namespace pesca {
namespace {

QList<QAbstractButton*> foldButtons(const QWidget& editor) {
    static const QRegularExpression name(":fold$");
    return editor.findChildren<QAbstractButton*>(name);
}

} // namespace

Workspace::Workspace(std::unique_ptr<Document> document)
    : document_(std::move(document)),
      editor_(new ScenarioEditor(*document_, ScenarioEditor::Part::Model)),
      sidebar_(new QTabWidget), search_(new QLineEdit), model_(new QWidget) {
    for (const Study& study : analysisOf(document_->scenario()).studies)
        runners_.push_back(std::make_unique<StudyRunner>(*document_, study));
    setChildrenCollapsible(false);
    auto* column = new QVBoxLayout(model_);
    column->setContentsMargins(0, 4, 0, 0);
    column->setSpacing(0);
    column->addWidget(search_);
    column->addWidget(editor_);
    search_->setObjectName("searchParameters");
    search_->setClearButtonEnabled(true);
    connect(search_, &QLineEdit::textChanged, editor_, &ScenarioEditor::search);
    sidebar_->setObjectName("sidebar");
    sidebar_->setDocumentMode(true);
    sidebar_->addTab(model_, {});
    addWidget(sidebar_);
    rebuild();
    setSizes({310, 1050});
    connect(sidebar_, &QTabWidget::currentChanged, this, &Workspace::fitSidebar);
    // The tabs have this key too, but only while they hold the focus.
    connect(new QShortcut(QKeySequence::NextChild, this), &QShortcut::activated, this,
            [this] { tabs_->setCurrentIndex((tabs_->currentIndex() + 1) % tabs_->count()); });
}

void Workspace::deleteTabs() {
    tabs_->disconnect(this);
    for (QWidget* holder : std::exchange(holders_, {}))
        holder->parentWidget()->blockSignals(true);
    delete tabs_;
}

Workspace::~Workspace() {
    // The widgets refer to the runners and the document, so they go first.
    deleteTabs();
    sidebar_->disconnect(this);
    delete sidebar_;
}

StudyRunner& Workspace::currentRunner() const {
    const QWidget* shown = tabs_->currentWidget()->findChild<QStackedWidget*>()->currentWidget();
    return *runners_.at(std::ranges::find(holders_, shown) - holders_.begin());
}

bool Workspace::focusField(const QString& path) {
    const QList<QWidget*> named = findChildren<QWidget*>(path) +
                                  findChildren<QWidget*>(path + ":grid") +
                                  findChildren<QWidget*>(path.section('.', 0, -2) + ":grid");
    const auto shown = std::ranges::find_if(named, &QWidget::isVisible);
    if (shown == named.end())
        return false;
    (*shown)->setFocus(Qt::TabFocusReason);
    scrollIntoView(*shown);
    return true;
}

void Workspace::showField(const QString& path) {
    if (focusField(path))
        return;
    const QString group = path.section('.', 0, 0);
    search_->clear();
    if (editor_->unfold(path)) {
        sidebar_->setCurrentWidget(model_);
    } else if (auto* data = dynamic_cast<ScenarioEditor*>(data_);
               data != nullptr && data->unfold(path)) {
        sidebar_->setCurrentWidget(data_);
    } else if (group == "policy") {
        sidebar_->setCurrentWidget(rules_);
        document_->setRule(path.section('.', 1, 1).toInt() - 1);
    }
    for (const auto& runner : runners_) {
        if (runner->study().fieldGroup == group)
            showStudy(runner->study().id);
    }
    QTimer::singleShot(0, this, [this, path] { focusField(path); });
}

// A table of many columns gets the room that they need, while it is in view.
void Workspace::fitSidebar() {
    const int now = sizes().front();
    int wanted = std::exchange(narrowWidth_, {}).value_or(now);
    const auto* grid =
        sidebar_->currentWidget() == data_ ? data_->findChild<QTableView*>() : nullptr;
    if (grid != nullptr) {
        constexpr int margins = 44;
        narrowWidth_ = wanted;
        wanted = std::max(wanted, std::min(width() / 2, grid->sizeHint().width() + margins));
    }
    if (wanted != now)
        setSizes({wanted, width() - wanted});
}

void Workspace::createSidebar() {
    const QSignalBlocker quietly(sidebar_);
    const int current = data_ != nullptr ? sidebar_->currentIndex() : 0;
    delete std::exchange(rules_, createRulePanel(*document_, *runners_.front()));
    delete data_;
    if (analysisOf(document_->scenario()).dataGroup.isEmpty()) {
        auto* panel = new DataPanel(*document_);
        connect(panel, &DataPanel::tableOffered, this, &Workspace::tableOffered);
        data_ = panel;
    } else {
        data_ = new ScenarioEditor(*document_, ScenarioEditor::Part::Data);
    }
    sidebar_->setTabText(0, Tr::tr("Model"));
    search_->setPlaceholderText(Tr::tr("Search for a parameter"));
    if (rules_ != nullptr)
        sidebar_->insertTab(0, rules_, Tr::tr("Rules"));
    sidebar_->addTab(data_, Tr::tr("Data"));
    sidebar_->setCurrentIndex(current);
}

void Workspace::addTab(std::size_t study) {
    const Study& own = runners_[study]->study();
    auto* holder = holders_.emplace_back(new QWidget);
    holder->setObjectName(own.id + "Page");
    (new QVBoxLayout(holder))->setContentsMargins({});
    if (own.sharesTabOf.isEmpty()) {
        auto* tab = new QWidget;
        auto* column = new QVBoxLayout(tab);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addWidget(new QStackedWidget);
        tabs_->addTab(tab, own.title);
    }
    QWidget* tab = tabs_->widget(tabs_->count() - 1);
    auto* stack = tab->findChild<QStackedWidget*>();
    stack->addWidget(holder);
    if (own.sharesTabOf.isEmpty())
        return;
    auto* setting = new TwoWaySwitch(Tr::tr("As they are"), Tr::tr("At their best"));
    setting->setObjectName(own.sharesTabOf + "Setting");
    setting->setContentsMargins(6, 6, 0, 0);
    static_cast<QVBoxLayout*>(tab->layout())->insertWidget(0, setting, 0, Qt::AlignLeft);
    connect(setting, &TwoWaySwitch::switched, stack, &QStackedWidget::setCurrentIndex);
    connect(stack, &QStackedWidget::currentChanged, setting, [this, setting](int index) {
        setting->setSecond(index == 1);
        activateCurrentTab();
    });
}

void Workspace::showStudy(const QString& id) {
    for (std::size_t index = 0; index < runners_.size(); ++index) {
        if (runners_[index]->study().id != id)
            continue;
        auto* stack = static_cast<QStackedWidget*>(holders_[index]->parentWidget());
        stack->setCurrentWidget(holders_[index]);
        tabs_->setCurrentWidget(stack->parentWidget());
    }
}

WorkspaceLayout Workspace::currentLayout() const {
    const QList<QAbstractButton*> folds = foldButtons(*editor_);
    WorkspaceLayout layout{narrowWidth_.value_or(sizes().front()), QBitArray(folds.size())};
    for (qsizetype index = 0; index < folds.size(); ++index)
        layout.openGroups[index] = folds[index]->isChecked();
    return layout;
}

void Workspace::restoreLayout(const WorkspaceLayout& layout) {
    if (layout.sidebarWidth > 0)
        setSizes({layout.sidebarWidth,
                  std::max(width(), 3 * layout.sidebarWidth) - layout.sidebarWidth});
    const QList<QAbstractButton*> folds = foldButtons(*editor_);
    if (folds.size() != layout.openGroups.size())
        return;
    for (qsizetype index = 0; index < folds.size(); ++index)
        folds[index]->setChecked(layout.openGroups[index]);
}

void Workspace::rebuild() {
    const QList<int> widths = sizes();
    QString current;
    if (tabs_ != nullptr) {
        current = currentRunner().study().id;
        deleteTabs();
        editor_->rebuild();
    }
    tabs_ = new QTabWidget;
    tabs_->setObjectName("studies");
    tabs_->setDocumentMode(true);
    const std::vector<Study> studies = analysisOf(document_->scenario()).studies;
    for (std::size_t index = 0; index < studies.size(); ++index) {
        runners_[index]->retranslate(studies[index]);
        addTab(index);
    }
    createSidebar();
    if (!document_->environmentNames().isEmpty())
        tabs_->setCornerWidget(createEnvironmentSelector());
    addWidget(tabs_);
    setStretchFactor(1, 1);
    setSizes(widths);
    showStudy(current);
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
    if (QLayout* holder =
            tabs_->currentWidget()->findChild<QStackedWidget*>()->currentWidget()->layout();
        holder->count() == 0)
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
