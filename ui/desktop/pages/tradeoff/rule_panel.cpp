#include "ui/desktop/pages/tradeoff/pages.h"

#include "core/tradeoff/formula_drafts.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/forms/list_form.h"
#include "ui/desktop/pages/tradeoff/formula_editor.h"
#include "ui/desktop/views/table_painting.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/render/charts/chart_colors.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/tradeoff/policy_charts.h"

#include <QApplication>
#include <QListWidget>
#include <QPainter>

namespace pesca::tradeoff {
namespace {

constexpr QSize swatchSize(28, 12);

// The others are the rule's name, type, juvenile closure and locks.
bool isRuleParameter(const Field& field) {
    return (field.type == FieldType::Number || field.type == FieldType::Numbers) &&
           field.spec.key != "max_juvenile_share";
}

QIcon swatchOf(const Style& style) {
    constexpr int sharpness = 2;
    QPixmap pixels(sharpness * swatchSize);
    pixels.setDevicePixelRatio(sharpness);
    pixels.fill(Qt::transparent);
    QPainter painter(&pixels);
    painter.setPen(QPen(isDark(QApplication::palette()) ? onDark(style.color) : style.color, 2.5,
                        style.line, Qt::FlatCap));
    painter.drawLine(0, swatchSize.height() / 2, swatchSize.width(), swatchSize.height() / 2);
    QIcon icon(pixels);
    icon.addPixmap(pixels, QIcon::Selected);
    return icon;
}

class RulePanel : public QWidget {
public:
    RulePanel(Document& document, StudyRunner& frontier)
        : document_(document), frontier_(frontier), session_(*sessionOf(frontier)) {
        list_->limitFields(isRuleParameter);
        list_->entries().setIconSize(swatchSize);
        list_->entries().setItemDelegate(new TintedSelection(list_));
        curve_->setFixedHeight(190);
        columnIn(this, {list_, formula_, curve_, parameters_, toFormula_, details_, filler()}, 5)
            ->setContentsMargins(6, 6, 6, 6);
        connect(&list_->entries(), &QListWidget::itemChanged, this, &RulePanel::followTicks);
        document.setRule(session_.view().policyIn(scenario()));
        refreshOn(&document, {&Document::changed, &Document::ruleChanged}, this,
                  [this] { followSelection(); });
        showCurve();
    }

private:
    const Scenario& scenario() const { return document_.scenario().as<Scenario>(); }

    void editAsFormula() {
        if (const auto twin = asFormula(selectedPolicy(document_), scenario()))
            editSelectedPolicy(document_, *twin, toFormula_->text());
        formula_->setFocus();
    }

    void followSelection() {
        ViewChoice view = session_.view();
        const bool isAnother = view.policyIn(scenario()) != document_.rule();
        view.policy = scenario().policies[document_.rule()].name;
        session_.setView(view);
        if (isAnother)
            frontier_.invalidate();
        showFields();
        curveDelay_.startUnlessActive();
    }

    void showFields() {
        const FieldGroup rules = *describeFields(document_.scenario()).findGroup("policy");
        list_->showList(rules);
        const QStringList hidden = session_.view().hidden;
        for (int row = 0; row < list_->entries().count(); ++row) {
            const QSignalBlocker quietly(&list_->entries());
            QListWidgetItem* entry = list_->entries().item(row);
            entry->setCheckState(hidden.contains(scenario().policies[row].name) ? Qt::Unchecked
                                                                                : Qt::Checked);
            if (entry->icon().isNull())
                entry->setIcon(swatchOf(seriesStyle(row)));
        }
        FieldGroup details = rules.groups[document_.rule()];
        std::erase_if(details.fields, isRuleParameter);
        const Rule& rule = selectedPolicy(document_).rule;
        const bool isFormula = std::holds_alternative<Formula>(rule);
        // A formula has each lock beside its parameter.
        std::erase_if(details.fields,
                      [&](const Field& field) { return isFormula && field.spec.key == "locked"; });
        details_->showGroup(details);
        toFormula_->setVisible(!isFormula);
        toFormula_->setEnabled(!usesForecasts(rule));
        toFormula_->setToolTip(
            usesForecasts(rule)
                ? Tr::tr("A formula cannot see forecasts.")
                : Tr::tr("Writes this rule as a formula, which you can then change."));
    }

    void showCurve() {
        curve_->setChart(
            credited({.charts = {ruleChart(scenario(), document_.rule())}}, scenario().about)
                .charts.front());
    }

    void followTicks() {
        ViewChoice view = session_.view();
        view.hidden.clear();
        for (int row = 0; row < list_->entries().count(); ++row) {
            if (list_->entries().item(row)->checkState() == Qt::Unchecked)
                view.hidden << scenario().policies[row].name;
        }
        session_.setView(view);
        emit document_.ruleChanged(); // every page words its result again
    }

    Document& document_;
    StudyRunner& frontier_;
    Session& session_;
    ListForm* list_ = new ListForm(document_);
    GroupForm* details_ = new GroupForm(document_);
    ChartView* curve_ = new ChartView;
    QWidget* formula_ = createFormulaEditor(document_, this);
    QWidget* parameters_ = createFormulaParameters(document_, this);
    QPushButton* toFormula_ =
        pushButton("editAsFormula", Tr::tr("Edit as a formula"), [this] { editAsFormula(); });
    /// The figures are drawn first, and the curve in a later turn of the event loop.
    Delay curveDelay_{40, [this] { showCurve(); }};
};

} // namespace

QWidget* createRulePanel(Document& document, StudyRunner& frontier) {
    return scrolling(new RulePanel(document, frontier));
}

SessionPointer sessionOf(const StudyRunner& runner) {
    return std::static_pointer_cast<Session>(runner.study().session);
}

StudyPage* createRulesPage(Document& document, StudyRunner& runner) {
    auto* page = new StudyPage(document, runner);
    QObject::connect(
        &page->view(), &PresentationView::rowChosen, page, [&document](const Cell& name) {
            if (const auto* text = std::get_if<QString>(&name))
                document.setRule(int(entryNames(document.scenario(), "policy").indexOf(*text)));
        });
    return page;
}

} // namespace pesca::tradeoff
