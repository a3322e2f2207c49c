#include "core/io/scenario/migration.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/import/used_data.h"
#include "core/tradeoff/history.h"

#include <QRegularExpression>

namespace pesca {
namespace {

// Formats 1 and 2 wrote these values whether or not the user had chosen them.
void unsetWrittenDefaults(toml::table& root) {
    const auto surveyCv = root["management"]["survey_cv"];
    if (surveyCv[0].value<double>() == 0 && surveyCv[1].value<double>() == 0)
        root["management"].as_table()->erase("survey_cv");
    if (root["dynamic"]["initial_biomass_fraction"].value<double>() == 1)
        root["dynamic"].as_table()->erase("initial_biomass_fraction");
}

void nameColumnsOfDraws(toml::table& root) {
    if (toml::table* uncertainty = root["uncertainty"].as_table();
        uncertainty != nullptr && uncertainty->contains("ricker"))
        uncertainty->emplace("columns", toml::array{"p1_per_t", "p2_per_t", "season_factor",
                                                    "sigma", "mortality_per_year", "adult_number",
                                                    "adult_biomass_t", "juvenile_biomass_t"});
}

// It passes over a bad value, which the reader reports later.
tradeoff::History historyIn(const toml::table& root) {
    FunctionVisitor reader([&](Field& field) {
        const toml::node* node = root.at_path(field.path.toStdString()).node();
        const auto value = node != nullptr ? toFieldValue(*node, field) : std::nullopt;
        field.value = value.value_or(field.value);
        return value && !checkValue(field);
    });
    tradeoff::History history;
    declare(reader, history);
    return history;
}

// Format 2 took the decision from [stock], which a fit set to the last survey. Where it still is
// that, the decision now starts from the fit.
void startFromFit(toml::table& root) {
    toml::table* uncertainty = root["uncertainty"].as_table();
    const tradeoff::History history = historyIn(root);
    if (uncertainty == nullptr || !uncertainty->contains("ricker"))
        return;
    uncertainty->emplace("fitted_to", history.digest().toStdString());
    int last = history.seasons() - 1;
    while (last >= 0 && !tradeoff::valueAt(history.biomassT, last) &&
           !tradeoff::valueAt(history.spawnersT, last))
        --last;
    const auto stock = root["stock"];
    const double adultsT = stock["adult_biomass_t"].value_or(0.0);
    const double totalT = adultsT + stock["juvenile_biomass_t"].value_or(0.0);
    const bool isLastSurvey =
        last >= 0 && stock["start_year"].value_or(0) == history.yearOf(last) &&
        stock["first_season"].value_or(1) == history.halfOf(last) + 1 &&
        std::abs(tradeoff::valueAt(history.biomassT, last).value_or(totalT) - totalT) <=
            1e-3 * totalT &&
        (tradeoff::valueAt(history.biomassT, last) ||
         std::abs(tradeoff::valueAt(history.spawnersT, last).value_or(0) - adultsT) <=
             1e-3 * adultsT);
    toml::table* decision = root.emplace("decision", toml::table()).first->second.as_table();
    if (decision != nullptr && decision->emplace("start", isLastSurvey ? "fit" : "survey").second &&
        isLastSurvey)
        decision->erase("current_q");
}

// Format 2 kept a sheet's hidden cells, each after a tilde.
void dropHiddenCells(toml::table& table) {
    static const QRegularExpression hidden(R"((?<![^\t\n])~[^\t\n]*)");
    static const QRegularExpression lastTabs(R"((?<!\t)\t++(?![^\n]))");
    auto* cells = table["cells"].as_string();
    if (cells == nullptr || table["sheet"].value_or(std::string()).empty())
        return;
    if (QString text = QString::fromStdString(cells->get()); text.contains(hidden))
        *cells = text.remove(hidden).remove(lastTabs).toStdString();
}

// Format 2 kept the user's whole file or sheet.
void dropUnreadData(toml::table& table) {
    const auto text = [&](const char* key) {
        return QString::fromStdString(table[key].value_or(std::string()));
    };
    const StoredTable whole{text("name"), text("sheet"), text("cells"), text("choices"),
                            table["climate_index"].value_or(false)};
    StoredTable used;
    try {
        used = withoutUnreadData(whole);
    } catch (const InputError&) {
        return; // the scenario still opens, and a fit that wants the table says what is wrong
    }
    if (used.cells == whole.cells)
        return;
    table.insert_or_assign("sheet", used.sheet.toStdString());
    table.insert_or_assign("cells", used.cells.toStdString());
    table.insert_or_assign("choices", used.choices.toStdString());
}

// A list of numbers was marked by its sum, and an entry of a list of tables without its number.
bool holdsMarkedValue(const toml::table& root, const QString& key, double marked) {
    const std::string name = key.section('.', 1).toStdString();
    const auto holds = [&](const toml::table& table) {
        double value = table[name].value_or(0.0);
        if (const toml::array* numbers = table[name].as_array()) {
            for (const toml::node& number : *numbers)
                value += number.value_or(0.0);
        }
        if (name == "adult_weight_g") // only the window has it
            value =
                1e6 * table["adult_biomass_t"].value_or(0.0) / table["adult_number"].value_or(1.0);
        return std::abs(value - marked) <= 1e-9 * std::abs(marked);
    };
    const auto group = root[key.section('.', 0, 0).toStdString()];
    if (const toml::array* entries = group.as_array())
        return std::any_of(entries->begin(), entries->end(), [&](const toml::node& entry) {
            return entry.is_table() && holds(*entry.as_table());
        });
    return group.is_table() && holds(*group.as_table());
}

// Format 2 marked the values that New had copied from an example, each until it was changed.
void noteExampleValues(toml::table& root) {
    const toml::array* marks = root["example_value"].as_array();
    if (marks == nullptr)
        return;
    QStringList keys;
    for (const toml::node& mark : *marks) {
        const QString key = QString::fromStdString(mark.at_path("key").value_or(std::string()));
        if (holdsMarkedValue(root, key, mark.at_path("value").value_or(double(NAN))))
            keys << key;
    }
    root.erase("example_value");
    keys.removeDuplicates();
    if (keys.isEmpty())
        return;
    const QString notes =
        QString::fromStdString(root["notes"].value_or(std::string())) + '\n' +
        Tr::tr("These values came from an example of another stock: %1.").arg(keys.join(", "));
    root.insert_or_assign("notes", notes.trimmed().toStdString());
}

// Older fits kept no record of the climate that they gave. Their first Q follows from their CV, so
// it tells whether either was edited since. If one was, the record stays unknown.
void recordFittedClimate(toml::table& root) {
    toml::table* uncertainty = root["uncertainty"].as_table();
    toml::array* environments = root["environment"].as_array();
    if (uncertainty == nullptr || environments == nullptr || !uncertainty->contains("ricker"))
        return;
    const tradeoff::History history = historyIn(root);
    const auto name = (*uncertainty)["environment"].value<std::string>();
    environments->for_each([&](toml::table& own) {
        const double cv = own["cv"].value_or(0.0);
        const auto q = history.qAt(history.presentSeason(), cv);
        if (own["name"].value<std::string>() == name && q == own["initial_q"].value<double>())
            uncertainty->emplace("fitted_climate",
                                 q ? toml::array{cv, history.climateAutocorrelation, *q}
                                   : toml::array{0.0, 0.0, 0.0});
    });
}

} // namespace

void migrate(toml::table& root) {
    recordFittedClimate(root);
    noteExampleValues(root);
    if (root["format"].value_or(0) >= 3)
        return;
    unsetWrittenDefaults(root);
    nameColumnsOfDraws(root);
    startFromFit(root);
    if (toml::array* tables = root["table"].as_array())
        tables->for_each([](toml::table& table) {
            dropHiddenCells(table);
            dropUnreadData(table);
        });
}

} // namespace pesca
