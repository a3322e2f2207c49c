#include "core/io/workbooks/cell_format.h"
#include "core/io/workbooks/workbook.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>

namespace pesca {
namespace {

// A letter that XML cannot hold is written as _x000D_.
QString unescaped(const QString& text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype from = 0;
    for (const auto& match : escape.globalMatch(text)) {
        plain += text.mid(from, match.capturedStart() - from) +
                 QChar(match.captured(1).toUShort(nullptr, 16));
        from = match.capturedEnd();
    }
    return plain + text.mid(from);
}

// The text of the current element's runs, without phonetic guides.
QString richText(QXmlStreamReader& xml) {
    QString text;
    int height = 0;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        depth -= xml.readNext() == QXmlStreamReader::EndElement ? 1 : 0;
        if (!xml.isStartElement())
            continue;
        if (const QString place = attributeOf(xml, u"val"); tagOf(xml) == u"vertAlign")
            height = place == "superscript" ? 1 : place == "subscript" ? -1 : 0;
        if (tagOf(xml) == u"t")
            appendRun(text, xml.readElementText(), std::exchange(height, 0));
        else if (tagOf(xml) == u"rPh")
            xml.skipCurrentElement();
        else
            ++depth;
    }
    return workbookText(unescaped(text));
}

struct CellPlace {
    int line = 0;
    int column = -1;
};

// Of "A7".
CellPlace placeOf(const QString& reference) {
    int column = 0;
    qsizetype at = 0;
    for (; at < std::min<qsizetype>(3, reference.size()) && reference[at] >= u'A' &&
           reference[at] <= u'Z';
         ++at)
        column = 26 * column + reference[at].unicode() - 'A' + 1;
    return {QStringView(reference).mid(at).toInt(), column - 1};
}

bool isSet(const QXmlStreamReader& xml, QStringView name) {
    const QString value = attributeOf(xml, name);
    return value == "1" || value == "true";
}

class XlsxWorkbook : public Workbook {
public:
    XlsxWorkbook(std::unique_ptr<ZippedXml> archive, const Job& job)
        : Workbook(archive->name()), archive_(std::move(archive)) {
        TableBudget budget(name(), job);
        const QString book = partsNamedBy("", budget).value("officeDocument", "xl/workbook.xml");
        if (!archive_->has(book) || !QFileInfo(book).fileName().contains("book") ||
            !book.endsWith(".xml"))
            failAsNoWorkbook(name());
        const QHash<QString, QString> parts = partsNamedBy(book, budget);
        if (parts.contains("sharedStrings"))
            visitPart(parts["sharedStrings"], budget, [&](QXmlStreamReader& xml) {
                if (tagOf(xml) == u"si")
                    strings_ << richText(xml);
            });
        if (parts.contains("styles"))
            readStyles(parts["styles"], budget);
        visitPart(book, budget, [&](QXmlStreamReader& xml) {
            from1904_ = from1904_ || isSet(xml, u"date1904");
            awaitsCalculation_ = awaitsCalculation_ || isSet(xml, u"fullCalcOnLoad");
            if (tagOf(xml) != u"sheet" || attributeOf(xml, u"state").endsWith("idden"))
                return;
            addTab(unescaped(attributeOf(xml, u"name")));
            sheetParts_ << parts.value(attributeOf(xml, u"id"));
        });
    }

    SheetCells read(int tab, TableBudget& budget) override {
        SheetCells sheet{.awaitsCalculation = awaitsCalculation_};
        CellPlace at;
        visitPart(sheetParts_[tab], budget, [&](QXmlStreamReader& xml) {
            const QStringView tag = tagOf(xml);
            if (tag == u"c") {
                at.column = std::max(at.column + 1, placeOf(attributeOf(xml, u"r")).column);
                bool isFormula = false;
                RawCell cell = readCell(xml, isFormula);
                sheet.put(at.line, at.column, std::move(cell), budget, isFormula);
            } else if (tag == u"row") {
                at = {std::max(at.line + 1,
                               std::min(attributeOf(xml, u"r").toInt(), SheetCells::mostLines))};
                if (isSet(xml, u"hidden") ||
                    (attributeOf(xml, u"ht") == "0" && isSet(xml, u"customHeight")))
                    sheet.hiddenLines[at.line] = at.line;
            } else if (tag == u"col" &&
                       (isSet(xml, u"hidden") || attributeOf(xml, u"width") == "0")) {
                sheet.hiddenColumns[attributeOf(xml, u"min").toUShort() - 1] =
                    attributeOf(xml, u"max").toUShort() - 1;
            } else if (tag == u"mergeCell") {
                const QString range = attributeOf(xml, u"ref");
                const CellPlace from = placeOf(range.section(':', 0, 0));
                const CellPlace to = placeOf(range.section(':', -1));
                sheet.merged.push_back({{from.line, to.line}, {from.column, to.column}});
            } else if (tag == u"sheetCalcPr" && isSet(xml, u"fullCalcOnLoad")) {
                sheet.awaitsCalculation = true;
            }
        });
        return sheet;
    }

private:
    void visitPart(const QString& part, TableBudget& budget,
                   const std::function<void(QXmlStreamReader&)>& visit) {
        forEachElement(archive_->unpack(part, budget), name(), budget.job(), visit);
    }

    // The parts that one refers to, each under its id and under its type.
    QHash<QString, QString> partsNamedBy(const QString& owner, TableBudget& budget) {
        const QString folder = owner.left(owner.lastIndexOf('/') + 1);
        const QString list = folder + "_rels/" + owner.mid(folder.size()) + ".rels";
        QHash<QString, QString> parts;
        if (archive_->has(list))
            visitPart(list, budget, [&](QXmlStreamReader& xml) {
                const QString target = attributeOf(xml, u"Target").replace('\\', '/');
                const QString part =
                    QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target);
                parts[attributeOf(xml, u"Id")] = part;
                parts[attributeOf(xml, u"Type").section('/', -1)] = part;
            });
        return parts;
    }

    void readStyles(const QString& part, TableBudget& budget) {
        QHash<int, CellFormat> custom;
        bool ofCells = false;
        visitPart(part, budget, [&](QXmlStreamReader& xml) {
            const int id = attributeOf(xml, u"numFmtId").toInt();
            if (tagOf(xml) == u"numFmt")
                custom[id] = CellFormat::ofExcel(id, attributeOf(xml, u"formatCode"));
            else if (tagOf(xml).endsWith(u"Xfs"))
                ofCells = tagOf(xml) == u"cellXfs";
            else if (tagOf(xml) == u"xf" && ofCells)
                formats_ << custom.value(id, CellFormat::ofExcel(id, {}));
        });
    }

    RawCell readCell(QXmlStreamReader& xml, bool& isFormula) const {
        const QString type = attributeOf(xml, u"t");
        const CellFormat format = formats_.value(attributeOf(xml, u"s").toInt());
        QString text;
        bool hasValue = false;
        while (xml.readNextStartElement()) {
            isFormula = isFormula || tagOf(xml) == u"f";
            hasValue = hasValue || tagOf(xml) == u"v";
            if (tagOf(xml) == u"v")
                text = workbookText(unescaped(xml.readElementText()));
            else if (tagOf(xml) == u"is")
                text = richText(xml);
            else
                xml.skipCurrentElement();
        }
        if (text.isEmpty())
            return isFormula && !(hasValue && type == "str") ? uncalculatedCell : RawCell();
        if (type == "s")
            return {strings_.value(text.toInt())};
        if (type == "b")
            return {text == "0" ? "FALSE" : "TRUE"};
        bool valid = false;
        const double number = text.toDouble(&valid);
        if (!valid || (!type.isEmpty() && type != "n"))
            return {text};
        return format.show(number, from1904_);
    }

    std::unique_ptr<ZippedXml> archive_;
    QStringList sheetParts_;
    QStringList strings_;
    QList<CellFormat> formats_;
    bool from1904_ = false;
    bool awaitsCalculation_ = false;
};

} // namespace

std::unique_ptr<Workbook> openXlsx(std::unique_ptr<ZippedXml> archive, const Job& job) {
    return std::make_unique<XlsxWorkbook>(std::move(archive), job);
}

} // namespace pesca
