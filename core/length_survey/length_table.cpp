#include "core/length_survey/length_table.h"

#include "core/calibration/sources.h"
#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/column_units.h"
#include "core/io/tables/column_values.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/reshaping.h"
#include "core/io/tables/row_labels.h"
#include "core/io/tables/row_sorter.h"
#include "core/io/tables/sheet_choice.h"
#include "core/length_survey/lengths_across.h"
#include "core/length_survey/plausibility.h"
#include "core/statistics/summaries.h"

#include <QRegularExpression>

#include <numeric>

namespace pesca::length_survey {
namespace {

std::vector<WantedColumn> lengthColumns() {
    WantedColumn length = wantedColumn(Quantity::Length);
    length.names << "marca"
                 << "marca de clase"
                 << "clase"
                 << "tallas"
                 << "size";
    length.range.excludesMin = true;
    // Cruises and replicates may be lettered.
    WantedColumn biomass = wantedColumn(Quantity::Biomass, Need::Optional);
    biomass.names.removeIf([](const QString& name) { return name.size() < 3; });
    return {
        length,
        {"number",
         Tr::tr("Number"),
         QString("número|números|numbers|abundancia|abundance|individuos|frecuencia|n").split('|'),
         Measure::Count,
         Need::Optional,
         "millions",
         {.min = 0}},
        biomass};
}

class LengthReader {
public:
    LengthReader(Scenario scenario, TableLayout layout, TableOptions options, bool asReplicates)
        : scenario_(std::move(scenario)), layout_(std::move(layout)), options_(std::move(options)),
          asReplicates_(asReplicates) {}

    LengthTable read() {
        reshape(layout_, lengthColumns(), options_);
        if (!layout_.table.rows.empty())
            suggestColumns();
        layout_.table = examineLayout(layout_, lengthColumns(), options_);
        DataTable& table = layout_.table;
        const auto lost = std::ranges::find_if(table.leftOut, [](const LeftOutRow& row) {
            return row.heldData && row.reason != reasonOfTotals();
        });
        if (table.has("length") && !table.has("number") && !table.has("biomass"))
            table.questions.push_back(
                {Question::Topic::Column, "number",
                 Tr::tr("Choose the cruise's column of numbers or of biomass, or take them all as "
                        "replicates. There are: %1.")
                     .arg(layout_.listOfColumns(valueColumns())),
                 "--column number=" + Tr::tr("HEADER") + ", --replicates"});
        else if (lost != table.leftOut.end()) // it would pass for an empty class
            ask(lost->refusal());
        if (table.questions.empty())
            placeClasses();
        if (table.questions.empty())
            fillSurvey();
        if (table.questions.empty())
            checkSurvey();
        const bool isRead = table.questions.empty();
        return {std::move(table), isRead ? std::optional(std::move(scenario_)) : std::nullopt};
    }

private:
    void ask(const QString& message) { layout_.table.questions.push_back({.message = message}); }

    // R numbers its rows before the lengths.
    bool countsRows(int column) const {
        bool counts = column < lengthColumn_.value_or(0);
        for (int row = 0; counts && row < layout_.table.rowCount(); ++row)
            counts = readNumber(layout_.cell(row, column)).withPoint == row + 1;
        return counts;
    }

    std::vector<int> valueColumns() const {
        static const QRegularExpression summary(
            R"(^\W*(media(na)?|mean|median|promedio|average|sd|se|d\.? ?e|cv|desv\w*|error|)"
            R"(var(ianza|iance)?|m(in|ax)\w*|ic|ci|l[is]|lower|upper|percentil\w*)\b)");
        std::vector<int> columns;
        for (int column = 0; column < layout_.width(); ++column) {
            const QString& header = layout_.table.headers[column];
            if (column != lengthColumn_ && !namesTotal(header) &&
                !(asReplicates_ && folded(header).contains(summary)) && !countsRows(column) &&
                suitsMeasure(layout_, column, Measure::AsWritten))
                columns.push_back(column);
        }
        return columns;
    }

    static bool saysBiomass(const QString& text) {
        const HeaderWords words = splitHeader(text);
        return ColumnNames(lengthColumns()[1]).match(words) == 0 &&
               (ColumnNames(wantedColumn(Quantity::Biomass)).match(words) > 0 ||
                !unitStated(words.unit, Measure::Tonnes).isEmpty() ||
                !unitStated(splitHeader('(' + text + ')').unit, Measure::Tonnes).isEmpty());
    }

    // Without a header the lengths come first, and a single column beside them holds the values.
    void suggestColumns() {
        const DataTable first = examineLayout(layout_, lengthColumns(), options_);
        lengthColumn_ = first.column("length").source;
        if (!lengthColumn_ && layout_.table.headers[0].isEmpty() &&
            options_.columns.emplace("length", "#1").second)
            lengthColumn_ = 0;
        const auto isChosen = [&](const char* key) {
            return options_.columns.contains(key) &&
                   options_.columns[key] != TableOptions::noColumn;
        };
        const std::vector<int> values = valueColumns();
        const std::optional<int> numbers = first.column("number").source;
        const bool hasNumbers = isChosen("number") || (numbers && !countsRows(*numbers));
        bool ofBiomass =
            isChosen("biomass") ? !isChosen("number") : first.has("biomass") && !hasNumbers;
        if (!hasNumbers && !ofBiomass) {
            options_.columns["number"] = TableOptions::noColumn;
            if (!lengthColumn_ || values.empty() || (values.size() > 1 && !asReplicates_))
                return;
            // A letter alone names one column, but is no more than a label among many.
            const QString& header = layout_.table.headers[values[0]];
            ofBiomass = options_.units.contains("biomass") ||
                        (!options_.units.contains("number") &&
                         (((values.size() == 1 || header.size() > 2) && saysBiomass(header)) ||
                          std::ranges::any_of(layout_.prose, saysBiomass)));
            options_.columns[ofBiomass ? "biomass" : "number"] =
                '#' + QString::number(values[0] + 1);
        }
        const QString other = ofBiomass ? "number" : "biomass";
        options_.columns[other] = TableOptions::noColumn;
        if (options_.units.contains(other) &&
            !options_.units.contains(ofBiomass ? "biomass" : "number"))
            ask(Tr::tr("A unit is given for a quantity that is not read. Choose its column too."));
        if (!ofBiomass && !numbers && std::ranges::any_of(layout_.prose, saysBiomass))
            layout_.table.notes << Tr::tr(
                "A title speaks of biomass, but the column is read as numbers of fish.");
    }

    bool checkReplicates(const std::vector<int>& columns) {
        const auto measureOf = [&](int column) {
            const QString& header = layout_.table.headers[column];
            return std::pair(header.size() > 2 && saysBiomass(header), splitHeader(header).unit);
        };
        const auto odd = std::ranges::find_if(
            columns, [&](int column) { return measureOf(column) != measureOf(columns[0]); });
        if (columns.size() < 2 || columns.size() > mostReplicates)
            ask(Tr::tr("A bootstrap takes from 2 to %2 columns of numbers, and there are %1.")
                    .arg(columns.size())
                    .arg(mostReplicates));
        else if (odd != columns.end())
            ask(Tr::tr("Columns %1 and %2 differ in their quantity or unit, so they are not "
                       "replicates of one survey.")
                    .arg(layout_.columnName(columns[0]), layout_.columnName(*odd)));
        std::vector<int> others;
        for (int column = 0; column < layout_.width(); ++column) {
            if (column != lengthColumn_ && !std::ranges::binary_search(columns, column) &&
                suitsMeasure(layout_, column, Measure::AsWritten))
                others.push_back(column);
        }
        if (!others.empty())
            layout_.table.notes
                << Tr::tr("These columns count or summarise, and are not replicates: %1.")
                       .arg(layout_.listOfColumns(others));
        return layout_.table.questions.empty();
    }

    // A gap at either end is an empty class. One among the fish may be a lost figure.
    void noteGaps(const DataColumn& chosen) {
        DataTable& table = layout_.table;
        const std::vector<double>& millions = scenario_.survey.numbersMillions;
        QList<int> lines;
        for (int row = 0; row < table.rowCount(); ++row) {
            const auto own = millions.begin() + classOfRow_[row];
            if (!chosen.values[row] && std::reduce(millions.begin(), own) > 0 &&
                std::reduce(own + 1, millions.end()) > 0)
                lines << table.line(row);
        }
        if (!lines.isEmpty())
            table.notes << Tr::tr("Some classes among the fish have no value, and are taken as "
                                  "empty (lines: %1).")
                               .arg(lineList(lines, 20));
    }

    // Finds the classes' width, and the class of each row.
    void placeClasses() {
        DataTable& table = layout_.table;
        const std::vector<double> lengths = table.numbers("length");
        std::vector<double> sorted = lengths;
        std::ranges::sort(sorted);
        if (const auto twice = std::ranges::adjacent_find(sorted); twice != sorted.end()) {
            const QString repeated =
                Tr::tr(
                    "The class of %1 cm is repeated. Choose one cruise, or give each length once.")
                    .arg(formatEditable(*twice));
            const std::vector<int> labels = labelColumnsOf(layout_);
            const auto telling = std::ranges::find_if(
                labels, [&](int column) { return offerLabels(layout_, column).labels.size() > 1; });
            return telling == labels.end() ? ask(repeated)
                                           : askForRows(layout_, *telling, repeated);
        }
        if (sorted.size() < 2)
            return ask(Tr::tr(
                "One class does not show how wide the classes are. Add the next, with 0 fish."));
        std::vector<double> steps(sorted.size());
        std::adjacent_difference(sorted.begin(), sorted.end(), steps.begin());
        // The usual step, unless the smallest divides it. A slip of the pen then takes the blame.
        std::vector<double> bySize(steps.begin() + 1, steps.end());
        std::ranges::sort(bySize);
        const double usual = bySize[(bySize.size() - 1) / 2];
        const double width = std::abs(usual / bySize[0] - 2) < 1e-3 ? bySize[0] : usual;
        for (std::size_t index = 1; index < steps.size(); ++index) {
            const double classes = steps[index] / width;
            // Three like gaps in a row are wider classes, and not absent ones.
            const bool isWider = classes > 1.5 && index > 2 &&
                                 std::abs(steps[index - 1] - steps[index]) +
                                         std::abs(steps[index - 2] - steps[index]) <
                                     1e-3 * width;
            if (isWider || classes < 0.5 || std::abs(classes - std::round(classes)) > 1e-3)
                return ask(Tr::tr("The classes must be of equal width, but from %1 to %2 cm is not "
                                  "a step of %3 cm. Give 0 for an empty class.")
                               .arg(formatEditable(sorted[index - 1]),
                                    formatEditable(sorted[index]), formatNumber(width)));
        }
        const double count = std::round((sorted.back() - sorted.front()) / width) + 1;
        if (count > mostClasses)
            return ask(Tr::tr("There are %1 classes, and the limit is %2. Group them.")
                           .arg(formatNumber(count))
                           .arg(mostClasses));
        if (count > double(sorted.size()))
            table.notes << Tr::tr("Classes that the table lacks are taken as empty: %1.")
                               .arg(count - double(sorted.size()));
        scenario_.survey.lengthsCm =
            transformed(evenlySpaced(sorted.front(), sorted.back(), int(count)),
                        [](double cm) { return std::round(1e6 * cm) / 1e6; });
        classOfRow_ = transformed(
            lengths, [&](double cm) { return int(std::round((cm - sorted.front()) / width)); });
    }

    void fillSurvey() {
        DataTable& table = layout_.table;
        const DataColumn& chosen = table.column(table.has("number") ? "number" : "biomass");
        const std::vector<int> columns =
            asReplicates_ ? valueColumns() : std::vector{chosen.source.value_or(0)};
        if (asReplicates_ && !checkReplicates(columns))
            return;
        Survey& survey = scenario_.survey;
        const auto mark = options_.decimalMark ? options_.decimalMark : provenMark(layout_);
        std::vector<double> millions(survey.lengthsCm.size() * columns.size());
        survey.numbersMillions.assign(survey.lengthsCm.size(), 0);
        for (int row = 0; row < table.rowCount(); ++row) {
            options_.job.throwIfCancelled();
            const int own = classOfRow_[row];
            const double factor =
                unitFactor(chosen) /
                (table.has("number") ? 1 : scenario_.biology.weightG(survey.lengthsCm[own]));
            for (std::size_t index = 0; index < columns.size(); ++index) {
                const RawCell& cell = layout_.cell(row, columns[index]);
                const std::optional<double> value =
                    isMissing(cell) ? 0 : readNumber(cell).value(mark);
                if (!value || *value < 0)
                    return ask(Tr::tr("Line %1: “%2” in column %3 is not a number of fish.")
                                   .arg(QString::number(table.line(row)), excerpt(cell.text),
                                        layout_.columnName(columns[index])));
                millions[own * columns.size() + index] = roundedTo(*value * factor, 12);
            }
            survey.numbersMillions[own] =
                mean(std::span(millions).subspan(own * columns.size(), columns.size()));
        }
        noteGaps(chosen);
        survey.replicatesMillions =
            asReplicates_ ? NumberTable(int(columns.size()), std::move(millions)) : NumberTable();
        if (asReplicates_)
            table.notes << Tr::tr("The %1 columns of numbers are bootstrap replicates, and the "
                                  "survey is their mean.")
                               .arg(columns.size());
        if (!table.has("number"))
            table.notes << Tr::tr(
                "The biomass is turned into numbers with the scenario's weight at length.");
        if (std::exchange(survey.officialBiomassT, {}))
            table.notes << Tr::tr(
                "The official total was that of the last survey, and is cleared.");
    }

    void checkSurvey() {
        DataTable& table = layout_.table;
        if (!(scenario_.surveyBiomassT() > 0))
            return ask(Tr::tr("That column holds no fish. Choose another."));
        // A unit that is stated is believed: the stock may be a larger fish than the scenario's.
        if (const auto why = whyNotCentimetres(scenario_);
            why && !options_.units.contains("length") &&
            table.column("length").writtenUnit.isEmpty())
            return table.questions.push_back(
                {Question::Topic::Unit, "length", *why, "--unit length=mm|cm"});
        if (const auto problem = firstProblem(scenario_))
            return ask(problem->message);
        table.notes.prepend(
            Tr::tr("The survey weighs %1.").arg(formatTonnes(scenario_.surveyBiomassT())));
        calibration::recordSource(scenario_.about, {"survey.length_cm", "survey.number_millions"},
                                  Tr::tr("Imported from %1 (rows: %2).")
                                      .arg(table.shortName(), QString::number(table.rowCount())));
    }

    Scenario scenario_;
    TableLayout layout_;
    TableOptions options_;
    bool asReplicates_;
    std::optional<int> lengthColumn_;
    std::vector<int> classOfRow_;
};

} // namespace

LengthTable examineLengths(const Scenario& scenario, const TableSource& source,
                           const TableOptions& options, bool asReplicates) {
    std::map<std::pair<QString, int>, std::optional<Scenario>> read;
    DataTable table =
        examineSheets(withLengthsDown(source, options), options, [&](TableLayout layout) {
            LengthTable one =
                LengthReader(scenario, std::move(layout), options, asReplicates).read();
            read[{one.table.sheet, one.table.block}] = std::move(one.scenario);
            return std::move(one.table);
        });
    std::optional<Scenario> updated =
        table.questions.empty() ? read[{table.sheet, table.block}] : std::nullopt;
    return {std::move(table), std::move(updated)};
}

} // namespace pesca::length_survey
