#pragma once

#include "core/fields/any_scenario.h"
#include "ui/desktop/import/import_dialog.h"

class QComboBox;
class QDialog;

namespace pesca {

class Document;

/// A table as the scenario would keep it, and as one use reads it.
struct ImportedTable {
    StoredTable stored;
    DataTable table;
};

/// Previews a table. Empty if the user cancels.
std::optional<ImportedTable> importToKeep(QWidget* parent, const QString& title,
                                          const TablePreview::Examine& examine, ChosenTable chosen);

/// These three work off the GUI thread, and throw Cancelled.
StoredTable storedFrom(QWidget* parent, const PreviewedTable& previewed);
ChosenTable openKept(QWidget* parent, const StoredTable& stored);
/// It may have questions open.
DataTable examineKept(QWidget* parent, const StoredTable& stored,
                      const TablePreview::Examine& examine);

/// Throws InputError if none has this label.
const StoredTable& keptTable(const About& about, const QString& label);

/// The scenario's tables while a dialog is open. One that is imported there reaches the scenario
/// only if the dialog is accepted while it is chosen.
class DraftTables : public QObject {
    Q_OBJECT

public:
    DraftTables(Document& document, QDialog* dialog);

    const About& about() const { return about_; }
    /// Returns its label. Throws InputError past the limit on lists.
    QString add(StoredTable table);
    /// A box whose current data is the label of a table in use.
    void watch(const QComboBox* choice) { choices_.push_back(choice); }

signals:
    void changed();

private:
    void keepChosen();

    Document& document_;
    AnyScenario before_;
    About about_;
    std::vector<const QComboBox*> choices_;
};

/// examineClimateTable, without the choices that were made for other uses.
DataTable examineAsClimate(const TableSource& source, const TableOptions& options);

} // namespace pesca
