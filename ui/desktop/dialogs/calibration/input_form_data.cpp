#include "core/calibration/climate_record.h"
#include "core/calibration/sources.h"
#include "core/common/errors.h"
#include "ui/desktop/dialogs/calibration/input_form.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

// The controls of InputForm that bring in users' tables.
namespace pesca::calibration {
namespace {

QPushButton* smallButton(const QString& name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    return button;
}

std::optional<ClimateIndex> askClimateFile(QWidget* parent) {
    std::optional<TableSource> source = askForTable(parent);
    const std::optional<DataTable> table =
        source
            ? importTable(parent, Tr::tr("Climate index"), examineClimateTable, std::move(*source))
            : std::nullopt;
    std::optional<ClimateIndex> index;
    if (table)
        tryOrTell(parent, [&] { index = climateIndexOf(*table); });
    return index;
}

} // namespace

Reading<SharedTable> InputForm::addTable(const QString& name, const QString& title,
                                         const std::vector<WantedColumn>& wanted,
                                         const std::function<void(bool)>& follow) {
    const auto chosen = std::make_shared<SharedTable>();
    QPushButton* open = smallButton(name + ":open", Tr::tr("Open…"));
    QPushButton* paste = smallButton(name + ":paste", Tr::tr("Paste"));
    QPushButton* remove = smallButton(name + ":remove", Tr::tr("Remove"));
    QLabel* summary = plainLabel();
    summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    const auto show = [=, this](std::optional<DataTable> table) {
        showTextOrHide(summary, table ? Tr::tr("%1, rows: %2")
                                            .arg(withoutFolders(table->name),
                                                 QString::number(table->rowCount()))
                                      : QString());
        remove->setEnabled(table.has_value());
        *chosen = table ? std::make_shared<const DataTable>(std::move(*table)) : nullptr;
        if (follow)
            follow(*chosen != nullptr);
        emit changed();
    };
    connect(open, &QPushButton::clicked, this, [=, this] {
        if (auto table = importTable(this, title, wanted))
            show(std::move(table));
    });
    connect(paste, &QPushButton::clicked, this, [=, this] {
        tryOrTell(this, [&] {
            if (auto table = importTable(this, title, wanted,
                                         pastedTable(QApplication::clipboard()->text())))
                show(std::move(table));
        });
    });
    connect(remove, &QPushButton::clicked, this, [show] { show({}); });
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(4);
    for (QPushButton* button : {open, paste, remove})
        buttons->addWidget(button);
    grid_->addLayout(buttons, grid_->rowCount(), 0, 1, 2);
    addWide(summary);
    summary->hide();
    remove->setEnabled(false);
    return [chosen] { return *chosen; };
}

Reading<std::optional<ClimateIndex>>
InputForm::addClimate(const tradeoff::Scenario& scenario,
                      const std::function<void(bool chosen, std::optional<double> cv)>& follow) {
    struct Entry {
        std::optional<ClimateIndex> index;
        std::optional<double> cv;
    };
    const auto entries = std::make_shared<std::vector<Entry>>(1);
    QStringList names{Tr::tr("No index: Q is 1")};
    for (const tradeoff::Environment& environment : scenario.environments) {
        if (auto index = datedIndexOf(environment)) {
            entries->push_back(
                {std::move(index), std::get<tradeoff::HistoryEnvironment>(environment.climate).cv});
            names << environment.name;
        }
    }
    QComboBox* choice = &addChoice("climate", Tr::tr("Climate index"), names);
    connect(choice, &QComboBox::currentIndexChanged, this,
            [=](int index) { follow(index > 0, entries->at(index).cv); });
    QPushButton* open = smallButton("climate:open", Tr::tr("Open an index…"));
    connect(open, &QPushButton::clicked, this, [=, this] {
        if (const auto index = askClimateFile(this)) {
            entries->push_back({index});
            choice->addItem(index->name);
            choice->setCurrentIndex(choice->count() - 1);
        }
    });
    addWide(open);
    return [entries, choice] { return entries->at(choice->currentIndex()).index; };
}

Reading<std::optional<ObservedMeans>> InputForm::addMeans() {
    InputForm* typed = &addPart();
    const auto biomass = typed->addNumber({.key = "meanBiomass",
                                           .label = Tr::tr("Mean biomass"),
                                           .unit = units::millionTonnes(),
                                           .range = positiveUpTo(tradeoff::mostTonnes),
                                           .help = Tr::tr("Adults and juveniles together.")});
    const auto landed = typed->addNumber({.key = "meanCatch",
                                          .label = Tr::tr("Mean catch"),
                                          .unit = units::millionTonnesPerSeason(),
                                          .range = {0, tradeoff::mostTonnes},
                                          .help = Tr::tr("Half of the mean yearly catch.")});
    typed->addWide(plainLabel(Tr::tr("Or from a table of biomass and catch:")));
    InputForm& file = addPart();
    InputForm* span = &addPart();
    const auto years = span->addYears("meansYears");
    span->hide();
    const auto table = file.addTable("means", Tr::tr("Biomass and catch"), biomassAndCatchColumns(),
                                     [=](bool chosen) {
                                         typed->setVisible(!chosen);
                                         span->setVisible(chosen);
                                     });
    return [=]() -> std::optional<ObservedMeans> {
        if (table())
            return observedMeans(*table(), years());
        const std::optional<double> biomassT = biomass();
        const std::optional<double> catchT = landed();
        if (biomassT.has_value() != catchT.has_value())
            throw InputError(Tr::tr("Give both the mean biomass and the mean catch."));
        return biomassT && catchT ? std::optional(ObservedMeans{*biomassT, *catchT}) : std::nullopt;
    };
}

} // namespace pesca::calibration
