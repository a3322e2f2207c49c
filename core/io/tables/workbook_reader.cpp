#include "core/io/tables/table_source.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/tr.h"
#include "core/io/tables/table_limits.h"

#include <QBuffer>
#include <QDate>
#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <QXmlStreamReader>
#include <quazip/quazipfile.h>

#include "core/io/tables/workbook_reader.h"
#include <cmath>

namespace pesca {
namespace {

enum class CellFormat { Plain, Date, Percent };

CellFormat formatOf(int id, QString code) {
    static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].|General)");
    static const QRegularExpression datePart("[yYdD]|mmm");
    code = code.left(256).remove(literal);
    if ((id >= 14 && id <= 17) || id == 22 || code.contains(datePart))
        return CellFormat::Date;
    return id == 9 || id == 10 || code.contains('%') ? CellFormat::Percent : CellFormat::Plain;
}

// Under any namespace prefix.
QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& each : xml.attributes()) {
        if (each.name() == name)
            return each.value().toString();
    }
    return {};
}

// The text of the current element's runs, without phonetic guides.
QString richText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement())
            --depth;
        else if (xml.isStartElement() && xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.isStartElement() && xml.name() == u"rPh")
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    // Any number of cells may share one text, so its length is bounded.
    return text.left(1000).replace("_x000D_", " ").simplified();
}

// From 0 for "A7"; -1 without letters.
int columnOf(const QString& reference) {
    int column = 0;
    for (qsizetype i = 0; i < std::min<qsizetype>(3, reference.size()); ++i) {
        if (reference[i] < u'A' || reference[i] > u'Z')
            break;
        column = 26 * column + reference[i].unicode() - 'A' + 1;
    }
    return column - 1;
}

class WorkbookReader {
public:
    WorkbookReader(const QByteArray& bytes, const QString& name) : name_(name), budget_(name) {
        buffer_.setData(bytes);
        if (!zip_.open(QuaZip::mdUnzip))
            failDamaged();
    }

    std::vector<Sheet> read() {
        if (!zip_.setCurrentFile("xl/workbook.xml", QuaZip::csInsensitive))
            throw InputError(
                Tr::tr("%1: this is not an Excel workbook. Save the table as .xlsx or CSV.")
                    .arg(name_));
        QHash<QString, QString> parts;
        forEachElement("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
            const QString target = attribute(xml, u"Target");
            const QString part =
                QDir::cleanPath(target.startsWith('/') ? target.mid(1) : "xl/" + target);
            parts[attribute(xml, u"Id")] = part;
            parts[attribute(xml, u"Type").section('/', -1)] = part;
        });
        if (parts.contains("sharedStrings"))
            forEachElement(parts["sharedStrings"], [&](QXmlStreamReader& xml) {
                if (xml.name() == u"si")
                    strings_ << richText(xml);
            });
        if (parts.contains("styles"))
            readStyles(parts["styles"]);
        std::vector<Sheet> sheets;
        int count = 0;
        forEachElement("xl/workbook.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr" &&
                QStringList{"1", "true"}.contains(attribute(xml, u"date1904")))
                dayZero_ = QDate(1904, 1, 1);
            if (xml.name() != u"sheet" || attribute(xml, u"state").endsWith("idden"))
                return;
            if (++count > limits::listEntries)
                throw InputError(Tr::tr("%1: the workbook has more than the limit of %2 sheets.")
                                     .arg(name_, QString::number(limits::listEntries)));
            Sheet sheet{attribute(xml, u"name"), readRows(parts.value(attribute(xml, u"id")))};
            if (!sheet.rows.empty())
                sheets.push_back(std::move(sheet));
        });
        return sheets;
    }

private:
    [[noreturn]] void failDamaged() const {
        throw InputError(
            Tr::tr("%1: the workbook is damaged or incomplete. Open it in Excel and save it again.")
                .arg(name_));
    }

    // The sizes that the archive states are checked first, but only those unpacked are trusted.
    QByteArray unpack(const QString& part) {
        QuaZipFile file(&zip_);
        if (part.isEmpty() || !zip_.setCurrentFile(part, QuaZip::csInsensitive) ||
            !file.open(QIODevice::ReadOnly))
            failDamaged();
        QByteArray bytes;
        while (file.usize() <= unpackable_ && bytes.size() <= unpackable_) {
            const QByteArray chunk = file.read(1 << 16);
            bytes += chunk;
            if (!chunk.isEmpty())
                continue;
            file.close();
            if (file.getZipError() != UNZ_OK)
                failDamaged();
            unpackable_ -= bytes.size();
            return bytes;
        }
        throw InputError(Tr::tr("%1: unpacked, the workbook is larger than the limit of 64 MB. "
                                "Save the sheet that you need by itself.")
                             .arg(name_));
    }

    void forEachElement(const QString& part, const std::function<void(QXmlStreamReader&)>& visit) {
        QXmlStreamReader xml(unpack(part));
        while (!xml.atEnd()) {
            // No workbook declares entities, and they could grow past the limit.
            if (xml.readNext() == QXmlStreamReader::DTD)
                failDamaged();
            if (xml.isStartElement())
                visit(xml);
        }
        if (xml.hasError())
            failDamaged();
    }

    void readStyles(const QString& part) {
        QHash<int, QString> codes;
        bool ofCells = false;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            const int id = attribute(xml, u"numFmtId").toInt();
            if (xml.name() == u"numFmt")
                codes[id] = attribute(xml, u"formatCode");
            else if (xml.name().endsWith(u"Xfs"))
                ofCells = xml.name() == u"cellXfs";
            else if (xml.name() == u"xf" && ofCells)
                formats_ << formatOf(id, codes.value(id));
        });
    }

    std::vector<RawRow> readRows(const QString& part) {
        std::vector<RawRow> rows;
        int line = 0;
        int column = -1;
        forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                line =
                    std::clamp(attribute(xml, u"r").toInt(), line + 1, std::max(line + 1, 1 << 21));
                column = -1;
            }
            if (xml.name() != u"c")
                return;
            column = std::max(column + 1, columnOf(attribute(xml, u"r")));
            RawCell cell = readCell(xml);
            if (cell.text.isEmpty())
                return;
            if (rows.empty() || rows.back().line != line) {
                budget_.addRow();
                rows.push_back({.line = line});
            }
            std::vector<RawCell>& cells = rows.back().cells;
            budget_.addCells(column + 1 - qsizetype(cells.size()));
            cells.resize(column);
            cells.push_back(std::move(cell));
        });
        return rows;
    }

    RawCell readCell(QXmlStreamReader& xml) const {
        const QString type = attribute(xml, u"t");
        const CellFormat format = formats_.value(attribute(xml, u"s").toInt());
        QString text;
        QString formula;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"v")
                text = xml.readElementText().simplified();
            else if (xml.name() == u"is")
                text = richText(xml);
            else if (xml.name() == u"f")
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
        if (!valid || !std::isfinite(number) || (!type.isEmpty() && type != "n"))
            return {text};
        if (format == CellFormat::Date && number >= 0 && number < 3e6)
            return {dayZero_.addDays(qint64(number)).toString(Qt::ISODate)};
        if (format == CellFormat::Percent)
            return {QString::number(100 * number, 'g', 15) + '%', number};
        return {QString::number(number, 'g', 15), number};
    }

    QString name_;
    TableBudget budget_;
    QBuffer buffer_;
    QuaZip zip_{&buffer_};
    qint64 unpackable_ = limits::fileBytes;
    QStringList strings_;
    QList<CellFormat> formats_;
    QDate dayZero_{1899, 12, 30};
};

} // namespace

std::vector<Sheet> readWorkbook(const QByteArray& bytes, const QString& name) {
    return WorkbookReader(bytes, name).read();
}

} // namespace pesca
