#pragma once

#if defined(__has_feature)
#if __has_feature(thread_sanitizer)
#include <sanitizer/tsan_interface.h>

#define PESCA_THREAD_SANITIZER
#endif
#endif

/// The thread sanitizer cannot see the locks inside Qt. Where those pass work between threads,
/// these tell it that what precedes handOver(x) comes before what follows takeOver(x). Otherwise
/// they do nothing.
namespace pesca {

inline void handOver([[maybe_unused]] void* token) {
#ifdef PESCA_THREAD_SANITIZER
    __tsan_release(token);
#endif
}

inline void takeOver([[maybe_unused]] void* token) {
#ifdef PESCA_THREAD_SANITIZER
    __tsan_acquire(token);
#endif
}

} // namespace pesca
