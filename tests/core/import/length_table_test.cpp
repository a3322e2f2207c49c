#include "core/import/length_survey/length_table.h"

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

QString lengthRefusal(const QByteArray& text, const TableOptions& options = {},
                      bool asReplicates = false) {
    return test::inputErrorOf([&] { surveyOf(text, options, asReplicates); });
}

TEST(LengthTable, ReadsEachLayoutWithGapsInTheTailsAsZero) {
    for (const char* text :
         {"talla,número\n8,100\n8.5,200\n9,300\n10,1\n", "8\t100\n10\t1\n8.5\t200\n9\t300\n9.5\t\n",
          "Talla (mm);Abundancia (miles)\n80;1e5\n85;2e5\n90;3e5\n100;1000\nTotal;601000\n",
          "Crucero 2602\n,8,8.5,9,10\nene-61,100,200,300,1\n",
          "X8,X8.5,X9,X9.5,X10,Total\n100,200,300,0,1,601\n",
          "talla,n\n8.0 cm,100\n8.5 cm,200\n9.0 cm,300\n10 cm,1\n",
          "talla;n\n80mm;100\n85mm;200\n90mm;300\n100mm;1\n",
          "80 mm,85 mm,90 mm,100 mm\n100,200,300,1\n",
          ("Talla (cm);8;8,5;9;9,5;10\nNúmero (millones);100;200;300;-;1\n"
           "Biomasa (t);7;7;7;7;7\n")}) {
        const Survey survey = surveyOf(text);
        EXPECT_EQ(survey.lengthsCm, (Numbers{8, 8.5, 9, 9.5, 10})) << text;
        EXPECT_EQ(survey.numbersMillions, (Numbers{100, 200, 300, 0, 1})) << text;
    }
    EXPECT_EQ(surveyOf("talla,n\n7,\n8,500\n9,1\n10,NA\n").numbersMillions,
              (Numbers{0, 500, 1, 0}));
}

TEST(LengthTable, AClassWithoutValueAmongTheFishIsRefused) {
    for (const char* text :
         {"talla,n\n8,5\n9,#N/A\n10,5\n", "talla,n\n8,5\n9,\n10,5\n", "talla,n\n8,5\n9,-\n10,5\n",
          "talla,n\n7,5\n8,5\n10,5\n", "talla,n\n7,5\n8,5\n9,s/d\n", "talla,n\n8,5\n9,-999\n10,5\n",
          "talla,7,8,9,10\nn,5,5,,5\n", "talla,n\n6,1e6\n7,100\n8,4000\n10,4000\n"})
        EXPECT_CONTAINS(lengthRefusal(text), "class of 9 cm has no value");
    EXPECT_CONTAINS(lengthRefusal("talla,a,b\n8,5,5\n9,5,NA\n10,5,5\n", {}, true),
                    "9 cm has no value in column “b”");
    EXPECT_CONTAINS(
        lengthRefusal("zona,talla,n\nN,8,5\nN,9,5\nS,8,5\nS,9,s/d\n", {.combine = Combine::Add}),
        "class of 9 cm has no value");
}

TEST(LengthTable, AnIntervalIsReadAtItsMiddle) {
    for (const char* text :
         {"talla,n\n8.0-8.5,1\n8.5-9.0,2\n9.0-9.5,3\n9.5-10,4\n",
          "talla\tn\n8.0-8.5\t1\n8.5-9.0\t2\n9.0-9.5\t3\n9.5-10\t4\n",
          "talla, n\n8.0-8.5, 1\n8.5-9.0, 2\n9.0-9.5, 3\n9.5-10, 4\n",
          "talla,n\n\"8,0-8,5\",1\n\"8,5-9\",2\n\"9-9,5\",3\n\"9,5-10\",4\n",
          "Talla (mm);n\n[80,85);1\n[85,90);2\n[90,95);3\n[95,100);4\n",
          "Intervalo de talla;n\n8,0 - 8,5;1\n8,5 - 9,0;2\n9 a 9,5;3\n9,5–10;4\n",
          "Talla (mm),n\n\"[80,85)\",1\n\"[85,90)\",2\n\"[90,95)\",3\n\"[95,100]\",4\n",
          "talla\tn\n(8,8.5]\t1\n(8.5,9]\t2\n(9,9.5]\t3\n(9.5,10]\t4\n",
          "talla,80-85 mm,85-90 mm,90-95 mm,95-100 mm\nn,1,2,3,4\n"}) {
        const Survey survey = surveyOf(text);
        EXPECT_EQ(survey.lengthsCm, (Numbers{8.25, 8.75, 9.25, 9.75})) << text;
        EXPECT_EQ(survey.numbersMillions, (Numbers{1, 2, 3, 4})) << text;
    }
    EXPECT_EQ(surveyOf("talla,n\n10-11,1\n11-12,2\n12-13,3\n").lengthsCm,
              (Numbers{10.5, 11.5, 12.5}));
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8-9,1\n10-9,2\n"), "“10-9”");
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8-9,27OO\n9-10,2\n10-11,3\n"), "“27OO”");
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8-9,1\n9-10,12-810\n10-11,3\n"), "“12-810”");
    EXPECT_CONTAINS(lengthRefusal("talla;n\n8-9;950\n9-10;1.470\n"), "decimal mark");
    const TableSource book{.sheets = {{.rows = {{1, {{"talla"}, {"n"}}},
                                                {2, {{"8,0 - 8,5"}, {"1", 1}}},
                                                {3, {{"8,5 - 9"}, {"2", 2}}}}}}};
    EXPECT_EQ(examineLengths({}, book).scenario.value().survey.lengthsCm, (Numbers{8.25, 8.75}));
}

TEST(LengthTable, SummariesUnderTheClassesAreLeftOutAndSlipsAreNamed) {
    const QByteArray classes = "talla,n\n8,1\n9,2\n10,3\n11,4\n12,5\n";
    for (const QByteArray gap : {"", "\n"})
        EXPECT_EQ(surveyOf(classes + gap +
                           "Talla media,9.3\nReclutas (<12 cm),6\nÁrea (mn2),900\n% juveniles,80\n")
                      .numbersMillions,
                  (Numbers{1, 2, 3, 4, 5}));
    for (const QByteArray slip : {"l3", "lO", "13x", "13+", ">13", "Mayor a 13", "Mayores"})
        EXPECT_CONTAINS(lengthRefusal(classes + slip + ",7\nTalla media,9\n"), slip);
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8,1\nnueve,2\n10,3\n"), "“nueve”");
}

TEST(LengthTable, ZonesAreAddedWhenAskedAndAreNeverReplicates) {
    const TableOptions add{.combine = Combine::Add};
    for (const char* text :
         {"talla,N,S,Total\n10,1,2,3\n11,5,6,11\n", "talla,Zona 1,Zona 2\n10,1,2\n11,5,6\n",
          "talla,Norte,Sur\n10,1,2\n11,5,6\n",
          "zona,talla,n\nNorte,10,1\nNorte,11,5\nSur,10,2\nSur,11,6\n",
          "talla,zona,n\n10,1,1\n10,2,2\n11,1,5\n11,2,6\n",
          "zona,talla,n\nNorte,10,1\nNorte,11,5\nSur,10,2\nSur,11,6\nTotal,10,3\nTotal,11,11\n"}) {
        EXPECT_CONTAINS(lengthRefusal(text), "--combine add");
        EXPECT_FALSE(lengthRefusal(text).contains("--replicates")) << text;
        EXPECT_CONTAINS(lengthRefusal(text, {}, true), "zones");
        EXPECT_EQ(surveyOf(text, add).numbersMillions, (Numbers{3, 11})) << text;
    }
    EXPECT_CONTAINS(lengthRefusal("talla,Norte,Sur\n10,1,s/d\n11,5,s/d\n", add),
                    "no value in column “Sur”");
    EXPECT_EQ(surveyOf("talla,Total\n10,3\n11,11\n").numbersMillions, (Numbers{3, 11}));
    EXPECT_CONTAINS(lengthRefusal("crucero,zona,talla,n\nA,N,10,1\nA,S,10,1\nB,N,10,3\n", add),
                    "--where crucero");
    EXPECT_CONTAINS(lengthRefusal("año,zona,talla,n\n2020,N,10,1\n2020,S,10,1\n2021,N,10,3\n", add),
                    "10 cm is repeated");
}

TEST(LengthTable, SingleFishAreRefused) {
    for (const char* text :
         {"talla\n12\n13.1\n12.4\n", "talla,peso (g),sexo\n12,11,M\n12,12,M\n12,10,H\n13,15,H\n"})
        EXPECT_CONTAINS(lengthRefusal(text), "Each row seems to be one fish");
}

TEST(LengthTable, AnOfficialTotalStaysUntilAnotherSurveyComes) {
    const TableSource table = pastedTable("talla\tn\n10\t1\n11\t2\n");
    const Scenario first =
        examineLengths({.survey = {.officialBiomassT = 7e6}}, table).scenario.value();
    EXPECT_EQ(first.survey.officialBiomassT, 7e6);
    EXPECT_FALSE(examineLengths(first, table).scenario.value().survey.officialBiomassT);
}

TEST(LengthTable, TurnsBiomassIntoNumbers) {
    const Survey survey = surveyOf("talla,biomasa (miles de t)\n10,2\n11,3\n");
    EXPECT_RELATIVE(survey.numbersMillions[0], 2000 / (0.0036 * std::pow(10, 3.2189)), 1e-10);
}

TEST(LengthTable, SeveralColumnsAreACruiseEachOrReplicates) {
    const QByteArray text = "talla,1,2,3,4\n10,1,2,3,6\n11,5,6,7,10\n";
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
    for (const char* text : {"talla,B\n10,2000\n11,0\n", "talla,Peso (t)\n10,2000\n11,0\n"})
        EXPECT_RELATIVE(surveyOf(text).numbersMillions[0], 2000 / (0.0036 * std::pow(10, 3.2189)),
                        1e-10)
            << text;
    EXPECT_CONTAINS(test::inputErrorOf(
                        [] { surveyOf("talla,Número,Biomasa (t)\n10,1,2\n11,1,2\n", {}, true); }),
                    "differ in their quantity");
    EXPECT_CONTAINS(lengthRefusal("Biomasa (t) por talla\nTalla,a\n10,2000\n11,0\n"),
                    "--column number|biomass");
    EXPECT_CONTAINS(lengthRefusal(",Var1,Freq\n1,10,5\n2,11,7\n"), "--column length");
    EXPECT_EQ(surveyOf("crucero,1,2,3,4\na,5,6,7,9\n").lengthsCm, (Numbers{1, 2, 3, 4}));
    EXPECT_EQ(
        surveyOf("Talla,101,102,103,104\n10,1,2,3,6\n11,5,6,7,10\n", {}, true).numbersMillions,
        (Numbers{3, 7}));
    EXPECT_CONTAINS(lengthRefusal("talla,n\n11,1\n11.5,1\n12.2,1\n12.5,1\n13,1\n"),
                    "12.2 cm, in row 3");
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
    EXPECT_CONTAINS(lengthRefusal("talla,n\n8,1\n8.01,1\n19,1\n"), "500");
}

} // namespace
} // namespace pesca::length_survey
