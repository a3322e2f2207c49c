#include "app/cli/output_files.h"

#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/files.h"
#include "core/io/table_export.h"

#include <QDir>
#include <QFileInfo>

namespace pesca::cli {
namespace {

// All of the items, or the one that --table-id or --chart-id names.
template <class Item>
std::span<const Item> chosenItems(const Invocation& call, const QString& option,
                                  const std::vector<Item>& items) {
    if (items.empty())
        throw InputError(
            Tr::tr("--%1: this result has nothing of that kind to write.").arg(option));
    if (!call.has(option + "-id"))
        return items;
    const QStringList ids = textsOf(items, &Item::id);
    if (const qsizetype index = ids.indexOf(call.text(option + "-id")); index >= 0)
        return {&items[index], 1};
    throw InputError(Tr::tr("--%1-id takes one of: %2.").arg(option, ids.join(", ")));
}

QString resolvedPath(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath()
                         : QDir(file.absoluteDir().canonicalPath()).filePath(file.fileName());
}

// Every other file of the call. A scenario may be saved as itself.
QStringList otherFiles(const Invocation& call, const OptionSpec& output) {
    const bool savesScenario = output.name == "output" && output.valueName == "OUT.pesca";
    QStringList paths;
    if (!savesScenario || call.has("scenario"))
        paths << call.operands;
    for (const auto& [option, values] : call.options) {
        if (option != output.name && !(savesScenario && option == "scenario"))
            paths << values;
    }
    return textsOf(paths, resolvedPath);
}

void checkOutput(const Invocation& call, const OptionSpec& option) {
    const QFileInfo target(call.options.at(option.name).back());
    const auto refuse = [&](const QString& cause) {
        throw InputError(
            QString("--%1 %2: %3").arg(option.name, displayPath(target.filePath()), cause));
    };
    const QStringList extensions = option.valueName.mid(4).split("|.");
    if (!extensions.contains(target.suffix().toLower()))
        refuse(Tr::tr("the name must end in .%1.").arg(extensions.join(", .")));
    if (!target.absoluteDir().exists())
        refuse(Tr::tr("its folder does not exist. Create it, or choose another."));
    if (target.isDir())
        refuse(Tr::tr("this is a folder. Choose another name."));
    if (otherFiles(call, option).contains(resolvedPath(target.filePath())))
        refuse(Tr::tr("this would overwrite an input, or another output. Choose another name."));
}

} // namespace

ChartSize chosenSize(const Invocation& call, ChartSize size, const QString& extension) {
    if (extension.toLower() == "png")
        size.dpi = call.integer("dpi", Figure::resolutions).value_or(size.dpi);
    if (call.has("chart-size")) {
        const QString text = call.text("chart-size");
        size.centimetres = {text.section('x', 0, 0).toDouble(), text.section('x', 1).toDouble()};
        if (!Figure::widthsCm.contains(size.centimetres.width()) ||
            !Figure::heightsCm.contains(size.centimetres.height()))
            throw InputError(
                Tr::tr("--chart-size takes a width and a height from 8x6 to 42x42 centimetres."));
    }
    return size;
}

OutputFiles::OutputFiles(const Invocation& call) : call_(call) {
    // On a copy, since checking an option is not using it.
    const Invocation unheeded{.operands = call.operands, .options = call.options};
    chosenSize(unheeded, {}, "png");
    for (const OptionSpec& option : call.accepted) {
        if (!option.namesOutput() || !call.has(option.name))
            continue;
        checkOutput(unheeded, option);
        if (option.valueName == "OUT.pesca")
            digests_[option.name] = fileDigest(unheeded.text(option.name));
    }
}

void OutputFiles::saveScenarios(Output& output) const {
    for (const auto& [option, scenario] : output.scenarios) {
        const QString path = call_.text(option);
        if (QFileInfo::exists(path) && fileDigest(path) != digests_.at(option))
            throw InputError(Tr::tr("%1 was not written, since someone else or another program "
                                    "changed it meanwhile. Run the command again.")
                                 .arg(displayPath(path)));
        saveScenario(scenario, path);
        if (option == "output")
            output.json["output"] = path;
        output.presentation.findings
            << Tr::tr("The scenario was saved as %1.").arg(displayPath(path));
    }
}

void OutputFiles::write(Presentation& presentation) const {
    if (call_.has("table"))
        writeTables(call_.text("table"), chosenItems(call_, "table", presentation.tables));
    if (call_.has("chart")) {
        const QString path = call_.text("chart");
        const Chart& chart = chosenItems(call_, "chart", presentation.charts).front();
        const ChartSize size = chosenSize(call_, defaultChartSize(chart), QFileInfo(path).suffix());
        exportChart(chart, path, size);
        presentation.notes << figureWarnings(chart, size);
    }
}

} // namespace pesca::cli
