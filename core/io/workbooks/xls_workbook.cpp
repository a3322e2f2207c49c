#include "core/io/files.h"
#include "core/io/workbooks/cell_format.h"
#include "core/io/workbooks/compound_file.h"
#include "core/io/workbooks/workbook.h"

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
    Font = 0x0031,
    Continue = 0x003C,
    Uncalculated = 0x005E,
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

struct TextForm {
    bool isUnicode = true;
    /// By the font's number: raised, level or lowered, as appendRun takes it.
    QHash<quint32, int> fontHeights;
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

    // Before Excel 97 a text has one byte a letter. The count of a rich label's runs follows it.
    QString takeText(int lengthBytes, const TextForm& form, bool isRichLabel = false) {
        const quint32 length = take(lengthBytes);
        if (length == 0 && left() == 0)
            return {};
        quint32 flags = form.isUnicode ? take(1) : 0;
        const int runCount = (flags & 8) != 0 ? takeShort() : 0;
        const qint64 phoneticBytes = (flags & 4) != 0 ? take(4) : 0;
        QString letters;
        while (letters.size() < length) {
            if (left() == 0 && form.isUnicode) // each piece says again how wide its letters are
                flags = take(1);
            letters += QChar(char16_t(take((flags & 1) != 0 ? 2 : 1)));
        }
        if (!form.isUnicode)
            letters = decodeWindows1252(letters.toLatin1());
        const int size = form.isUnicode ? 2 : 1;
        QString text;
        qsizetype from = 0;
        int height = 0;
        for (quint32 runs = isRichLabel ? take(size) : runCount; runs > 0; --runs) {
            const qsizetype to = std::max<qsizetype>(from, take(size));
            appendRun(text, letters.mid(from, to - from), height);
            from = to;
            height = form.fontHeights.value(take(size));
        }
        appendRun(text, letters.mid(from), height);
        skip(phoneticBytes);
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

bool holdsCells(Record type) {
    using enum Record;
    static constexpr std::array types{Formula, PackedNumbers, RichLabel,      SharedLabel,
                                      Number,  Label,         BooleanOrError, PackedNumber};
    return std::ranges::count(types, type) > 0;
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
        form_.isUnicode = records.takeShort() >= 0x0600;
        QHash<int, CellFormat> custom;
        for (Record type = records.next(); type != Record::End; type = records.next()) {
            job.throwIfCancelled();
            if (type == Record::Password) {
                failAsProtected(name());
            } else if (type == Record::Date1904) {
                from1904_ = records.takeShort() != 0;
            } else if (type == Record::Font) {
                records.skip(8);
                const int script = records.takeShort();
                const auto count = quint32(form_.fontHeights.size()); // no font has the number 4
                form_.fontHeights[count < 4 ? count : count + 1] = script == 2 ? -1 : script;
            } else if (type == Record::Format) {
                const int id = records.takeShort();
                custom[id] =
                    CellFormat::ofExcel(id, records.takeText(form_.isUnicode ? 2 : 1, form_));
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
        constexpr quint32 ofCells = 0x10;
        // A chart has its own beginning and end, and numbers of its own, even as a whole tab.
        int depth = records.next() == Record::Begin && records.take(4) >> 16 == ofCells ? 1 : 0;
        while (depth > 0) {
            budget.job().throwIfCancelled();
            const Record type = records.next();
            depth += type == Record::Begin ? 1 : type == Record::End ? -1 : 0;
            if (depth == 1)
                holdsCells(type) ? readCells(type, records, sheet, budget)
                                 : readLooks(type, records, sheet);
        }
        return sheet;
    }

private:
    void readTab(RecordReader& records) {
        const quint32 start = records.take(4);
        if ((records.take(2) & 3) != 0) // hidden
            return;
        addTab(records.takeText(1, form_));
        starts_ << start;
    }

    void readStrings(RecordReader& records, const Job& job) {
        records.skip(4);
        for (quint32 count = records.take(4);
             count > 0 && (records.left() > 0 || records.continues()); --count) {
            job.throwIfCancelled();
            strings_ << records.takeText(2, form_);
        }
    }

    static void readLooks(Record type, RecordReader& records, SheetCells& sheet) {
        if (type == Record::Row) {
            const int line = records.takeShort() + 1;
            records.skip(10);
            if ((records.take(1) & 0x20) != 0)
                sheet.hiddenLines[line] = line;
        } else if (type == Record::Columns) {
            const CellSpan columns{records.takeShort(), records.takeShort()};
            const quint32 width = records.take(4) & 0xFFFF;
            if ((records.take(1) & 1) != 0 || width == 0)
                sheet.hiddenColumns[columns.first] = columns.last;
        } else if (type == Record::Merged) {
            for (int count = records.takeShort(); count > 0; --count)
                sheet.merged.push_back({{records.takeShort() + 1, records.takeShort() + 1},
                                        {records.takeShort(), records.takeShort()}});
        } else if (type == Record::Uncalculated) {
            sheet.awaitsCalculation = true;
        }
    }

    void readCells(Record type, RecordReader& records, SheetCells& sheet,
                   TableBudget& budget) const {
        const int line = records.takeShort() + 1;
        int column = records.takeShort();
        do {
            const CellFormat format = formats_.value(records.takeShort());
            sheet.put(line, column++, readValue(type, records, format), budget,
                      type == Record::Formula);
        } while (type == Record::PackedNumbers && records.left() >= 6);
        if (type == Record::Formula && (records.take(1) & 1) != 0) // "always calculate"
            sheet.awaitsCalculation = true;
    }

    RawCell readValue(Record type, RecordReader& records, const CellFormat& format) const {
        if (type == Record::PackedNumber || type == Record::PackedNumbers)
            return format.show(unpacked(records.take(4)), from1904_);
        if (type == Record::SharedLabel)
            return {strings_.value(records.take(4))};
        if (type == Record::Label || type == Record::RichLabel)
            return {records.takeText(2, form_, type == Record::RichLabel)};
        if (type == Record::BooleanOrError) {
            const quint32 code = records.take(1);
            return booleanOrError(code, records.take(1) != 0);
        }
        const quint64 bits = records.takeLong();
        if (type == Record::Number || bits >> 48 != 0xFFFF)
            return format.show(std::bit_cast<double>(bits), from1904_);
        const quint8 kind = bits & 0xFF;
        if (kind == 1 || kind == 2)
            return booleanOrError((bits >> 16) & 0xFF, kind == 2);
        // A formula's text follows it, or follows the shared formula that does.
        RecordReader ahead = records;
        for (int tries = 0; kind == 0 && tries < 2; ++tries) {
            const Record following = ahead.next();
            if (following == Record::FormulaText)
                return {ahead.takeText(2, form_)};
            if (following == Record::End)
                break;
        }
        return {};
    }

    QByteArray stream_;
    TextForm form_;
    QList<quint32> starts_;
    QStringList strings_;
    QList<CellFormat> formats_;
    bool from1904_ = false;
};

} // namespace

std::unique_ptr<Workbook> openXls(const QByteArray& bytes, const QString& name, const Job& job) {
    return std::make_unique<XlsWorkbook>(workbookStream(bytes, name), name, job);
}

} // namespace pesca
