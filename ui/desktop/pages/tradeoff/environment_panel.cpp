#include "ui/desktop/pages/tradeoff/pages.h"

#include "core/tradeoff/choice/templates.h"
#include "core/tradeoff/climate_environment.h"
#include "ui/desktop/dialogs/climate/climate_dialog.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/list_form.h"
#include "ui/desktop/pages/tradeoff/years_picker.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/results/tradeoff/climate_charts.h"

#include <QFormLayout>
#include <QLineEdit>

namespace pesca::tradeoff {
namespace {

class YearsDialog : public QDialog {
public:
    YearsDialog(Document& document, QWidget* parent)
        : QDialog(parent), document_(document), years_(new QLineEdit) {
        setWindowTitle(Tr::tr("Some years of the index…").remove(u'…'));
        resizeWithinScreen(this, {820, 340});
        auto* picker =
            new YearsPicker([this](const YearSpan& years) { years_->setText(spell(years)); });
        years_->setObjectName("years");
        years_->setPlaceholderText(Tr::tr("The first and the last, as in 1991-2020."));
        refreshOn(years_, {&QLineEdit::textChanged}, this, [this, picker] {
            std::optional<YearSpan> typed;
            try {
                typed = parseYearSpan(years_->text(), {});
            } catch (const InputError&) {
                typed.reset(); // it is still being typed
            }
            picker->showIndex(climateIndexOf(scenario()), typed);
        });
        auto* form = new QFormLayout;
        form->addRow(Tr::tr("Years to use"), years_);
        QLabel* hint = plainLabel(Tr::tr("These years come back all through the simulation. For "
                                         "an episode that comes once, use the tab El Niño."));
        setLayout(stacked({hint, {picker, 1}, form, acceptOrCancelButtons(this, Tr::tr("Add"))}));
    }

    void accept() override {
        tryOrTell(this, [this] {
            document_.edit(
                withYearsOfIndex(scenario(), parseYearSpan(years_->text(), Tr::tr("Years to use"))),
                windowTitle());
            document_.setEnvironment(int(scenario().environments.size()) - 1);
            QDialog::accept();
        });
    }

private:
    const Scenario& scenario() const { return document_.scenario().as<Scenario>(); }

    Document& document_;
    QLineEdit* years_;
};

} // namespace

QWidget* createEnvironmentPanel(Document& document) {
    auto* list = new ListForm(document);
    list->limitFields([](const Field& field) {
        return field.spec.key != "event_probability" &&
               field.spec.key != "event_seasons"; // they are shown in years
    });
    list->addOffer("yearsOfIndex", Tr::tr("Some years of the index…"),
                   [&document, list] { YearsDialog(document, list).exec(); });
    list->addOffer("ownIndex", Tr::tr("From an index of your own…"),
                   [&document, list] { openClimate(document, list->window(), {}); });
    auto* chart = new ChartView;
    chart->setFixedHeight(165);
    list->addAboveFields(chart);
    refreshOn(&document, {&Document::changed, &Document::environmentChanged}, list,
              [&document, list, chart] {
                  const auto& scenario = document.scenario().as<Scenario>();
                  list->showList(*describeFields(document.scenario()).findGroup("environment"));
                  chart->setChart(environmentChart(scenario, document.environment()));
              });
    return scrolling(holding(stacked({list, filler()}), {6, 6, 6, 6}));
}

} // namespace pesca::tradeoff
