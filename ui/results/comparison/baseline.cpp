#include "ui/results/comparison/baseline.h"

#include "core/common/tr.h"
#include "core/io/files.h"
#include "core/io/scenario/scenario_file.h"
#include "ui/results/analyses.h"

#include "core/fields/field_tree.h"
#include <QFileInfo>

namespace pesca {

QString Baseline::label() const {
    return fileName.isEmpty() ? Tr::tr("pinned result") : fileName;
}

int Baseline::environmentBeside(const AnyScenario& other, int environment) const {
    if (fileName.isEmpty())
        return pinnedEnvironment;
    const QString name = environmentNames(other).value(environment);
    return std::max(0, int(environmentNames(scenario).indexOf(name)));
}

Baseline loadBaseline(const QString& path, const AnyScenario& other) {
    const AnyScenario scenario = loadScenario(path);
    if (scenario.kind() != other.kind())
        throw InputError(
            Tr::tr("%1 is a scenario of “%2”, and cannot be compared with one of “%3”. Choose a "
                   "file of the same analysis.")
                .arg(displayPath(path), analysisOf(scenario).name, analysisOf(other).name));
    return {scenario, QFileInfo(path).fileName()};
}

} // namespace pesca
