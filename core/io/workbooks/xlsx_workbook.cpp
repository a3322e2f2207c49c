#include "core/common/tr.h"
#include "core/io/workbooks/cell_format.h"
#include "core/io/workbooks/workbook_formats.h"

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
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement())
            --depth;
        else if (xml.isStartElement() && tagOf(xml) == u"t")
            text += xml.readElementText();
        else if (xml.isStartElement() && tagOf(xml) == u"rPh")
            xml.skipCurrentElement();
        else if (xml.isStartElement())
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
            throw InputError(
                Tr::tr("%1: this is not an Excel workbook. Save the table as .xlsx or CSV.")
                    .arg(name()));
        const QHash<QString, QString> parts = partsNamedBy(book, budget);
        if (parts.contains("sharedStrings"))
            visitPart(parts["sharedStrings"], budget, [&](QXmlStreamReader& xml) {
                if (tagOf(xml) == u"si")
                    strings_ << richText(xml);
            });
        if (parts.contains("styles"))
            readStyles(parts["styles"], budget);
        visitPart(book, budget, [&](QXmlStreamReader& xml) {
            if (tagOf(xml) == u"workbookPr")
                dayZero_ = CellFormat::excelDayZero(isSet(xml, u"date1904"));
            if (tagOf(xml) != u"sheet" || attributeOf(xml, u"state").endsWith("idden"))
                return;
            addTab(unescaped(attributeOf(xml, u"name")));
            sheetParts_ << parts.value(attributeOf(xml, u"id"));
        });
    }

    SheetCells read(int tab, TableBudget& budget) override {
        SheetCells sheet;
        CellPlace at;
        visitPart(sheetParts_[tab], budget, [&](QXmlStreamReader& xml) {
            const QStringView tag = tagOf(xml);
            if (tag == u"c") {
                at.column = std::max(at.column + 1, placeOf(attributeOf(xml, u"r")).column);
                sheet.put(at.line, at.column, readCell(xml), budget);
            } else if (tag == u"row") {
                at = {std::max(at.line + 1,
                               std::min(attributeOf(xml, u"r").toInt(), SheetCells::mostLines))};
                if (isSet(xml, u"hidden"))
                    sheet.hiddenLines.push_back({at.line, at.line});
            } else if (tag == u"col" && isSet(xml, u"hidden")) {
                sheet.hiddenColumns.push_back({attributeOf(xml, u"min").toUShort() - 1,
                                               attributeOf(xml, u"max").toUShort() - 1});
            } else if (tag == u"mergeCell") {
                const QString range = attributeOf(xml, u"ref");
                const CellPlace from = placeOf(range.section(':', 0, 0));
                const CellPlace to = placeOf(range.section(':', -1));
                sheet.merged.push_back({{from.line, to.line}, {from.column, to.column}});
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
                const QString target = attributeOf(xml, u"Target");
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

    RawCell readCell(QXmlStreamReader& xml) const {
        const QString type = attributeOf(xml, u"t");
        const int style = attributeOf(xml, u"s").toInt();
        QString text;
        QString formula;
        while (xml.readNextStartElement()) {
            if (tagOf(xml) == u"v")
                text = workbookText(unescaped(xml.readElementText()));
            else if (tagOf(xml) == u"is")
                text = richText(xml);
            else if (tagOf(xml) == u"f")
                formula = '=' + xml.readElementText();
            else
                xml.skipCurrentElement();
        }
        if (text.isEmpty()) // a formula that was never computed is no gap
            return {type == "str" ? text : formula};
        if (type == "s")
            return {strings_.value(text.toInt())};
        if (type == "b")
            return {text == "0" ? "FALSE" : "TRUE"};
        bool valid = false;
        const double number = text.toDouble(&valid);
        if (!valid || (!type.isEmpty() && type != "n"))
            return {text};
        return formats_.value(style).show(number, dayZero_);
    }

    std::unique_ptr<ZippedXml> archive_;
    QStringList sheetParts_;
    QStringList strings_;
    QList<CellFormat> formats_;
    QDate dayZero_ = CellFormat::excelDayZero(false);
};

} // namespace

std::unique_ptr<Workbook> openXlsx(std::unique_ptr<ZippedXml> archive, const Job& job) {
    return std::make_unique<XlsxWorkbook>(std::move(archive), job);
}

} // namespace pesca
