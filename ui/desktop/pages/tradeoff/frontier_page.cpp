#include "ui/desktop/pages/tradeoff/frontier_page.h"

#include "core/common/number_text.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/pages/tradeoff/rule_panel.h"
#include "ui/desktop/studies/study_status.h"
#include "ui/desktop/views/result_table_view.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/room.h"
#include "ui/desktop/widgets/two_way_switch.h"
#include "ui/desktop/widgets/wheel_guard.h"
#include "ui/results/tradeoff/frontier_chart.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QSlider>

namespace pesca::tradeoff {
namespace {

constexpr int sliderSteps = 100;
// Under these the page scrolls, and no chart shrinks further.
constexpr QSize leastFrontier(330, 290);
constexpr int leastSideWidth = 270;
constexpr int mainTrajectoriesHeight = 200;
constexpr int allTrajectoriesHeight = 420;

} // namespace

FrontierPage::FrontierPage(Document& document, StudyRunner& runner, FrontierSession& session)
    : document_(document), runner_(runner), session_(session), frontier_(new ChartView),
      trajectories_(new ChartView), table_(new ResultTableView),
      slider_(new QSlider(Qt::Horizontal)), weight_(new QLabel), answers_(new AnswersView),
      notes_(new NotesView), fresh_(new QCheckBox(Tr::tr("Show the sampling error"))),
      allTrajectories_(new QCheckBox(Tr::tr("More panels and years"))),
      setting_(new TwoWaySwitch(Tr::tr("As they are"), Tr::tr("At their best"))),
      scenarioWeight_(document.scenario().as<Scenario>().objective.biomassWeight) {
    setFrameShape(QFrame::NoFrame);
    setWidgetResizable(true);
    setWidget(new QWidget);
    auto* middle = new QHBoxLayout;
    middle->setSpacing(8);
    middle->addLayout(createChartColumn(), 3);
    middle->addLayout(createSidePanel(), 2);
    whenRoomChanges(widget(), leastPageWidth, [this, middle](bool isNarrow) {
        showResult();
        middle->setDirection(isNarrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    });
    auto* layout = new QVBoxLayout(widget());
    layout->setContentsMargins(6, 3, 6, 0);
    layout->setSpacing(4);
    layout->addWidget(new StudyStatus(runner));
    layout->addWidget(answers_);
    layout->addLayout(middle, 1);
    layout->addWidget(trajectories_);
    connectControls();
    showResult();
    showFreshness();
}

QLayout* FrontierPage::createChartColumn() {
    frontier_->setMinimumSize(leastFrontier);
    slider_->setObjectName("tradeoffSlider");
    slider_->setAccessibleName(Tr::tr("From profit to biomass"));
    slider_->setToolTip(
        plainToolTip(Tr::tr("Moves the marker along the selected policy's frontier. β is the "
                            "weight of biomass for which that point is the best.")));
    slider_->setRange(0, sliderSteps);
    slider_->setSingleStep(5);
    ignoreWheelUntilFocused(slider_);
    weight_->setObjectName("impliedWeight");
    weight_->setMinimumWidth(fontMetrics().horizontalAdvance("  β = 0.00"));
    weight_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(Tr::tr("More profit")));
    row->addWidget(slider_, 1);
    row->addWidget(new QLabel(Tr::tr("More biomass")));
    row->addWidget(weight_);
    auto* column = new QVBoxLayout;
    column->setSpacing(2);
    column->addWidget(frontier_, 1);
    column->addLayout(row);
    return column;
}

QLayout* FrontierPage::createSidePanel() {
    setting_->setObjectName("frontierSetting");
    fresh_->setObjectName("showFresh");
    fresh_->setChecked(session_.choice().showsFreshReplicates);
    fresh_->setToolTip(
        plainToolTip(Tr::tr("Draws each point as it fares on fresh replicates, which the optimiser "
                            "never saw, with its 95% intervals.")));
    allTrajectories_->setObjectName("allTrajectories");
    allTrajectories_->setChecked(session_.choice().showsAllTrajectories);
    table_->setMostVisibleRows(limits::listEntries);
    table_->setMinimumWidth(leastSideWidth);
    auto* column = new QVBoxLayout;
    column->setSpacing(2);
    for (QWidget* part : std::initializer_list<QWidget*>{setting_, table_, notes_})
        column->addWidget(part);
    column->addStretch();
    column->addWidget(fresh_);
    column->addWidget(allTrajectories_);
    return column;
}

void FrontierPage::connectControls() {
    connect(&runner_, &StudyRunner::resultChanged, this, &FrontierPage::showResult);
    connect(&runner_, &StudyRunner::stateChanged, this, &FrontierPage::showFreshness);
    // The charts are drawn in later turns of the event loop, so that the figures come first.
    trajectoriesDelay_.setSingleShot(true);
    trajectoriesDelay_.setInterval(2);
    connect(&trajectoriesDelay_, &QTimer::timeout, this, &FrontierPage::showTrajectories);

    connect(frontier_, &ChartView::picked, this, [this](ChartPick pick) {
        const auto picked =
            result() != nullptr ? choiceAt(result()->view(), pick.curve, pick.point) : std::nullopt;
        if (!picked)
            return;
        selectRule(document_, picked->policy);
        choose([&](FrontierChoice& choice) {
            choice.ownSetting = picked->ownSetting;
            choice.position = picked->position;
        });
    });
    connect(slider_, &QSlider::valueChanged, this, [this](int value) {
        choose([&](FrontierChoice& choice) {
            choice.ownSetting = false;
            choice.position = double(value) / sliderSteps;
        });
    });
    connect(table_, &ResultTableView::rowChosen, this,
            [this](int row) { selectRule(document_, table_->table().rows[row].front()); });
    connect(setting_, &TwoWaySwitch::switched, this, [this](bool atBest) {
        choose([&](FrontierChoice& choice) { choice.ownSetting = !atBest; });
    });
    for (const QCheckBox* box : {fresh_, allTrajectories_})
        connect(box, &QCheckBox::toggled, this, [this] {
            choose([&](FrontierChoice& choice) {
                choice.showsFreshReplicates = fresh_->isChecked();
                choice.showsAllTrajectories = allTrajectories_->isChecked();
            });
        });
    // A new weight in the objective takes the marker back from the slider.
    connect(&document_, &Document::changed, this, [this] {
        const double weight = document_.scenario().as<Scenario>().objective.biomassWeight;
        if (std::exchange(scenarioWeight_, weight) != weight)
            choose([](FrontierChoice& choice) { choice.position.reset(); });
    });
}

const FrontierResult* FrontierPage::result() const {
    return dynamic_cast<const FrontierResult*>(runner_.result().get());
}

void FrontierPage::choose(const std::function<void(FrontierChoice&)>& change) {
    FrontierChoice choice = session_.choice();
    change(choice);
    session_.setChoice(choice);
    // The frontiers are cached, so this computes only the table and the trajectories.
    runner_.invalidate();
    showResult();
}

void FrontierPage::showResult() {
    const bool hasResult = result() != nullptr;
    slider_->setEnabled(hasResult);
    table_->setVisible(hasResult);
    const FrontierChoice choice = session_.choice();
    setting_->setSecond(!choice.ownSetting);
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
    table_->setTable(std::move(shown.tables.front()));
    const Marks marks = result()->view().marksFor(choice);
    weight_->setText("β = " + formatFixed(marks.biomassWeight, 2));
    if (const auto point = marks.points[marks.policy]; point && !slider_->isSliderDown()) {
        const QSignalBlocker quietly(slider_);
        slider_->setValue(qRound(
            sliderSteps *
            choice.position.value_or(result()->view().frontiers[marks.policy].positionOf(*point))));
    }
}

void FrontierPage::showTrajectories() {
    const bool showsAll =
        pendingTrajectories_.panels.size() > std::size_t(pendingTrajectories_.columns);
    const int forWrappedWords = width() < leastPageWidth ? 50 : 0;
    trajectories_->setFixedHeight((showsAll ? allTrajectoriesHeight : mainTrajectoriesHeight) +
                                  forWrappedWords);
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
    answers_->setFreshness(freshness);
    notes_->setFreshness(freshness);
    weight_->setEnabled(frontierHolds || freshness != Freshness::OutOfDate);
}

} // namespace pesca::tradeoff
