#include "core/import/length_survey/length_table.h"

#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"
#include "core/import/length_survey/lengths_across.h"
#include "core/io/tables/cell_values.h"
#include "core/io/tables/column_times.h"
#include "core/io/tables/header_words.h"
#include "core/io/tables/row_labels.h"
#include "core/io/tables/table_layout.h"
#include "core/io/tables/text_cells.h"
#include "core/length_survey/plausibility.h"
#include "core/statistics/summaries.h"

#include <QRegularExpression>

#include <numeric>

namespace pesca::length_survey {
namespace {

std::vector<WantedColumn> lengthColumns() {
    WantedColumn length = wantedColumn(Quantity::Length);
    length.names << QString("marca|marca de clase|clase|intervalo|tallas|size").split('|');
    length.range.excludesMin = true;
    // Cruises and replicates may be lettered.
    WantedColumn biomass = wantedColumn(Quantity::Biomass, Need::Optional);
    biomass.names.removeIf([](const QString& name) { return name.size() < 3; });
    WantedColumn number{"number", Tr::tr("Number"), {}, Measure::Count, Need::Optional, "millions"};
    number.names =
        QString("número|números|numbers|abundancia|abundance|individuos|frecuencia|n").split('|');
    return {length, number, biomass};
}

bool saysBiomass(const QString& text) {
    const HeaderWords words = splitHeader(text);
    return ColumnNames(lengthColumns()[1]).match(words) == 0 &&
           (ColumnNames(wantedColumn(Quantity::Biomass)).match(words) > 0 ||
            !unitStated(words.unit, Measure::Tonnes).isEmpty() ||
            !unitStated(splitHeader('(' + text + ')').unit, Measure::Tonnes).isEmpty());
}

// #N/A or s/d, where a blank or a dash may mean none.
bool isUnknown(const RawCell& cell) {
    return isMissing(cell) && (cell.text.size() > 1 || cell.text == "?");
}

// "Biomasa (t)" or "Talla media", but no mistyped class such as "lO", nor an open one.
bool namesSummary(const RawCell& cell) {
    static const QRegularExpression words(
        R"(^(?!mas|mayor|otr|other|plus)[^\d(]*[a-hjkmnp-z]\D*($|[(<]))");
    return !isMissing(cell) && folded(cell.text.left(80)).contains(words);
}

// "8.5 cm" becomes what a workbook's number is under a format with that unit.
void readUnitsInCells(std::vector<RawRow>& rows) {
    static const QRegularExpression length(R"(^(\d\S*?)\s*([cm]m)\.?$)");
    for (RawRow& row : rows) {
        for (RawCell& cell : row.cells) {
            if (cell.number || !cell.text.contains('m'))
                continue;
            const auto match = length.match(cell.text);
            if (const auto number = readNumber({match.captured(1)}).value({}))
                cell = {match.captured(1) + ' ' + match.captured(2), number};
        }
    }
}

// Such cells are no numbers yet, so they would count against the separator that follows them.
TableOptions withSeparatorAfterUnits(const TableSource& source, TableOptions options) {
    static const QRegularExpression unit(R"((?<=\d) ?[cm]m\.?(?="?[,;\t|]))");
    if (!options.separator && source.sheets.empty() && source.text.contains(unit))
        options.separator =
            splitText({source.name, QString(source.text).remove(unit)}, options).separator;
    return options;
}

class LengthReader {
public:
    LengthReader(Scenario scenario, TableLayout table, bool asReplicates)
        : scenario_(std::move(scenario)), table_(std::move(table)), asReplicates_(asReplicates) {}

    LengthTable read() {
        readUnitsInCells(table_.rows);
        reshape(table_);
        if (!table_.rows.empty())
            suggestColumns();
        table_ = examineLayout(std::move(table_));
        if (table_.has("length") && !table_.rows.empty())
            groupRows();
        for (const auto step : {&LengthReader::checkColumns, &LengthReader::placeClasses,
                                &LengthReader::fillSurvey}) {
            if (table_.questions.empty())
                (this->*step)();
            if (const auto problem = firstProblem(scenario_))
                table_.ask(problem->message);
        }
        return {std::move(table_), std::move(scenario_)};
    }

private:
    // A letter alone names one column, but is no more than a label among many.
    bool holdsBiomass(int column) const {
        const QString& header = table_.headers[column];
        return (values_.size() == 1 || header.size() > 2) && saysBiomass(header);
    }

    // R numbers its rows before the lengths.
    bool countsRows(int column) const {
        return std::ranges::all_of(table_.rows, [column, count = 0](const RawRow& row) mutable {
            return readNumber(row.at(column)).withPoint == ++count;
        });
    }

    // The columns of numbers after the lengths, and the total that they add up to.
    void findValues() {
        static const QRegularExpression summary(
            R"(^\W*(media(na)?|mean|median|promedio|average|sd|se|d\.? ?e|cv|desv\w*|error|)"
            R"(var(ianza|iance)?|m(in|ax)\w*|ic|ci|l[is]|lower|upper|percentil\w*)\b)");
        double excess = 0; // of the parts over their total, which rounding may miss
        for (int column = lengthColumn_ + 1; column < table_.width(); ++column) {
            const QString& header = table_.headers[column];
            const RawCell& top = table_.cell(0, column); // a zone may be unknown throughout
            if (((asReplicates_ || adds_) && folded(header).contains(summary)) ||
                !(holdsNumbers(table_, column) || (adds_ && isUnknown(top))))
                continue;
            const bool isTotal = namesTotal(header) && table_.width() > lengthColumn_ + 2;
            (isTotal ? total_.emplace() : values_.emplace_back()) = column;
            for (const RawRow& row : table_.rows)
                excess +=
                    (isTotal ? -1.05 : 1) * readNumber(row.at(column)).value(mark_).value_or(0);
        }
        if (values_.empty() || excess >= 0)
            total_.reset();
    }

    // Without a header the lengths come first, and a single column beside them holds the values.
    void suggestColumns() {
        mark_ =
            options_.decimalMark ? options_.decimalMark : provenMark(table_.rows, table_.separator);
        const DataTable first = examineLayout(table_);
        lengthColumn_ = first.column("length").source.value_or(0);
        if (!first.has("length") && table_.headers[0].isEmpty() && !countsRows(0))
            options_.columns.emplace("length", "#1");
        std::vector<RawRow>& rows = table_.rows;
        for (; rows.size() > 1 && namesSummary(rows.back().at(lengthColumn_)); rows.pop_back())
            table_.leftOut.push_back({rows.back().line, rowText(rows.back()), reasonOfTotals()});
        findValues();
        // A choice outranks a header, and one zone's header does not speak for the survey.
        const auto claimOf = [&](const char* key) {
            const std::optional<int> found = first.column(key).source;
            if (options_.columns.contains(key))
                return options_.columns[key] == TableOptions::noColumn ? 0 : 2;
            return int(found && !(*found < lengthColumn_ && countsRows(*found)) &&
                       !(total_ && std::ranges::count(values_, *found) > 0));
        };
        key_ = claimOf("biomass") > claimOf("number") ? "biomass" : "number";
        isNamed_ = claimOf("number") + claimOf("biomass") > 0;
        if (!isNamed_ && !values_.empty() &&
            (options_.units.contains("biomass") || holdsBiomass(values_[0])))
            key_ = "biomass";
        const bool isSure = key_ == "biomass" || options_.units.contains(key_) ||
                            std::ranges::none_of(table_.prose, saysBiomass);
        const bool takesAll =
            values_.size() == 1 ? !total_ : !values_.empty() && (asReplicates_ || adds_);
        if (!isNamed_)
            options_.columns[key_] =
                isSure && takesAll ? columnNumber(values_[0]) : TableOptions::noColumn;
        const QString other = key_ == "number" ? "biomass" : "number";
        options_.columns[other] = TableOptions::noColumn;
        if (options_.units.contains(other) && !options_.units.contains(key_))
            table_.ask(
                Tr::tr("A unit is given for a quantity that is not read. Choose its column too."));
    }

    // Only labels may tell apart the rows of one length, and only zones add.
    void groupRows() {
        for (const LeftOutRow& row : table_.leftOut) {
            if (row.heldData && row.reason != reasonOfTotals()) // it would pass for an empty class
                return table_.ask(row.refusal());
        }
        const std::vector<double> lengths = table_.numbers("length");
        for (const double cm : lengths)
            ++rowsAt_[cm];
        const double cm = std::ranges::max(lengths, {}, [&](double at) { return rowsAt_[at]; });
        auto labels = rowsAt_[cm] > 1 ? labelColumnsOf(table_) : std::vector<int>();
        std::erase_if(labels,
                      [&](int column) { return offerLabels(table_, column).labels.size() < 2; });
        bool twice = false;
        for (int row = 0; row < table_.rowCount(); ++row) {
            const auto labelIn = [&](int column) { return table_.cell(row, column).text; };
            twice = !zones_[textsOf(labels, labelIn)].emplace(lengths[row], row).second || twice;
        }
        const QString repeated =
            Tr::tr("The class of %1 cm is repeated. Give one survey, whole or by zones.")
                .arg(formatEditable(cm));
        const auto ofSurveys = std::ranges::find_if(labels, [&](int column) {
            const LabelKind kind = labelKindOf(table_.headers[column]);
            return kind == LabelKind::Repeat || kind == LabelKind::Stock;
        });
        table_.sharesPeriods = !labels.empty() || (!isNamed_ && values_.size() > 1);
        if (!isNamed_ && (table_.width() == 1 || (twice && rowsAt_[cm] > 2)))
            table_.questions = {
                {Tr::tr("Each row seems to be one fish. Give the numbers by length class.")}};
        else if (ofSurveys != labels.end())
            askForRows(table_, *ofSurveys, repeated);
        else if (twice)
            table_.ask(repeated);
        else if (!labels.empty() && !adds_)
            askForRows(table_, labels[0], repeated, ", --combine add");
    }

    void checkColumns() {
        const auto odd = std::ranges::adjacent_find(values_, std::not_equal_to(), [&](int column) {
            return std::pair(holdsBiomass(column), splitHeader(table_.headers[column]).unit);
        });
        static const QRegularExpression zone(R"(\b(zon[ae]|area|region|norte|centro|sur\b))");
        QString zones =
            folded(table_.listOfColumns(values_)).contains(zone) ? Tr::tr("These are zones.") : "";
        if (total_)
            zones = Tr::tr("The columns add up to %1, so they are zones.")
                        .arg(table_.columnName(*total_));
        QString option = "--column number|biomass=" + Tr::tr("HEADER");
        if (values_.size() > 1)
            option += zones.isEmpty() ? ", --combine add, --replicates" : ", --combine add";
        const QString choose =
            Tr::tr("Choose the column of numbers or of biomass: %1.").arg(table_.listOfColumns());
        if ((asReplicates_ && !zones.isEmpty()) || !table_.has(key_))
            table_.ask((zones + ' ' + choose).trimmed(), option, "number");
        else if (isNamed_ && (!asReplicates_ || values_.empty()))
            values_ = {*table_.column(key_).source};
        else if (odd != values_.end())
            table_.ask(Tr::tr("Columns %1 and %2 differ in their quantity or unit. Choose one.")
                           .arg(table_.columnName(odd[0]), table_.columnName(odd[1])));
    }

    // Absent classes are added at the usual step. The scenario's own checks refuse an odd one.
    void placeClasses() {
        std::vector<double> steps = transformed(rowsAt_, [](const auto& at) { return at.first; });
        std::adjacent_difference(steps.begin(), steps.end(), steps.begin());
        std::sort(steps.begin() + 1, steps.end());
        const double width = steps[steps.size() / 2];
        std::vector<double> lengths;
        for (const auto& [cm, rows] : rowsAt_) {
            while (!lengths.empty() && cm - lengths.back() > 1.5 * width &&
                   lengths.size() <= mostClasses)
                lengths.push_back(roundedTo(lengths.back() + width, 9));
            lengths.push_back(cm);
        }
        // An official total belongs to the survey that it came with.
        if (!survey_.lengthsCm.empty() && std::exchange(survey_.officialBiomassT, {}))
            table_.notes << Tr::tr("The last survey's official total is cleared.");
        survey_ = {lengths, std::vector(lengths.size(), 0.0), survey_.cv, survey_.officialBiomassT};
    }

    std::vector<ClassCount> countsIn(const std::map<double, int>& zone, int column) {
        options_.job.throwIfCancelled();
        const double factor = table_.column(key_).unitFactor();
        std::vector<ClassCount> counts(survey_.lengthsCm.size());
        for (const auto& [cm, row] : zone) {
            const RawCell& cell = table_.cell(row, column);
            ClassCount& count =
                counts[std::ranges::lower_bound(survey_.lengthsCm, cm) - survey_.lengthsCm.begin()];
            const double value = readNumber(cell).value(mark_).value_or(-1);
            if (isMissing(cell))
                count.isUnknown = isUnknown(cell);
            else if (!mark_ && readNumber(cell).isAmbiguous())
                askDecimalMark(table_, row, cell);
            else if (value < 0)
                table_.ask(Tr::tr("Line %1: “%2” in column %3 is not a number of fish.")
                               .arg(QString::number(table_.line(row)), excerpt(cell.text),
                                    table_.columnName(column)));
            else
                count.millions = roundedTo(
                    value * factor / (key_ == "number" ? 1 : scenario_.biology.weightG(cm)), 12);
        }
        if (const auto lost = firstLostClass(scenario_, counts))
            table_.ask(
                Tr::tr("The class of %1 cm has no value in column %2, though it lies among the "
                       "fish. Give its value, or 0 if it is empty.")
                    .arg(formatEditable(*lost), table_.columnName(column)));
        return counts;
    }

    void fillSurvey() {
        const std::size_t columns = asReplicates_ ? values_.size() : 1;
        std::vector<double> millions(survey_.lengthsCm.size() * columns);
        for (const auto& [labels, zone] : zones_) {
            for (std::size_t index = 0; index < values_.size(); ++index) {
                const auto own = countsIn(zone, values_[index]);
                for (std::size_t at = 0; at < own.size(); ++at)
                    millions[at * columns + index % columns] += own[at].millions.value_or(0);
            }
        }
        for (std::size_t at = 0; at < survey_.lengthsCm.size(); ++at)
            survey_.numbersMillions[at] = mean(std::span(millions).subspan(at * columns, columns));
        if (asReplicates_)
            survey_.replicatesMillions = {int(columns), std::move(millions)};
        if (values_.size() > 1)
            table_.notes << Tr::tr("Columns read: %1.").arg(table_.listOfColumns(values_));
        if (!(scenario_.surveyBiomassT() > 0))
            table_.ask(Tr::tr("That column holds no fish. Choose another."));
        // A unit that is stated is believed: the stock may be a larger fish than the scenario's.
        if (const auto why = whyNotCentimetres(scenario_);
            why && !options_.units.contains("length") &&
            table_.column("length").writtenUnit.isEmpty())
            table_.ask(*why, "--unit length=mm|cm", "length");
        recordSource(scenario_.about, {"survey.length_cm", "survey.number_millions"},
                     table_.origin());
    }

    Scenario scenario_;
    Survey& survey_ = scenario_.survey;
    TableLayout table_;
    TableOptions& options_ = table_.options;
    bool asReplicates_;
    bool adds_ = options_.combine == Combine::Add;
    std::optional<DecimalMark> mark_;
    int lengthColumn_ = 0;
    QString key_; ///< "number" or "biomass"
    std::vector<int> values_;
    std::optional<int> total_;
    bool isNamed_ = false;         ///< the column to read, by its header or by the user
    std::map<double, int> rowsAt_; ///< how many have each length
    std::map<QStringList, std::map<double, int>> zones_; ///< the row of each length, by its labels
};

} // namespace

LengthTable examineLengths(const Scenario& scenario, const TableSource& source,
                           const TableOptions& options, bool asReplicates) {
    std::map<std::pair<QString, int>, std::optional<Scenario>> read;
    const TableSource down = withLengthsDown(source, options);
    const auto examine = [&](TableLayout block) {
        auto one = LengthReader(scenario, std::move(block), asReplicates).read();
        read[{one.table.sheet, one.table.block}] = std::move(one.scenario);
        return std::move(one.table);
    };
    DataTable table =
        examineSheets(down, lengthColumns(), withSeparatorAfterUnits(down, options), examine);
    auto updated = table.questions.empty() ? read[{table.sheet, table.block}] : std::nullopt;
    return {std::move(table), std::move(updated)};
}

} // namespace pesca::length_survey
