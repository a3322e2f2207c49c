#pragma once

#include "core/fields/field_edits.h"
#include "core/tradeoff/scenario.h"
#include "tests/support/window_driver.h"

#include <QApplication>
#include <QMenu>
#include <QPushButton>
#include <QTest>

namespace pesca::test {

class TradeoffWindow : public testing::Test, public WindowDriver {
protected:
    Document& document() const { return window.document(); }
    StudyRunner& runner() const { return window.workspace().currentRunner(); }
    const tradeoff::Scenario& scenario() const {
        return document().scenario().as<tradeoff::Scenario>();
    }
    const Chart& chart(const QString& id) const { return find<ChartView>(id).chart(); }
    /// A card of the tab in view, in stored units.
    double figure(int index) const {
        return std::get<double>(runner().presentation().answers.at(0).figures.at(index).value);
    }

    void set(const QString& path, const FieldValue& value) const {
        document().edit(withField(document().scenario(), path, value), path);
    }
    /// With nothing to undo.
    void start(const tradeoff::Scenario& scenario) {
        window.setDocument(std::make_unique<Document>(scenario));
    }
    void startFitted() {
        auto fitted = example<tradeoff::Scenario>("anchoveta-ajustada.pesca");
        fitted.simulation.replicates = 100;
        start(fitted);
    }

    void pressInList(const QString& list, const char* button) const {
        find<QWidget>(list + ":list").findChild<QPushButton*>(button)->click();
    }
    /// Presses Add, and takes the first offer that has this text.
    void addFromTemplate(const QString& list, const QString& text) const {
        pressInList(list, "add");
        auto& menu = find<QMenu>("templates");
        const QList<QAction*> offers = menu.actions();
        const auto offer = std::ranges::find_if(
            offers, [&](const QAction* one) { return one->text().contains(text); });
        ASSERT_NE(offer, offers.end()) << text.toStdString();
        menu.hide();
        (*offer)->trigger();
        delete &menu;
    }

    /// Presses at the first point, moves through the others, and lets go.
    void drag(const ChartView& view, const std::vector<Point>& path) const {
        const auto at = [&](Point point) { return view.positionOf(0, point); };
        QTest::mousePress(view.canvas(), Qt::LeftButton, {}, at(path.front()));
        for (const Point point : std::span(path).subspan(1)) {
            waitForResults();
            QMouseEvent move(QEvent::MouseMove, at(point), at(point), Qt::NoButton, Qt::LeftButton,
                             {});
            QApplication::sendEvent(view.canvas(), &move);
        }
        QTest::mouseRelease(view.canvas(), Qt::LeftButton, {}, at(path.back()));
        waitForResults();
    }
};

} // namespace pesca::test
