#include "ui/results/calibration/fit_parts.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_tree.h"

namespace pesca::calibration {
namespace {

Series numbersIn(const Field& field) {
    if (const auto* number = std::get_if<double>(&field.value))
        return {*number};
    const auto* series = std::get_if<Series>(&field.value);
    return series != nullptr ? *series : Series();
}

Cell inUnit(const Series& values, std::size_t index, const Unit& unit) {
    const std::optional<double> value = index < values.size() ? values[index] : std::nullopt;
    return value ? Cell(*value / unit.scale) : Cell();
}

} // namespace

void addEstimates(Presentation& shown, const Answer& estimates, std::size_t leading,
                  const QString& obstacle) {
    if (shown.tables.empty() || shown.tables.front().id != "estimates")
        shown.tables.insert(shown.tables.begin(), {"estimates",
                                                   Tr::tr("Estimates"),
                                                   {{Tr::tr("Parameter")},
                                                    {Tr::tr("Estimate")},
                                                    {Tr::tr("95% interval, from")},
                                                    {Tr::tr("95% interval, to")}}});
    for (const KeyFigure& figure : estimates.figures) {
        const double scale = figure.unit.scale;
        shown.tables.front().rows.push_back(
            {figure.unit.heading(figure.label), std::get<double>(figure.value) / scale,
             figure.interval ? Cell(figure.interval->low / scale) : Cell(),
             figure.interval ? Cell(figure.interval->high / scale) : Cell()});
    }
    if (obstacle.isEmpty())
        shown.answers.emplace_back(estimates).figures.resize(
            std::min(leading, estimates.figures.size()));
    else
        shown.findings << Tr::tr("This fit cannot be applied.");
}

KeyFigure fittedFigure(const QString& label, const Fitted& fitted, const Unit& unit) {
    KeyFigure figure{label, fitted.value, unit};
    if (fitted.interval)
        figure.interval = {fitted.interval->low, fitted.interval->high, 0.95};
    return figure;
}

void addBand(Panel& panel, const QString& name, const Numbers& x,
             const std::function<Fitted(double)>& curve, const QColor& color) {
    Numbers low;
    Numbers high;
    double peak = 0;
    for (const double at : x) {
        const Fitted fitted = curve(at);
        if (!fitted.interval)
            return;
        low.push_back(fitted.interval->low);
        high.push_back(fitted.interval->high);
        peak = std::max(peak, fitted.value);
    }
    panel.areas.push_back(band(name, x, low, high, color));
    // A very wide band is cut off, or it would flatten the data.
    panel.areas.back().setsRange = std::ranges::max(high) < 3 * peak;
}

void addFittedCurve(Panel& panel, const QString& name, const Numbers& x,
                    const std::function<Fitted(double)>& curve, const Style& style) {
    addBand(panel, Tr::tr("95% interval of the curve"), x, curve, translucent(style.color, 0.22));
    Curve line{.name = name, .style = style};
    for (const double at : x)
        line.points.push_back({at, curve(at).value});
    panel.curves.push_back(std::move(line));
}

void addPoints(Panel& panel, const QString& name, const LabelledPoints& points,
               const Style& style) {
    if (points.empty())
        return;
    Curve& curve =
        panel.curves.emplace_back(Curve{name, transformed(points, &LabelledPoint::at), style});
    for (const auto& [at, label] : points) {
        QStringList lines{label};
        if (panel.x.format == TickFormat::Number)
            lines << panel.x.label + ": " + panel.x.unit.format(at.x);
        lines << panel.y.label + ": " + panel.y.unit.format(at.y);
        if (!label.isEmpty())
            curve.readings << lines.join('\n').trimmed();
    }
}

Axis timeAxis(bool hasYears) {
    return {.label = periodColumn(hasYears).label, .format = TickFormat::Whole};
}

Column periodColumn(bool hasYears) {
    return {hasYears ? Tr::tr("Year") : Tr::tr("Row")};
}

Chart residualChart(const Axis& x, const Axis& y, const LabelledPoints& points) {
    Panel panel{.x = x, .y = y, .guides = {{.value = 0}}};
    addPoints(panel, {}, points, pointStyle(palette::ink));
    return {.id = "residuals", .title = Tr::tr("Residuals"), .panels = {panel}};
}

void addChanges(Presentation& presentation, const AnyScenario& before, const AnyScenario& after) {
    ResultTable table{.id = "changes",
                      .title = Tr::tr("Changes to the scenario"),
                      .columns = {{Tr::tr("Parameter")}, {Tr::tr("Before")}, {Tr::tr("After")}}};
    const FieldGroup old = describeFields(before);
    const FieldGroup fresh = describeFields(after);
    for (const Field& field : fresh.allFields()) {
        const Field* earlier = old.findField(field.path);
        if (earlier == nullptr || field.spec.scope == Scope::FileOnly)
            continue;
        // A new entry of a list moves the others to other paths. The priors stay as they were, and
        // the history has a table of its own.
        const QString group = field.path.section('.', 0, -2);
        if (group == "prior" || group == "history" ||
            (old.findGroup(group) != nullptr &&
             old.findGroup(group)->name() != fresh.findGroup(group)->name()))
            continue;
        const FieldSpec& spec = field.spec;
        const Series was = numbersIn(*earlier);
        const Series now = numbersIn(field);
        for (std::size_t index = 0; index < now.size(); ++index) {
            const QString symbol = spec.symbol + (now.size() > 1 ? QString::number(index + 1) : "");
            if (index >= was.size() || was[index] != now[index])
                table.rows.push_back(
                    {spec.unit.heading(symbol.isEmpty() ? spec.label : spec.label + ", " + symbol),
                     inUnit(was, index, spec.unit), inUnit(now, index, spec.unit)});
        }
    }
    if (!table.rows.empty())
        presentation.tables.insert(presentation.tables.begin() + 1, std::move(table));
}

Notes withObstacle(const QString& obstacle, const QStringList& warnings) {
    return Notes(warnings) << Note{Grade::Implausible, obstacle};
}

} // namespace pesca::calibration
