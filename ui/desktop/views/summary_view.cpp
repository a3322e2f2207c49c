#include "ui/desktop/views/summary_view.h"

#include "core/common/tr.h"
#include "ui/desktop/widgets/plain_text.h"

#include "ui/desktop/views/field_links.h"
#include "ui/desktop/widgets/fold_button.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/room.h"
#include "ui/desktop/widgets/theme.h"
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

namespace pesca {
namespace {

QLabel* namedLabel(const QString& name) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

QWidget* cardOf(const KeyFigure& figure) {
    auto* card = new QFrame;
    card->setFrameShape(QFrame::StyledPanel);
    card->setBackgroundRole(QPalette::Base);
    card->setAutoFillBackground(true);
    card->setAccessibleName(figure.line());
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
    auto* row = new QHBoxLayout;
    row->addWidget(value);
    row->addWidget(unit, 1);
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(8, 3, 8, 3);
    column->setSpacing(0);
    row->setSpacing(6);
    column->addWidget(plainLabel(figure.label));
    column->addLayout(row);
    if (const QString before = figure.beforeText(); !before.isEmpty())
        column->addWidget(headingLabel(before));
    column->addWidget(remarks, 1, Qt::AlignTop);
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

AnswersView::AnswersView(QWidget* parent) : QWidget(parent), cards_(new QWidget) {
    columnIn(this, {cards_}, 3);
    whenRoomChanges(this, leastPageWidth, [this](bool isNarrow) {
        isNarrow_ = isNarrow;
        showCards();
    });
}

void AnswersView::setPresentation(const Presentation& presentation) {
    answers_ = presentation.answers;
    description_ = presentation.lines().join('\n');
    showCards();
}

void AnswersView::setFreshness(Freshness freshness) {
    const bool isStale = freshness == Freshness::OutOfDate;
    setDisabled(isStale);
    if (std::exchange(isStale_, isStale) != isStale)
        showCards();
}

void AnswersView::showCards() {
    setAccessibleDescription(isStale_ ? Tr::tr("Out of date") : description_);
    auto* cards = new QWidget;
    QVBoxLayout* column = columnIn(cards, {}, 3);
    for (const Answer& answer : answers_) {
        if (!answer.subject.isEmpty())
            column->addWidget(headingLabel(answer.subject));
        auto* grid = new QGridLayout;
        grid->setSpacing(6);
        const int count = int(answer.figures.size());
        const int abreast = isNarrow_ ? 2 : count;
        for (int index = 0; index < count; ++index) {
            const KeyFigure& figure = answer.figures[index];
            grid->addWidget(cardOf(isStale_ ? withoutVerdict(figure) : figure), index / abreast,
                            index % abreast);
            grid->setColumnStretch(index % abreast, 1);
        }
        column->addLayout(grid);
    }
    delete std::exchange(cards_, cards);
    layout()->addWidget(cards_);
    cards_->show();
}

NotesView::NotesView(QWidget* parent)
    : QWidget(parent), findings_(namedLabel("findings")), warnings_(warningLabel()),
      links_(new FieldLinks), information_(namedLabel("information")),
      unfold_(foldButton({}, {}, information_)), provenance_(namedLabel("provenance")) {
    unfold_->setAutoRaise(true);
    provenance_->setForegroundRole(QPalette::PlaceholderText);
    auto* row = new QHBoxLayout;
    row->addWidget(findings_, 1000);
    row->addStretch(1);
    row->addWidget(unfold_, 0, Qt::AlignTop);
    columnIn(this, {warnings_, links_, provenance_, information_}, 3)->insertLayout(0, row);
    setPresentation({});
    // The charts below must not jump while a slider moves.
    QSizePolicy policy = sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    setSizePolicy(policy);
}

void NotesView::setFreshness(Freshness freshness) {
    setHidden(freshness == Freshness::OutOfDate);
}

void NotesView::setPresentation(const Presentation& presentation) {
    showTextOrHide(findings_, presentation.findings.join(' '));
    showTextOrHide(warnings_, links_->link(presentation.notes.warnings()));

    showTextOrHide(provenance_, presentation.provenance.statement);
    const QStringList information = presentation.notes.ofGrade(Grade::Information).sentences();
    unfold_->setText(Tr::tr("Notes (%1)").arg(information.size()));
    unfold_->setVisible(!information.isEmpty());
    information_->setText(information.join('\n'));
    information_->setVisible(unfold_->isChecked() && !information.isEmpty());
}

} // namespace pesca
