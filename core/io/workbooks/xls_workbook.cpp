#include "core/io/files.h"
#include "core/io/workbooks/cell_format.h"
#include "core/io/workbooks/compound_file.h"
#include "core/io/workbooks/workbook_formats.h"

#include <QHash>

#include <bit>

// The records of [MS-XLS]. FreeXL, Debian's reader, gives no formats, merged or hidden cells.
namespace pesca {
namespace {

enum class Record : quint16 {
    Formula = 0x0006,
    End = 0x000A,
    Date1904 = 0x0022,
    Password = 0x002F,
    Continue = 0x003C,
    Columns = 0x007D,
    Sheet = 0x0085,
    PackedNumbers = 0x00BD,
    RichLabel = 0x00D6,
    Style = 0x00E0,
    Merged = 0x00E5,
    SharedStrings = 0x00FC,
    SharedLabel = 0x00FD,
    Number = 0x0203,
    Label = 0x0204,
    BooleanOrError = 0x0205,
    FormulaText = 0x0207,
    Row = 0x0208,
    PackedNumber = 0x027E,
    Format = 0x041E,
    Begin = 0x0809
};

// Reads records in order. A long one goes on in records of the type Continue.
class RecordReader {
public:
    RecordReader(QByteArrayView stream, qsizetype start, const QString& name)
        : stream_(stream), name_(name), at_(start), end_(start) {}

    Record next() {
        const auto type = Record(unsignedAt(stream_, end_, 2, name_));
        at_ = end_ + 4;
        end_ = at_ + unsignedAt(stream_, end_ + 2, 2, name_);
        return type;
    }

    qsizetype left() const { return end_ - at_; }
    bool continues() const {
        return Record(unsignedAt(stream_, end_, 2, name_)) == Record::Continue;
    }

    quint32 take(int size) {
        quint32 value = 0;
        for (int index = 0; index < size; ++index) {
            goOn();
            value |= unsignedAt(stream_, at_++, 1, name_) << (8 * index);
        }
        return value;
    }
    int takeShort() { return int(take(2)); }
    quint64 takeLong() {
        const quint64 low = take(4);
        return low | quint64(take(4)) << 32;
    }

    void skip(qint64 count) {
        for (; count > 0; --count)
            take(1);
    }

    // Before Excel 97 a text has one byte a letter.
    QString takeText(int lengthBytes, bool isUnicode) {
        const quint32 length = take(lengthBytes);
        if (!isUnicode) {
            QByteArray bytes;
            while (bytes.size() < length)
                bytes += char(take(1));
            return workbookText(decodeWindows1252(bytes));
        }
        if (length == 0 && left() == 0)
            return {};
        quint32 flags = take(1);
        const qint64 runBytes = (flags & 8) != 0 ? 4 * take(2) : 0;
        const qint64 phoneticBytes = (flags & 4) != 0 ? take(4) : 0;
        QString text;
        while (text.size() < length) {
            if (left() == 0) // each piece says again how wide its letters are
                flags = take(1);
            text += QChar(char16_t(take((flags & 1) != 0 ? 2 : 1)));
        }
        skip(runBytes + phoneticBytes);
        return workbookText(text);
    }

private:
    void goOn() {
        while (left() == 0) {
            if (next() != Record::Continue)
                failAsDamaged(name_);
        }
    }

    QByteArrayView stream_;
    const QString& name_;
    qsizetype at_;
    qsizetype end_;
};

// Thirty bits of a whole number, or the top of a double; either may be in hundredths.
double unpacked(quint32 packed) {
    const double value = (packed & 2) != 0 ? double(qint32(packed) >> 2)
                                           : std::bit_cast<double>(quint64(packed & ~3U) << 32);
    return (packed & 1) != 0 ? value / 100 : value;
}

RawCell booleanOrError(quint32 code, bool isError) {
    if (!isError)
        return {code != 0 ? "TRUE" : "FALSE"};
    return {code == 0x2A ? "#N/A" : code == 0x07 ? "#DIV/0!" : code == 0x17 ? "#REF!" : "#VALUE!"};
}

class XlsWorkbook : public Workbook {
public:
    XlsWorkbook(QByteArray stream, const QString& fileName, const Job& job)
        : Workbook(fileName), stream_(std::move(stream)) {
        RecordReader records(stream_, 0, name());
        if (records.next() != Record::Begin)
            failAsDamaged(name());
        isUnicode_ = records.takeShort() >= 0x0600;
        QHash<int, CellFormat> custom;
        for (Record type = records.next(); type != Record::End; type = records.next()) {
            job.throwIfCancelled();
            if (type == Record::Password) {
                failAsProtected(name());
            } else if (type == Record::Date1904) {
                dayZero_ = CellFormat::excelDayZero(records.takeShort() != 0);
            } else if (type == Record::Format) {
                const int id = records.takeShort();
                custom[id] =
                    CellFormat::ofExcel(id, records.takeText(isUnicode_ ? 2 : 1, isUnicode_));
            } else if (type == Record::Style && formats_.size() <= 0xFFFF) {
                const int id = int(records.take(4) >> 16);
                formats_ << custom.value(id, CellFormat::ofExcel(id, {}));
            } else if (type == Record::Sheet) {
                readTab(records);
            } else if (type == Record::SharedStrings) {
                readStrings(records, job);
            }
        }
    }

    SheetCells read(int tab, TableBudget& budget) override {
        SheetCells sheet;
        RecordReader records(stream_, starts_[tab], name());
        // A chart has its own beginning and end, and numbers of its own.
        int depth = 0;
        do {
            budget.job().throwIfCancelled();
            const Record type = records.next();
            depth += type == Record::Begin ? 1 : type == Record::End ? -1 : 0;
            if (depth == 1 && !readLooks(type, records, sheet))
                readCells(type, records, sheet, budget);
        } while (depth > 0);
        return sheet;
    }

private:
    void readTab(RecordReader& records) {
        const quint32 start = records.take(4);
        if ((records.take(2) & 3) != 0) // hidden
            return;
        addTab(records.takeText(1, isUnicode_));
        starts_ << start;
    }

    void readStrings(RecordReader& records, const Job& job) {
        records.skip(4);
        for (quint32 count = records.take(4);
             count > 0 && (records.left() > 0 || records.continues()); --count) {
            job.throwIfCancelled();
            strings_ << records.takeText(2, true);
        }
    }

    static bool readLooks(Record type, RecordReader& records, SheetCells& sheet) {
        if (type == Record::Row) {
            const int line = records.takeShort() + 1;
            records.skip(10);
            if ((records.take(1) & 0x20) != 0)
                sheet.hiddenLines.push_back({line, line});
        } else if (type == Record::Columns) {
            const CellSpan columns{records.takeShort(), records.takeShort()};
            records.skip(4);
            if ((records.take(1) & 1) != 0)
                sheet.hiddenColumns.push_back(columns);
        } else if (type == Record::Merged) {
            for (int count = records.takeShort(); count > 0; --count)
                sheet.merged.push_back({{records.takeShort() + 1, records.takeShort() + 1},
                                        {records.takeShort(), records.takeShort()}});
        } else {
            return false;
        }
        return true;
    }

    void readCells(Record type, RecordReader& records, SheetCells& sheet,
                   TableBudget& budget) const {
        static constexpr std::array ofCells{
            Record::Formula, Record::PackedNumbers, Record::RichLabel,      Record::SharedLabel,
            Record::Number,  Record::Label,         Record::BooleanOrError, Record::PackedNumber};
        if (std::ranges::count(ofCells, type) == 0)
            return;
        const int line = records.takeShort() + 1;
        int column = records.takeShort();
        do {
            const CellFormat format = formats_.value(records.takeShort());
            sheet.put(line, column++, readValue(type, records, format), budget);
        } while (type == Record::PackedNumbers && records.left() >= 6);
    }

    RawCell readValue(Record type, RecordReader& records, const CellFormat& format) const {
        if (type == Record::PackedNumber || type == Record::PackedNumbers)
            return format.show(unpacked(records.take(4)), dayZero_);
        if (type == Record::SharedLabel)
            return {strings_.value(records.take(4))};
        if (type == Record::Label || type == Record::RichLabel)
            return {records.takeText(2, isUnicode_)};
        if (type == Record::BooleanOrError) {
            const quint32 code = records.take(1);
            return booleanOrError(code, records.take(1) != 0);
        }
        const quint64 bits = records.takeLong();
        if (type == Record::Number || bits >> 48 != 0xFFFF)
            return format.show(std::bit_cast<double>(bits), dayZero_);
        const quint8 kind = bits & 0xFF;
        if (kind == 1 || kind == 2)
            return booleanOrError((bits >> 16) & 0xFF, kind == 2);
        // A formula's text follows it, or follows the shared formula that does.
        RecordReader ahead = records;
        for (int tries = 0; kind == 0 && tries < 2; ++tries) {
            const Record following = ahead.next();
            if (following == Record::FormulaText)
                return {ahead.takeText(2, isUnicode_)};
            if (following == Record::End)
                break;
        }
        return {};
    }

    QByteArray stream_;
    bool isUnicode_ = true;
    QList<quint32> starts_;
    QStringList strings_;
    QList<CellFormat> formats_;
    QDate dayZero_ = CellFormat::excelDayZero(false);
};

} // namespace

std::unique_ptr<Workbook> openXls(const QByteArray& bytes, const QString& name, const Job& job) {
    std::optional<QByteArray> stream = compoundStream(bytes, {"Workbook", "Book"}, name);
    if (!stream)
        failAsProtected(name);
    return std::make_unique<XlsWorkbook>(std::move(*stream), name, job);
}

} // namespace pesca
