#include "ui/desktop/pages/tradeoff/pages.h"

#include "core/common/number_text.h"
#include "core/tradeoff/present_stock.h"
#include "ui/desktop/dialogs/calibration/survey_dialog.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/field_strip.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/fold_button.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/theme.h"

#include <QPushButton>

namespace pesca::tradeoff {
namespace {

QWidget* createControls(Document& document) {
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout;
    QPushButton* survey =
        appendButton(row, "newSurvey", Tr::tr("New survey…"),
                     [&document, controls] { SurveyDialog(document, controls->window()).exec(); });
    makePrimary(survey);
    auto* assumptions =
        new FieldStrip(document, {},
                       {"decision.start", "decision.current_q", "decision.quota_uptake",
                        "management.max_risk", "management.max_fraction", "management.survey_cv"});
    auto* stock =
        new FieldStrip(document, {},
                       {"stock.adult_biomass_t", "stock.juvenile_biomass_t", "stock.adult_weight_g",
                        "stock.start_year", "stock.first_season"});
    row->addStretch();
    auto* own = new FieldStrip(document, {}, {"decision.own_quota_t"}, 1);
    own->setMaximumWidth(290);
    row->addWidget(own);
    row->addWidget(foldButton("assumptions", Tr::tr("Assumptions"), assumptions));
    QVBoxLayout* column = columnIn(controls);
    column->addLayout(row);
    column->addWidget(stock);
    column->addWidget(assumptions);
    // Without a history, the survey is the scenario's own stock.
    document.follow(controls, [&document, survey, stock] {
        const auto& scenario = document.scenario().as<Scenario>();
        survey->setVisible(scenario.uncertainty.exists() && scenario.history.seasons() > 0);
        stock->setVisible(!startsFromFit(scenario));
    });
    return controls;
}

} // namespace

QWidget* createSeasonPage(Document& document, StudyRunner& runner) {
    StudyPage* page = createRulesPage(document, runner);
    page->addControls(createControls(document));
    QObject::connect(&page->view(), &PresentationView::chartClicked, page,
                     [&document](const QString& /*chart*/, int /*panel*/, Point position) {
                         Scenario edited = document.scenario().as<Scenario>();
                         // A click is no more precise than three digits.
                         edited.decision.ownQuotaT =
                             roundedTo(std::clamp(position.x, 0.0, mostTonnes), 3);
                         document.edit(edited, Tr::tr("Your own quota"), "decision.own_quota_t");
                     });
    return page;
}

} // namespace pesca::tradeoff
