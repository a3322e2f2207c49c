#include "ui/desktop/pages/tradeoff/frontier_page.h"

#include "core/common/number_text.h"
#include "core/fields/field_edits.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/studies/study_runner.h"
#include "ui/desktop/studies/study_status.h"
#include "ui/desktop/views/result_table_view.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/results/tradeoff/frontier_chart.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QSlider>
#include <QSplitter>

namespace pesca::tradeoff {
namespace {

constexpr int sliderSteps = 100;

QSplitter* splitBetween(Qt::Orientation orientation, QWidget* first, QWidget* second,
                        const QList<int>& shares) {
    auto* splitter = new QSplitter(orientation);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes(shares);
    return splitter;
}

} // namespace

FrontierPage::FrontierPage(Document& document, StudyRunner& runner, FrontierSession& session)
    : document_(document), runner_(runner), session_(session), frontier_(new ChartView),
      trajectories_(new ChartView), table_(new ResultTableView),
      slider_(new QSlider(Qt::Horizontal)), weight_(new QLabel), answers_(new AnswersView),
      notes_(new NotesView), fresh_(new QCheckBox(Tr::tr("Show the uncertainty"))),
      keep_(new QPushButton(Tr::tr("Keep as a policy"))),
      scenarioWeight_(document.scenario().as<Scenario>().objective.biomassWeight) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 4, 2, 0);
    layout->setSpacing(3);
    layout->addWidget(new StudyStatus(runner));
    layout->addWidget(answers_);
    QSplitter* top = splitBetween(Qt::Horizontal, frontier_, createSidePanel(), {4800, 5400});
    layout->addWidget(splitBetween(Qt::Vertical, top, trajectories_, {3800, 2800}), 1);
    connectControls();
    showResult();
    showFreshness();
}

QWidget* FrontierPage::createSidePanel() {
    slider_->setObjectName("tradeoffSlider");
    slider_->setAccessibleName(Tr::tr("From profit to biomass"));
    slider_->setToolTip(
        plainToolTip(Tr::tr("Moves the marker along the selected policy's frontier. β is the "
                            "weight of biomass for which that point is the best.")));
    slider_->setRange(0, sliderSteps);
    slider_->setSingleStep(5);
    weight_->setObjectName("impliedWeight");
    weight_->setMinimumWidth(fontMetrics().horizontalAdvance("  β = 0.00"));
    weight_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* sliderRow = new QHBoxLayout;
    sliderRow->addWidget(new QLabel(Tr::tr("Profit")));
    sliderRow->addWidget(slider_, 1);
    sliderRow->addWidget(new QLabel(Tr::tr("Biomass")));
    sliderRow->addWidget(weight_);

    fresh_->setObjectName("showFresh");
    fresh_->setChecked(session_.choice().showsFreshReplicates);
    fresh_->setToolTip(
        plainToolTip(Tr::tr("Draws each point as it fares on fresh replicates, which the optimiser "
                            "never saw, with two standard errors each way.")));
    keep_->setObjectName("keepAsPolicy");
    keep_->setToolTip(
        plainToolTip(Tr::tr("Adds the selected point's rule to the scenario's policies.")));
    auto* buttonRow = new QHBoxLayout;
    buttonRow->addWidget(fresh_, 1);
    buttonRow->addWidget(keep_);

    table_->setMostVisibleRows(limits::listEntries);
    auto* panel = new QScrollArea;
    panel->setFrameShape(QFrame::NoFrame);
    panel->setWidgetResizable(true);
    panel->setWidget(new QWidget);
    auto* column = new QVBoxLayout(panel->widget());
    column->setContentsMargins(4, 0, 2, 0);
    column->setSpacing(3);
    column->addLayout(sliderRow);
    column->addLayout(buttonRow);
    column->addWidget(table_);
    column->addWidget(notes_);
    column->addStretch();
    return panel;
}

void FrontierPage::connectControls() {
    connect(&runner_, &StudyRunner::resultChanged, this, &FrontierPage::showResult);
    connect(&runner_, &StudyRunner::stateChanged, this, &FrontierPage::showFreshness);
    // The two charts are drawn in separate turns of the event loop, so that neither holds it long.
    trajectoriesDelay_.setSingleShot(true);
    trajectoriesDelay_.setInterval(2);
    connect(&trajectoriesDelay_, &QTimer::timeout, this, &FrontierPage::showTrajectories);

    connect(frontier_, &ChartView::picked, this, [this](ChartPick pick) {
        if (const auto choice = result() != nullptr
                                    ? choiceAt(result()->view(), pick.curve, pick.point)
                                    : std::nullopt)
            choose(*choice);
    });
    connect(slider_, &QSlider::valueChanged, this, [this](int value) {
        const FrontierView& view = result()->view();
        choose({.policy = view.scenario.policies[view.marksFor(session_.choice()).policy].name,
                .position = double(value) / sliderSteps});
    });
    connect(table_, &ResultTableView::rowChosen, this, [this](int row) {
        FrontierChoice choice = session_.choice();
        const FrontierView& view = result()->view();
        const Marks marks = view.marksFor(choice);
        choice.policy = std::get<QString>(table_->table().rows[row].front());
        const auto policy =
            std::size_t(std::ranges::find(view.scenario.policies, choice.policy, &Policy::name) -
                        view.scenario.policies.begin());
        if (choice.position && policy < marks.points.size() && marks.points[policy])
            choice.position = view.frontiers[policy].positionOf(*marks.points[policy]);
        choose(choice);
    });
    connect(fresh_, &QCheckBox::toggled, this, [this] { choose(session_.choice()); });
    connect(keep_, &QPushButton::clicked, this, &FrontierPage::keepAsPolicy);
    // A new weight in the objective takes the marker back from the slider.
    connect(&document_, &Document::changed, this, [this] {
        const double weight = document_.scenario().as<Scenario>().objective.biomassWeight;
        if (std::exchange(scenarioWeight_, weight) != weight)
            choose({.policy = session_.choice().policy});
    });
}

const FrontierResult* FrontierPage::result() const {
    return dynamic_cast<const FrontierResult*>(runner_.result().get());
}

void FrontierPage::choose(const FrontierChoice& choice) {
    FrontierChoice complete = choice;
    complete.showsFreshReplicates = fresh_->isChecked();
    session_.setChoice(complete);
    // The frontiers are cached, so this computes only the table and the trajectories.
    if (isVisible())
        runner_.start();
    showResult();
}

void FrontierPage::showResult() {
    const bool hasResult = result() != nullptr;
    for (QWidget* control : std::initializer_list<QWidget*>{slider_, fresh_, keep_})
        control->setEnabled(hasResult);
    table_->setVisible(hasResult);
    const FrontierChoice choice = session_.choice();
    Presentation shown = hasResult ? runner_.decorated(result()->presentOnPage(choice))
                                   : Presentation{.charts = {{}, {}}};
    answers_->setPresentation(shown);
    notes_->setPresentation(shown);
    frontier_->setChart(std::move(shown.charts[0]));
    pendingTrajectories_ = std::move(shown.charts[1]);
    if (!trajectoriesDelay_.isActive())
        trajectoriesDelay_.start();
    if (!hasResult)
        return;

    const FrontierView& view = result()->view();
    const Marks marks = view.marksFor(choice);
    table_->setTable(std::move(shown.tables.front()));
    for (int row = 0; row < int(table_->table().rows.size()); ++row) {
        if (table_->table().rows[row].front() == Cell(view.scenario.policies[marks.policy].name))
            table_->selectRow(row);
    }
    weight_->setText("β = " + formatFixed(marks.biomassWeight, 2));
    keep_->setEnabled(!marks.ownSetting);
    if (const auto point = marks.points[marks.policy]; point && !slider_->isSliderDown()) {
        const QSignalBlocker quietly(slider_);
        slider_->setValue(
            qRound(sliderSteps *
                   choice.position.value_or(view.frontiers[marks.policy].positionOf(*point))));
    }
}

void FrontierPage::showTrajectories() {
    trajectories_->setChart(std::move(pendingTrajectories_));
}

void FrontierPage::showFreshness() {
    // While only the choice is being worked out, the frontier itself is still current.
    const bool frontierHolds = result() != nullptr &&
                               result()->view().environment == document_.environment() &&
                               result()->view().scenario == document_.scenario().as<Scenario>();
    const Freshness freshness = runner_.freshness();
    frontier_->setFreshness(frontierHolds ? Freshness::Current : freshness);
    trajectories_->setFreshness(freshness);
    table_->setFreshness(freshness);
    answers_->setEnabled(freshness != Freshness::OutOfDate);
    notes_->setEnabled(frontierHolds || freshness != Freshness::OutOfDate);
}

void FrontierPage::keepAsPolicy() {
    const FrontierView& view = result()->view();
    const Marks marks = view.marksFor(session_.choice());
    Scenario scenario = document_.scenario().as<Scenario>();
    Policy policy = view.markedPolicy(marks, marks.policy);
    QStringList taken;
    for (const Policy& other : scenario.policies)
        taken << other.name;
    policy.name = uniqueName(
        QString("%1 (β = %2)").arg(policy.name, formatFixed(marks.biomassWeight, 2)), taken);
    scenario.policies.push_back(policy);
    if (tryOrTell(this, [&] { document_.edit(scenario, keep_->text()); }))
        choose({.policy = policy.name, .ownSetting = true});
}

} // namespace pesca::tradeoff
