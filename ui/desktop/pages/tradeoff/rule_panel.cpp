#include "ui/desktop/pages/tradeoff/rule_panel.h"

#include "core/common/number_text.h"
#include "core/tradeoff/formula_drafts.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/views/table_painting.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/render/charts/chart_colors.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/tradeoff/policy_charts.h"

#include <QApplication>
#include <QBoxLayout>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>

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

} // namespace

RulePanel::RulePanel(Document& document, StudyRunner& frontier)
    : document_(document), frontier_(frontier),
      session_(dynamic_cast<FrontierSession&>(*frontier.study().session)),
      list_(new ListForm(document)), details_(new GroupForm(document)), curve_(new ChartView),
      adopt_(new QPushButton), keep_(new QPushButton(Tr::tr("Keep it as a new rule"))),
      formula_(new FormulaEditor(document)), parameters_(new FormulaParameters(document)),
      toFormula_(new QPushButton(Tr::tr("Edit as a formula"))) {
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setWidget(new QWidget);
    list_->limitFields(isRuleParameter);
    list_->entries().setIconSize(swatchSize);
    list_->entries().setItemDelegate(new TintedSelection(list_));
    curve_->setFixedHeight(190);
    adopt_->setObjectName("adoptSetting");
    makePrimary(adopt_);
    keep_->setObjectName("keepAsPolicy");
    toFormula_->setObjectName("editAsFormula");
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins(6, 6, 6, 6);
    layout->setSpacing(5);
    for (QWidget* part : std::initializer_list<QWidget*>{list_, formula_, curve_, parameters_,
                                                         adopt_, keep_, toFormula_, details_})
        layout->addWidget(part);
    layout->addStretch();

    // The figures are drawn first, and the curve in a later turn of the event loop.
    curveDelay_.setSingleShot(true);
    curveDelay_.setInterval(40);
    connect(&curveDelay_, &QTimer::timeout, this, &RulePanel::showCurve);
    connect(&frontier, &StudyRunner::resultChanged, &curveDelay_, qOverload<>(&QTimer::start));
    connect(
        &frontier, &StudyRunner::stateChanged, this,
        [this] {
            if (const auto asNewRule =
                    frontier_.isRunning() ? std::nullopt : std::exchange(awaited_, {});
                asNewRule && frontier_.isUpToDate())
                adopt(*asNewRule);
        },
        Qt::QueuedConnection);
    connect(adopt_, &QPushButton::clicked, this, [this] { adopt(false); });
    connect(keep_, &QPushButton::clicked, this, [this] { adopt(true); });
    connect(toFormula_, &QPushButton::clicked, this, [this] {
        if (const auto twin = asFormula(selectedPolicy(document_), scenario()))
            tryOrTell(this, [&] { editSelectedPolicy(document_, *twin, toFormula_->text()); });
        formula_->setFocus();
    });
    followed_ = chosenPolicy(scenario(), session_.choice());
    document.setRule(followed_);
    connect(&document, &Document::changed, this, &RulePanel::followSelection);
    connect(&document, &Document::ruleChanged, this, &RulePanel::followSelection);
    followSelection();
    showCurve();
}

const Scenario& RulePanel::scenario() const {
    return document_.scenario().as<Scenario>();
}

void RulePanel::followSelection() {
    awaited_.reset();
    FrontierChoice choice = session_.choice();
    if (const QString& name = scenario().policies[document_.rule()].name; choice.policy != name) {
        choice.policy = name;
        if (std::exchange(followed_, document_.rule()) != document_.rule())
            choice.position.reset();
        session_.setChoice(choice);
        frontier_.invalidate();
    }
    showFields();
    if (!curveDelay_.isActive())
        curveDelay_.start();
}

void RulePanel::showFields() {
    const FieldGroup rules = *describeFields(document_.scenario()).findGroup("policy");
    list_->showList(rules);
    for (int row = 0; row < list_->entries().count(); ++row) {
        if (QListWidgetItem* entry = list_->entries().item(row); entry->icon().isNull())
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
    formula_->refresh();
    parameters_->refresh();
    toFormula_->setVisible(!isFormula);
    toFormula_->setEnabled(!usesForecasts(rule));
    toFormula_->setToolTip(
        usesForecasts(rule) ? Tr::tr("A formula cannot see forecasts.")
                            : Tr::tr("Writes this rule as a formula, which you can then change."));
}

std::optional<Policy> RulePanel::markedSetting() const {
    const auto* result = dynamic_cast<const FrontierResult*>(frontier_.result().get());
    if (result == nullptr || result->view().scenario != scenario() ||
        result->view().environment != document_.environment())
        return {};
    const Marks marks = result->view().marksFor(session_.choice());
    return marks.points[marks.policy]
               ? std::optional(result->view().markedPolicy(marks, marks.policy))
               : std::nullopt;
}

void RulePanel::showCurve() {
    const std::optional<Policy> marked = markedSetting();
    const bool isPlaced = session_.choice().position.has_value();
    curve_->setChart(credited({.charts = {ruleChart(scenario(), document_.rule(), marked,
                                                    isPlaced ? Tr::tr("the chosen point")
                                                             : Tr::tr("its best setting"))}},
                              scenario().about)
                         .charts.front());
    adopt_->setText(isPlaced ? Tr::tr("Use the chosen point") : Tr::tr("Use its best setting"));
    for (QPushButton* button : {adopt_, keep_})
        button->setEnabled(marked ? *marked != scenario().policies[document_.rule()]
                                  : !frontier_.isUpToDate());
}

void RulePanel::adopt(bool asNewRule) {
    // The frontier is kept current only while its tab is in view, and a provisional one will not
    // do.
    if (!frontier_.isUpToDate()) {
        awaited_ = asNewRule;
        if (!frontier_.isRunning())
            frontier_.start();
        return;
    }
    const std::optional<Policy> marked = markedSetting();
    if (!marked)
        return;
    Scenario edited = scenario();
    const int index = asNewRule ? int(edited.policies.size()) : document_.rule();
    edited.policies.resize(std::max(edited.policies.size(), std::size_t(index) + 1));
    edited.policies[index] = *marked;
    if (asNewRule)
        edited.policies[index].name =
            uniqueName(marked->name, entryNames(document_.scenario(), "policy"));
    if (tryOrTell(this, [&] { document_.edit(edited, (asNewRule ? keep_ : adopt_)->text()); }))
        document_.setRule(index);
}

void selectRule(Document& document, const Cell& name) {
    if (const auto* text = std::get_if<QString>(&name))
        document.setRule(int(entryNames(document.scenario(), "policy").indexOf(*text)));
}

} // namespace pesca::tradeoff
