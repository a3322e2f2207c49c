#include "ui/desktop/document/background_task.h"

#include <algorithm>
#include <utility>

namespace pesca {

bool Activity::isBusy() const {
    return std::ranges::any_of(tasks_, &BackgroundTask::isRunning);
}

double Activity::progress() const {
    double least = 1;
    for (const BackgroundTask* task : tasks_)
        least = task->isRunning() ? std::min(least, task->progress()) : least;
    return least;
}

void Activity::cancelAll() {
    for (BackgroundTask* task : tasks_)
        task->cancel();
}

BackgroundTask::BackgroundTask(Activity& activity) : activity_(activity) {
    activity_.tasks_.push_back(this);
    connect(this, &BackgroundTask::deliveryWaits, this, &BackgroundTask::takeDelivery,
            Qt::QueuedConnection);
}

BackgroundTask::~BackgroundTask() {
    stop_.request_stop();
    std::erase(activity_.tasks_, this);
    if (running_)
        emit activity_.changed();
}

void BackgroundTask::start(Work work) {
    stop_.request_stop();
    stop_ = std::stop_source();
    progress_ = 0;
    {
        const std::scoped_lock lock(mutex_);
        pending_ = [this, work = std::move(work), stop = stop_.get_token()] { run(work, stop); };
    }
    wake_.notify_one();
    if (!thread_.joinable())
        thread_ = std::jthread([this](const std::stop_token& shutdown) { serve(shutdown); });
    setRunning(true);
}

void BackgroundTask::cancel() {
    if (!running_)
        return;
    stop_.request_stop();
    setRunning(false);
    emit cancelled();
}

void BackgroundTask::setRunning(bool running) {
    if (std::exchange(running_, running) != running)
        emit activity_.changed();
}

void BackgroundTask::serve(const std::stop_token& shutdown) {
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, shutdown, [this] { return bool(pending_); })) {
        const Delivery next = std::exchange(pending_, {});
        lock.unlock();
        next();
        lock.lock();
    }
}

void BackgroundTask::takeDelivery() {
    std::unique_lock lock(mutex_);
    const Delivery next = std::move(deliveries_.front());
    deliveries_.pop();
    lock.unlock();
    next();
}

void BackgroundTask::run(const Work& work, const std::stop_token& stop) {
    const Deliver deliver = [&](Delivery delivery) {
        {
            const std::scoped_lock lock(mutex_);
            deliveries_.emplace([stop, delivery = std::move(delivery)] {
                if (!stop.stop_requested())
                    delivery();
            });
        }
        emit deliveryWaits(QPrivateSignal());
    };
    const Job job(0, stop, [&](double share) {
        if (!stop.stop_requested())
            progress_ = share;
    });
    Delivery last;
    try {
        job.throwIfCancelled();
        last = work(job, deliver);
    } catch (const Cancelled&) {
        return;
    } catch (const std::exception& error) {
        last = [this, message = describe(error)] { emit failed(message); };
    }
    deliver([this, last] {
        setRunning(false);
        last();
    });
}

} // namespace pesca
