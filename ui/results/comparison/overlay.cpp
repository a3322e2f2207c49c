#include "ui/results/comparison/overlay.h"

#include "core/common/tr.h"
#include "ui/results/presentation/chart_geometry.h"
#include "ui/results/presentation/chart_parts.h"

namespace pesca {
namespace {

bool samePoints(const std::vector<Point>& one, const std::vector<Point>& other) {
    const auto same = [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); };
    return std::ranges::equal(one, other,
                              [&](Point a, Point b) { return same(a.x, b.x) && same(a.y, b.y); });
}

bool canShareAxes(const Panel& one, const Panel& other) {
    const auto sameAxis = [](const Axis& a, const Axis& b) {
        return a.label == b.label && a.unit.label == b.unit.label && a.format == b.format &&
               a.categories == b.categories;
    };
    const bool sameMap = one.heatmap && other.heatmap ? one.heatmap->values == other.heatmap->values
                                                      : !one.heatmap && !other.heatmap;
    return sameMap && sameAxis(one.x, other.x) && sameAxis(one.y, other.y);
}

void widen(Axis& axis, const Axis& other) {
    axis.min = axis.min && other.min ? std::min(axis.min, other.min) : std::nullopt;
    axis.max = axis.max && other.max ? std::max(axis.max, other.max) : std::nullopt;
}

Style paled(Style style) {
    style.color = translucent(style.color, 0.4 * style.color.alphaF());
    return style;
}

QString marked(const QString& text, const Baseline& baseline) {
    return text.isEmpty() ? baseline.label() : QString("%1 (%2)").arg(text, baseline.label());
}

// A line has the colour and the dashes of the one of its name, wherever it stands in the other's
// list. Its unnamed marks follow it. One that has no twin is grey, so that it passes for no other.
void matchStyles(Panel& other, const Panel& own) {
    std::map<QRgb, QColor> colours;
    for (Curve& curve : other.curves) {
        if (curve.name.isEmpty())
            continue;
        const auto twin = std::ranges::find(own.curves, curve.name, &Curve::name);
        const bool isTaken = std::ranges::any_of(
            own.curves, [&](const Curve& drawn) { return drawn.style.color == curve.style.color; });
        const QColor colour = twin != own.curves.end() ? twin->style.color
                              : isTaken                ? palette::grey
                                                       : curve.style.color;
        colours.emplace(std::exchange(curve.style.color, colour).rgb(), colour);
        if (twin != own.curves.end())
            curve.style.line = twin->style.line;
    }
    for (Curve& curve : other.curves) {
        if (const auto known = colours.find(curve.style.color.rgb());
            curve.name.isEmpty() && known != colours.end())
            curve.style.color = known->second;
    }
}

// Returns whether anything differed.
bool overlayPanel(Panel& panel, Panel other, const Baseline& baseline) {
    const Panel own = panel;
    matchStyles(other, own);
    if (!baseline.showsAllRules)
        std::erase_if(other.curves, std::mem_fn(&Curve::isOfOtherRule));
    // Beside named lines, unnamed ones are decoration, such as single runs.
    const bool hasNames =
        std::ranges::any_of(other.curves, [](const Curve& curve) { return !curve.name.isEmpty(); });
    for (Curve curve : other.curves) {
        if ((hasNames && curve.name.isEmpty() && curve.points.size() > 1) ||
            std::ranges::any_of(own.curves, [&](const Curve& drawn) {
                return samePoints(drawn.points, curve.points);
            }))
            continue;
        const auto twin = std::ranges::find(own.curves, curve.name, &Curve::name);
        // One entry of the legend explains all the pale twins.
        const QString name = marked(curve.name, baseline);
        panel.curves.push_back({.name = twin == own.curves.end() ? name : QString(),
                                .points = std::move(curve.points),
                                .style = paled(curve.style),
                                .readings = {name},
                                .errors = std::move(curve.errors),
                                .pickable = false});
    }
    for (const Area& area : other.areas) {
        // Bars go by their categories, and have no names.
        if ((area.name.isEmpty() && other.x.categories.isEmpty()) || area.outline.empty() ||
            std::ranges::any_of(own.areas, [&](const Area& drawn) {
                return samePoints(drawn.outline, area.outline);
            }))
            continue;
        Curve outline{.points = area.outline,
                      .style = {translucent(area.color.darker(140), 0.6), Qt::DotLine, 1},
                      .readings = {marked(area.name, baseline)},
                      .pickable = false};
        outline.points.push_back(area.outline.front());
        if (!area.setsRange)
            outline.points = clipLine(outline.points, fitViewport(own));
        panel.curves.push_back(std::move(outline));
    }
    for (const Guide& guide : other.guides) {
        if (std::ranges::count(own.guides, guide.value, &Guide::value) == 0)
            panel.guides.push_back(
                {marked(guide.name, baseline), guide.orientation, guide.value, paled(guide.style)});
    }
    widen(panel.x, other.x);
    widen(panel.y, other.y);
    return panel.curves.size() > own.curves.size() || panel.guides.size() > own.guides.size();
}

void overlayChart(Chart& chart, Chart other, const Baseline& baseline) {
    // Small panels have no room for a second set of bands.
    for (Panel& panel : other.panels) {
        if (other.panels.size() > 2 && !panel.curves.empty())
            panel.areas.clear();
    }
    bool differs = false;
    for (std::size_t index = 0; index < chart.panels.size(); ++index)
        differs |= overlayPanel(chart.panels[index], other.panels[index], baseline);
    if (!differs)
        return;
    // The title says what the pale lines are of, where that is not the same.
    const QString name = marked(other.title == chart.title ? QString() : other.title, baseline);
    chart.panels.front().curves.push_back({.name = Tr::tr("Pale: %1").arg(name),
                                           .style = paled({.color = palette::ink}),
                                           .pickable = false});
}

void recallFigures(Answer& answer, const Answer& other, const Baseline& baseline) {
    for (KeyFigure& figure : answer.figures) {
        figure.isBesideFile = !baseline.fileName.isEmpty();
        if (const auto twin = std::ranges::find(other.figures, figure.label, &KeyFigure::label);
            twin != other.figures.end())
            figure.before = valueBeside(figure, *twin);
    }
    if (other.subject != answer.subject)
        answer.subject += " · " + Tr::tr("against %1").arg(marked(other.subject, baseline));
}

// Rows are matched by their first cell or, where that repeats, by their first two. The marked ones
// are then the answers, and match each other.
void recallRows(ResultTable& table, const ResultTable& other) {
    const auto isSame = [](const Column& one, const Column& twin) {
        return one.label == twin.label && one.unit.convertsTo(twin.unit);
    };
    if (!std::ranges::equal(table.columns, other.columns, isSame))
        return;
    const auto matches = [](const std::vector<Cell>& row, int cells) {
        return [&row, cells](const std::vector<Cell>& twin) {
            return std::equal(row.begin(), row.begin() + cells, twin.begin());
        };
    };
    for (const std::vector<Cell>& row : table.rows) {
        const bool repeats =
            row.size() > 2 && std::ranges::count_if(other.rows, matches(row, 1)) > 1;
        const auto isTwin = matches(row, repeats ? 2 : 1);
        if (repeats && other.markedRow && table.markedRow == int(table.rowsBefore.size()))
            table.rowsBefore.push_back(other.rows[*other.markedRow]);
        else
            table.rowsBefore.push_back(std::ranges::count_if(other.rows, isTwin) == 1
                                           ? *std::ranges::find_if(other.rows, isTwin)
                                           : row);
    }
}

// Another file came neither before nor after, so its cells give their values, and not a change.
void quoteRowsBefore(ResultTable& table) {
    for (std::size_t row = 0; row < table.rowsBefore.size(); ++row) {
        for (std::size_t index = 0; index < table.columns.size(); ++index) {
            Column column = table.columns[index];
            column.acceptable.reset();
            Cell& was = table.rowsBefore[row][index];
            const QString text = displayText(column, was);
            was = std::holds_alternative<double>(was) &&
                          text != displayText(column, table.rows[row][index])
                      ? Cell(Tr::tr("other: %1").arg(text))
                      : Cell();
        }
    }
}

QStringList missingFrom(const QStringList& known, QStringList sentences) {
    sentences.removeIf([&](const QString& sentence) { return known.contains(sentence); });
    return sentences;
}

} // namespace

void overlayBaseline(Presentation& presentation, const Presentation& other,
                     const Baseline& baseline) {
    const auto quoted = [&](const QStringList& sentences) {
        return Tr::tr("For comparison (%1): %2").arg(baseline.label(), sentences.join(' '));
    };
    if (const QStringList own = missingFrom(presentation.findings, other.findings); !own.isEmpty())
        presentation.notes.inform(quoted(own));
    if (const QStringList own =
            missingFrom(presentation.notes.texts(), other.notes.warnings().texts());
        !own.isEmpty())
        presentation.notes << quoted(own);
    for (std::size_t index = 0; index < std::min(presentation.answers.size(), other.answers.size());
         ++index)
        recallFigures(presentation.answers[index], other.answers[index], baseline);
    presentation.notes << baseline.note;
    if (baseline.scenario.about().illustrative && !baseline.fileName.isEmpty())
        presentation.notes << Tr::tr("%1 has illustrative parameters.").arg(baseline.fileName);

    for (Chart chart : other.charts) {
        const auto twin = std::ranges::find(presentation.charts, chart.id, &Chart::id);
        if (twin == presentation.charts.end())
            continue;
        if (std::ranges::equal(twin->panels, chart.panels, canShareAxes)) {
            overlayChart(*twin, std::move(chart), baseline);
            continue;
        }
        chart.id += "-compared";
        chart.title = marked(chart.title, baseline);
        presentation.charts.push_back(std::move(chart));
    }
    for (ResultTable table : other.tables) {
        const auto twin = std::ranges::find(presentation.tables, table.id, &ResultTable::id);
        if (twin == presentation.tables.end() || twin->rows == table.rows)
            continue;
        recallRows(*twin, table);
        if (!baseline.fileName.isEmpty())
            quoteRowsBefore(*twin);
        table.id += "-compared";
        table.title = marked(table.title, baseline);
        presentation.tables.push_back(std::move(table));
    }
}

Cell valueBeside(const KeyFigure& figure, const KeyFigure& twin) {
    const bool isAlike =
        twin.unit.convertsTo(figure.unit) &&
        std::holds_alternative<double>(twin.value) == std::holds_alternative<double>(figure.value);
    return isAlike || twin.value == Cell() ? twin.value : twin.amountText();
}

QString missingBaselineWarning(const Baseline& baseline, const QString& reason) {
    return Tr::tr("The comparison (%1) is missing. %2").arg(baseline.label(), reason);
}

} // namespace pesca
