#include "ui/desktop/pages/tradeoff/pages.h"

#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/list_form.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/fold_button.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/results/tradeoff/choice_study.h"

#include <QListWidget>

namespace pesca::tradeoff {
namespace {

// `whenEmpty` says what holds while the scenario has no entry of its own.
ListForm* listEditor(Document& document, const QString& path, const QString& whenEmpty) {
    auto* list = new ListForm(document, Qt::Horizontal);
    QLabel* hint = plainLabel(whenEmpty);
    list->addAboveFields(hint);
    document.follow(list, [&document, list, hint, path] {
        list->showList(*describeFields(document.scenario()).findGroup(path));
        hint->setVisible(list->entries().count() == 0);
    });
    return list;
}

class ChoicePage : public StudyPage {
public:
    ChoicePage(Document& document, StudyRunner& runner) : StudyPage(document, runner) {
        ListForm* goals = listEditor(document, "goal",
                                     Tr::tr("Until you add one, the goal is to keep the spawners "
                                            "above the limit, within the accepted risk."));
        ListForm* situations =
            listEditor(document, "situation",
                       Tr::tr("Until you add one, each environment is a situation, and "
                              "those with El Niño events are stress tests."));
        situations->addAboveFields(createSituationChanges(document, situations->entries()));
        adopt_ = pushButton("adopt", Tr::tr("Adopt"), [this] { adopt(); });
        makePrimary(adopt_);
        QHBoxLayout* row = abreast({foldButton("editGoals", Tr::tr("Goals"), goals),
                                    foldButton("editSituations", Tr::tr("Situations"), situations),
                                    fieldStrip(document, "choice", {}, 1), filler(), adopt_,
                                    pushButton("writeBrief", Tr::tr("Brief…"),
                                               [this] { emit document_.briefRequested(); })});
        row->insertSpacing(2, 12);
        addControls(holding(stacked({row, goals, situations})));

        connect(&view(), &PresentationView::rowChosen, this, &ChoicePage::openRow);
        refreshOn(&runner, {&StudyRunner::resultChanged, &StudyRunner::stateChanged}, this,
                  [this] { showAdoptable(); });
    }

private:
    const ChoiceResult* result() const {
        return dynamic_cast<const ChoiceResult*>(runner_.result().get());
    }

    /// The opened row if it meets the goals, or else the recommended one, unless it is in force.
    std::optional<ChoiceRow> adoptable() const {
        if (result() == nullptr || !result()->choice.isTuned ||
            result()->scenario != document_.scenario().as<Scenario>())
            return {};
        const Scenario& scenario = result()->scenario;
        ChoiceRow row = openedRow(scenario, result()->choice, sessionOf(runner_)->view().openedRow);
        if (!row.isTuned)
            row = openedRow(scenario, result()->choice, {});
        const bool changes = row.card->policy != scenario.policies[scenario.presentRule()];
        return row.isTuned && row.card->pays() && changes ? std::optional(row) : std::nullopt;
    }

    void showAdoptable() {
        const auto row = adoptable();
        const bool isRecommended = !row || row->card == result()->choice.recommended();
        adopt_->setEnabled(row.has_value());
        adopt_->setText(isRecommended ? Tr::tr("Adopt") : Tr::tr("Adopt the selected row"));
        adopt_->setToolTip(
            row ? plainToolTip(
                      Tr::tr("Makes “%1” the present rule. It can be undone.").arg(row->name))
                : QString());
    }

    void openRow(const Cell& cell) {
        const auto* name = std::get_if<QString>(&cell);
        if (name == nullptr || result() == nullptr)
            return;
        const ChoiceRow row = openedRow(result()->scenario, result()->choice, *name);
        if (row.name != *name)
            return;
        ViewChoice chosen = sessionOf(runner_)->view();
        chosen.openedRow = *name;
        sessionOf(runner_)->setView(chosen);
        document_.setRule(row.rule);
        emit document_.ruleChanged(); // also for another row of the same rule
    }

    void adopt() {
        const auto row = adoptable();
        if (!row)
            return;
        const Scenario adopted = withAdopted(result()->scenario, row->card->policy);
        ViewChoice chosen = sessionOf(runner_)->view();
        chosen.openedRow.clear();
        sessionOf(runner_)->setView(chosen);
        document_.edit(adopted, Tr::tr("Adopt"));
        document_.setRule(adopted.presentRule());
    }

    QPushButton* adopt_ = nullptr;
};

} // namespace

QWidget* createChoicePage(Document& document, StudyRunner& runner) {
    return new ChoicePage(document, runner);
}

} // namespace pesca::tradeoff
