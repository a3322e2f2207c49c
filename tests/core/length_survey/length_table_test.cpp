#include "core/length_survey/length_table.h"

#include "tests/support/support.h"

namespace pesca::length_survey {
namespace {

using Numbers = std::vector<double>;

Survey surveyOf(const QByteArray& text, const TableOptions& options = {},
                bool asReplicates = false) {
    const LengthTable read =
        examineLengths({}, tableFromBytes(text, "a.csv"), options, asReplicates);
    read.table.requireAnswered();
    return read.scenario.value().survey;
}

QString lengthRefusal(const QByteArray& text) {
    return test::inputErrorOf([&] { surveyOf(text); });
}

TEST(LengthTable, ReadsEachLayoutWithAbsentClassesAsZero) {
    for (const char* text :
         {"talla,número\n8,1\n8.5,2\n9,3\n10,5\n", "8\t1\n10\t5\n8.5\t2\n9\t3\n9.5\t\n",
          "Talla (mm);Abundancia (miles)\n80;1000\n85;2000\n90;3000\n100;5000\nTotal;11000\n",
          "Crucero 2602\n,8,8.5,9,10\nene-61,1,2,3,5\n",
          "X8,X8.5,X9,X9.5,X10,Total\n1,2,3,0,5,11\n",
          "Talla (cm);8;8,5;9;9,5;10\nNúmero (millones);1;2;3;-;5\nBiomasa (t);7;7;7;7;7\n"}) {
        const Survey survey = surveyOf(text);
        EXPECT_EQ(survey.lengthsCm, (Numbers{8, 8.5, 9, 9.5, 10})) << text;
        EXPECT_EQ(survey.numbersMillions, (Numbers{1, 2, 3, 0, 5})) << text;
    }
}

TEST(LengthTable, TurnsBiomassIntoNumbers) {
    const Survey survey = surveyOf("talla,biomasa (miles de t)\n10,2\n11,3\n");
    EXPECT_RELATIVE(survey.numbersMillions[0], 2000 / (0.0036 * std::pow(10, 3.2189)), 1e-10);
}

TEST(LengthTable, SeveralColumnsAreACruiseEachOrReplicates) {
    const QByteArray text = "talla,1,2,3,4,Total\n10,1,2,3,6,12\n11,5,6,7,10,28\n";
    EXPECT_CONTAINS(lengthRefusal(text), "--replicates");
    EXPECT_EQ(surveyOf(text, {.columns = {{"number", "#3"}}}).numbersMillions, (Numbers{2, 6}));
    const Survey survey = surveyOf(text, {.units = {{"number", "billions"}}}, true);
    EXPECT_EQ(survey.replicatesMillions, NumberTable(4, {1e3, 2e3, 3e3, 6e3, 5e3, 6e3, 7e3, 1e4}));
    EXPECT_EQ(survey.numbersMillions, (Numbers{3e3, 7e3}));
    const QByteArray stacked = "crucero,talla,número\nA,10,1\nA,11,2\nB,10,3\nB,11,4\n";
    EXPECT_CONTAINS(lengthRefusal(stacked), "--where crucero");
    EXPECT_EQ(surveyOf(stacked, {.where = {{"crucero", {"B"}}}}).numbersMillions, (Numbers{3, 4}));
}

TEST(LengthTable, CountersSummariesAndBiomassAreNotTakenForFish) {
    const Survey survey = surveyOf(",talla,V1,V2,Media,SD\n1,10,5,7,6,1\n2,11,1,3,2,1\n", {}, true);
    EXPECT_EQ(survey.replicatesMillions, NumberTable(2, {5, 7, 1, 3}));
    EXPECT_EQ(surveyOf("N°,Talla,2602-04\n1,10,50\n2,11,70\n").numbersMillions, (Numbers{50, 70}));
    for (const char* text : {"Biomasa (t) por talla\nTalla,a\n10,2000\n11,0\n",
                             "talla,B\n10,2000\n11,0\n", "talla,Peso (t)\n10,2000\n11,0\n"})
        EXPECT_RELATIVE(surveyOf(text).numbersMillions[0], 2000 / (0.0036 * std::pow(10, 3.2189)),
                        1e-10)
            << text;
    EXPECT_CONTAINS(test::inputErrorOf(
                        [] { surveyOf("talla,Número,Biomasa (t)\n10,1,2\n11,1,2\n", {}, true); }),
                    "not replicates");
    EXPECT_CONTAINS(examineLengths({}, tableFromBytes("talla,n\n8,1\n9,NA\n10,1\n", "a"))
                        .table.warnings()
                        .join(' '),
                    "no value, and are taken as empty (lines: 3)");
    EXPECT_EQ(surveyOf("crucero,1,2,3,4\na,5,6,7,9\n").lengthsCm, (Numbers{1, 2, 3, 4}));
    EXPECT_EQ(
        surveyOf("Talla,101,102,103,104\n10,1,2,3,6\n11,5,6,7,10\n", {}, true).numbersMillions,
        (Numbers{3, 7}));
    EXPECT_CONTAINS(lengthRefusal("talla,n\n11,1\n11.5,1\n12.2,1\n12.5,1\n13,1\n"),
                    "from 11.5 to 12.2 cm");
}

TEST(LengthTable, BadInputNamesItsCause) {
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8,1\n8.5,1\n9.2,1\n"), "equal width");
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8,1\n8.5,1\n9.5,1\n10.5,1\n11.5,1\n"), "equal width");
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8,1\n8,2\n9,1\n"), "8 cm is repeated");
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8,1\n9,-2\n"), "Line 3");
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8,1\n9,2o\n10,1\n"), "Line 3");
    EXPECT_CONTAINS(lengthRefusal("crucero,8o,9,10,11,12\na,1,2,3,4,5\n"), "“8o”");
    EXPECT_CONTAINS(lengthRefusal("talla,n\n80,1\n90,2\n"), "--unit length=mm");
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8,0\n9,0\n"), "no fish");
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8,1\n8.01,1\n19,1\n"), "the limit is 500");
}

} // namespace
} // namespace pesca::length_survey
