#include "ui/desktop/grids/grid_import.h"

#include "core/common/tr.h"
#include "core/import/climate/index_reader.h"
#include "core/import/surplus/data_import.h"
#include "core/io/tables/number_grid.h"
#include "core/length_survey/scenario.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/import/import_dialog.h"
#include "ui/desktop/import/length_import.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/results/analyses.h"

#include <numeric>

namespace pesca {
namespace {

// Columns that only put the rows in order.
constexpr auto ageKey = "row-age";
constexpr auto yearKey = "row-year";

QStringList synonymsOf(const QString& stem) {
    static const std::map<QString, const char*> others{
        {"numbers", "número|números|abundancia|abundance|número de peces|n"},
        {"maturity", "madurez|ojiva de madurez|proporción madura|mat"},
        {"natural_mortality", "mortalidad natural|m"},
        {"selectivity", "selectividad|sel"},
        {"values", "valor|valores|value"},
        {"prey_biomass", "biomasa presa|biomasa anchoveta|anchovy biomass|anchoveta biomasa"},
        {"prey_catch",
         "captura presa|captura anchoveta|desembarque anchoveta|anchovy catch|anchoveta captura"},
        {"predator_biomass", "biomasa depredador|biomasa merluza|hake biomass|merluza biomasa"},
        {"predator_catch",
         "captura depredador|captura merluza|desembarque merluza|hake catch|merluza captura"}};
    for (const WantedColumn& known : knownColumns()) {
        if (known.key == stem || known.names.contains(QString(stem).replace('_', ' ')))
            return QStringList(known.names) << known.key;
    }
    return others.contains(stem) ? QString(others.at(stem)).split('|') : QStringList();
}

WantedColumn wantedColumnOf(const Field& field) {
    static const std::map<QString, Measure> measuresByUnit{{"t", Measure::Tonnes},
                                                           {"kg", Measure::Weight},
                                                           {"g", Measure::Weight},
                                                           {"millions", Measure::Count}};
    const FieldSpec& spec = field.spec;
    WantedColumn wanted{
        .key = spec.key, .label = spec.label, .need = Need::Optional, .range = spec.range};
    QString stem = spec.key;
    if (spec.range.min == 0 && spec.range.max == 1)
        wanted.measure = Measure::Share;
    if (const QString unit = spec.key.section('_', -1);
        unit != stem && measuresByUnit.contains(unit)) {
        stem.chop(unit.size() + 1);
        wanted.measure = measuresByUnit.at(unit);
        wanted.unit = unit;
    }
    wanted.names = synonymsOf(stem) << spec.symbol;
    if (spec.key == "year") {
        wanted.measure = Measure::Year;
        wanted.need = Need::EveryRow;
    }
    return wanted;
}

// The rows in the order of their years or ages, if the table has them.
std::vector<int> rowOrder(const DataTable& table) {
    std::vector<int> order(table.rowCount());
    std::iota(order.begin(), order.end(), 0);
    for (const char* key : {"year", yearKey, ageKey}) {
        if (table.has(key))
            std::ranges::stable_sort(order, {}, [&](int row) { return table.series(key)[row]; });
    }
    return order;
}

void noteWhatToCheck(DataTable& table, const GridSpec& spec) {
    QStringList lacking;
    for (const Field& field : spec.fields) {
        const DataColumn& column = table.column(field.spec.key);
        if (!column.source && !std::get<Series>(field.value).empty())
            lacking << field.spec.label;
        if (column.wanted.measure == Measure::AsWritten && !column.writtenUnit.isEmpty())
            table.notes
                << Tr::tr(
                       "“%1” is read as written, in “%2”. Check that the scenario uses that unit.")
                       .arg(column.wanted.label, column.writtenUnit);
    }
    if (!lacking.isEmpty())
        table.notes.prepend((table.has("year")
                                 ? Tr::tr("Not in the file, and emptied if the years change: %1.")
                                 : Tr::tr("Not in the file, so the present values stay: %1."))
                                .arg(lacking.join(", ")));
}

void checkFitsGrid(DataTable& table, const GridSpec& spec) {
    if (!table.questions.empty())
        return;
    if (std::ranges::none_of(table.columns, [](const DataColumn& column) {
            return column.source &&
                   !QStringList{"year", yearKey, ageKey}.contains(column.wanted.key);
        }))
        table.ask(Tr::tr("No column of values was recognised. Choose at least one."));
    if (table.rowCount() > limits::timeSteps)
        table.ask(Tr::tr("There are %1 rows, and the limit is %2.")
                      .arg(table.rowCount())
                      .arg(limits::timeSteps));
    const auto lost = std::ranges::find_if(table.leftOut, [&](const LeftOutRow& row) {
        return row.heldData && row.line < table.rows.back().line;
    });
    if (lost != table.leftOut.end() && !table.has("year")) // the later rows would move up
        table.ask(lost->refusal());
    int age = spec.firstRow;
    for (const int row : table.has(ageKey) ? rowOrder(table) : std::vector<int>()) {
        if (table.series(ageKey)[row] != age++)
            return table.ask(
                Tr::tr("The ages must run from %1 in steps of one year, and line %2 does not.")
                    .arg(spec.firstRow)
                    .arg(table.line(row)));
    }
    noteWhatToCheck(table, spec);
}

// Values of other years are no part of the new table. Those of the same years may be.
bool keepsOtherColumns(QWidget* parent, const GridDraft& old, const DataTable& table,
                       const std::vector<int>& order) {
    if (!table.has("year"))
        return true;
    bool sameYears = old.rows() == table.rowCount();
    QStringList others;
    for (int column = 0; column < old.columns(); ++column) {
        const FieldSpec& spec = old.field(column).spec;
        bool filled = false;
        for (int row = 0; row < old.rows() && sameYears; ++row) {
            filled = filled || old.value({row, column});
            sameYears =
                spec.key != "year" || old.value({row, column}) == table.series("year")[order[row]];
        }
        if (filled && !table.has(spec.key))
            others << spec.label;
    }
    return sameYears && !others.isEmpty() &&
           PlainMessageBox(parent, QMessageBox::Question,
                           Tr::tr("The file has the same years, but lacks these columns: %1. Keep "
                                  "their present values?")
                               .arg(others.join(", ")),
                           QMessageBox::Yes | QMessageBox::No)
                   .exec() == QMessageBox::Yes;
}

GridDraft draftOf(QWidget* parent, GridDraft draft, const DataTable& table) {
    const std::vector<int> order = rowOrder(table);
    if (!keepsOtherColumns(parent, draft, table, order))
        draft.resizeRows(0);
    draft.resizeRows(table.rowCount());
    for (int column = 0; column < draft.columns(); ++column) {
        const QString& key = draft.field(column).spec.key;
        for (int row = 0; row < table.rowCount() && table.has(key); ++row)
            draft.set({row, column}, table.series(key)[order[row]]);
    }
    return draft;
}

// An index is fitted at its time of year.
void keepDecimalsOfYears(DataTable& table) {
    if (!table.has("year") || table.sharesPeriods)
        return;
    const std::vector<double> times = surplus::decimalYears(table);
    std::ranges::find(table.columns, "year", [](const DataColumn& column) {
        return column.wanted.key;
    })->values.assign(times.begin(), times.end());
}

// Only a stock's own table can replace one stock with another. Throws Cancelled.
bool isAnotherStock(QWidget* parent, const GridModel& model) {
    const Document& document = model.document();
    if (model.spec().path != analysisOf(document.scenario()).dataGroup ||
        model.draft().rows() == 0 || !document.isInWindow())
        return false;
    return !takesFirstAnswer(
        parent,
        Tr::tr(
            "Is this table of the same stock as “%1”?\n\nFor the same stock, only the table "
            "changes. For another, a new scenario starts from the table, with nothing of this one.")
            .arg(document.displayName()),
        Tr::tr("The same stock"), Tr::tr("Another stock"));
}

GridOrigin originOf(const GridSpec& spec, const DataTable& table, const QString& fileName) {
    QStringList paths;
    for (const Field& field : spec.fields) {
        if (field.spec.scope != Scope::WindowOnly &&
            (table.has(field.spec.key) || field.type == FieldType::Table))
            paths << field.path;
    }
    GridOrigin origin{{paths.isEmpty() ? spec.path : paths.join(", "), table.origin()}, fileName};
    for (const DataColumn& column : table.columns) {
        if (column.source)
            origin.units[column.wanted.key] = column.writtenUnit;
    }
    return origin;
}

} // namespace

std::vector<WantedColumn> wantedColumnsOf(const GridSpec& spec) {
    std::vector<WantedColumn> wanted;
    for (const auto& [quantity, key] :
         {std::pair(Quantity::Age, ageKey), {Quantity::Year, yearKey}}) {
        if (spec.rowName == wantedColumn(quantity).label)
            wanted.emplace_back(wantedColumn(quantity, Need::Optional)).key = key;
    }
    for (const Field& field : spec.fields)
        wanted.push_back(wantedColumnOf(field));
    return wanted;
}

bool holdsLengths(const GridModel& model) {
    return model.document().scenario().is<length_survey::Scenario>() &&
           model.spec().path == "survey";
}

void importIntoGrid(QWidget* parent, GridModel& model, TableSource source) {
    if (holdsLengths(model))
        return importLengths(parent, model.document(), std::move(source));
    const GridSpec spec = model.spec();
    if (spec.firstSeasonTime)
        throw InputError(Tr::tr("These rows are dated. Paste cells without their headers, or use "
                                "“Choose the data…”, which reads the years too."));
    const QString fileName = source.isPasted ? QString() : source.name;
    const QString title = Tr::tr("Import: %1").arg(spec.label);
    if (model.draft().isTable()) {
        Field field = spec.fields.front();
        const auto examine = [&field](const TableSource& file, const TableOptions& options) {
            NumberGrid grid = examineGrid(file, options);
            field.value = grid.values;
            if (const auto reason = checkValue(field))
                grid.table.ask(*reason);
            return std::move(grid.table);
        };
        if (const auto read = previewTable(parent, title, examine, {std::move(source)}))
            model.change(GridDraft({field}), originOf(spec, read->table, fileName));
        return;
    }
    const std::vector<WantedColumn> wanted = wantedColumnsOf(spec);
    const auto examine = [&](const TableSource& file, const TableOptions& options) {
        DataTable table = examineTable(file, wanted, options);
        checkFitsGrid(table, spec);
        // A history's rows are seasons, and months would pass for them.
        if (wanted.front().key == "index" &&
            examineClimateTable(file,
                                {.sheet = table.sheet, .block = options.block, .job = options.job})
                .has("month"))
            table.questions = {{.message = Tr::tr("This index is monthly, and the table needs "
                                                  "seasons. Open it with Data > Climate index.")}};
        if (wanted.front().key == "index" && warmIsLow(table))
            table.questions = {{.message = Tr::tr("In this index warm is low. Open it with Data > "
                                                  "Climate index, which reverses its sign.")}};
        return table;
    };
    if (auto read = previewTable(parent, title, examine, {std::move(source)})) {
        if (model.document().scenario().is<surplus::Scenario>())
            keepDecimalsOfYears(read->table);
        if (isAnotherStock(parent, model))
            return emit model.document().ownStockRequested(
                [table = read->table, path = spec.path, fileName](Document& draft, QWidget* over) {
                    GridModel own(draft,
                                  columnsOf(*describeFields(draft.scenario()).findGroup(path)),
                                  nullptr);
                    own.change(draftOf(over, own.draft(), table),
                               originOf(own.spec(), table, fileName));
                });
        model.change(draftOf(parent, model.draft(), read->table),
                     originOf(spec, read->table, fileName));
        // From the menu, the grid that marks or asks may be out of sight.
        if (!model.objection().reason.isEmpty())
            emit model.document().fieldRequested(spec.fields.front().path);
    }
}

} // namespace pesca
