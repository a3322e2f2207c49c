#include "ui/desktop/pages/tradeoff/pages.h"

#include "core/tradeoff/climate_environment.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/group_form.h"
#include "ui/desktop/pages/tradeoff/years_picker.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/wheel_guard.h"

namespace pesca::tradeoff {
namespace {

class EpisodeControls : public QWidget {
public:
    explicit EpisodeControls(Document& document)
        : document_(document), kinds_(choiceBox("episode", Tr::tr("The episode"))),
          form_(new GroupForm(document)), picker_(new YearsPicker([this](const YearSpan& years) {
              choose({.years = spell(years)}, "shock.years");
          })) {
        kinds_->addItem(Tr::tr("An assumed El Niño"));
        for (const char* years : {"1972-1973", "1982-1983", "1997-1998", "2023"})
            kinds_->addItem(Tr::tr("El Niño of %1").arg(years), QString(years));
        kinds_->addItem(Tr::tr("Other years"));
        kinds_->addItem(Tr::tr("Values of Q, typed"));
        picker_->setFixedHeight(135);
        rowIn(this, {{stacked({kinds_, form_, filler()}), 2}, {picker_, 3}});
        connect(kinds_, &QComboBox::currentIndexChanged, this, &EpisodeControls::chooseKind);
        connect(picker_, &ChartView::dragEnded, &document, &Document::endMerging);
        document.follow(this, [this] { refresh(); });
    }

private:
    const Scenario& scenario() const { return document_.scenario().as<Scenario>(); }
    int otherYears() const { return kinds_->count() - 2; }
    int typed() const { return kinds_->count() - 1; }

    void chooseKind(int index) {
        const SeasonIndex last = climateIndexOf(scenario()).seasons.back();
        choose(index == typed() ? ShockSettings{.q = {1.5, 2, 1.5}}
               : index == otherYears()
                   ? ShockSettings{.years = spell({last.year - 2, last.year - 1})}
                   : ShockSettings{.years = kinds_->currentData().toString()});
    }

    void choose(ShockSettings shock, const QString& mergeKey = {}) {
        Scenario edited = scenario();
        shock.start = edited.shock.start;
        edited.shock = shock;
        document_.edit(edited, Tr::tr("One El Niño"), mergeKey);
    }

    // Only the fields of the episode's own kind are shown.
    void refresh() {
        const ShockSettings& shock = scenario().shock;
        std::optional<YearSpan> years;
        QStringList keys{"strength", "seasons", "start"};
        int kind = 0;
        if (!shock.years.isEmpty()) {
            years = parseYearSpan(shock.years, {});
            keys = QStringList{"years", "start"};
            kind = kinds_->findData(spell(*years)) > 0 ? kinds_->findData(spell(*years))
                                                       : otherYears();
        } else if (!shock.q.empty()) {
            keys = QStringList{"q", "start"};
            kind = typed();
        }
        const QSignalBlocker quietly(kinds_);
        kinds_->setCurrentIndex(kind);
        FieldGroup group = *describeFields(document_.scenario()).findGroup("shock");
        std::erase_if(group.fields,
                      [&](const Field& field) { return !keys.contains(field.spec.key); });
        form_->showGroup(group);
        picker_->showIndex(climateIndexOf(scenario()), years);
    }

    Document& document_;
    QComboBox* kinds_;
    GroupForm* form_;
    YearsPicker* picker_;
};

} // namespace

QWidget* createShockPage(Document& document, StudyRunner& runner) {
    StudyPage* page = createRulesPage(document, runner);
    page->addControls(new EpisodeControls(document));
    return page;
}

} // namespace pesca::tradeoff
