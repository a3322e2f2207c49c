#pragma once

#include "core/tradeoff/scenario.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace pesca {
class Document;
}

namespace pesca::tradeoff {

/// The text of the selected rule, while that is a formula. Each keystroke that leaves a sound
/// formula edits the document; any other is marked in place.
class FormulaEditor : public QWidget {
public:
    explicit FormulaEditor(Document& document);

    void refresh();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    QLayout* createMenus();
    void takeTyping();
    void showMistake(const std::optional<formula::Mistake>& mistake);
    void fitHeight();

    Document& document_;
    QPlainTextEdit* text_;
    QLabel* problem_;
    QLabel* cautions_;
    /// The policy as anything but typing last left it, so that a name that is deleted and typed
    /// again gets its setting back.
    Policy beforeTyping_;
    Policy shown_;
};

const Policy& selectedPolicy(const Document& document);
/// Throws InputError as Document::edit does.
void editSelectedPolicy(Document& document, const Policy& policy, const QString& description,
                        const QString& mergeKey = {});

} // namespace pesca::tradeoff
