#include "core/import/climate/index_reader.h"

#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/statistics/summaries.h"

namespace pesca {
namespace {

constexpr int fewestMonths = 4; // of a season's six

struct Reading {
    int line = 0;
    double value = 0;
};

/// By year, and by month or season from 1.
using Readings = std::map<std::pair<int, int>, Reading>;

class SeasonBuilder {
public:
    SeasonBuilder(const DataTable& table, const ClimateOptions& options)
        : table_(table), options_(options), period_(table.has("month")    ? "month"
                                                    : table.has("season") ? "season"
                                                                          : "") {}

    ClimateIndex build() {
        const QString header = table_.headerOf("index");
        const bool isNamed = !header.isEmpty() && header != Tr::tr("Index") &&
                             header.size() <= 40 && header.toUpper() != "ANOM";
        index_ = {.name = isNamed
                              ? header
                              : table_.shortName().section('.', 0, 0, QString::SectionSkipEmpty),
                  .source = table_.shortName(),
                  .reversed = options_.reversed || (warmIsLow(table_) && !options_.keepsSign),
                  .warnings = table_.warnings()};
        if (warmIsLow(table_))
            warn(index_.reversed ? Tr::tr("This is the Southern Oscillation Index, which is low in "
                                          "El Niño, so its sign is reversed.")
                                 : Tr::tr("This is the Southern Oscillation Index, which is low in "
                                          "El Niño. With its sign kept, El Niño counts as cold."));
        collect();
        // No anomaly is typically above 10 degrees, and no sea of ours below.
        std::vector<double> all = values();
        if (options_.values == ClimateValues::Temperatures ||
            (options_.values == ClimateValues::Detect && quantile(all, 0.5) > 10))
            subtractBaseline();
        else if (options_.baseline)
            fail(Tr::tr("The values are anomalies, which take no baseline. Leave it out, or read "
                        "them as temperatures."));
        refuseOutliers();
        averageSeasons();
        requireUsable();
        // The sample autocorrelation at lag 1, which always lies within (−1, 1).
        const std::vector<SeasonIndex>& seasons = index_.seasons;
        const double centre = mean(transformed(seasons, &SeasonIndex::index));
        index_.autocorrelation = autocorrelation(
            transformed(seasons, [&](const SeasonIndex& one) { return one.index - centre; }),
            transformed(seasons, [](const SeasonIndex& one) { return 2 * one.year + one.season; }));
        return index_;
    }

private:
    [[noreturn]] void fail(const QString& message) const {
        throw table_.explained(table_.refusal(message));
    }
    void warn(const QString& message) { index_.warnings << table_.shortName() + ": " + message; }

    std::vector<double> values() const {
        return transformed(readings_, [](const auto& entry) { return entry.second.value; });
    }

    void collect() {
        for (int row = 0; row < table_.rowCount(); ++row) {
            const std::optional<double> value = table_.series("index")[row];
            if (!value)
                continue;
            const int period = period_.isEmpty() ? 1 : int(table_.series(period_)[row].value());
            const std::pair time(int(table_.series("year")[row].value()), period);
            const auto [entry, isNew] = readings_.insert({time, {table_.line(row), *value}});
            if (!isNew && entry->second.value != *value)
                fail(Tr::tr(
                         "Lines %1 and %2 give different values for the same time. Remove one, or "
                         "choose the column of the month or season.")
                         .arg(entry->second.line)
                         .arg(table_.line(row)));
        }
        if (readings_.empty())
            fail(Tr::tr("The index has no values."));
    }

    void subtractBaseline() {
        const YearSpan covered{readings_.begin()->first.first, readings_.rbegin()->first.first};
        const YearSpan asked = options_.baseline.value_or(covered);
        const YearSpan baseline{std::max(asked.first, covered.first),
                                std::min(asked.last, covered.last)};
        std::map<int, std::vector<double>> byPeriod;
        for (const auto& [time, reading] : readings_) {
            if (baseline.contains(time.first))
                byPeriod[time.second].push_back(reading.value);
        }
        for (auto& [time, reading] : readings_) {
            if (!byPeriod.contains(time.second))
                fail(Tr::tr("The baseline does not cover every month. Choose years from %1 to %2.")
                         .arg(covered.first)
                         .arg(covered.last));
            reading.value -= mean(byPeriod[time.second]);
        }
        index_.baseline = baseline;
        warn(Tr::tr("The values are read as temperatures, and turned into anomalies from the "
                    "means of %1–%2 for the same time of year.")
                 .arg(baseline.first)
                 .arg(baseline.last));
    }

    // The strongest El Niño lies some four interquartile ranges from the median.
    void refuseOutliers() const {
        std::vector<double> all = values();
        const Spread spread = spreadOf(all);
        const double reach = 7 * (spread.high50 - spread.low50);
        QList<int> lines;
        for (const auto& [time, reading] : readings_) {
            if (reach > 0 && all.size() >= 12 && std::abs(reading.value - spread.median) > reach)
                lines << reading.line;
        }
        if (!lines.isEmpty())
            fail(Tr::tr("Some values lie too far from the rest (lines: %1). Correct them, or write "
                        "NA if they stand for missing data.")
                     .arg(lineList(lines, 20)));
    }

    void averageSeasons() {
        std::map<std::pair<int, int>, std::vector<double>> bySeason;
        for (const auto& [time, reading] : readings_) {
            const auto [year, period] = time;
            const double value = index_.reversed ? -reading.value : reading.value;
            bySeason[{year, period_ == "month" ? (period + 5) / 6 : period}].push_back(value);
            if (period_.isEmpty())
                bySeason[{year, 2}].push_back(value);
        }
        QStringList dropped;
        QStringList partial;
        ClimateIndex whole = index_;
        for (const auto& entry : bySeason) {
            const SeasonIndex season{entry.first.first, entry.first.second, mean(entry.second)};
            const std::size_t months = period_ == "month" ? entry.second.size() : 6;
            whole.unfinished = months < 6 ? std::optional(season) : std::nullopt;
            if (months >= fewestMonths)
                whole.seasons.push_back(season);
            if (options_.years && !options_.years->contains(season.year))
                continue;
            if (months < 6)
                (months < fewestMonths ? dropped : partial) << season.label();
            index_.unfinished = whole.unfinished;
            if (months >= fewestMonths)
                index_.seasons.push_back(season);
        }
        if (index_.seasons.size() < whole.seasons.size())
            index_.wholeRecord = whole.scale();
        if (period_.isEmpty())
            warn(Tr::tr("The index is yearly, so both seasons of a year get the same value. This "
                        "raises its autocorrelation."));
        if (!dropped.isEmpty())
            warn(Tr::tr("Seasons with fewer than four months of data are left out: %1.")
                     .arg(excerpt(dropped.join(", "))));
        if (!partial.isEmpty())
            warn(Tr::tr("These seasons are the mean of only four or five months: %1.")
                     .arg(excerpt(partial.join(", "))));
    }

    void requireUsable() const {
        const std::vector<SeasonIndex>& seasons = index_.seasons;
        if (seasons.size() < 2)
            fail(Tr::tr("At least two seasons are needed, each with four months of data or more. "
                        "The file runs from %1 to %2.")
                     .arg(readings_.begin()->first.first)
                     .arg(readings_.rbegin()->first.first));
        if (seasons.size() > limits::timeSteps)
            fail(Tr::tr("There are %1 seasons, and the limit is %2. Choose fewer years.")
                     .arg(seasons.size())
                     .arg(limits::timeSteps));
        const auto [low, high] = std::ranges::minmax(seasons, {}, &SeasonIndex::index);
        if (high.index - low.index < 1e-9)
            fail(Tr::tr(
                "The index is the same in every season. Choose another column or more years."));
    }

    const DataTable& table_;
    const ClimateOptions& options_;
    /// The key of the column that divides the year; empty for a yearly index.
    QString period_;
    Readings readings_;
    ClimateIndex index_;
};

} // namespace

ClimateIndex climateIndexOf(const DataTable& table, const ClimateOptions& options) {
    table.requireAnswered();
    return SeasonBuilder(table, options).build();
}

ClimateIndex readClimateIndex(const QString& path, const TableOptions& tableOptions,
                              const ClimateOptions& options) {
    return climateIndexOf(examineClimateTable(openTable(path, tableOptions.job), tableOptions),
                          options);
}

} // namespace pesca
