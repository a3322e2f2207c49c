#pragma once

#include "core/io/tables/table_source.h"
#include "ui/results/presentation/study.h"

#include <memory>

class QWidget;

namespace pesca {

class Document;

/// Offers the analyses as questions, in a dialog named "newDialog" with the buttons KIND:example
/// and KIND:own. Null if the user cancels.
std::unique_ptr<Document> askForNewDocument(QWidget* parent);

/// Asks what a scenario of the user's own stock must not inherit, in a dialog named "ownDialog".
/// A table at hand is imported first. Null if the user cancels.
std::unique_ptr<Document> askForOwnDocument(QWidget* parent, const Analysis& analysis,
                                            std::optional<TableSource> table = {});

} // namespace pesca
