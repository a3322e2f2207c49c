#include "core/common/limits.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/workbooks/cell_format.h"
#include "core/io/workbooks/workbook.h"

#include <QHash>

namespace pesca {
namespace {

// One part holds every sheet, and only the one read counts against the usual limit.
constexpr qint64 mostContentBytes = 4 * qint64(limits::fileBytes);

class OdsStyles {
public:
    void read(QXmlStreamReader& xml) {
        const QStringView tag = tagOf(xml);
        if (tag == u"style" || tag.endsWith(u"-style")) {
            current_ = attributeOf(xml, u"name");
            const QString data = attributeOf(xml, u"data-style-name");
            if (tag == u"style")
                styles_[current_].base =
                    data.isEmpty() ? attributeOf(xml, u"parent-style-name") : data;
            else
                styles_[current_].isOfNumbers = true;
            return;
        }
        Style& style = styles_[current_];
        if (tag == u"table-properties")
            style.isHidden = attributeOf(xml, u"display") == "false";
        else if (tag == u"text-properties")
            style.textPosition = attributeOf(xml, u"text-position").section(' ', 0, 0);
        else if (style.isOfNumbers)
            readPiece(xml, style);
    }

    bool hidesSheet(const QString& name) const { return styles_.value(name).isHidden; }

    // The position is "super", "sub" or a percentage.
    int heightOf(const QString& name, int inherited) const {
        const QString position = styles_.value(name).textPosition;
        if (position == "sub" || position.startsWith('-'))
            return -1;
        return position.isEmpty() ? inherited : position.startsWith('0') ? 0 : 1;
    }

    CellFormat formatOf(const QString& name) const {
        Style style = styles_.value(name);
        for (int depth = 0; depth < 10 && !style.base.isEmpty(); ++depth)
            style = styles_.value(style.base);
        if (style.conditionals.isEmpty())
            return style.format;
        std::vector<CellFormat> sections = transformed(
            style.conditionals, [&](const QString& each) { return styles_.value(each).format; });
        sections.push_back(style.format);
        return CellFormat::ofConditional(sections);
    }

private:
    struct Style {
        /// The style that decides in its place: a parent, a number format, or that for positives.
        QString base;
        CellFormat format;
        bool isOfNumbers = false;
        bool isHidden = false;
        /// The styles for other conditions than the sign.
        QStringList conditionals;
        QString textPosition;
    };

    static void readPiece(QXmlStreamReader& xml, Style& style) {
        const QString tag = tagOf(xml).toString();
        if (tag == "number") {
            const double factor = attributeOf(xml, u"display-factor").toDouble();
            style.format.showsDigits = true;
            style.format.divisor = factor >= 1 && factor <= 1e12 ? factor : 1;
        } else if (tag == "text" || tag == "currency-symbol") {
            const bool ofPesos =
                QStringList{"CL", "MX", "AR", "CO"}.contains(attributeOf(xml, u"country"));
            const QString text = xml.readElementText(QXmlStreamReader::SkipChildElements);
            style.format.legend =
                (style.format.legend + (ofPesos && text == "$" ? "pesos" : text)).left(100);
        } else if (tag == "map" && style.base.isEmpty() && style.conditionals.size() < 4) {
            const QString condition = attributeOf(xml, u"condition");
            if (style.conditionals.isEmpty() &&
                (condition == "value()>=0" || condition == "value()>0"))
                style.base = attributeOf(xml, u"apply-style-name");
            else
                style.conditionals << attributeOf(xml, u"apply-style-name");
        } else if (QStringList{"year", "quarter", "month", "week-of-year", "day"}.contains(tag) &&
                   !style.format.dateParts.contains(tag[0])) {
            style.format.dateParts += tag[0];
        }
    }

    QHash<QString, Style> styles_;
    QString current_;
};

// The paragraphs of the current cell, without its comment or drawings.
std::optional<QString> paragraphs(QXmlStreamReader& xml, const OdsStyles& styles) {
    QString text;
    bool hasAny = false;
    for (std::vector heights{0}; !heights.empty() && !xml.atEnd();) {
        xml.readNext();
        if (xml.isEndElement()) {
            heights.pop_back();
        } else if (xml.isCharacters() && heights.size() > 1) {
            appendRun(text, xml.text().toString(), heights.back());
        } else if (xml.isStartElement() && heights.size() == 1 && tagOf(xml) != u"p") {
            xml.skipCurrentElement();
        } else if (xml.isStartElement()) {
            text += text.isEmpty() || tagOf(xml) == u"span" || tagOf(xml) == u"a" ? "" : " ";
            heights.push_back(styles.heightOf(attributeOf(xml, u"style-name"), heights.back()));
            hasAny = true;
        }
    }
    return hasAny ? std::optional(workbookText(text)) : std::nullopt;
}

class OdsSheetReader {
public:
    OdsSheetReader(const OdsStyles& styles, TableBudget& budget)
        : styles_(styles), budget_(budget) {}

    void read(QXmlStreamReader& xml) {
        const QStringView tag = tagOf(xml);
        if (tag == u"table-column") {
            const int first = int(columnStyles_.size());
            const CellSpan columns =
                spanFrom(first, xml, u"number-columns-repeated", SheetCells::mostColumns);
            columnStyles_.resize(columns.last + 1, attributeOf(xml, u"default-cell-style-name"));
            if (isHidden(xml))
                sheet_.hiddenColumns[columns.first] = columns.last;
        } else if (tag == u"table-row") {
            lines_ = spanFrom(lines_.last + 1, xml, u"number-rows-repeated", SheetCells::mostLines);
            nextColumn_ = 0;
            if (isHidden(xml))
                sheet_.hiddenLines[lines_.first] = lines_.last;
        } else if (tag == u"table-cell" || tag == u"covered-table-cell") {
            readCells(xml);
        }
    }

    SheetCells take() { return std::move(sheet_); }

private:
    // Empty past the end of the sheet.
    static CellSpan spanFrom(int first, const QXmlStreamReader& xml, QStringView count, int end) {
        return {first,
                std::min(end, first + std::clamp(attributeOf(xml, count).toInt(), 1, end)) - 1};
    }

    static bool isHidden(const QXmlStreamReader& xml) {
        const QString visibility = attributeOf(xml, u"visibility");
        return visibility == "collapse" || visibility == "filter";
    }

    void readCells(QXmlStreamReader& xml) {
        const CellSpan columns =
            spanFrom(nextColumn_, xml, u"number-columns-repeated", SheetCells::mostColumns);
        nextColumn_ = columns.last + 1;
        const MergedCells merged{
            spanFrom(lines_.first, xml, u"number-rows-spanned", SheetCells::mostLines),
            spanFrom(columns.first, xml, u"number-columns-spanned", SheetCells::mostColumns)};
        if (merged.lines.last > lines_.first || merged.columns.last > columns.first)
            sheet_.merged.push_back(merged);
        const QString style = attributeOf(xml, u"style-name");
        const QString type = attributeOf(xml, u"value-type");
        const QString value =
            attributeOf(xml, type == "date" || type == "string" ? type + "-value" : "value");
        const bool isCovered = tagOf(xml) == u"covered-table-cell";
        const bool isFormula = !attributeOf(xml, u"formula").isEmpty();
        const std::optional<QString> text = paragraphs(xml, styles_);
        // A formula that was calculated has a paragraph, if only an empty one.
        const bool isStandIn =
            isFormula && !text && type != "string" && (value.isEmpty() || value == "0");
        if (isCovered || (!text && value.isEmpty() && !isStandIn))
            return;
        for (int column = columns.first; column <= columns.last; ++column) {
            const QString own = style.isEmpty() ? columnStyles_.value(column) : style;
            const RawCell cell =
                isStandIn ? uncalculatedCell
                          : cellOf(type, value, text.value_or(""), styles_.formatOf(own));
            for (int line = lines_.first; line <= lines_.last && hasText(cell); ++line)
                sheet_.put(line, column, cell, budget_);
        }
    }

    static RawCell cellOf(const QString& type, const QString& value, const QString& text,
                          CellFormat format) {
        if (type == "date")
            return format.show(QDate::fromString(value.left(10), Qt::ISODate));
        if (type == "string")
            return {text.isEmpty() ? workbookText(value) : text};
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (!isNumber || text.startsWith("Err:") ||
            (text.startsWith('#') && !text.startsWith("##")))
            return {text};
        format.isPercent = type == "percentage";
        return format.show(number);
    }

    const OdsStyles& styles_;
    TableBudget& budget_;
    SheetCells sheet_;
    QStringList columnStyles_;
    CellSpan lines_;
    int nextColumn_ = 0;
};

class OdsWorkbook : public Workbook {
public:
    OdsWorkbook(ZippedXml& archive, const Job& job) : Workbook(archive.name()) {
        TableBudget budget(name(), job);
        if (archive.has("META-INF/manifest.xml") &&
            archive.unpack("META-INF/manifest.xml", budget).contains("encryption-data"))
            failAsProtected(name());
        const auto readStyles = [&](const QByteArray& text) {
            forEachElement(text, name(), job, [&](QXmlStreamReader& xml) { styles_.read(xml); });
        };
        if (archive.has("styles.xml"))
            readStyles(archive.unpack("styles.xml", budget));
        content_ = archive.unpack("content.xml", [&](qint64 bytes) {
            if (bytes < 0 || bytes > mostContentBytes)
                throw InputError(
                    Tr::tr("%1: unpacked, the sheets are larger than the limit of 256 MB. "
                           "Save the sheet that you need by itself.")
                        .arg(name()));
        });
        if (const QByteArray styles = element("office:automatic-styles", 0); !styles.isEmpty()) {
            budget.addUnpackedBytes(styles.size());
            readStyles(styles);
        }
        findSheets(job);
    }

    SheetCells read(int tab, TableBudget& budget) override {
        budget.addUnpackedBytes(sheets_[tab].size());
        OdsSheetReader reader(styles_, budget);
        forEachElement(sheets_[tab], name(), budget.job(),
                       [&](QXmlStreamReader& xml) { reader.read(xml); });
        return reader.take();
    }

private:
    // The next such element, as a view into the content.
    QByteArray element(const QByteArray& tag, qsizetype from, const QByteArray& after = ">") const {
        const qsizetype start = content_.indexOf('<' + tag + after, from);
        if (start < 0)
            return {};
        const qsizetype close = content_.indexOf('>', start);
        const QByteArray closing = "</" + tag + '>';
        const qsizetype end = close > 0 && content_[close - 1] == '/'
                                  ? close + 1
                                  : content_.indexOf(closing, start) + closing.size();
        if (end < start + closing.size())
            failAsDamaged(name());
        return QByteArray::fromRawData(content_.constData() + start, end - start);
    }

    void findSheets(const Job& job) {
        if (!content_.contains("<office:spreadsheet"))
            failAsNoWorkbook(name());
        for (QByteArray sheet = element("table:table", 0, " "); !sheet.isEmpty();
             sheet = element("table:table", sheet.constEnd() - content_.constData(), " ")) {
            job.throwIfCancelled();
            QXmlStreamReader xml(sheet.left(4096));
            xml.setNamespaceProcessing(false);
            if (!xml.readNextStartElement())
                failAsDamaged(name());
            if (styles_.hidesSheet(attributeOf(xml, u"style-name")))
                continue;
            addTab(attributeOf(xml, u"name"));
            sheets_ << sheet;
        }
    }

    QByteArray content_;
    QByteArrayList sheets_;
    OdsStyles styles_;
};

} // namespace

std::unique_ptr<Workbook> openOds(ZippedXml& archive, const Job& job) {
    return std::make_unique<OdsWorkbook>(archive, job);
}

} // namespace pesca
