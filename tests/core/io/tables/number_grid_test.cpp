#include "core/io/tables/number_grid.h"
#include "tests/core/io/tables/fixtures.h"

namespace pesca::test {
namespace {

NumberTable gridOf(const QByteArray& text) {
    return readNumberTable(Scratch().write("q.csv", text));
}

TEST(NumberGrid, ReadsWithOrWithoutHeadersAndRowLabels) {
    const NumberTable expected(2, {1.5, 0.9, 1, 1.25, 0.8, 2, 1, 1});
    for (const char* text :
         {"1.5,0.9\n1,1.25\n0.8,2\n1,1\n", "r1;r2\r\n1,5;0,9\r\n1;1,25\r\n0,8;2\r\n1;1\r\n",
          "Valores de Q\n\nTemporada\t1\t2\n1\t1.5\t0.9\n2\t1\t1.25\n3\t0.8\t2\n4\t1\t1",
          "\"\",\"V1\",\"V2\"\n\"1\",1.5,0.9\n\"2\",1,1.25\n\"3\",0.8,2\n\"4\",1,1\n",
          ",0,1\n0,1.5,0.9\n1,1,1.25\n2,0.8,2\n3,1,1\n",
          "   1.5000e+00   9.0000e-01\n   1   1.25\n   0.8   2\n   1   1\n",
          "2027-I,1.5,0.9,\n2027-II,1,1.25,\n2028-I,0.8,2,\n2028-II,1,1,\n"}) {
        SCOPED_TRACE(text);
        EXPECT_TRUE(gridOf(text) == expected);
    }
    EXPECT_TRUE(gridOf("Q\n1,5\n0,9\n") == NumberTable(1, {1.5, 0.9}));
}

TEST(NumberGrid, NoRowIsLostOrShifted) {
    const auto refusal = [](const char* text) { return inputErrorOf([&] { gridOf(text); }); };
    EXPECT_CONTAINS(refusal("1.5,0.9\n1,\n0.8,2\n"), "Line 2, column 2");
    EXPECT_CONTAINS(refusal("1.5,O.9\n1,1\n0.8,2\n1,1\n"), "Line 1");
    EXPECT_CONTAINS(refusal("1.5,0.9\n1,1,1\n0.8,2\n"), "Line 2 cannot be used");
    EXPECT_CONTAINS(refusal("1.5,0.9\nx,y\n0.8,2\n"), "Line 2");
    EXPECT_CONTAINS(refusal("1,5\n0,9\n"), "two numbers, or one with a decimal comma");
}

} // namespace
} // namespace pesca::test
