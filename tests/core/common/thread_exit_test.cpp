#include <gtest/gtest.h>

#include <array>
#include <thread>

namespace pesca::test {
namespace {

using Marks = std::array<int, 4>;
Marks marksAtExit{};

struct MarkedObject {
    Marks marks{};
    ~MarkedObject() { marksAtExit = marks; }
};

// On Windows this holds only thanks to packaging/windows/thread_exit.cpp.
TEST(ThreadExit, AThreadLocalIsIntactWhenItIsDestroyed) {
    std::thread([] {
        thread_local MarkedObject object;
        object.marks = {1, 2, 3, 4};
    }).join();
    EXPECT_EQ(marksAtExit, (Marks{1, 2, 3, 4}));
}

} // namespace
} // namespace pesca::test
