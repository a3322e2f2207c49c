#include "app/cli/output_files.h"

#include "core/common/tr.h"
#include "core/io/files.h"
#include "core/io/table_export.h"
#include "ui/render/charts/chart_export.h"

#include <QFileInfo>

namespace pesca::cli {
namespace {

ChartSize chosenSize(const Invocation& call, ChartSize size) {
    if (!call.text("chart").endsWith(".svg", Qt::CaseInsensitive) &&
        !call.text("chart").endsWith(".pdf", Qt::CaseInsensitive))
        size.dpi = call.integer("dpi", {72, 600}).value_or(size.dpi);
    if (call.has("chart-size")) {
        const QString text = call.text("chart-size");
        size.centimetres = {text.section('x', 0, 0).toDouble(), text.section('x', 1).toDouble()};
        if (!Range{8, 42}.contains(size.centimetres.width()) ||
            !Range{6, 42}.contains(size.centimetres.height()))
            throw InputError(
                Tr::tr("--chart-size takes a width and a height from 8x6 to 42x42 centimetres."));
    }
    return size;
}

// All of the items, or the one that --table-id or --chart-id names.
template <class Item>
std::span<const Item> chosenItems(const Invocation& call, const QString& option,
                                  const std::vector<Item>& items) {
    if (items.empty())
        throw InputError(
            Tr::tr("--%1: this result has nothing of that kind to write.").arg(option));
    if (!call.has(option + "-id"))
        return items;
    QStringList ids;
    for (const Item& item : items) {
        if (item.id == call.text(option + "-id"))
            return {&item, 1};
        ids << item.id;
    }
    throw InputError(Tr::tr("--%1-id takes one of: %2.").arg(option, ids.join(", ")));
}

} // namespace

void checkOutputPath(const Invocation& call, const QString& option, const QStringList& extensions) {
    if (!call.has(option))
        return;
    const QFileInfo target(call.text(option));
    if (!extensions.isEmpty() && !extensions.contains(target.suffix().toLower()))
        throw InputError(Tr::tr("--%1 %2: the name must end in .%3.")
                             .arg(option, displayPath(target.filePath()), extensions.join(", .")));
    if (target.exists() && target == QFileInfo(call.file()))
        throw InputError(Tr::tr("--%1 %2: this would overwrite the input. Choose another name.")
                             .arg(option, displayPath(target.filePath())));
}

void checkOutputOptions(const Invocation& call) {
    checkOutputPath(call, "table", tableExtensions());
    checkOutputPath(call, "chart", chartExtensions());
    // On a copy, since checking an option is not using it.
    chosenSize({.options = call.options}, {});
}

void writeOutputFiles(const Invocation& call, const Presentation& presentation) {
    if (call.has("table"))
        writeTables(call.text("table"), chosenItems(call, "table", presentation.tables));
    if (call.has("chart")) {
        const std::span<const Chart> charts = chosenItems(call, "chart", presentation.charts);
        const Chart& chart = charts.front();
        exportChart(chart, call.text("chart"), chosenSize(call, defaultChartSize(chart)));
    }
}

} // namespace pesca::cli
