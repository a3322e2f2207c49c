#include "ui/desktop/pages/tradeoff/pages.h"

#include "core/tradeoff/present_stock.h"
#include "ui/desktop/dialogs/calibration/survey_dialog.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/group_form.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/fold_button.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/theme.h"

namespace pesca::tradeoff {
namespace {

QWidget* createControls(Document& document, QWidget* page) {
    QPushButton* survey = pushButton("newSurvey", Tr::tr("New survey…"),
                                     [&document, page] { askForSurvey(document, page->window()); });
    makePrimary(survey);
    QWidget* assumptions =
        fieldStrip(document, {},
                   {"decision.start", "decision.current_q", "decision.quota_uptake",
                    "management.max_risk", "management.max_fraction", "management.survey_cv"});
    QWidget* stock = fieldStrip(document, {},
                                {"stock.adult_biomass_t", "stock.juvenile_biomass_t",
                                 "stock.adult_weight_g", "stock.start_year", "stock.first_season"});
    QWidget* own = fieldStrip(document, {}, {"decision.own_quota_t"}, 1);
    own->setMaximumWidth(290);
    QLayout* row = abreast(
        {survey, filler(), own, foldButton("assumptions", Tr::tr("Assumptions"), assumptions)});
    QWidget* controls = holding(stacked({row, stock, assumptions}));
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
    page->addControls(createControls(document, page));
    page->takeOwnQuotaFrom([](const QString& /*chartId*/) { return true; });
    return page;
}

} // namespace pesca::tradeoff
