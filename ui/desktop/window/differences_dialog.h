#pragma once

#include "ui/results/comparison/effects.h"

#include <QDialog>

class QLabel;

namespace pesca {

class Document;
class ResultTableView;

/// Lists the differences from the baseline with their effects, and takes the selected one. It
/// leaves the window in use.
class DifferencesDialog : public QDialog {
public:
    DifferencesDialog(Document& document, QWidget* parent);

    void setComparison(Comparison comparison);

private:
    const WeighedDifference* selected() const;
    void showSelected();
    void takeSelected();

    Document& document_;
    Comparison comparison_;
    /// Empty until the user picks a row.
    QString selectedId_;
    ResultTableView* list_;
    ResultTableView* values_;
    QWidget* valuesArea_;
    QLabel* status_;
    QPushButton* take_;
};

} // namespace pesca
