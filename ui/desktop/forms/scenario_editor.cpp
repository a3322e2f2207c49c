#include "ui/desktop/forms/scenario_editor.h"

#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/list_form.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QBoxLayout>
#include <QScrollBar>
#include <QToolButton>

namespace pesca {
namespace {

std::vector<FieldGroup> sideGroups(const Document& document) {
    std::vector<FieldGroup> groups = describeFields(document.scenario()).groups;
    std::erase_if(groups, [](const FieldGroup& group) { return group.spec.onStudyPage; });
    return groups;
}

} // namespace

/// A heading that folds one group. Its editors are made when it is first opened.
class ScenarioEditor::Section : public QWidget {
public:
    Section(Document& document, const FieldGroup& group, bool open)
        : document_(document), group_(group) {
        heading_->setObjectName(group.path + ":fold");
        heading_->setText(withoutMnemonic(group.spec.label));
        heading_->setToolTip(plainToolTip(group.spec.help));
        heading_->setCheckable(true);
        heading_->setAutoRaise(true);
        heading_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        heading_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        QFont bold = font();
        bold.setBold(true);
        heading_->setFont(bold);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        layout->addWidget(heading_);
        heading_->setChecked(open);
        connect(heading_, &QToolButton::toggled, this, [this] { showGroup(group_); });
        showGroup(group);
    }

    bool isOpen() const { return heading_->isChecked(); }
    const QString& path() const { return group_.path; }

    void showGroup(const FieldGroup& group) {
        group_ = group;
        heading_->setArrowType(isOpen() ? Qt::DownArrow : Qt::RightArrow);
        if (isOpen() && body_ == nullptr) {
            body_ = group.isList ? static_cast<QWidget*>(new ListForm(document_))
                                 : new GroupForm(document_);
            body_->setContentsMargins(8, 5, 2, 8);
            layout()->addWidget(body_);
        }
        if (body_ != nullptr)
            body_->setVisible(isOpen());
        if (isOpen() && group.isList)
            static_cast<ListForm*>(body_)->showList(group);
        else if (isOpen())
            static_cast<GroupForm*>(body_)->showGroup(group);
    }

private:
    Document& document_;
    FieldGroup group_;
    QToolButton* heading_ = new QToolButton;
    QWidget* body_ = nullptr;
};

ScenarioEditor::ScenarioEditor(Document& document) : document_(document) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setMinimumWidth(290);
    rebuild();
    connect(&document, &Document::changed, this, &ScenarioEditor::refresh);
}

void ScenarioEditor::rebuild() {
    const std::vector<FieldGroup> groups = sideGroups(document_);
    std::vector<Section*> sections;
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(4, 4, 4, 4);
    layout->setSpacing(1);
    for (std::size_t index = 0; index < groups.size(); ++index) {
        const bool open = groups.size() == sections_.size() ? sections_[index]->isOpen()
                                                            : groups[index].spec.startsOpen;
        layout->addWidget(sections.emplace_back(new Section(document_, groups[index], open)));
    }
    layout->addStretch();
    if (QWidget* old = takeWidget())
        old->deleteLater();
    sections_ = sections;
    setWidget(content);
}

void ScenarioEditor::refresh() {
    const std::vector<FieldGroup> groups = sideGroups(document_);
    if (!std::ranges::equal(groups, sections_, {}, &FieldGroup::path, &Section::path)) {
        rebuild();
        return;
    }
    for (std::size_t index = 0; index < groups.size(); ++index)
        sections_[index]->showGroup(groups[index]);
}

} // namespace pesca
