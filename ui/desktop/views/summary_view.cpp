#include "ui/desktop/views/summary_view.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/widgets/fold_button.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/room.h"
#include "ui/desktop/widgets/theme.h"

#include <QGridLayout>

namespace pesca {
namespace {

QLabel* namedLabel(const QString& name) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QWidget* cardOf(const KeyFigure& figure) {
    QLabel* value = plainLabel(figure.valueText());
    value->setObjectName("keyFigure");
    value->setWordWrap(false);
    value->setMinimumWidth(0);
    setTextSize(value, TextSize::Figure);
    const Judgement judgement = figure.verdict.judgement;
    QStringList lines{figure.intervalText(),
                      (judgement == Judgement::Bad ? "▲ " : "") + figure.verdict.text};
    lines.removeAll({});
    QLabel* remarks = plainLabel(lines.join("; "));
    QLabel* unit = plainLabel(figure.unitText());
    for (QLabel* quiet : {remarks, unit})
        setTextSize(quiet, TextSize::Quiet);
    if (judgement != Judgement::None) {
        for (QLabel* label : {value, remarks})
            label->setStyleSheet(inkStyle(judgement == Judgement::Good ? Ink::Good : Ink::Bad));
    }
    QVBoxLayout* column = stacked({plainLabel(figure.label), abreast({value, {unit, 1}}, 6)}, 0);
    column->setContentsMargins(8, 3, 8, 3);
    if (const QString before = figure.beforeText(); !before.isEmpty())
        column->addWidget(headingLabel(before));
    column->addWidget(remarks, 1, Qt::AlignTop);
    QWidget* card = cardAround(column);
    card->setAccessibleName(figure.line());
    return card;
}

// A word in place of a number, such as "Closure", is a verdict too.
KeyFigure withoutVerdict(KeyFigure figure) {
    if (std::holds_alternative<QString>(figure.value))
        figure.value = {};
    figure.interval.reset();
    figure.verdict = {Tr::tr("Out of date")};
    return figure;
}

} // namespace

SummaryView::SummaryView(int spacing)
    : cards_(new QWidget), notes_(new QWidget), findings_(namedLabel("findings")),
      warnings_(warningLabel()), links_(namedLabel("fieldLinks")),
      information_(namedLabel("information")), unfold_(foldButton({}, {}, information_)),
      provenance_(namedLabel("provenance")) {
    unfold_->setAutoRaise(true);
    provenance_->setForegroundRole(QPalette::PlaceholderText);
    links_->setTextFormat(Qt::RichText);
    links_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(links_, &QLabel::linkActivated, this, [this](const QString& path) {
        if (Document* document = documentAround(this))
            emit document->fieldRequested(path);
    });
    QLayout* top = abreast({{findings_, 1000}, filler(1), {unfold_, 0, Qt::AlignTop}});
    columnIn(notes_, {top, warnings_, links_, provenance_, information_}, 3);
    columnIn(this, {cards_, notes_}, spacing);
    // The charts below must not jump while a slider moves.
    QSizePolicy policy = notes_->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    notes_->setSizePolicy(policy);
    whenRoomChanges(this, leastPageWidth, [this](bool isNarrow) {
        isNarrow_ = isNarrow;
        showCards();
    });
    setPresentation({});
}

void SummaryView::setFreshness(Freshness freshness) {
    const bool isStale = freshness == Freshness::OutOfDate;
    setDisabled(isStale);
    notes_->setHidden(isStale);
    if (std::exchange(isStale_, isStale) != isStale)
        showCards();
}

void SummaryView::setPresentation(const Presentation& presentation) {
    answers_ = presentation.answers;
    description_ = presentation.lines().join('\n');
    showCards();
    showTextOrHide(findings_, presentation.findings.join(' '));
    showWarnings(presentation.notes.warnings());
    showTextOrHide(provenance_, presentation.provenance.statement);
    const QStringList information = presentation.notes.ofGrade(Grade::Information).sentences();
    unfold_->setText(Tr::tr("Notes (%1)").arg(information.size()));
    unfold_->setVisible(!information.isEmpty());
    information_->setText(information.join('\n'));
    information_->setVisible(unfold_->isChecked() && !information.isEmpty());
}

void SummaryView::showCards() {
    setAccessibleDescription(isStale_ ? Tr::tr("Out of date") : description_);
    QVBoxLayout* column = stacked({}, 3);
    for (const Answer& answer : answers_) {
        if (!answer.subject.isEmpty())
            column->addWidget(headingLabel(answer.subject));
        auto* grid = new QGridLayout;
        grid->setSpacing(6);
        const int count = int(answer.figures.size());
        const int perRow = isNarrow_ ? 2 : count;
        for (int index = 0; index < count; ++index) {
            const KeyFigure& figure = answer.figures[index];
            grid->addWidget(cardOf(isStale_ ? withoutVerdict(figure) : figure), index / perRow,
                            index % perRow);
            grid->setColumnStretch(index % perRow, 1);
        }
        column->addLayout(grid);
    }
    delete std::exchange(cards_, holding(column));
    static_cast<QBoxLayout*>(layout())->insertWidget(0, cards_);
    cards_->show();
}

// A sentence need not name a field that has a link. A dialog has none.
void SummaryView::showWarnings(const Notes& warnings) {
    QStringList links;
    QStringList sentences;
    for (const Note& note : warnings) {
        const bool isLinked = !note.fieldLabel.isEmpty() && !window()->inherits("QDialog");
        sentences << (isLinked ? Note{note.grade, note.text} : note).sentence();
        if (isLinked)
            links << QString("<a href='%1' style='%2'>%3</a>")
                         .arg(note.field.toHtmlEscaped(), inkStyle(Ink::Accent),
                              Tr::tr("Go to “%1”").arg(note.fieldLabel).toHtmlEscaped());
    }
    links.removeDuplicates();
    showTextOrHide(links_, links.join(" &nbsp; "));
    showTextOrHide(warnings_, sentences.join('\n'));
}

} // namespace pesca
