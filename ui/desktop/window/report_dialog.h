#pragma once

#include "ui/results/examples.h"
#include "ui/results/presentation/language.h"
#include "ui/results/report/report.h"

#include <QDialog>

class QComboBox;
class QTreeWidget;
class QTreeWidgetItem;

namespace pesca {

class Workspace;

/// Chooses the format, language, sections, charts and tables of a report, or of an export of all
/// charts, and writes it. It stays open if that fails or is cancelled.
class ReportDialog : public QDialog {
public:
    enum class Product { Report, Charts };

    ReportDialog(const Workspace& workspace, Product product, QWidget* parent);

    void accept() override;
    /// The file or folder that was written.
    const QString& target() const { return target_; }

private:
    void addSection(const ReportedStudy& reported, bool chosen);
    void listParts(QTreeWidgetItem* section);
    ReportOrder chosenOrder() const;
    QString askTarget();
    bool mayReplaceCharts(const Report& report, Language windowLanguage);
    void write(ReportOrder order);

    ReportOrder order_;
    Product product_;
    QString studyInView_;
    ExampleTexts exampleTexts_;
    QString suggestedName_;
    QString target_;
    QComboBox* format_;
    QComboBox* language_;
    QTreeWidget* parts_;
};

} // namespace pesca
