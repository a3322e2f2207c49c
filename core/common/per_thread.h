#pragma once

#include <QThreadStorage>

namespace pesca {

/// The calling thread's own object of this type, of which each thread has one.
template <class T>
T& perThread() {
#ifdef Q_OS_WIN
    // MinGW frees a thread_local before it runs its destructor. The storage is never deleted,
    // since a pool's threads may outlive any static object.
    static auto* const storage = new QThreadStorage<T>;
    return storage->localData();
#else
    thread_local T object;
    return object;
#endif
}

} // namespace pesca
