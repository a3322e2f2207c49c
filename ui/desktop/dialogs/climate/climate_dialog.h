#pragma once

#include "core/import/climate/index_reader.h"
#include "core/io/tables/stored_table.h"
#include "core/tradeoff/climate_environment.h"
#include "ui/desktop/views/summary_view.h"
#include "ui/desktop/widgets/dialogs.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace pesca {

class ChartView;
class Document;
class TablePreview;

/// Previews a climate index, and applies it to a tradeoff scenario as an environment.
class ClimateDialog : public QDialog {
public:
    /// It opens on the table given, or else as it was left.
    ClimateDialog(Document& document, QWidget* parent, std::optional<ChosenTable> table = {});

    void accept() override;
    void done(int result) override;

private:
    void addOption(QFormLayout* form, const QString& label, QWidget* input, const char* name,
                   const QString& help);
    QComboBox* createTableChoice();
    QFormLayout* createReadingOptions();
    QFormLayout* createMappingOptions();
    ClimateOptions options() const;
    ClimateMapping mapping() const;
    void showIndex();
    void resetReadingOptions();

    Document& document_;
    DialogChoices choices_;
    std::optional<ClimateIndex> index_;
    /// Of the table that was applied.
    QString keptLabel_;
    TablePreview* preview_;
    QComboBox* values_;
    QLineEdit* baseline_;
    QLineEdit* years_;
    QCheckBox* reversed_;
    QCheckBox* replacesIcen_;
    bool isKnownReversed_ = false;
    QComboBox* use_;
    QSpinBox* blockSeasons_;
    QLineEdit* cv_;
    QLineEdit* name_;
    ChartView* chart_;
    AnswersView* answers_;
    NotesView* notes_;
    QPushButton* apply_ = nullptr;
};

} // namespace pesca
