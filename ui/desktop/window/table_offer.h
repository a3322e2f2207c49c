#pragma once

#include "core/io/tables/stored_table.h"

#include <memory>

class QWidget;

namespace pesca {

class Document;

/// The first rows of a long table, which are enough to tell what it holds.
TableSource startOf(const TableSource& source);

/// Offers what can be done with a table. Returns the new document, if that was the choice.
std::unique_ptr<Document> offerUsesOf(QWidget* parent, Document& document,
                                      const ChosenTable& table);

} // namespace pesca
