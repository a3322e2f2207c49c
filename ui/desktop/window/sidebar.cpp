#include "ui/desktop/window/sidebar.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/scenario_editor.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/results/analyses.h"

#include <QLineEdit>

namespace pesca {

Sidebar::Sidebar(Document& document, StudyRunner& first, const std::optional<QStringList>& unfolded)
    : document_(document), ownPages_(createSidePages(document, first)), search_(new QLineEdit) {
    setObjectName("sidebar");
    setDocumentMode(true);
    for (const SidePage& page : ownPages_)
        addTab(page.widget, page.title);

    const QString dataGroup = analysisOf(document.scenario()).dataGroup;
    const auto isData = [dataGroup](const FieldGroup& group) {
        return !dataGroup.isEmpty() && (group.path == dataGroup || group.spec.holdsData);
    };
    const auto isModel = [this, isData](const FieldGroup& group) {
        return !isData(group) &&
               std::ranges::count(ownPages_, group.path, &SidePage::listPath) == 0;
    };
    model_ = new ScenarioEditor(document, isModel, [unfolded](const FieldGroup& group) {
        return unfolded ? unfolded->contains(ScenarioEditor::idOf(group)) : group.spec.startsOpen;
    });
    search_->setPlaceholderText(Tr::tr("Search for a parameter"));
    search_->setClearButtonEnabled(true);
    connect(search_, &QLineEdit::textChanged, model_, &ScenarioEditor::search);
    addTab(holding(stacked({search_, model_}, 0), {0, 4, 0, 0}), Tr::tr("Model"));
    if (!dataGroup.isEmpty()) {
        data_ = new ScenarioEditor(document, isData, isData);
        addTab(data_, Tr::tr("Data"));
    }
}

void Sidebar::reveal(const QString& path) {
    search_->clear();
    const QString list = path.section('.', 0, 0);
    const auto page = std::ranges::find(ownPages_, list, &SidePage::listPath);
    if (page != ownPages_.end()) {
        setCurrentWidget(page->widget);
        const int entry = path.section('.', 1, 1).toInt() - 1;
        if (list == "policy")
            document_.setRule(entry);
        else if (list == "environment")
            document_.setEnvironment(entry);
    } else if (model_->unfold(path)) {
        setCurrentWidget(model_->parentWidget());
    } else if (data_ != nullptr && data_->unfold(path)) {
        setCurrentWidget(data_);
    }
}

void Sidebar::startSearch() {
    setCurrentWidget(model_->parentWidget());
    search_->setFocus(Qt::ShortcutFocusReason);
    search_->selectAll();
}

QStringList Sidebar::unfoldedGroups() const {
    return model_->unfoldedGroups();
}

int Sidebar::widthForTable() const {
    constexpr int margins = 44;
    const QWidget* grid = document_.inputs().shown(analysisOf(document_.scenario()).dataGroup);
    return currentWidget() == data_ && grid != nullptr ? grid->sizeHint().width() + margins : 0;
}

} // namespace pesca
