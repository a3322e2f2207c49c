#pragma once

#include "ui/desktop/document/document.h"
#include "ui/results/presentation/study.h"

namespace pesca {

/// Offers the analyses as questions. Null if the user cancels.
std::unique_ptr<Document> askForNewDocument(QWidget* parent);

/// Asks what a scenario of the user's own stock is made from. A table at hand is entered as soon as
/// it can be. Null if the user cancels.
std::unique_ptr<Document> askForOwnDocument(QWidget* parent, const Analysis& analysis,
                                            const Document::TableEntry& enterTable = {});

} // namespace pesca
