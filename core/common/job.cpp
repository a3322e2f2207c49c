#include "core/common/job.h"

#include <QSemaphore>
#include <QThread>
#include <QThreadPool>

#include <algorithm>
#include <atomic>
#include <mutex>

#if defined(__has_feature)
#if __has_feature(thread_sanitizer)
#include <sanitizer/tsan_interface.h>
#define PESCA_THREAD_SANITIZER
#endif
#endif

namespace pesca {
namespace {

// The thread sanitizer cannot see the locks inside Qt. Where those pass work between threads, these
// tell it that what precedes handOver(x) comes before what follows takeOver(x).
#ifdef PESCA_THREAD_SANITIZER
constexpr auto handOver = __tsan_release;
constexpr auto takeOver = __tsan_acquire;
#else
void handOver(void* /*token*/) {}
void takeOver(void* /*token*/) {}
#endif

// The caller of a loop works too, so n threads mean n − 1 helpers, which nested loops share.
QThreadPool& helperPool(int threads) {
    static QThreadPool pool;
    if (pool.maxThreadCount() != threads - 1)
        pool.setMaxThreadCount(threads - 1);
    return pool;
}

} // namespace

int Job::threads() const {
    static const int cores = std::max(1, QThread::idealThreadCount());
    return threads_ > 0 ? threads_ : cores;
}

Job Job::part(double from, double to) const {
    Job stage = *this;
    stage.from_ = from_ + from * (to_ - from_);
    stage.to_ = from_ + to * (to_ - from_);
    return stage;
}

Job Job::step(std::size_t index, std::size_t count) const {
    return part(double(index) / double(count), double(index + 1) / double(count));
}

void parallelFor(const Job& job, std::size_t count, const std::function<void(std::size_t)>& body) {
    const int threads = int(std::min<std::size_t>(job.threads(), count));
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    std::mutex errorMutex;
    std::exception_ptr firstError;
    auto work = [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++) {
                job.throwIfCancelled();
                body(index);
                job.report(double(++done) / double(count));
            }
        } catch (...) {
            next = count;
            const std::scoped_lock lock(errorMutex);
            if (!firstError)
                firstError = std::current_exception();
        }
    };

    QSemaphore finished;
    const auto help = [&work, &finished] {
        takeOver(&work);
        work();
        handOver(&finished);
        finished.release();
    };
    handOver(&work);
    int helpers = 0;
    while (helpers < threads - 1 && helperPool(job.threads()).tryStart(help))
        ++helpers;
    work();
    if (!finished.tryAcquire(helpers, 1)) {
        // While this thread waits for a long task, that task's inner loops may use its core.
        QThreadPool& pool = helperPool(job.threads());
        pool.releaseThread();
        finished.acquire(helpers);
        pool.reserveThread();
    }
    takeOver(&finished);
    if (firstError)
        std::rethrow_exception(firstError);
}

} // namespace pesca
