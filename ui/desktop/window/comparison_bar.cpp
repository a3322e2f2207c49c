#include "ui/desktop/window/comparison_bar.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/views/result_table_view.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/window/document_files.h"
#include "ui/desktop/window/input_questions.h"
#include "ui/results/comparison/differences.h"

#include <QBoxLayout>
#include <QDialog>
#include <QTimer>

namespace pesca {
namespace {

QString summaryOf(const ResultTable& differences) {
    if (differences.rows.empty())
        return Tr::tr("Nothing differs yet: change a parameter to see both results.");
    const auto cell = [&](std::size_t column) {
        const QString text = displayText(differences.columns[column], differences.rows[0][column]);
        return text.simplified().left(60);
    };
    const QString first = QString("%1: %2 → %3").arg(cell(1), cell(2), cell(3));
    const std::size_t others = differences.rows.size() - 1;
    return others == 0 ? first : first + "; " + Tr::tr("and %1 more").arg(others);
}

} // namespace

ComparisonBar::ComparisonBar(Document& document)
    : NoticeBar("comparison", Tone::Information), document_(document) {
    addButton("showDifferences", Tr::tr("Differences…"), [this] { showDifferences(); });
    addButton("endComparison", Tr::tr("Stop comparing"), [this] { document_.setBaseline({}); });
    for (const auto signal :
         {&Document::changed, &Document::environmentChanged, &Document::baselineChanged})
        connect(&document, signal, this, &ComparisonBar::refresh);
    QTimer::singleShot(0, this, &ComparisonBar::refresh); // once it has a parent to show in
}

void ComparisonBar::refresh() {
    const auto& baseline = document_.baseline();
    if (!baseline) {
        showText({});
        return;
    }
    const ResultTable differences =
        differencesTable(document_.scenario(), document_.environment(), *baseline);
    showText(Tr::tr("Pale lines: %1. %2").arg(baseline->label(), summaryOf(differences)));
}

void ComparisonBar::showDifferences() {
    const auto& baseline = document_.baseline();
    if (!baseline)
        return;
    QDialog dialog(window());
    dialog.setWindowTitle(Tr::tr("Comparison"));
    auto* table = new ResultTableView;
    table->setMostVisibleRows(20);
    table->setTable(differencesTable(document_.scenario(), document_.environment(), *baseline));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(&dialog);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->addWidget(table);
    column->addStretch();
    layout->addWidget(scrolling(page));
    layout->addWidget(buttons);
    resizeWithinScreen(&dialog, {900, 420});
    dialog.exec();
}

void pinResult(Document& document) {
    document.setBaseline(Baseline{document.scenario(), {}, document.environment()});
}

void compareWithFile(QWidget* parent, Document& document) {
    const QString path = askPathToOpen(parent, {scenarioFileType()});
    if (path.isEmpty())
        return;
    tryOrTell(parent, [&] {
        std::optional<Baseline> baseline;
        runWithProgress(parent, Tr::tr("Opening…"),
                        [&](const Job&) { baseline = loadBaseline(path, document.scenario()); });
        const std::vector<Problem> slips = baseline->scenario.unitSlips();
        if (slips.empty() || PlainMessageBox(parent, QMessageBox::Warning,
                                             describeSlips(slips, baseline->scenario) + "\n\n" +
                                                 Tr::tr("Compare with that file all the same?"),
                                             QMessageBox::Yes | QMessageBox::Cancel)
                                     .exec() == QMessageBox::Yes)
            document.setBaseline(std::move(baseline));
    });
}

} // namespace pesca
