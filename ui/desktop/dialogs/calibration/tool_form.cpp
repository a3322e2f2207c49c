#include "ui/desktop/dialogs/calibration/tool_form.h"

#include "core/common/number_text.h"
#include "core/common/transformed.h"
#include "core/import/climate/index_reader.h"
#include "ui/desktop/dialogs/calibration/table_picker.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/widgets/plain_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace pesca::calibration {
namespace {

// No index, the usual one, which is chosen at first, a dated history of the scenario, or a table.
std::function<ClimateChoice()> addClimate(InputForm& form, DraftTables& tables,
                                          const FieldSpec& spec, const tradeoff::Scenario& scenario,
                                          const std::optional<ClimateIndex>& usual) {
    const auto entries = std::make_shared<std::vector<ClimateChoice>>(1);
    QComboBox* choice = &form.addChoice(spec.key, spec.label, {Tr::tr("No index: Q is 1")});
    tables.watch(choice);
    const auto addEntry = [=](const QString& label, const QString& key, ClimateChoice entry) {
        entries->push_back(std::move(entry));
        choice->addItem(label, key);
    };
    if (usual) {
        addEntry(Tr::tr("%1, as last fitted").arg(usual->name), "usual", {usual});
        choice->setCurrentIndex(1);
    }
    for (const tradeoff::Environment& environment : scenario.environments) {
        if (const auto index = datedIndexOf(environment))
            addEntry(environment.name, environment.name,
                     {index, std::get<tradeoff::HistoryEnvironment>(environment.climate).cv});
    }
    const auto addIndex = [=](const QString& label, const DataTable& table) {
        addEntry(label, label, {climateIndexOf(table)});
    };
    for (const StoredTable& stored : scenario.about.tables) {
        if (stored.isClimateIndex)
            tryOrTell(&form, [&] {
                addIndex(labelOf(stored), examineKept(&form, stored, examineAsClimate));
            });
    }
    auto* open = new QPushButton(Tr::tr("Open an index…"));
    open->setObjectName("climate:open");
    open->setAutoDefault(false);
    QObject::connect(open, &QPushButton::clicked, open, [=, &tables] {
        std::optional<TableSource> source = askForTable(open);
        auto imported = source
                            ? importToKeep(open, spec.label, examineAsClimate, {std::move(*source)})
                            : std::nullopt;
        if (!imported)
            return;
        imported->stored.isClimateIndex = true;
        if (tryOrTell(open, [&] { addIndex(tables.add(imported->stored), imported->table); }))
            choice->setCurrentIndex(choice->count() - 1);
    });
    form.addWide(open);
    return [entries, choice] { return entries->at(choice->currentIndex()); };
}

} // namespace

ToolForm::ToolForm(InputForm& form, Document& document, QDialog* dialog,
                   std::optional<ImportedTable> offered)
    : form_(form), tables_(*new DraftTables(document, dialog)), offered_(std::move(offered)),
      environment_(document.environment()) {
    scenario = document.scenario().as<tradeoff::Scenario>();
}

void ToolForm::startReading() {
    warnings.clear();
    missing.clear();
    ruledOutBy_.reset();
}

template <class Add>
auto ToolForm::controlOf(const QString& key, Add add) {
    auto& [part, control] = controls_[key];
    if (part == nullptr) {
        part = &form_.addPart();
        control = add(*part);
    }
    part->setVisible(!ruledOutBy_);
    return std::any_cast<std::invoke_result_t<Add, InputForm&>>(control);
}

bool ToolForm::visit(Field& field) {
    const FieldSpec& spec = field.spec;
    FieldValue given;
    if (field.type == FieldType::Flag) {
        given = controlOf(spec.key, [&](InputForm& part) {
                    return &part.addSwitch(spec.key, spec.label, spec.help);
                })->isChecked();
    } else if (field.type == FieldType::Choice) {
        const QComboBox* box = controlOf(spec.key, [&](InputForm& part) {
            return &part.addChoice(spec.key, spec.label, textsOf(field.options, &Option::label));
        });
        given = field.options.at(box->currentIndex()).key;
    } else {
        const NumberInput input =
            controlOf(spec.key, [&](InputForm& part) { return part.addNumber(field); });
        // A default may follow another input.
        if (const auto* usual = std::get_if<double>(&field.value);
            usual != nullptr && spec.optional)
            input.edit->setPlaceholderText(formatEditable(*usual / spec.unit.scale));
        if (const auto typed = ruledOutBy_ ? std::nullopt : input.value())
            given = *typed;
        else if (!spec.optional && !ruledOutBy_)
            missing << spec.key;
    }
    if (ruledOutBy_ || given == FieldValue())
        return false;
    field.value = given;
    return true;
}

SharedTable ToolForm::data(const FieldSpec& spec, const std::vector<WantedColumn>& wanted) {
    const TablePicker* picker = controlOf(spec.key, [&](InputForm& part) {
        part.addHeading(spec.label);
        if (!spec.help.isEmpty())
            part.addWide(plainLabel(spec.help));
        auto* added = new TablePicker(tables_, part.choices(), spec.key, spec.label, wanted);
        part.addWide(added);
        QObject::connect(added, &TablePicker::changed, &part, &InputForm::changed);
        if (spec.key == "data")
            offered_ ? added->choose(std::move(*offered_)) : added->chooseFirstSuitable();
        return added;
    });
    if (ruledOutBy_ || !picker->table())
        return {};
    warnings << picker->table()->warnings();
    return picker->table();
}

ClimateChoice ToolForm::climate(const FieldSpec& spec, const std::optional<ClimateIndex>& usual) {
    const ClimateChoice chosen = controlOf(spec.key, [&](InputForm& part) {
        return addClimate(part, tables_, spec, scenario.value(), usual);
    })();
    if (chosen.index)
        warnings << chosen.index->warnings;
    return chosen;
}

std::optional<YearSpan> ToolForm::years(const QString& key) {
    const auto year = [&](const char* end, const QString& label, const QString& whenEmpty) {
        std::optional<int> typed;
        integer(typed, {.key = key + end,
                        .label = label,
                        .range = {1, 9999},
                        .optional = true,
                        .whenEmpty = whenEmpty});
        return typed;
    };
    const auto first = year(":first", Tr::tr("From the year"), Tr::tr("the first"));
    const auto last = year(":last", Tr::tr("To the year"), Tr::tr("the last"));
    if (!first && !last)
        return {};
    return YearSpan{first.value_or(1), last.value_or(9999)};
}

Range ToolForm::ages(const QString& key) {
    std::optional<double> first;
    std::optional<double> last;
    number(first, {key + ":first", Tr::tr("From the age"), {}, units::years(), {0, 200}});
    number(last, {key + ":last", Tr::tr("To the age"), {}, units::years(), {0, 200}});
    return {first.value_or(0), last.value_or(HUGE_VAL)};
}

} // namespace pesca::calibration
