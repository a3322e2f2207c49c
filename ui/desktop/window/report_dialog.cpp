#include "ui/desktop/window/report_dialog.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/views/chart_export_dialog.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/window/document_files.h"
#include "ui/desktop/window/input_questions.h"
#include "ui/desktop/window/workspace.h"
#include "ui/render/reports/report_files.h"

#include <QComboBox>
#include <QDir>
#include <QFileInfo>
#include <QFormLayout>
#include <QScopeGuard>
#include <QSettings>
#include <QTreeWidget>

namespace pesca {
namespace {

constexpr int partIdRole = Qt::UserRole;
constexpr int isChartRole = Qt::UserRole + 1;

// Results that are on screen are not computed again.
ReportOrder orderFor(const Workspace& workspace) {
    const Document& document = workspace.document();
    ReportOrder order{.scenario = document.scenario(),
                      .environment = document.environment(),
                      .baseline = document.baseline(),
                      .rule = document.viewed().rule};
    if (!document.isModified())
        order.fileName = QFileInfo(document.path()).fileName();
    for (const auto& runner : workspace.runners())
        order.studies.push_back(
            runner->isUpToDate()
                ? ReportedStudy{runner->study(), runner->result(), runner->baselineResult()}
                : ReportedStudy{runner->study()});
    return order;
}

[[nodiscard]] auto useLanguageFor(Language language) {
    const Language before = currentLanguage();
    if (language != before)
        setLanguage(language);
    return qScopeGuard([before] {
        if (currentLanguage() != before)
            setLanguage(before);
    });
}

} // namespace

ReportDialog::ReportDialog(const Workspace& workspace, Product product, QWidget* parent)
    : QDialog(parent), order_(orderFor(workspace)), product_(product),
      studyInView_(workspace.currentRunner().study().id),
      exampleTexts_(workspace.document().exampleTexts()),
      suggestedName_(suggestedFileName(workspace.document())), format_(new QComboBox),
      language_(new QComboBox), parts_(new QTreeWidget) {
    const bool isReport = product == Product::Report;
    setWindowTitle(isReport ? Tr::tr("Report") : Tr::tr("Export all charts"));
    format_->setObjectName("format");
    if (isReport) {
        format_->addItem(Tr::tr("PDF document"), "pdf");
        format_->addItem(Tr::tr("Word document, to edit further"), "docx");
        format_->addItem(Tr::tr("Excel workbook, with the data behind each chart"), "xlsx");
        format_->setCurrentIndex(std::max(0, format_->findData(QSettings().value("reportFormat"))));
    } else {
        addChartFormats(*format_);
    }
    language_->setObjectName("language");
    language_->addItems({"Español", "English"});
    language_->setCurrentIndex(int(currentLanguage()));
    parts_->setObjectName("parts");
    parts_->setHeaderHidden(true);
    for (const ReportedStudy& reported : order_.studies)
        addSection(reported, isReport ? reported.study.id == studyInView_
                                      : !reported.study.onRequest || reported.result);
    connect(parts_, &QTreeWidget::itemExpanded, this, &ReportDialog::listParts);

    auto* form = new QFormLayout(this);
    form->addRow(Tr::tr("&Format:"), format_);
    form->addRow(Tr::tr("&Language:"), language_);
    form->addRow(plainLabel(
        isReport ? Tr::tr("Tick the sections to include, and open one to choose its charts and "
                          "tables. Every parameter is always included.")
                 : Tr::tr("Tick the sections to include, and open one to choose its charts.")));
    form->addRow(parts_);
    form->addRow(acceptOrCancelButtons(this, Tr::tr("Export…")));
    resizeWithinScreen(this, {600, 500});
}

void ReportDialog::addSection(const ReportedStudy& reported, bool chosen) {
    const bool slow = reported.study.onRequest && !reported.result;
    auto* section =
        new QTreeWidgetItem(parts_, {slow ? Tr::tr("%1 (takes longer)").arg(reported.study.title)
                                          : reported.study.title});
    section->setCheckState(0, chosen ? Qt::Checked : Qt::Unchecked);
    section->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    if (chosen && reported.result) {
        listParts(section);
        section->setExpanded(true);
    }
}

// A study's charts and tables are known only from its result, so opening a section computes it.
void ReportDialog::listParts(QTreeWidgetItem* section) {
    if (section->childCount() > 0)
        return;
    ReportedStudy& reported = order_.studies[parts_->indexOfTopLevelItem(section)];
    const auto compute = [&](const Job& job) {
        reported.result = reported.study.run({order_.scenario, job, order_.environment});
    };
    if (!reported.result &&
        !tryOrTell(this, [&] { runWithProgress(this, Tr::tr("Computing…"), compute); })) {
        section->setExpanded(false);
        return;
    }
    section->setText(0, reported.study.title);
    section->setCheckState(0, Qt::Checked);
    const auto addPart = [&](const QString& text, const QString& id, bool isChart) {
        auto* part = new QTreeWidgetItem(section, {text});
        part->setCheckState(0, Qt::Checked);
        part->setData(0, partIdRole, id);
        part->setData(0, isChartRole, isChart);
    };
    const Presentation presentation = reported.result->present();
    for (const Chart& chart : presentation.charts)
        addPart(Tr::tr("Chart: %1").arg(chart.title), chart.id, true);
    for (const ResultTable& table : presentation.tables) {
        if (product_ == Product::Report)
            addPart(Tr::tr("Table: %1").arg(table.title), table.id, false);
    }
    section->setFlags(section->flags() | Qt::ItemIsAutoTristate);
}

ReportOrder ReportDialog::chosenOrder() const {
    ReportOrder chosen = order_;
    chosen.studies.clear();
    for (int index = 0; index < parts_->topLevelItemCount(); ++index) {
        const QTreeWidgetItem* section = parts_->topLevelItem(index);
        if (section->checkState(0) == Qt::Unchecked)
            continue;
        ReportedStudy& reported = chosen.studies.emplace_back(order_.studies[index]);
        for (int child = 0; child < section->childCount(); ++child) {
            const QTreeWidgetItem* part = section->child(child);
            auto& omitted = part->data(0, isChartRole).toBool() ? reported.omittedCharts
                                                                : reported.omittedTables;
            if (part->checkState(0) == Qt::Unchecked)
                omitted.insert(part->data(0, partIdRole).toString());
        }
    }
    // The first page is that of the tab in view.
    std::stable_partition(
        chosen.studies.begin(), chosen.studies.end(), [&](const ReportedStudy& reported) {
            return product_ == Product::Report && reported.study.id == studyInView_;
        });
    return chosen;
}

QString ReportDialog::askTarget() {
    if (product_ == Product::Charts)
        return askFolder(this, Tr::tr("Folder for the charts"));
    const QString extension = format_->currentData().toString();
    QSettings().setValue("reportFormat", extension);
    return askPathToSave(this, suggestedName_, {{extension.toUpper(), {extension}}});
}

void ReportDialog::accept() {
    ReportOrder order = chosenOrder();
    if (order.studies.empty() && product_ == Product::Charts) {
        PlainMessageBox(this, QMessageBox::Information, Tr::tr("Tick at least one section."))
            .exec();
        return;
    }
    target_ = askTarget();
    if (!target_.isEmpty() && tryOrTell(this, [&] { write(std::move(order)); }))
        QDialog::accept();
}

bool ReportDialog::mayReplaceCharts(const Report& report, Language windowLanguage) {
    const auto restore = useLanguageFor(windowLanguage);
    const auto taken =
        std::ranges::count_if(chartPaths(report, target_, format_->currentData().toString()),
                              qOverload<const QString&>(&QFileInfo::exists));
    return taken == 0 ||
           confirms(this,
                    Tr::tr("The folder already has %1 of these charts. Replace them?").arg(taken),
                    QMessageBox::Yes | QMessageBox::No);
}

void ReportDialog::write(ReportOrder order) {
    const Language windowLanguage = currentLanguage();
    const QString waitText = Tr::tr("Computing…");
    // From here on, since the reason why a study fails is part of the report.
    const auto restore = useLanguageFor(Language(language_->currentIndex()));
    if (const AnyScenario translated = exampleTexts_.in(currentLanguage(), order.scenario);
        translated != order.scenario) {
        order.scenario = translated;
        if (order.baseline)
            order.baseline->scenario =
                exampleTexts_.in(currentLanguage(), order.baseline->scenario);
        for (ReportedStudy& reported : order.studies)
            reported.result = reported.baselineResult = nullptr;
    }
    const std::vector<Study> studies = analysisOf(order.scenario).studies;
    for (ReportedStudy& reported : order.studies)
        reported.study.title = std::ranges::find(studies, reported.study.id, &Study::id)->title;
    runWithProgress(this, waitText, [&](const Job& job) { computeMissingResults(order, job); });
    Report report = composeReport(order);
    for (ReportSection& section : report.sections)
        section.presentation.notes << describeSlips(order.scenario.unitSlips(), order.scenario);
    if (product_ == Product::Charts && !mayReplaceCharts(report, windowLanguage))
        throw Cancelled();

    const QString extension = format_->currentData().toString();
    const QFileInfo file(target_);
    const bool isReport = product_ == Product::Report;
    Notes warnings;
    const auto save = [&](const QDir& scratch, const Job& job) {
        if (isReport)
            writeReport(report, scratch.filePath(file.fileName()), job);
        else
            warnings = writeCharts(report, scratch.path(), extension, job);
    };
    writeWithProgress(this, waitText, isReport ? file.dir() : QDir(target_), save);
    if (!warnings.isEmpty())
        PlainMessageBox(this, QMessageBox::Warning, warnings.texts().join("\n\n")).exec();
}

} // namespace pesca
