#pragma once

#include "core/tradeoff/scenario.h"
#include "ui/desktop/document/background_task.h"

namespace pesca {
class Document;
} // namespace pesca

namespace pesca::tradeoff {

/// Fits the document's scenario again whenever its draws no longer match its history. The fit joins
/// the edit that called for it in one step of undo, and Cancel undoes that edit.
class Refitter : public QObject {
public:
    explicit Refitter(Document& document);

private:
    const Scenario& scenario() const;
    void follow();
    void undoCause();
    void giveUp();

    Document& document_;
    /// The last scenario whose draws matched its history.
    std::optional<Scenario> fitted_;
    /// What the last fit that was started rests on.
    std::vector<FieldValue> attempted_;
    BackgroundTask task_;
};

} // namespace pesca::tradeoff
