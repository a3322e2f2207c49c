#include "ui/desktop/dialogs/climate/climate_dialog.h"

#include "core/common/spelling.h"
#include "core/common/transformed.h"
#include "ui/desktop/dialogs/calibration/tool_form.h"
#include "ui/desktop/views/summary_view.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/desktop/widgets/room.h"
#include "ui/desktop/widgets/wheel_guard.h"
#include "ui/results/climate/climate_presentation.h"
#include "ui/results/climate/climate_tool.h"

namespace pesca {
namespace {

using calibration::ToolForm;

// The inputs that are remembered, with their keys in the user's settings. The CV and the name
// follow the index.
constexpr std::array storedKeys{std::pair("values", "climate:values"),
                                std::pair("baseline", "climate:baseline"),
                                std::pair("years", "climate:years"),
                                std::pair("reverse", "climate:reversed"),
                                std::pair("use", "climate:use"),
                                std::pair("block-seasons", "climate:blockSeasons"),
                                std::pair("replace-icen", "climate:replacesIcen")};

class ClimateDialog : public QDialog {
public:
    ClimateDialog(Document& document, QWidget* parent) : QDialog(parent), document_(document) {
        setWindowTitle(Tr::tr("Climate index"));
        resizeWithinScreen(this, {1240, 660});
        chart_->setMinimumSize(320, 240);
        readIndex(); // makes the controls, which Tab then reaches in their places
        QLayout* left = stacked({kept_, {preview_, 1}, reading_}, 6);
        QLayout* right = stacked({summary_, {chart_, 1000}, filler(1), adopting_}, 6);
        QHBoxLayout* sides = abreast({{left, 4}, {right, 5}}, 16);
        QWidget* page = holding(sides);
        whenRoomChanges(page, 1100, [sides](bool isNarrow) {
            sides->setDirection(isNarrow ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
        });
        QDialogButtonBox* buttons = acceptOrCancelButtons(this, Tr::tr("Apply"));
        apply_ = buttons->button(QDialogButtonBox::Ok);
        apply_->setObjectName("climate:apply");
        setLayout(stacked({scrolling(page), buttons}));
        listKeptTables();

        adopting_->scenario = document.scenario().as<tradeoff::Scenario>();
        // They describe one table: another index must not take this one's sign.
        connect(preview_, &TablePreview::sourceChanged, this, [this] {
            reading_->restore(
                {{"values", 0}, {"baseline", ""}, {"years", ""}, {"reverse", isKnownReversed_}});
        });
        refreshOn(preview_, {&TablePreview::changed}, this, [this] {
            if (const bool isKnown = preview_->table() != nullptr && warmIsLow(*preview_->table());
                std::exchange(isKnownReversed_, isKnown) != isKnown)
                reading_->restore({{"reverse", isKnown}});
            showIndex();
        });
    }

    void showTable(ChosenTable table) {
        preview_->setSource(std::move(table.source), std::move(table.options));
    }

    // The table first, since choosing it resets how it is read.
    void restore(const QVariantMap& stored) {
        kept_->setCurrentIndex(kept_->findText(stored["data"].toString()));
        if (preview_->table() == nullptr)
            return;
        for (const auto& [key, storedKey] : storedKeys) {
            for (ToolForm* form : {reading_, adopting_})
                form->restore({{key, stored[storedKey]}});
        }
    }

    QVariantMap choices() const {
        QVariantMap chosen = reading_->choices();
        chosen.insert(adopting_->choices());
        QVariantMap stored{
            {"data", appliedLabel_.isEmpty() ? kept_->currentText() : appliedLabel_}};
        for (const auto& [key, storedKey] : storedKeys)
            stored[storedKey] = chosen[key];
        return stored;
    }

    void accept() override {
        if (!index_)
            return;
        tryOrTell(this, [this] {
            tradeoff::Scenario edited =
                adoption_.appliedTo(document_.scenario().as<tradeoff::Scenario>(), *index_);
            appliedLabel_ = keepTable(edited.about, storedFrom(this, preview_->previewed()));
            document_.edit(edited, Tr::tr("Climate index"));
            document_.setEnvironment(
                int(document_.environmentNames().indexOf(adoption_.environment)));
            QDialog::accept();
        });
    }

private:
    void listKeptTables() {
        kept_->setPlaceholderText(Tr::tr("Choose one of the scenario's tables…"));
        kept_->addItems(textsOf(document_.scenario().about().tables, labelOf));
        kept_->setVisible(kept_->count() > 0);
        connect(kept_, &QComboBox::currentTextChanged, this, [this](const QString& label) {
            tryOrTell(this, [&] {
                showTable(openKept(this, keptTable(document_.scenario().about(), label)));
            });
        });
    }

    Presentation readIndex() {
        ClimateOptions options = declareClimateReading(*reading_);
        options.keepsSign = !options.reversed; // the switch is ticked for an index that is known
        const DataTable* table = preview_->table();
        const auto index =
            table != nullptr ? std::optional(climateIndexOf(*table, options)) : std::nullopt;
        adoption_ = declareClimateAdoption(*adopting_, index);
        if (!index)
            return {
                .findings = {Tr::tr(
                    "Open ICEN (IGP), ONI or sstoi.indices (NOAA), or a table of years by months, "
                    "as published. Any table of an index by month or season will also do.")}};
        Presentation shown = presentClimate(*index, adoption_.mapping);
        for (Note note : std::exchange(shown.notes, {})) {
            if (table->warnings().contains(note.text))
                continue; // the preview has those
            note.text.remove(table->shortName() + ": ");
            shown.notes << note;
        }
        if (document_.environmentNames().contains(adoption_.environment))
            shown.notes << Tr::tr("Apply replaces the environment “%1”.")
                               .arg(excerpt(adoption_.environment));
        index_ = index;
        return shown;
    }

    void showIndex() {
        index_.reset();
        Presentation shown;
        try {
            shown = readIndex();
        } catch (const InputError& error) {
            shown.notes << error.message();
        }
        summary_->setPresentation(shown);
        chart_->setVisible(index_.has_value());
        if (index_)
            chart_->setChart(shown.charts.front());
        apply_->setEnabled(index_ && !adoption_.environment.isEmpty());
    }

    Document& document_;
    std::optional<ClimateIndex> index_;
    ClimateAdoption adoption_;
    QString appliedLabel_;
    bool isKnownReversed_ = false;
    QComboBox* kept_ = choiceBox("data");
    TablePreview* preview_ = new TablePreview(examineAsClimate);
    ToolForm* reading_ = new ToolForm([this] { showIndex(); }, ToolForm::Shape::Rows);
    ToolForm* adopting_ = new ToolForm([this] { showIndex(); }, ToolForm::Shape::Rows);
    ChartView* chart_ = new ChartView;
    SummaryView* summary_ = new SummaryView;
    QPushButton* apply_ = nullptr;
};

} // namespace

void openClimate(Document& document, QWidget* parent, std::optional<ChosenTable> table) {
    ClimateDialog dialog(document, parent);
    if (table)
        dialog.showTable(std::move(*table));
    else
        dialog.restore(document.choices().value("climate").toMap());
    dialog.exec();
    document.choices()["climate"] = dialog.choices();
}

} // namespace pesca
