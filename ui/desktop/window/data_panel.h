#pragma once

#include "core/io/tables/stored_table.h"

#include <QWidget>

class QListWidget;

namespace pesca {

class Document;

/// Lists the tables that the scenario keeps, with the fits that can read them.
class DataPanel : public QWidget {
    Q_OBJECT

public:
    explicit DataPanel(Document& document);

signals:
    void tableOffered(const pesca::ChosenTable& table);

private:
    void listTables();

    Document& document_;
    QListWidget* list_;
    std::vector<QWidget*> needTable_;
};

} // namespace pesca
