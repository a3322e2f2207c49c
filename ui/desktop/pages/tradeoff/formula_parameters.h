#pragma once

#include <QWidget>

namespace pesca {
class Document;
}

namespace pesca::tradeoff {

/// The parameters of the selected rule, while that is a formula: each with its value, its lock, and
/// a slider between its two bounds.
class FormulaParameters : public QWidget {
public:
    explicit FormulaParameters(Document& document);

    void refresh();

private:
    class Row;

    Document& document_;
    std::vector<Row*> rows_;
};

} // namespace pesca::tradeoff
