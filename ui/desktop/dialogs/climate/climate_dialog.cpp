#include "ui/desktop/dialogs/climate/climate_dialog.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/fields/field_edits.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/import/kept_tables.h"
#include "ui/desktop/import/table_preview.h"
#include "ui/desktop/views/chart_view.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/room.h"
#include "ui/results/climate/climate_presentation.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace pesca {
namespace {

std::optional<YearSpan> yearsTyped(const QLineEdit* edit, const QString& what) {
    if (edit->text().trimmed().isEmpty() || !edit->isEnabled())
        return {};
    return parseYearSpan(edit->text(), what);
}

} // namespace

ClimateDialog::ClimateDialog(Document& document, QWidget* parent, std::optional<ChosenTable> table)
    : QDialog(parent), document_(document), preview_(new TablePreview(examineAsClimate)),
      values_(new QComboBox), baseline_(new QLineEdit), years_(new QLineEdit),
      reversed_(new QCheckBox(Tr::tr("Warm is low in this index"))),
      replacesIcen_(
          new QCheckBox(Tr::tr("Also use it in place of ICEN, for episodes and new environments"))),
      use_(new QComboBox), blockSeasons_(new QSpinBox), cv_(new QLineEdit), name_(new QLineEdit),
      chart_(new ChartView), answers_(new AnswersView), notes_(new NotesView) {
    setObjectName("climateDialog");
    setWindowTitle(Tr::tr("Climate index"));
    resizeWithinScreen(this, {1240, 660});
    auto* left = new QVBoxLayout;
    left->addWidget(createTableChoice());
    left->addWidget(preview_, 1);
    left->addLayout(createReadingOptions());
    auto* right = new QVBoxLayout;

    chart_->setMinimumSize(320, 240);
    right->addWidget(answers_);
    right->addWidget(notes_);
    right->addWidget(chart_, 1000);
    right->addStretch(1);
    right->addLayout(createMappingOptions());
    auto* page = new QWidget;
    QHBoxLayout* sides = rowIn(page, {}, 16);
    left->setSpacing(6);
    right->setSpacing(6);
    sides->addLayout(left, 4);
    sides->addLayout(right, 5);
    whenRoomChanges(page, 1100, [sides](bool isNarrow) {
        sides->setDirection(isNarrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    });
    QDialogButtonBox* buttons = acceptOrCancelButtons(this, Tr::tr("Apply"));
    apply_ = buttons->button(QDialogButtonBox::Ok);
    apply_->setObjectName("climate:apply");
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(scrolling(page));
    layout->addWidget(buttons);

    connect(preview_, &TablePreview::sourceChanged, this, &ClimateDialog::resetReadingOptions);
    connect(preview_, &TablePreview::changed, this, [this] {
        if (const bool isKnown = preview_->table() != nullptr && warmIsLow(*preview_->table());
            std::exchange(isKnownReversed_, isKnown) != isKnown)
            reversed_->setChecked(isKnown);
        showIndex();
    });
    for (QComboBox* box : {values_, use_})
        connect(box, &QComboBox::currentIndexChanged, this, &ClimateDialog::showIndex);
    for (QLineEdit* edit : {baseline_, years_, cv_, name_})
        connect(edit, &QLineEdit::textEdited, this, &ClimateDialog::showIndex);
    connect(reversed_, &QCheckBox::toggled, this, &ClimateDialog::showIndex);
    if (table) {
        preview_->setSource(std::move(table->source), std::move(table->options));
    } else {
        // The table first, since choosing it resets how it is read.
        const QVariantMap& choices = document.choices()["climate"];
        choices_.restore({{"data", choices["data"]}});
        if (preview_->table() != nullptr)
            choices_.restore(choices);
    }
    showIndex();
}

// They describe one table: another index must not take this one's sign.
void ClimateDialog::resetReadingOptions() {
    values_->setCurrentIndex(0);
    baseline_->clear();
    years_->clear();
    reversed_->setChecked(isKnownReversed_);
    showIndex();
}

void ClimateDialog::addOption(QFormLayout* form, const QString& label, QWidget* input,
                              const char* name, const QString& help) {
    choices_.add(QString("climate:") + name, input);
    input->setToolTip(plainToolTip(help));
    form->addRow(label, input);
}

QComboBox* ClimateDialog::createTableChoice() {
    auto* choice = new QComboBox(this);
    choices_.add("data", choice);
    choice->setPlaceholderText(Tr::tr("Choose one of the scenario's tables…"));
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const StoredTable& stored : document_.scenario().about().tables)
        choice->addItem(labelOf(stored), labelOf(stored));
    choice->setVisible(choice->count() > 0);
    connect(choice, &QComboBox::currentIndexChanged, this, [this, choice] {
        tryOrTell(this, [&] {
            ChosenTable chosen = openKept(
                this, keptTable(document_.scenario().about(), choice->currentData().toString()));
            preview_->setSource(std::move(chosen.source), std::move(chosen.options));
        });
    });
    return choice;
}

QFormLayout* ClimateDialog::createReadingOptions() {
    auto* form = new QFormLayout;
    values_->addItems({Tr::tr("Detect"), Tr::tr("Anomalies"), Tr::tr("Temperatures")});
    addOption(form, Tr::tr("The values are"), values_, "values",
              Tr::tr("Temperatures are turned into anomalies: each month less its own mean."));
    addOption(form, Tr::tr("Baseline"), baseline_, "baseline",
              Tr::tr("The years whose monthly means count as normal."));
    addOption(form, Tr::tr("Years to use"), years_, "years",
              Tr::tr("The first and the last, as in 1991-2020."));
    for (QLineEdit* edit : {baseline_, years_})
        edit->setPlaceholderText(Tr::tr("all, or as in 1991-2020"));
    addOption(form, {}, reversed_, "reversed",
              Tr::tr("As in the Southern Oscillation Index. Its sign is reversed."));
    return form;
}

QFormLayout* ClimateDialog::createMappingOptions() {
    const ClimateMapping usual;
    auto* form = new QFormLayout;
    use_->addItems({Tr::tr("History, resampled in blocks"), Tr::tr("History, replayed in order"),
                    Tr::tr("Random (lognormal), with its autocorrelation")});
    addOption(form, Tr::tr("Use it as"), use_, "use",
              Tr::tr("A history keeps the real El Niño events. A replay gives every replicate the "
                     "same climate."));
    blockSeasons_->setRange(1, limits::timeSteps);
    blockSeasons_->setValue(usual.blockSeasons);
    addOption(form, units::seasons().heading(Tr::tr("Length of a block")), blockSeasons_,
              "blockSeasons",
              Tr::tr("Longer blocks keep more of the history's warm and cold spells."));
    cv_->setText(formatEditable(usual.cv));
    addOption(form, Tr::tr("Variability of Q (CV)"), cv_, "cv",
              Tr::tr("The index says when the sea was warm. How much that matters to the stock is "
                     "your assumption."));
    addOption(form, Tr::tr("Name of the environment"), name_, "name",
              Tr::tr("A new name adds an environment. The name of an existing one replaces it."));
    choices_.add("climate:replacesIcen", replacesIcen_);
    form->addRow(replacesIcen_);
    return form;
}

ClimateOptions ClimateDialog::options() const {
    return {.values = ClimateValues(values_->currentIndex()),
            .baseline =
                baseline_->isEnabled() ? yearsTyped(baseline_, Tr::tr("Baseline")) : std::nullopt,
            .years = yearsTyped(years_, Tr::tr("Years to use")),
            .reversed = reversed_->isChecked(),
            .keepsSign = !reversed_->isChecked()};
}

ClimateMapping ClimateDialog::mapping() const {
    const TypedNumber cv = parseTypedNumber(cv_->text());
    if (!cv.value || !ClimateMapping::cvRange.contains(*cv.value))
        throw InputError(Tr::tr("Variability of Q (CV)") + ": " +
                         Tr::tr("%1 is not allowed. Use %2.")
                             .arg(inQuotes(excerpt(cv_->text())),
                                  describeAllowed({.spec = {.range = ClimateMapping::cvRange}})));
    return {ClimateUse(use_->currentIndex()), *cv.value, blockSeasons_->value()};
}

void ClimateDialog::showIndex() {
    index_.reset();
    blockSeasons_->setEnabled(ClimateUse(use_->currentIndex()) == ClimateUse::Blocks);
    baseline_->setEnabled(ClimateValues(values_->currentIndex()) != ClimateValues::Anomalies);
    Presentation shown{
        .findings = {Tr::tr("Open ICEN (IGP), ONI or sstoi.indices (NOAA), or a table of years by "
                            "months, as published. "
                            "Any table of an index by month or season will also do.")}};
    try {
        if (const DataTable* table = preview_->table()) {
            const ClimateIndex index = climateIndexOf(*table, options());
            if (!cv_->isModified())
                cv_->setText(
                    formatEditable(fittedCvOf(document_.scenario().as<tradeoff::Scenario>(), index)
                                       .value_or(ClimateMapping().cv)));
            shown = presentClimate(index, mapping());
            for (Note note : std::exchange(shown.notes, {})) {
                if (table->warnings().contains(note.text))
                    continue; // the preview has those
                note.text.remove(table->shortName() + ": ");
                shown.notes << note;
            }
            index_ = index;
        }
    } catch (const InputError& error) {
        shown = {.notes = QStringList{error.message()}};
    }
    if (index_ && !name_->isModified())
        name_->setText(uniqueName(index_->name, document_.environmentNames()));
    const QString name = name_->text().trimmed();
    if (index_ && document_.environmentNames().contains(name))
        shown.notes << Tr::tr("Apply replaces the environment “%1”.").arg(excerpt(name));
    answers_->setPresentation(shown);
    notes_->setPresentation(shown);
    chart_->setVisible(index_.has_value());
    if (index_)
        chart_->setChart(shown.charts.front());
    apply_->setEnabled(index_ && !name.isEmpty());
}

void ClimateDialog::accept() {
    const QString name = name_->text().trimmed();

    const bool applied =
        index_ && tryOrTell(this, [&] {
            tradeoff::Scenario edited = withClimate(document_.scenario().as<tradeoff::Scenario>(),
                                                    name, *index_, mapping());
            if (replacesIcen_->isChecked())
                edited = withOwnIndex(edited, *index_);
            keptLabel_ = keepTable(edited.about, storedFrom(this, preview_->previewed()));
            document_.edit(edited, Tr::tr("Climate index"));
        });
    if (!applied)
        return;
    document_.setEnvironment(int(document_.environmentNames().indexOf(name)));
    QDialog::accept();
}

void ClimateDialog::done(int result) {
    QVariantMap& choices = document_.choices()["climate"] = choices_.values();
    choices.remove("climate:name"); // it follows the index
    if (!keptLabel_.isEmpty())
        choices["data"] = keptLabel_;
    QDialog::done(result);
}

} // namespace pesca
