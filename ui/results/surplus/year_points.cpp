#include "ui/results/surplus/year_points.h"

#include "core/common/tr.h"
#include "ui/results/presentation/chart_parts.h"
#include "ui/results/surplus/wording.h"

namespace pesca::surplus {
namespace {

QString readingOf(const Observation& year, const Scenario& scenario) {
    QStringList lines{QString::number(year.year)};
    const auto add = [&](const QString& label, std::optional<double> value, const Unit& unit) {
        if (value)
            lines << label + ": " + unit.format(*value, 4);
    };
    add(Tr::tr("Catch"), year.catchTaken, biomassUnit(scenario));
    add(Tr::tr("Effort"), year.effort, effortUnit(scenario));
    add(Tr::tr("CPUE"), year.cpue, {});
    return lines.join('\n');
}

} // namespace

void addYearPoints(Panel& panel, const Assessment& assessment, const PlaceYear& place,
                   QuotaMarks marks) {
    Curve plain{.name = Tr::tr("Observed"), .style = pointStyle(palette::ink, Marker::Disc, 6)};
    Curve above{.name = assessment.scenario.predatorShare > 0 ? Tr::tr("Observed, above the quota")
                                                              : Tr::tr("Observed, above MSY"),
                .style = pointStyle(palette::vermilion, Marker::Triangle, 8)};
    Curve off{.name = Tr::tr("Switched off"), .style = pointStyle(palette::grey, Marker::Cross, 8)};
    for (const Observation& year : assessment.history.years) {
        const std::optional<Point> point = place(year);
        if (!point)
            continue;
        const bool marked = marks == QuotaMarks::Shown &&
                            std::ranges::binary_search(assessment.yearsAboveQuota, year.year);
        Curve& curve = year.switchedOff ? off : marked ? above : plain;
        curve.points.push_back(*point);
        curve.pointIds.push_back(year.year);
        curve.readings << readingOf(year, assessment.scenario);
    }
    for (const Curve& curve : {plain, above, off}) {
        if (!curve.points.empty())
            panel.curves.push_back(curve);
    }
}

Curve stemsTo(const std::vector<Point>& points) {
    Curve stems{.style = {.color = palette::grey, .width = 1}, .pickable = false};
    for (const Point& point : points)
        stems.points.insert(stems.points.end(), {{point.x, 0}, point, {NAN, NAN}});
    return stems;
}

Axis yearAxis() {
    return {.label = Tr::tr("Year"), .format = TickFormat::Whole};
}

} // namespace pesca::surplus
