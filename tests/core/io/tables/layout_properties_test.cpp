#include "core/import/tradeoff/dated_series.h"
#include "core/import/used_data.h"
#include "core/tradeoff/calibration/periods.h"
#include "tests/core/io/tables/fixtures.h"
#include "tests/core/io/tables/random_choices.h"

namespace pesca::test {
namespace {

using calibration::Period;
using Rows = QList<QStringList>;

enum class Across { Nothing, Years, Seasons, Periods, YearsOverSeasons };

// Writes one series of catches in a layout drawn at random.
class RandomOffice {
public:
    RandomOffice() {
        for (int season = 0; season < 2 * years_; ++season)
            catches[Period{firstYear_, 1}.later(season)] = 10 * (1 + pick(500'000));
    }

    std::map<Period, double> catches;
    TableOptions options;

    TableSource write() {
        Rows rows;
        if (pick(2) == 0)
            rows << QStringList{"Desembarques de la flota industrial"} << QStringList();
        if (pick(3) == 0) {
            rows << QStringList{"Preliminar"} << block(7) << QStringList()
                 << QStringList{"Revisado"};
            options.block = oneOf({"2", "revisado"});
        }
        rows << block(1);
        if (pick(2) == 0)
            rows << QStringList{"Fuente: PRODUCE"};
        if (species_.size() > 1)
            options.where["especie"] = QStringList{"anchoveta"};
        const QString separator = oneOf({",", ";", "\t"});
        QString text;
        for (const QStringList& row : rows)
            text += row.join(separator) + '\n';
        RC_LOG() << text.toStdString();
        return pick(2) == 0 ? tableFromBytes(text.toUtf8(), "f.csv") : asWorkbook(rows);
    }

private:
    static TableSource asWorkbook(const Rows& rows) {
        Sheet sheet{"Hoja"};
        for (int line = 0; line < rows.size(); ++line) {
            if (rows[line].isEmpty())
                continue;
            RawRow& row = sheet.rows.emplace_back(RawRow{line + 1});
            for (const QString& text : rows[line]) {
                bool isNumber = false;
                const double number = text.toDouble(&isNumber);
                row.cells.push_back(
                    {isNumber ? QString::number(number, 'g', 15) : text, onlyIf(isNumber, number)});
            }
        }
        return {.name = "f.xlsx", .sheets = {sheet}};
    }

    static std::optional<double> onlyIf(bool holds, double number) {
        return holds ? std::optional(number) : std::nullopt;
    }

    static QString seasonText(int season) { return season == 1 ? "I" : "II"; }

    QString periodText(Period period) const {
        const QString year = QString::number(period.year);
        const QString month = period.season == 1 ? "04" : "09";
        return QStringList{period.text(),
                           year + 'M' + month,
                           (period.season == 1 ? "Abr-" : "Set-") + year.right(2),
                           "15/" + month + '/' + year,
                           year + '-' + month + "-01",
                           year + month,
                           year + '.' + month,
                           year + '.' + QString::number(period.season)}[timeForm_];
    }

    QString valueOf(Period period, const QString& species, const QString& zone,
                    double factor) const {
        const double share = zone == "Norte" ? 0.7 : zone == "Sur" ? 0.3 : 1;
        return QString::number(
            std::round(catches.at(period) * share * factor * (species == "Jurel" ? 3 : 1)), 'f', 0);
    }

    // The cells that date a row, and the periods that its values are of.
    std::vector<std::pair<QStringList, std::vector<Period>>> datedRows() const {
        std::vector<std::pair<QStringList, std::vector<Period>>> rows;
        for (const auto& [period, tonnes] : catches) {
            const QString year = QString::number(period.year);
            QStringList key;
            if (across_ == Across::Nothing)
                key = splitsTime_ ? QStringList{year, seasonText(period.season)}
                                  : QStringList{periodText(period)};
            else if (across_ == Across::Years || across_ == Across::Seasons)
                key << (across_ == Across::Years ? seasonText(period.season) : year);
            const auto row =
                std::ranges::find(rows, key, [](const auto& each) { return each.first; });
            (row != rows.end() ? *row : rows.emplace_back(key, std::vector<Period>()))
                .second.push_back(period);
        }
        return rows;
    }

    Rows headerRows(const std::vector<Period>& periods) const {
        QStringList top = across_ == Across::Years     ? QStringList{"Temporada"}
                          : across_ == Across::Seasons ? QStringList{"Año"}
                          : across_ != Across::Nothing ? QStringList()
                          : splitsTime_                ? QStringList{"Año", "Temporada"}
                                                       : QStringList{"Fecha"};
        top.prepend("Especie");
        top << "Zona";
        QStringList under(top.size());
        for (const Period period : periods) {
            const QString year = QString::number(period.year);
            top << QStringList{"Captura (t)", hasFlags_ ? '[' + year + ']' : year,
                               seasonText(period.season), periodText(period),
                               period.season == 1 ? year : ""}[int(across_)];
            under << seasonText(period.season);
            if (hasFlags_)
                top << "S";
        }
        return across_ == Across::YearsOverSeasons ? Rows{top, under} : Rows{top};
    }

    Rows block(double factor) const {
        const auto dated = datedRows();
        Rows rows = headerRows(dated.front().second);
        QStringList above;
        for (const QString& species : species_) {
            for (const auto& [key, periods] : dated) {
                for (const QString& zone : zones_) {
                    const QStringList labels = QStringList{species} + key + QStringList{zone};
                    QStringList row = labels;
                    for (int column = 0; leavesBlanks_ && column + 1 < row.size() &&
                                         row[column] == above.value(column);
                         ++column)
                        row[column].clear();
                    above = labels;
                    for (const Period period : periods)
                        row << valueOf(period, species, zone, factor)
                            << (hasFlags_ ? QStringList{oneOf({"", "F"})} : QStringList());
                    rows << row;
                }
            }
        }
        return rows;
    }

    int firstYear_ = 1960 + pick(60);
    int years_ = 2 + pick(6);
    Across across_ = Across(pick(5));
    bool splitsTime_ = pick(2) == 0;
    // A header cannot be told from data where it is a plain number, as 199704 is.
    int timeForm_ = pick(across_ == Across::Nothing ? 8 : 5);
    bool leavesBlanks_ = pick(2) == 0;
    bool hasFlags_ = across_ == Across::Years && pick(2) == 0;
    QStringList species_ = oneOf({"Anchoveta", "Jurel Anchoveta", "Anchoveta Jurel"}).split(' ');
    QStringList zones_ =
        oneOf({"Centro", "Norte Sur", "Norte Sur Total", "Total Norte Sur"}).split(' ');
};

TEST(TableProperties, AnyLayoutGivesTheSameCatchesAndIsKeptWithItsChoices) {
    expectProperty([] {
        RandomOffice office;
        const TableSource source = office.write();
        const auto wanted = calibration::withDateColumns(
            Need::EveryRow, {wantedColumn(Quantity::Catch, Need::WithGaps)});
        const ChosenTable kept =
            fromStored(usedData(source, office.options, readTable(source, wanted, office.options)));
        for (const ChosenTable& table : {ChosenTable{source, office.options}, kept})
            RC_ASSERT(
                calibration::datedSeries(readTable(table.source, wanted, table.options), "catch")
                    .sums() == office.catches);
    });
}

} // namespace
} // namespace pesca::test
