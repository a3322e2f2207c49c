#include "ui/desktop/views/summary_view.h"

#include "core/common/tr.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QBoxLayout>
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
    value->setWordWrap(false);
    value->setMinimumWidth(0);
    QFont large = value->font();
    large.setPointSizeF(1.7 * large.pointSizeF());
    large.setBold(true);
    value->setFont(large);
    const Judgement judgement = figure.verdict.judgement;
    QLabel* remarks = plainLabel((judgement == Judgement::Bad ? "▲ " : "") + figure.remarks());
    if (judgement != Judgement::None) {
        for (QLabel* label : {value, remarks})
            label->setStyleSheet(judgement == Judgement::Good ? "color: #1b7a43"
                                                              : "color: #b3261e");
    }
    auto* row = new QHBoxLayout;
    row->addWidget(value);
    row->addWidget(plainLabel(figure.unitText()), 1);
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(8, 3, 8, 3);
    column->setSpacing(0);
    row->setSpacing(6);
    column->addWidget(plainLabel(figure.label));
    column->addLayout(row);
    column->addWidget(remarks, 1, Qt::AlignTop);
    return card;
}

QVBoxLayout* columnIn(QWidget* parent, std::initializer_list<QWidget*> widgets) {
    auto* column = new QVBoxLayout(parent);
    column->setContentsMargins({});
    column->setSpacing(3);
    for (QWidget* widget : widgets)
        column->addWidget(widget);
    return column;
}

} // namespace

AnswersView::AnswersView(QWidget* parent)
    : QWidget(parent), dangers_(namedLabel("dangers")), cards_(new QWidget) {
    dangers_->setStyleSheet("background: #fde3e0; color: #8b1a10; font-weight: bold; "
                            "border-radius: 3px; padding: 3px 6px");
    dangers_->hide();
    columnIn(this, {dangers_, cards_});
}

void AnswersView::setPresentation(const Presentation& presentation) {
    showTextOrHide(dangers_, presentation.notes.ofGrade(Grade::DoNotUse).sentences().join('\n'));
    auto* cards = new QWidget;
    QVBoxLayout* column = columnIn(cards, {});
    for (const Answer& answer : presentation.answers) {
        if (!answer.subject.isEmpty())
            column->addWidget(plainLabel(answer.subject));
        auto* row = new QHBoxLayout;
        row->setSpacing(6);
        for (const KeyFigure& figure : answer.figures)
            row->addWidget(cardOf(figure), 1);
        column->addLayout(row);
    }
    delete std::exchange(cards_, cards);
    layout()->addWidget(cards_);
    cards_->show();
    setAccessibleDescription(presentation.lines().join('\n'));
}

NotesView::NotesView(QWidget* parent)
    : QWidget(parent), findings_(namedLabel("findings")), warnings_(warningLabel()),
      unfold_(new QToolButton), information_(namedLabel("information")),
      provenance_(namedLabel("provenance")) {
    unfold_->setCheckable(true);
    unfold_->setAutoRaise(true);
    unfold_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    unfold_->setArrowType(Qt::RightArrow);
    connect(unfold_, &QToolButton::toggled, this, [this](bool open) {
        unfold_->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        information_->setVisible(open);
    });
    provenance_->setForegroundRole(QPalette::PlaceholderText);
    auto* row = new QHBoxLayout;
    row->addWidget(unfold_);
    row->addWidget(provenance_, 1);
    QVBoxLayout* column = columnIn(this, {findings_, warnings_, information_});
    column->insertLayout(2, row);
    setPresentation({});
}

void NotesView::setPresentation(const Presentation& presentation) {
    showTextOrHide(findings_, presentation.findings.join(' '));
    showTextOrHide(warnings_, presentation.notes.ofGrade(Grade::TakeCare).sentences().join('\n'));
    showTextOrHide(provenance_, presentation.provenance.statement);
    const QStringList information = presentation.notes.ofGrade(Grade::Information).sentences();
    unfold_->setText(Tr::tr("Notes (%1)").arg(information.size()));
    unfold_->setVisible(!information.isEmpty());
    information_->setText(information.join('\n'));
    information_->setVisible(unfold_->isChecked() && !information.isEmpty());
}

} // namespace pesca
