#include "ui/desktop/forms/scenario_editor.h"

#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/list_form.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QListWidget>
#include <QRegularExpression>
#include <QToolButton>

namespace pesca {
namespace {

// In any case, and with or without accents.
QString searchable(const QString& text) {
    static const QRegularExpression accents(R"(\p{Mn})");
    return text.normalized(QString::NormalizationForm_D).remove(accents).toCaseFolded();
}

// Drops the fields that do not match, and says whether any is left. A table or a list stays whole.
bool keepMatches(FieldGroup& group, const QString& text) {
    const auto matches = [&](const Field& field) {
        const FieldSpec& spec = field.spec;
        return spec.scope != Scope::FileOnly &&
               searchable(QStringList{spec.label, spec.symbol, spec.key}.join(' ')).contains(text);
    };
    if (searchable(group.spec.label).contains(text))
        return true;
    if (group.isList || group.spec.columns || !group.groups.empty())
        return std::ranges::any_of(group.allFields(), matches);
    std::erase_if(group.fields, std::not_fn(matches));
    return !group.fields.empty();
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
        columnIn(this, {heading_}, 0);
        heading_->setChecked(open);
        connect(heading_, &QToolButton::toggled, this, [this] { showGroup(group_); });
        showGroup(group);
    }

    /// A search unfolds it for as long as it lasts.
    bool isFound = false;

    bool isUnfolded() const { return heading_->isChecked(); }
    void unfold(const QString& fieldPath) {
        heading_->setChecked(true);
        if (const int entry = fieldPath.section('.', 1, 1).toInt(); group_.isList && entry > 0)
            static_cast<ListForm*>(body_)->entries().setCurrentRow(entry - 1);
    }
    bool isOpen() const { return isFound || isUnfolded(); }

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

QString ScenarioEditor::idOf(const FieldGroup& group) {
    return group.path.isEmpty() ? group.allFields().at(0).path : group.path;
}

ScenarioEditor::ScenarioEditor(Document& document, GroupTest shows, GroupTest startsUnfolded)
    : document_(document), shows_(std::move(shows)), startsUnfolded_(std::move(startsUnfolded)) {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setMinimumWidth(290);
    setWidget(holding(stacked({filler()}, 1), {4, 4, 4, 4}));
    document.follow(this, [this] { refresh(); });
}

std::vector<FieldGroup> ScenarioEditor::sideGroups() const {
    std::vector<FieldGroup> groups = describeFields(document_.scenario()).groups;
    std::erase_if(groups, [this](const FieldGroup& group) {
        return group.spec.onStudyPage || group.spec.isRecord || !shows_(group);
    });
    return groups;
}

void ScenarioEditor::search(const QString& text) {
    searched_ = searchable(text.trimmed());
    refresh();
}

bool ScenarioEditor::unfold(const QString& path) {
    const std::vector<FieldGroup> groups = sideGroups();
    const auto holder = std::ranges::find_if(groups, [&](const FieldGroup& group) {
        return group.path == path || group.findField(path) != nullptr;
    });
    if (holder != groups.end())
        sections_.at(idOf(*holder))->unfold(path);
    return holder != groups.end();
}

QStringList ScenarioEditor::unfoldedGroups() const {
    QStringList ids;
    for (const auto& [id, section] : sections_) {
        if (section->isUnfolded())
            ids << id;
    }
    return ids;
}

// A choice may add a group or take one away.
void ScenarioEditor::refresh() {
    auto* column = static_cast<QVBoxLayout*>(widget()->layout());
    QStringList matching;
    int place = 0;
    for (FieldGroup& group : sideGroups()) {
        const QString id = idOf(group);
        Section*& section = sections_[id];
        if (section == nullptr) {
            section = new Section(document_, group, startsUnfolded_(group));
            column->insertWidget(place, section);
        }
        place = column->indexOf(section) + 1;
        if (keepMatches(group, searched_))
            matching << id;
        section->isFound = !searched_.isEmpty();
        section->showGroup(group);
    }
    for (const auto& [id, section] : sections_)
        section->setVisible(matching.contains(id));
}

} // namespace pesca
