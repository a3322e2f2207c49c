#include "ui/desktop/pages/tradeoff/pages.h"

#include "ui/desktop/document/document.h"
#include "ui/desktop/studies/study_status.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/desktop/widgets/room.h"
#include "ui/desktop/widgets/wheel_guard.h"
#include "ui/results/tradeoff/frontier_study.h"

#include <QMenu>
#include <QSlider>

namespace pesca::tradeoff {
namespace {

// Under this the page scrolls.
constexpr QSize leastFrontier(330, 290);

class FrontierPage : public QWidget {
public:
    FrontierPage(Document& document, StudyRunner& runner)
        : document_(document), runner_(runner), session_(sessionOf(runner)) {
        QHBoxLayout* charts = abreast({{createChartColumn(), 1}, createSideColumn()}, 4);
        whenRoomChanges(this, leastPageWidth, [charts](bool isNarrow) {
            charts->setDirection(isNarrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
        });
        columnIn(this, {studyStatus(runner, this), summary_, {charts, 1}}, 3)
            ->setContentsMargins(6, 3, 6, 0);
        refreshOn(&runner, {&StudyRunner::resultChanged}, this, [this] { showResult(); });
        refreshOn(&runner, {&StudyRunner::stateChanged}, this, [this] { showFreshness(); });
    }

private:
    QLayout* createChartColumn() {
        frontier_->setMinimumSize(leastFrontier);
        connect(frontier_, &ChartView::tracked, this, &FrontierPage::moveRule);
        connect(frontier_, &ChartView::dragEnded, &document_, &Document::endMerging);
        slider_->setObjectName("tradeoffSlider");
        slider_->setAccessibleName(Tr::tr("From profit to biomass"));
        slider_->setToolTip(
            plainToolTip(Tr::tr("Moves the selected rule along its line, as a click or "
                                "a drag on the line does. It can be undone.")));
        slider_->setPageStep(3);
        ignoreWheelUntilFocused(slider_);
        connect(slider_, &QSlider::valueChanged, this,
                [this](int point) { moveRule(document_.rule(), point); });
        // A rule that lies beyond an end of its line already has the handle there.
        connect(slider_, &QSlider::actionTriggered, this, [this] {
            if (slider_->sliderPosition() == slider_->value())
                moveRule(document_.rule(), slider_->value());
        });
        connect(slider_, &QSlider::sliderReleased, &document_, &Document::endMerging);
        axis_->setToolTip(axis_->accessibleName());
        axis_->setMinimumContentsLength(24);
        connect(axis_, &QComboBox::currentIndexChanged, this, [this] {
            changeView([this](ViewChoice& view) { view.axis = axis_->currentData().toString(); });
        });
        QHBoxLayout* row = abreast(
            {new QLabel(Tr::tr("More profit")), {slider_, 1}, new QLabel(Tr::tr("More biomass"))},
            6);
        row->addSpacing(10);
        row->addWidget(axis_);
        return stacked({{frontier_, 1}, row}, 1);
    }

    QLayout* createSideColumn() {
        auto* switches = new QPushButton(Tr::tr("Show"));
        auto* menu = new QMenu(switches);
        switches->setMenu(menu);
        addSwitch(menu, "showBand", Tr::tr("The uncertainty of the fit"), &ViewChoice::withBand);
        addSwitch(menu, "showCurves", Tr::tr("Each recruitment curve"), &ViewChoice::withCurves);
        addSwitch(menu, "showShading", Tr::tr("Where the risk is too high"),
                  &ViewChoice::showsShading);
        addSwitch(menu, "showFresh", Tr::tr("The sampling error"), &ViewChoice::withFresh);
        addSwitch(menu, "allTrajectories", Tr::tr("More panels and years"),
                  &ViewChoice::withAllSeasons);
        connect(menu, &QMenu::aboutToShow, this, [this, menu] {
            for (QAction* ofFit : menu->actions().first(2))
                ofFit->setEnabled(document_.scenario().as<Scenario>().uncertainty.exists());
        });
        return stacked({{trajectories_, 1}, {switches, 0, Qt::AlignRight}}, 1);
    }

    void addSwitch(QMenu* menu, const char* name, const QString& text, bool ViewChoice::*option) {
        QAction* action = menu->addAction(text);
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(session_->view().*option);
        connect(action, &QAction::toggled, this, [this, option](bool isOn) {
            changeView([&](ViewChoice& view) { view.*option = isOn; });
        });
    }

    const FrontierResult* result() const {
        return dynamic_cast<const FrontierResult*>(runner_.result().get());
    }

    /// Null unless the frontiers on screen are those of the scenario's rules.
    const FrontierPicture* currentPicture() const {
        if (result() == nullptr || result()->picture().isSketch ||
            result()->picture().environment != document_.environment())
            return nullptr;
        // A drag is a step or two ahead of the picture.
        Scenario drawn = result()->picture().scenario;
        const auto& scenario = document_.scenario().as<Scenario>();
        const auto typeOf = [](const Policy& policy) { return policy.rule.index(); };
        if (!std::ranges::equal(drawn.policies, scenario.policies, {}, typeOf, typeOf))
            return nullptr;
        drawn.policies[document_.rule()].rule = scenario.policies[document_.rule()].rule;
        return drawn == scenario ? &result()->picture() : nullptr;
    }

    void changeView(const std::function<void(ViewChoice&)>& change) {
        ViewChoice view = session_->view();
        const int revision = session_->revision();
        change(view);
        session_->setView(view);
        if (session_->revision() != revision)
            runner_.invalidate();
        showResult();
    }

    void moveRule(int policy, int point) {
        const FrontierPicture* picture = currentPicture();
        if (picture == nullptr || point >= std::ssize(picture->frontiers[policy].points))
            return;
        Scenario edited = document_.scenario().as<Scenario>();
        edited.policies[policy].rule = roundedRule(picture->settingAt(policy, point));
        document_.setRule(policy);
        tryOrTell(this, [&] {
            document_.edit(edited, Tr::tr("Move the rule along its frontier"),
                           QString("frontier.%1").arg(policy));
        });
    }

    void showResult() {
        Presentation shown = result() != nullptr ? runner_.decorated(result()->presentOnPage())
                                                 : Presentation{.charts = {{}, {}}};
        summary_->setPresentation(shown);
        frontier_->setChart(std::move(shown.charts[0]));
        pendingTrajectories_ = std::move(shown.charts[1]);
        trajectoriesDelay_.startUnlessActive();
        if (result() != nullptr)
            showControls(result()->picture());
    }

    void showControls(const FrontierPicture& picture) {
        const QSignalBlocker quietAxis(axis_);
        const QSignalBlocker quietSlider(slider_);
        axis_->clear();
        for (const Indicator& axis :
             frontierAxes(picture.scenario, picture.unfished.unfishedShare.count > 0))
            axis_->addItem(axis.column.label, axis.id());
        axis_->setCurrentIndex(axis_->findData(picture.axis));
        if (const Frontier& frontier = picture.frontiers[picture.policy];
            !slider_->isSliderDown() && runner_.isUpToDate()) {
            slider_->setMaximum(std::max(0, int(frontier.points.size()) - 1));
            slider_->setValue(frontier.points.empty()
                                  ? 0
                                  : int(frontier.nearestTo(picture.own.outcome.biomassT())));
        }
    }

    // One above the other, or two abreast where there are many.
    void showTrajectories() {
        constexpr int columnWidth = 262;
        constexpr int leastRowHeight = 105;
        Chart chart = std::move(pendingTrajectories_);
        const bool showsAll = chart.panels.size() > 3;
        if (!showsAll && !chart.panels.empty()) {
            chart.panels.pop_back(); // the profit follows the catch
            chart.panels.front().x.label.clear();
            chart.panels.back().x.label.clear();
        }
        // The column is too narrow for the rule's name in large type.
        if (!chart.panels.empty())
            chart.caption.prepend(std::exchange(chart.title, Tr::tr("Over time")) + ". ");
        chart.columns = showsAll ? 2 : 1;
        trajectories_->setMinimumSize(chart.columns * columnWidth,
                                      leastRowHeight * (showsAll ? 5 : 3));
        trajectories_->setChart(std::move(chart));
    }

    void showFreshness() {
        const Freshness freshness = runner_.freshness();
        frontier_->setFreshness(freshness);
        trajectories_->setFreshness(freshness);
        summary_->setFreshness(freshness);
        slider_->setEnabled(result() != nullptr);
    }

    Document& document_;
    StudyRunner& runner_;
    SessionPointer session_;
    ChartView* frontier_ = new ChartView;
    ChartView* trajectories_ = new ChartView;
    QSlider* slider_ = new QSlider(Qt::Horizontal);
    QComboBox* axis_ = choiceBox("frontierAxis", Tr::tr("What is set against profit"));
    SummaryView* summary_ = new SummaryView(3);
    Chart pendingTrajectories_;
    /// They are drawn in a later turn of the event loop, so that the figures come first.
    Delay trajectoriesDelay_{2, [this] { showTrajectories(); }};
};

} // namespace

QWidget* createFrontierPage(Document& document, StudyRunner& runner) {
    return scrolling(new FrontierPage(document, runner));
}

} // namespace pesca::tradeoff
