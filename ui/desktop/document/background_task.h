#pragma once

#include "core/common/job.h"

#include <QObject>

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <queue>
#include <thread>

namespace pesca {

class BackgroundTask;

/// All the background work of one document, as the status bar sees it.
class Activity : public QObject {
    Q_OBJECT

public:
    bool isBusy() const;
    /// Of the task that is furthest behind, 0 to 1.
    double progress() const;
    void cancelAll();

signals:
    void changed();

private:
    friend class BackgroundTask;
    std::vector<BackgroundTask*> tasks_;
};

/// A thread that runs the latest work it was given. New work cancels the old, and whatever the old
/// still delivers is dropped.
class BackgroundTask : public QObject {
    Q_OBJECT

public:
    /// A step to take on the GUI thread.
    using Delivery = std::function<void()>;
    using Deliver = std::function<void(Delivery)>;
    /// Runs off the GUI thread on copies of its inputs, and returns its last delivery.
    using Work = std::function<Delivery(const Job&, const Deliver&)>;

    explicit BackgroundTask(Activity& activity);
    /// Cancels the work and waits for it to stop.
    ~BackgroundTask() override;

    void start(Work work);
    void cancel();
    bool isRunning() const { return running_; }
    double progress() const { return progress_; }

signals:
    void failed(const QString& message);
    void cancelled();
    void deliveryWaits(QPrivateSignal);

private:
    void serve(const std::stop_token& shutdown);
    void run(const Work& work, const std::stop_token& stop);
    void setRunning(bool running);
    void takeDelivery();

    Activity& activity_;
    bool running_ = false;
    std::atomic<double> progress_ = 0;
    std::stop_source stop_;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    Delivery pending_;
    /// Under our own lock, which the thread sanitizer can see, and not in Qt's events.
    std::queue<Delivery> deliveries_;
    std::jthread thread_;
};

} // namespace pesca
