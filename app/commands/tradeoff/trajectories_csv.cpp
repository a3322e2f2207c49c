#include "app/commands/tradeoff/trajectories_csv.h"

#include "core/common/number_text.h"
#include "core/io/table_export.h"

namespace pesca::cli {

TrajectoriesCsv::TrajectoriesCsv(const QString& path) : file_(path) {
    QString header = "environment,policy,replicate,season,q,adult_number,adult_biomass_t,"
                     "juvenile_biomass_t,fraction,catch_t,profit_usd\n";
    file_.write(csvStart + header.replace(',', csvSeparator()).toUtf8());
}

void TrajectoriesCsv::add(const tradeoff::Fishery& fishery, const Job& job) {
    using namespace tradeoff;
    const QChar separator = csvSeparator();
    const KernelInputs& inputs = fishery.simulator().inputs();
    const std::vector<Policy>& policies = fishery.scenario().policies;
    for (std::size_t index = 0; index < policies.size(); ++index) {
        const QString names = csvText(fishery.environment().name, separator) + separator +
                              csvText(policies[index].name, separator);
        const auto writeBlock = [&](int /*block*/, const FutureBlock& futures,
                                    const BlockRecord& record) {
            QString text;
            for (int lane = 0; lane < futures.lanes; ++lane) {
                for (int season = 0; season < inputs.seasons; ++season) {
                    const double fraction = record.fraction[season][lane];
                    const double landed = record.catchT(season, lane);
                    text += names;
                    for (const double value :
                         {futures.firstReplicate + lane + 1.0, season + 1.0,
                          futures.q[season][lane], record.number[season][lane],
                          record.adultsT[season][lane], record.juvenilesT[season][lane], fraction,
                          landed, inputs.discounts[season] * inputs.model.profit(landed, fraction)})
                        text += separator + withCurrentMark(formatExact(value));
                    text += '\n';
                }
            }
            file_.write(text.toUtf8());
        };
        fishery.simulator().record(policies[index], job.step(index, policies.size()).onOneThread(),
                                   writeBlock);
    }
}

} // namespace pesca::cli
