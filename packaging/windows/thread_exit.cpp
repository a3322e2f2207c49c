#include <cxxabi.h>

namespace {

// When a thread ends, MinGW both destroys its thread_local objects and frees their memory, in the
// order in which the process first needed each service. Asking for a destructor before any such
// object exists puts them in the right order. Otherwise Qt's regular expressions, among others,
// read freed memory as a thread ends.
[[gnu::constructor(101)]] void destroyThreadLocalsBeforeFreeingThem() {
    abi::__cxa_thread_atexit([](void*) {}, nullptr, nullptr);
}

} // namespace
