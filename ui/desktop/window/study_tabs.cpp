#include "ui/desktop/window/study_tabs.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/pages/pages.h"
#include "ui/desktop/widgets/layouts.h"

#include <QComboBox>
#include <QLabel>
#include <QShortcut>

namespace pesca {
namespace {

QWidget* environmentSelector(Document& document) {
    auto* selector = new QComboBox;
    selector->setObjectName("environmentSelector");
    selector->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    selector->setMaximumWidth(selector->fontMetrics().averageCharWidth() * 36);
    auto* label = new QLabel(Tr::tr("E&nvironment:"));
    label->setBuddy(selector);
    document.follow(selector, [&document, selector] {
        const QSignalBlocker quietly(selector);
        selector->clear();
        selector->addItems(document.environmentNames());
        selector->setCurrentIndex(document.environment());
    });
    QObject::connect(&document, &Document::environmentChanged, selector,
                     [&document, selector] { selector->setCurrentIndex(document.environment()); });
    QObject::connect(selector, &QComboBox::currentIndexChanged, &document,
                     &Document::setEnvironment);
    return holding(abreast({label, selector}), {6, 0, 4, 1});
}

} // namespace

StudyTabs::StudyTabs(Document& document, const StudyRunners& runners, const QString& id)
    : document_(document), more_(new QTabWidget(this)) {
    setObjectName("studies");
    more_->setObjectName("moreStudies");
    more_->hide();
    for (const auto& runner : runners) {
        QWidget* holder = holding(stacked({}));
        holder->setObjectName(runner->study().id + "Page");
        (runner->study().isUnderMore ? more_ : this)->addTab(holder, runner->study().title);
        runners_[holder] = runner.get();
    }
    if (more_->count() > 0)
        addTab(more_, Tr::tr("More"));
    if (!document.environmentNames().isEmpty())
        setCornerWidget(environmentSelector(document));
    showStudy(id);
    for (QTabWidget* tabs : std::initializer_list<QTabWidget*>{this, more_}) {
        tabs->setDocumentMode(true);
        connect(tabs, &QTabWidget::currentChanged, this, &StudyTabs::activateCurrent);
    }
    // Tabs have this key of their own, but only while they hold the focus.
    connect(new QShortcut(QKeySequence::NextChild, this), &QShortcut::activated, this,
            [this] { setCurrentIndex((currentIndex() + 1) % count()); });
    activateCurrent();
}

// Tabs change as their pages are deleted.
StudyTabs::~StudyTabs() {
    disconnect(this);
    more_->disconnect(this);
}

QWidget* StudyTabs::currentHolder() const {
    return currentWidget() == more_ ? more_->currentWidget() : currentWidget();
}

StudyRunner& StudyTabs::currentRunner() const {
    return *runners_.at(currentHolder());
}

void StudyTabs::showStudy(const QString& id) {
    for (const auto& [holder, runner] : runners_) {
        if (runner->study().id != id)
            continue;
        if (runner->study().isUnderMore)
            more_->setCurrentWidget(holder);
        setCurrentWidget(runner->study().isUnderMore ? more_ : holder);
    }
}

// A page is built when it is first seen.
void StudyTabs::activateCurrent() {
    for (const auto& [holder, runner] : runners_)
        runner->setActive(holder == currentHolder());
    if (QLayout* layout = currentHolder()->layout(); layout->count() == 0)
        layout->addWidget(createPage(document_, currentRunner()));
}

} // namespace pesca
