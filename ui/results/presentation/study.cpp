#include "ui/results/presentation/study.h"

#include "core/common/tr.h"

namespace pesca {
namespace {

class DeferredResult : public StudyResult {
public:
    explicit DeferredResult(std::function<Presentation()> present) : present_(std::move(present)) {}
    Presentation present() const override { return present_(); }

private:
    std::function<Presentation()> present_;
};

} // namespace

Presentation credited(Presentation presentation, const About& about) {
    presentation.warnings << sourceWarnings(about);
    QStringList marks;
    if (presentation.warnings.forbidUse())
        marks << Tr::tr("Do not use: this result is not plausible.");
    if (about.illustrative)
        marks << Tr::tr("Illustrative parameters: not an official assessment.");
    const QString mark = marks.join(' ');
    QStringList credit{about.title.simplified(), mark};
    credit.removeAll({});
    for (Chart& chart : presentation.charts)
        chart.credit = credit.join(" · ");
    for (ResultTable& table : presentation.tables)
        table.exportNote = mark;
    if (about.illustrative)
        presentation.findings << Tr::tr("These results rest on illustrative parameters.");
    return presentation;
}

StudyResultPointer presentedBy(std::function<Presentation()> present) {
    return std::make_shared<DeferredResult>(std::move(present));
}

} // namespace pesca
