#pragma once

#include "core/tradeoff/scenario.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace pesca {
class Document;
}

namespace pesca::tradeoff {

/// The text of the selected rule, while that is a formula. Each keystroke edits the
/// document, and a mistake is marked in place.
class FormulaEditor : public QWidget {
public:
    explicit FormulaEditor(Document& document);

    void refresh();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    QLayout* createMenus();
    Policy withText(const QString& text) const;
    std::optional<formula::Mistake> mistakeIn(const QString& text) const;
    void takeTyping();
    void settle();
    void showMistake(const std::optional<formula::Mistake>& mistake);
    void fitHeight();

    Document& document_;
    QString path_;
    QPlainTextEdit* text_;
    QLabel* problem_;
    QLabel* cautions_;
    /// The policy as it stood when the editor was last left, or the file saved. It is in use while
    /// the text has a mistake, since what parsed on the way there is a fragment, such as the "mi"
    /// of "min(".
    Policy settled_;
    /// The same with the parameters that it has dropped, in case they are typed again.
    Policy remembered_;
    /// As last typed without a mistake. Its parameters carry over to the next text.
    Policy sound_;
    Policy shown_;
};

const Policy& selectedPolicy(const Document& document);
/// Throws InputError as Document::edit does.
void editSelectedPolicy(Document& document, const Policy& policy, const QString& description,
                        const QString& mergeKey = {});

} // namespace pesca::tradeoff
