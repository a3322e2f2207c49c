#include "core/tradeoff/environments/climate_paths.h"

#include "core/statistics/summaries.h"

namespace pesca::tradeoff {
namespace {

LogMoments momentsOf(const LognormalEnvironment& lognormal) {
    const double deviation = logDeviation(lognormal.cv);
    const double phi = lognormal.autocorrelation;
    return {std::log(lognormal.mean) - deviation * deviation / 2, deviation, {phi, phi * phi}};
}

// The chance that an event is under way: in the long run, or by Bayes' rule once Q is known.
double chanceOfEvent(const EventsEnvironment& events, std::optional<double> q) {
    const double odds = events.probability * events.meanSeasons;
    if (!q || odds == 0)
        return odds / (1 + odds);
    const LogMoments background = momentsOf(events.background);
    const double deviation = std::max(background.deviation, 1e-6);
    const double quiet = (std::log(*q) - background.mean) / deviation;
    const double during = quiet - std::log(events.strength) / deviation;
    return 1 / (1 + std::exp((during * during - quiet * quiet) / 2) / odds);
}

struct PathsDiffer {
    bool operator()(const ConstantEnvironment& /*constant*/) const { return false; }
    bool operator()(const LognormalEnvironment& lognormal) const { return lognormal.cv > 0; }
    bool operator()(const EventsEnvironment& events) const {
        return events.background.cv > 0 || (events.probability > 0 && events.strength != 1);
    }
    bool operator()(const TableEnvironment& table) const {
        for (int row = 0; row < table.values.rows(); ++row) {
            for (int column = 1; column < table.values.columns(); ++column) {
                if (table.values.at(row, column) != table.values.at(row, 0))
                    return true;
            }
        }
        return false;
    }
    // A block starts in the half of the year that it stands for, so years must differ.
    bool operator()(const HistoryEnvironment& history) const {
        const std::vector<double> q = history.q();
        return history.sampling == Sampling::Blocks && q.size() > 2 &&
               !std::equal(q.begin() + 2, q.end(), q.begin());
    }
};

} // namespace

bool isRandom(const Climate& climate) {
    return std::visit(PathsDiffer(), climate);
}

ClimatePaths::ClimatePaths(Climate climate, std::uint64_t seed, std::uint32_t sample, int firstHalf,
                           std::optional<double> firstQ, Episode episode)
    : climate_(std::move(climate)), seed_(seed), sample_(sample), firstHalf_(firstHalf),
      firstQ_(firstQ), episode_(std::move(episode)) {
    if (const auto* history = std::get_if<HistoryEnvironment>(&climate_)) {
        historyQ_ = history->q();
        for (int entry = 0; entry < int(historyQ_.size()); ++entry) {
            if (history->index[entry])
                historyEntries_[(entry + history->firstSeason - 1) % 2].push_back(entry);
        }
    }
    if (auto* lognormal = std::get_if<LognormalEnvironment>(&climate_);
        lognormal != nullptr && firstQ)
        lognormal->initialQ = firstQ;
    if (auto* events = std::get_if<EventsEnvironment>(&climate_); events != nullptr && firstQ)
        events->background.initialQ = firstQ;
}

void ClimatePaths::draw(int replicate, std::span<double> q) const {
    std::visit([&](const auto& climate) { this->draw(climate, replicate, q); }, climate_);
    q[0] = firstQ_.value_or(q[0]);
    for (int step = 0; step < episode_.seasons && episode_.onset + step < int(q.size()); ++step) {
        double& own = q[episode_.onset + step];
        own = episode_.q.empty() ? own * episode_.strength : episode_.q[step];
    }
}

void ClimatePaths::draw(const ConstantEnvironment& constant, int /*replicate*/,
                        std::span<double> q) const {
    std::ranges::fill(q, constant.q);
}

void ClimatePaths::draw(const LognormalEnvironment& lognormal, int replicate,
                        std::span<double> q) const {
    const LogMoments moments = momentsOf(lognormal);
    const double phi = lognormal.autocorrelation;
    const double shock = moments.deviation * std::sqrt(1 - phi * phi);
    RandomStream(seed_, RandomPurpose::Environment, sample_).fillNormals(replicate, q);
    double anomaly = lognormal.initialQ ? std::log(*lognormal.initialQ) - moments.mean
                                        : moments.deviation * q[0];
    q[0] = lognormal.initialQ.value_or(std::exp(moments.mean + anomaly));
    for (double& value : q.subspan(1)) {
        anomaly = phi * anomaly + shock * value;
        value = std::exp(moments.mean + anomaly);
    }
}

void ClimatePaths::draw(const TableEnvironment& table, int replicate, std::span<double> q) const {
    for (int season = 0; season < int(q.size()); ++season)
        q[season] = table.values.at(std::min(season, table.values.rows() - 1),
                                    replicate % table.values.columns());
}

void ClimatePaths::draw(const EventsEnvironment& events, int replicate, std::span<double> q) const {
    const RandomStream chance(seed_, RandomPurpose::Events, sample_);
    LognormalEnvironment background = events.background;
    bool during = chance.uniform(replicate, 0) < chanceOfEvent(events, background.initialQ);
    if (during && background.initialQ)
        *background.initialQ /= events.strength;
    draw(background, replicate, q);
    for (std::uint32_t season = 0; season < q.size(); ++season) {
        q[season] *= during && !episode_.covers(int(season)) ? events.strength : 1;
        const double roll = chance.uniform(replicate, season + 1);
        during = during ? roll >= 1 / events.meanSeasons : roll < events.probability;
    }
}

// Each simulated season takes the next value of its own half of the year, across any gap.
void ClimatePaths::draw(const HistoryEnvironment& history, int replicate,
                        std::span<double> q) const {
    const RandomStream chance(seed_, RandomPurpose::HistoryBlocks, sample_);
    int entry = -1;
    for (int season = 0; season < int(q.size()); ++season) {
        const std::vector<int>& entries = historyEntries_[(firstHalf_ + season) % 2];
        auto next = std::ranges::upper_bound(entries, entry);
        if (history.sampling == Sampling::Blocks && season % history.blockSeasons == 0)
            next =
                entries.begin() + int(chance.uniform(replicate, season) * double(entries.size()));
        entry = next != entries.end() ? *next : entries.front();
        q[season] = historyQ_[entry];
    }
}

std::optional<LogMoments> ClimatePaths::logMoments() const {
    if (const auto* lognormal = std::get_if<LognormalEnvironment>(&climate_))
        return momentsOf(*lognormal);
    const auto* table = std::get_if<TableEnvironment>(&climate_);
    const std::size_t seasons = table != nullptr ? table->values.rows() : 200;
    const std::size_t paths = table != nullptr ? table->values.columns() : 200;
    // From paths of their own, which no simulation meets.
    const ClimatePaths climatology(climate_, seed_, 2, firstHalf_, std::nullopt);
    std::vector<double> logs(seasons * paths);
    for (std::size_t path = 0; path < paths; ++path)
        climatology.draw(int(path), std::span(logs).subspan(path * seasons, seasons));
    if (std::ranges::min(logs) <= 0)
        return std::nullopt;
    for (double& value : logs)
        value = std::log(value);
    LogMoments moments{mean(logs), standardDeviation(logs)};
    for (std::size_t lag = 1; lag <= moments.autocorrelation.size() && moments.deviation > 1e-9;
         ++lag) {
        double products = 0;
        for (std::size_t at = 0; at < logs.size(); ++at)
            products += at % seasons >= lag
                            ? (logs[at] - moments.mean) * (logs[at - lag] - moments.mean)
                            : 0;
        moments.autocorrelation[lag - 1] =
            products / (double(logs.size()) * moments.deviation * moments.deviation);
    }
    return moments;
}

} // namespace pesca::tradeoff
