#pragma once

#include "core/common/errors.h"

#include <functional>
#include <stop_token>

namespace pesca {

/// What an analysis needs from its caller: a cancel token, a progress callback and a thread count.
class Job {
public:
    /// Receives the share done, 0 to 1. It may be called from any thread.
    using Progress = std::function<void(double)>;

    Job() = default;
    /// Zero threads means every core.
    explicit Job(int threads, std::stop_token stop = {}, Progress progress = {})
        : threads_(threads), stop_(std::move(stop)), progress_(std::move(progress)) {}

    int threads() const;

    void throwIfCancelled() const {
        if (stop_.stop_requested())
            throw Cancelled();
    }

    void report(double share) const {
        if (progress_)
            progress_(from_ + share * (to_ - from_));
    }

    /// The job of a stage whose progress fills [from, to] of this one's.
    Job part(double from, double to) const;
    /// The job of the index-th of count equal stages.
    Job step(std::size_t index, std::size_t count) const;
    /// The same job without progress, for inner loops.
    Job quiet() const { return Job(threads_, stop_); }
    /// The same job for work that must run in order, or is too small to share.
    Job onOneThread() const {
        Job serial = *this;
        serial.threads_ = 1;
        return serial;
    }

private:
    int threads_ = 0;
    std::stop_token stop_;
    Progress progress_;
    double from_ = 0;
    double to_ = 1;
};

/// Calls body(0) … body(count − 1) on the job's threads, checking for cancellation and reporting
/// progress between calls. It may be nested, and rethrows the first exception. To get the same
/// result on any number of threads, write to slot i and combine the slots afterwards.
void parallelFor(const Job& job, std::size_t count, const std::function<void(std::size_t)>& body);

} // namespace pesca
