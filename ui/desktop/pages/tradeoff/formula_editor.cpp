#include "ui/desktop/pages/tradeoff/formula_editor.h"

#include "core/tradeoff/formula_drafts.h"
#include "core/tradeoff/plausibility.h"
#include "ui/desktop/editors/field_editor.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/desktop/widgets/theme.h"
#include "ui/results/tradeoff/formula_notes.h"
#include "ui/results/tradeoff/wording.h"

#include <QAbstractTextDocumentLayout>
#include <QFontDatabase>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>

namespace pesca::tradeoff {
namespace {

const Formula& formulaOf(const Policy& policy) {
    return std::get<Formula>(policy.rule);
}

// With the parameters that it has dropped, in case they are typed again.
Policy withDropped(Policy policy, const Policy& earlier) {
    std::vector<FormulaParameter> parameters = formulaOf(policy).parameters();
    for (const FormulaParameter& dropped : formulaOf(earlier).parameters()) {
        if (formulaOf(policy).names.contains(dropped.name))
            continue;
        parameters.push_back(dropped);
        if (earlier.locked.contains(dropped.name))
            policy.locked << dropped.name;
    }
    policy.rule = Formula(formulaOf(policy).expression.text(), parameters);
    return policy;
}

class FormulaEditor : public QWidget {
public:
    FormulaEditor(Document& document, QWidget* parent) : QWidget(parent), document_(document) {
        text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        text_->setAccessibleName(Formula::label());
        text_->setTabChangesFocus(true);
        text_->setUndoRedoEnabled(false);
        text_->installEventFilter(this);
        columnIn(this,
                 {plainLabel(Tr::tr("Fraction harvested, F =")), text_, createMenus(), problem_,
                  cautions_},
                 3);
        connect(text_, &QPlainTextEdit::textChanged, this, &FormulaEditor::takeTyping);
        connect(text_->document()->documentLayout(),
                &QAbstractTextDocumentLayout::documentSizeChanged, this, &FormulaEditor::fitHeight);
        fitHeight();
        setFocusProxy(text_);
        connect(&document_, &Document::saved, this, &FormulaEditor::settle);
        refreshOn(&document, {&Document::changed, &Document::ruleChanged}, this,
                  [this] { refresh(); });
    }

private:
    QLayout* createMenus() {
        auto* row = new QHBoxLayout;
        const auto addMenu = [&](const char* name, const QString& title) {
            auto* button = new QPushButton(title);
            button->setMenu(new QMenu(button));
            button->menu()->setObjectName(name);
            row->addWidget(button);
            return button->menu();
        };
        QMenu* words = addMenu("formula:words", Tr::tr("Variables"));
        for (const auto& list : {formula::variableWords(), formula::functionWords()}) {
            words->addSeparator();
            for (const formula::Word& word : list)
                words->addAction(word.spelling + "  —  " + word.meaning, this, [this, word] {
                    const qsizetype bracket = word.spelling.indexOf('(');
                    text_->insertPlainText(bracket < 0 ? word.spelling
                                                       : word.spelling.left(bracket + 1));
                    text_->setFocus();
                });
        }
        QMenu* templates = addMenu("formula:templates", Tr::tr("Templates"));
        for (const FormulaTemplate& offered : formulaTemplates())
            templates->addAction(offered.name, this, [this, offered] {
                const Policy policy = selectedPolicy(document_);
                editSelectedPolicy(document_,
                                   {policy.name, offered.rule, {}, policy.maxJuvenileShare},
                                   offered.name);
                shown_ = {}; // whatever was half typed goes too
                document_.setPending(path_, {});
                refresh();
            });
        return row;
    }

    void refresh() {
        const Policy& policy = selectedPolicy(document_);
        const auto* rule = std::get_if<Formula>(&policy.rule);
        setVisible(rule != nullptr);
        path_ = QString("policy.%1.formula").arg(document_.rule() + 1);
        text_->setObjectName(path_);
        document_.inputs().add(text_, {path_});
        if (policy != shown_ && rule != nullptr) {
            // An unfinished text stays while only the parameters change.
            const auto* before = std::get_if<Formula>(&shown_.rule);
            if (before == nullptr || shown_.name != policy.name ||
                before->expression != rule->expression) {
                const QSignalBlocker quietly(text_);
                text_->setPlainText(rule->expression.text());
                text_->moveCursor(QTextCursor::End);
                showMistake({});
            }
            settled_ = sound_ = remembered_ = policy;
        }
        shown_ = policy;
        if (const QJsonValue typed = document_.pending()[path_];
            typed.isString() && typed != text_->toPlainText()) {
            const QSignalBlocker quietly(text_);
            text_->setPlainText(typed.toString());
            showMistake(mistakeIn(typed.toString()));
        }
        QStringList cautions =
            formulaCautions(document_.scenario().as<Scenario>(), document_.rule()).texts();
        for (const Problem& slip : document_.scenario().unitSlips()) {
            if (slip.path == path_)
                cautions << slip.message;
        }
        showTextOrHide(cautions_, cautions.join('\n'));
    }

    Policy withText(const QString& text) const {
        return withFormulaText(withDropped(sound_, remembered_), text,
                               document_.scenario().as<Scenario>());
    }

    std::optional<formula::Mistake> mistakeIn(const QString& text) const {
        if (auto mistake = formula::compile(text).mistake)
            return mistake;
        if (const auto why =
                whyNoRate(formulaOf(withText(text)), document_.scenario().as<Scenario>()))
            return formula::Mistake{*why, {0, int(text.size())}};
        return {};
    }

    void takeTyping() {
        const QString text = text_->toPlainText();
        const formula::Program program = formula::compile(text);
        const std::optional<formula::Mistake> mistake = mistakeIn(text);
        shown_ = mistake ? settled_ : withText(text);
        // A word typed over the whole formula, such as the "i" of "if(", is only the start of
        // another.
        const bool startsAfresh = program.steps.empty() && program.fixedSteps.empty() &&
                                  !text.startsWith(formulaOf(sound_).expression.text());
        if (!mistake && !startsAfresh)
            sound_ = shown_;
        showMistake(mistake);
        document_.setPending(path_, {});
        editSelectedPolicy(document_, shown_, Formula::label(), "formula");
        if (mistake)
            document_.setPending(path_, text);
    }

    void settle() {
        if (!std::holds_alternative<Formula>(shown_.rule) || !problem_->isHidden())
            return;
        settled_ = sound_ = shown_;
        remembered_ = withDropped(shown_, remembered_);
    }

    void showMistake(const std::optional<formula::Mistake>& mistake) {
        QList<QTextEdit::ExtraSelection> marks;
        if (mistake) {
            QTextEdit::ExtraSelection mark{QTextCursor(text_->document()), {}};
            mark.cursor.setPosition(mistake->place.start);
            mark.cursor.setPosition(mistake->place.start + mistake->place.length,
                                    QTextCursor::KeepAnchor);
            mark.format.setBackground(inkColor(Ink::Bad));
            mark.format.setForeground(text_->palette().base());
            marks << mark;
        }
        text_->setExtraSelections(marks);
        showTextOrHide(problem_, mistake
                                     ? mistake->message + ' ' +
                                           Tr::tr("Until it is mended, PESCA uses and saves F = %1")
                                               .arg(spellFormula(settled_.rule))
                                     : QString());
    }

    void fitHeight() {
        const int lines = std::clamp(int(text_->document()->size().height()), 2, 8);
        text_->setFixedHeight(lines * text_->fontMetrics().lineSpacing() + 14);
    }

    // Undo and Redo are the document's, unless the text has a mistake. Undo then goes back to the
    // last text without one, and Escape to the formula in use.
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::FocusIn)
            document_.endMerging();
        if (event->type() == QEvent::FocusOut)
            settle();
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool drops = !problem_->isHidden() &&
                           (key->key() == Qt::Key_Escape || key->matches(QKeySequence::Undo));
        if (drops && event->type() == QEvent::KeyPress) {
            if (key->key() == Qt::Key_Escape) {
                shown_ = {};
                document_.setPending(path_, {});
                refresh();
            } else {
                text_->setPlainText(formulaOf(sound_).expression.text());
                text_->moveCursor(QTextCursor::End);
            }
        }
        if (drops)
            event->accept();
        return drops || key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
    }

    Document& document_;
    QString path_;
    QPlainTextEdit* text_ = new QPlainTextEdit;
    QLabel* problem_ = problemLabel("formula:problem");
    QLabel* cautions_ = warningLabel("formula:cautions");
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

} // namespace

const Policy& selectedPolicy(const Document& document) {
    return document.scenario().as<Scenario>().policies[document.rule()];
}

void editSelectedPolicy(Document& document, const Policy& policy, const QString& description,
                        const QString& mergeKey) {
    Scenario edited = document.scenario().as<Scenario>();
    edited.policies[document.rule()] = policy;
    document.edit(edited, description,
                  mergeKey.isEmpty() ? mergeKey
                                     : QString::number(document.rule()) + '.' + mergeKey);
}

QWidget* createFormulaEditor(Document& document, QWidget* parent) {
    return new FormulaEditor(document, parent);
}

} // namespace pesca::tradeoff
