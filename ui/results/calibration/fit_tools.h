#pragma once

#include "core/io/tables/data_table.h"
#include "ui/results/calibration/proposals.h"

/// A tool declares each of its inputs once. Its flags and its dialog are visitors.
namespace pesca::calibration {

/// Null where no table is chosen.
using SharedTable = std::shared_ptr<const DataTable>;

struct ClimateChoice {
    std::optional<ClimateIndex> index;
    /// Of Q, where the index is one of the scenario's environments.
    std::optional<double> cv;
};

/// A field's key is its flag, and its symbol names the flag's value. The main table is "data".
/// A field of the scope FileOnly has only a flag, and one that `isUnused` is greyed or ignored.
/// Each method throws InputError for a bad entry.
class ToolVisitor : public FieldVisitor {
public:
    OptionalScenario scenario;
    /// What the readers of the tables assumed or left out.
    QStringList warnings;
    /// The keys of the numbers that are not optional, and were not given.
    QStringList missing;

    virtual SharedTable data(const FieldSpec& spec, const std::vector<WantedColumn>& wanted) = 0;
    virtual ClimateChoice climate(const FieldSpec& spec,
                                  const std::optional<ClimateIndex>& usual) = 0;
    virtual std::optional<YearSpan> years(const FieldSpec& spec) = 0;
    virtual Range ages(const QString& key) = 0;
    /// The one in view, or named.
    virtual int environment() = 0;

    /// The input "years", which limits the main table.
    std::optional<YearSpan> yearsToUse();
    /// Declares inputs that apply only on a condition, which the input `key` decides.
    void when(bool applies, const QString& key, const std::function<void()>& declare);

protected:
    /// That key, within inputs that do not apply.
    std::optional<QString> ruledOutBy_;
};

/// Holds copies of the inputs, so it may run on any thread. It is empty while they are too few.
template <class Fit, class Proposed = Proposal>
using Work = std::function<std::pair<Fit, Proposed>(const Job&)>;

Work<RecruitmentFit, RecruitmentProposal> recruitmentTool(ToolVisitor& visitor);
Work<GrowthFit> growthTool(ToolVisitor& visitor, bool fromCurve);
/// The cost alone rests on the scenario's price.
Work<std::optional<PriceFit>, EconomyProposal> economyTool(ToolVisitor& visitor, bool withPrices);
Work<Hindcast> hindcastTool(ToolVisitor& visitor);
/// The window waits for a table, and always judges the rolling skill. Without a table, a command
/// fits the scenario's own history.
Work<history_fit::HistoryFit> historyTool(ToolVisitor& visitor, bool isInWindow);

/// A tool as the window offers it.
struct FitTool {
    using Compute = std::function<Proposal(const Job&)>;

    QString id;
    QString title;
    /// It stands in place of the result until there is one.
    QString introduction;
    /// Of its main table.
    std::vector<WantedColumn> columns;
    std::function<Compute(ToolVisitor&)> declare;
    QString applyText = Tr::tr("Apply to the scenario");
};

FitTool historyFitTool();
/// That one first.
std::vector<FitTool> fitTools();

} // namespace pesca::calibration
