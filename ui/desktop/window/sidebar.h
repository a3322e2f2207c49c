#pragma once

#include "ui/desktop/pages/pages.h"

#include <QTabWidget>

class QLineEdit;

namespace pesca {

class ScenarioEditor;

/// The scenario's parameters: the kind's own pages, then Model, and Data if it has a stock's table.
class Sidebar : public QTabWidget {
public:
    /// Without a list of the groups to unfold, they start as declared.
    Sidebar(Document& document, StudyRunner& first, const std::optional<QStringList>& unfolded);

    /// Raises the page of this field or group, and unfolds or selects what holds it.
    void reveal(const QString& path);
    void startSearch();
    QStringList unfoldedGroups() const;
    /// The width that shows every column of the table in view; 0 if there is none.
    int widthForTable() const;

private:
    Document& document_;
    std::vector<SidePage> ownPages_;
    QLineEdit* search_;
    ScenarioEditor* model_;
    ScenarioEditor* data_ = nullptr;
};

} // namespace pesca
