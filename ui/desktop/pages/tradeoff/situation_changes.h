#pragma once

#include "core/tradeoff/variable_parameters.h"

#include <QWidget>

namespace pesca {
class Document;
} // namespace pesca

namespace pesca::tradeoff {

/// What one situation changes: a row for each change, with a parameter, a way and a number.
class SituationChanges : public QWidget {
public:
    explicit SituationChanges(Document& document);

    /// Nothing is shown for an index of -1.
    void showSituation(int index);

private:
    const Scenario& scenario() const;
    QWidget* createRow(int row, const QString& change);
    /// An empty change removes the row, and a row past the last adds one.
    void setChange(int row, const QString& change);

    Document& document_;
    int situation_ = -1;
    QStringList shown_;
    std::vector<VariableParameter> parameters_;
    QWidget* rows_;
};

} // namespace pesca::tradeoff
