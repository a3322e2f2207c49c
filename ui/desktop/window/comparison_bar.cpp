#include "ui/desktop/window/comparison_bar.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/window/differences_dialog.h"
#include "ui/desktop/window/document_files.h"
#include "ui/desktop/window/input_questions.h"
#include "ui/results/comparison/comparison_tables.h"

#include <QCheckBox>

namespace pesca {
namespace {

QString summaryOf(const Comparison& comparison, const Document& document,
                  const Baseline& baseline) {
    const bool isPinned = baseline.fileName.isEmpty();
    const QString pattern = isPinned ? "%1: %3 → %2" : Tr::tr("%1: %2 here, and %3 there");
    QStringList parts;
    const QString inView = document.environmentNames().value(document.environment());
    if (const QString beside =
            environmentNames(baseline.scenario)
                .value(baseline.environmentBeside(document.scenario(), document.environment()));
        beside != inView)
        parts << pattern.arg(Tr::tr("Environment in view"), inView, beside);
    const std::size_t count = comparison.differences.size();
    if (count > 1 && comparison.differences.front().weight == 0) {
        parts << Tr::tr("%1 differences").arg(count);
    } else if (count > 0) {
        const Difference& first = comparison.differences.front();
        const auto [own, other] = differenceSides(first);
        const QString text = pattern.arg(differenceName(first), own, other);
        parts
            << (count == 1
                    ? text
                    : Tr::tr("%1 differences. The largest: %2").arg(QString::number(count), text));
    }
    if (parts.isEmpty())
        return isPinned ? Tr::tr("Nothing differs yet: change a parameter to see both results.")
                        : Tr::tr("No parameter differs.");
    return parts.join("; ").simplified();
}

} // namespace

ComparisonBar::ComparisonBar(Document& document)
    : NoticeBar("comparison", Tone::Information), document_(document),
      allRules_(new QCheckBox(Tr::tr("All rules"))), dialog_(new DifferencesDialog(document, this)),
      task_(document.activity()) {
    allRules_->setObjectName("compareAllRules");
    allRules_->setToolTip(Tr::tr("Draws every rule pale, and not only the selected one."));
    layout()->addWidget(allRules_);
    allRules_->setHidden(document.viewed().rule.isEmpty());
    addButton("showDifferences", Tr::tr("Differences…"), [this] { showDifferences(); });
    addButton("endComparison", Tr::tr("Stop comparing"), [this] { document_.setBaseline({}); });
    connect(allRules_, &QCheckBox::clicked, this, [this](bool isOn) {
        if (auto baseline = document_.baseline()) {
            baseline->showsAllRules = isOn;
            document_.setBaseline(baseline);
        }
    });
    for (const auto signal : {&Document::changed, &Document::environmentChanged,
                              &Document::ruleChanged, &Document::baselineChanged})
        connect(&document, signal, this, &ComparisonBar::refresh);
    QTimer::singleShot(0, this, &ComparisonBar::refresh); // once it has a parent to show in
}

void ComparisonBar::refresh() {
    task_.cancel();
    pause_.stop();
    const auto& baseline = document_.baseline();
    listed_ = baseline ? listDifferences(document_.scenario(), *baseline) : Comparison();
    if (dialog_->isVisible())
        weigh();
    else if (listed_.differences.size() > 1)
        pause_.start();
    showComparison(listed_);
}

void ComparisonBar::weigh() {
    const auto& baseline = document_.baseline();
    // The end of a fit is a change, which brings us back.
    if (!baseline || document_.refit())
        return;
    task_.start([this, listed = listed_, own = document_.viewed(),
                 other = *baseline](const Job& job, const BackgroundTask::Deliver& deliver) {
        const auto show = [this](const Comparison& comparison) {
            return [this, comparison] { showComparison(comparison); };
        };
        return show(weighDifferences(listed, own, other, job,
                                     [&](const Comparison& soFar) { deliver(show(soFar)); }));
    });
}

void ComparisonBar::showComparison(const Comparison& comparison) {
    const auto& baseline = document_.baseline();
    if (dialog_->isVisible())
        dialog_->setComparison(comparison);
    allRules_->setChecked(baseline && baseline->showsAllRules);
    showText(baseline ? Tr::tr("Pale lines: %1. %2")
                            .arg(baseline->label(), summaryOf(comparison, document_, *baseline))
                      : QString());
}

void ComparisonBar::showDifferences() {
    dialog_->show();
    dialog_->activateWindow();
    refresh();
}

void pinResult(Document& document) {
    document.setBaseline(Baseline{document.scenario(), {}, document.environment()});
}

void ComparisonBar::compareWithFile() {
    QWidget* parent = window();
    const QString path = askPathToOpen(parent, {scenarioFileType()});
    if (path.isEmpty())
        return;
    tryOrTell(parent, [&] {
        Baseline baseline = computeWithProgress(parent, Tr::tr("Opening…"), [&](const Job&) {
            return loadBaseline(path, document_.scenario());
        });
        const QString slips = describeSlips(baseline.scenario.unitSlips(), baseline.scenario);
        if (slips.isEmpty() ||
            confirms(parent, slips + "\n\n" + Tr::tr("Compare with that file all the same?"),
                     QMessageBox::Yes | QMessageBox::Cancel, QMessageBox::Warning)) {
            document_.setBaseline(std::move(baseline));
            showDifferences();
        }
    });
}

} // namespace pesca
