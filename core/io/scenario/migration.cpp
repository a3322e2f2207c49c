#include "core/io/scenario/migration.h"

#include "core/common/errors.h"
#include "core/import/used_data.h"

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

} // namespace

void migrate(toml::table& root) {
    if (root["format"].value_or(0) >= 3)
        return;
    unsetWrittenDefaults(root);
    nameColumnsOfDraws(root);
    if (toml::array* tables = root["table"].as_array())
        tables->for_each([](toml::table& table) {
            dropHiddenCells(table);
            dropUnreadData(table);
        });
}

} // namespace pesca
