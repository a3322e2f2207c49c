#pragma once

#include "ui/desktop/document/background_task.h"
#include "ui/desktop/widgets/notice_bar.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/results/comparison/effects.h"

class QCheckBox;

namespace pesca {

class DifferencesDialog;
class Document;

/// Names the baseline and the difference that matters most, while there is one. It weighs the
/// differences in the background.
class ComparisonBar : public NoticeBar {
public:
    explicit ComparisonBar(Document& document);

    /// Asks for a second scenario file, makes it the baseline, and lists the differences.
    void compareWithFile();
    void showDifferences();

private:
    void refresh();
    void weigh();
    void showComparison(const Comparison& comparison);

    Document& document_;
    /// The differences as they are now, without their effects.
    Comparison listed_;
    QCheckBox* allRules_;
    DifferencesDialog* dialog_;
    /// A slider's edits come too fast to weigh each one.
    Delay pause_{400, [this] { weigh(); }};
    BackgroundTask task_;
};

void pinResult(Document& document);

} // namespace pesca
