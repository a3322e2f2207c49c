#include "core/io/workbook_export.h"

#include "core/common/errors.h"
#include "core/common/tr.h"
#include "core/io/files.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <xlsxwriter.h>

#include <cmath>
#include <map>

namespace pesca {
namespace {

constexpr int sheetNameLength = 31;
constexpr int cellTextLength = 32'767;
constexpr std::size_t sheetRows = 1'048'576;

// Cuts text without splitting a pair of surrogates.
QString leftWhole(const QString& text, qsizetype length) {
    const bool splits = text.size() > length && text[length - 1].isHighSurrogate();
    return text.left(splits ? length - 1 : length);
}

QString sheetName(const ResultTable& table, const QStringList& taken) {
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'\x00-\x1F])");
    QString wanted = QString(table.title).replace(forbidden, " ").simplified();
    if (wanted.isEmpty())
        wanted = table.id.isEmpty() ? "PESCA" : table.id;
    QString name = leftWhole(wanted, sheetNameLength).trimmed();
    for (int number = 2; taken.contains(name, Qt::CaseInsensitive); ++number) {
        const QString suffix = ' ' + QString::number(number);
        name = leftWhole(wanted, sheetNameLength - suffix.size()).trimmed() + suffix;
    }
    return name;
}

class SheetWriter {
public:
    explicit SheetWriter(lxw_workbook* book)
        : book_(book), header_(workbook_add_format(book)), text_(workbook_add_format(book)),
          note_(workbook_add_format(book)) {
        format_set_bold(header_);
        format_set_bottom(header_, LXW_BORDER_THIN);
        format_set_bg_color(header_, 0xE3EEF5);
        format_set_italic(note_);
        for (lxw_format* format : {header_, text_}) {
            format_set_text_wrap(format);
            format_set_align(format, LXW_ALIGN_VERTICAL_TOP);
        }
    }

    /// False if the library refused any part of it.
    bool write(const ResultTable& table) {
        names_ << sheetName(table, names_);
        sheet_ = workbook_add_worksheet(book_, names_.back().toUtf8().constData());
        if (sheet_ == nullptr)
            return false;
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            const Column& spec = table.columns[column];
            writeText(0, column, spec.unit.heading(spec.label), header_);
            worksheet_set_column(sheet_, column, column, widthOf(table, column), nullptr);
        }
        lxw_row_t row = 0;
        for (const std::vector<Cell>& cells : table.rows) {
            ++row;
            for (std::size_t column = 0; column < cells.size(); ++column)
                writeCell(row, column, table.columns[column], cells[column]);
        }
        ++row;
        for (const QString& line : {table.title, table.note, table.exportNote}) {
            if (!line.isEmpty())
                writeText(++row, 0, line, note_);
        }
        worksheet_freeze_panes(sheet_, 1, 0);
        worksheet_set_paper(sheet_, 9); // A4
        worksheet_set_landscape(sheet_);
        if (table.columns.size() <= 20)
            worksheet_fit_to_pages(sheet_, 1, 0);
        return !failed_;
    }

private:
    static double widthOf(const ResultTable& table, std::size_t column) {
        const Column& spec = table.columns[column];
        qsizetype letters =
            std::clamp<qsizetype>(spec.unit.heading(spec.label).size() / 2 + 4, 12, 26);
        for (std::size_t row = 0; row < std::min<std::size_t>(table.rows.size(), 300); ++row) {
            if (const auto* text = std::get_if<QString>(&table.rows[row].at(column)))
                letters = std::max(letters, text->size());
        }
        return double(std::min<qsizetype>(letters, table.columns.size() > 2 ? 50 : 100) + 2);
    }

    void writeText(lxw_row_t row, std::size_t column, const QString& text, lxw_format* format) {
        static const QRegularExpression notInXml(R"([\x00-\x08\x0B-\x1F\x{FFFE}\x{FFFF}])");
        QString kept = leftWhole(text, cellTextLength - 1).remove(notInXml);
        // The library would take text between these two marks for its own markup.
        if (kept.startsWith("<r>") && kept.endsWith("</r>"))
            kept += ' ';
        failed_ |= worksheet_write_string(sheet_, row, column, kept.toUtf8().constData(), format) !=
                   LXW_NO_ERROR;
    }

    void writeCell(lxw_row_t row, std::size_t column, const Column& spec, const Cell& cell) {
        if (const auto* text = std::get_if<QString>(&cell))
            writeText(row, column, *text, text_);
        const auto* number = std::get_if<double>(&cell);
        if (number != nullptr && std::isfinite(*number / spec.unit.scale))
            failed_ |= worksheet_write_number(sheet_, row, column, *number / spec.unit.scale,
                                              numberFormat(spec.decimals)) != LXW_NO_ERROR;
    }

    lxw_format* numberFormat(std::optional<int> decimals) {
        if (!decimals)
            return nullptr;
        lxw_format*& format = numberFormats_[*decimals];
        if (format == nullptr) {
            format = workbook_add_format(book_);
            const QByteArray pattern = *decimals > 0 ? "0." + QByteArray(*decimals, '0') : "0";
            format_set_num_format(format, pattern.constData());
        }
        return format;
    }

    lxw_workbook* book_;
    lxw_worksheet* sheet_ = nullptr;
    lxw_format* header_;
    lxw_format* text_;
    lxw_format* note_;
    std::map<int, lxw_format*> numberFormats_;
    QStringList names_;
    bool failed_ = false;
};

} // namespace

void writeWorkbook(const QString& path, std::span<const ResultTable> tables) {
    for (const ResultTable& table : tables) {
        if (table.rows.size() + 5 > sheetRows || table.columns.size() > sheetColumns)
            throw Failure(Tr::tr("%1: the table «%2» is too large for a sheet. Save it as CSV.")
                              .arg(displayPath(path), table.title));
    }
    // The library writes only to a named file, and would spoil an older one if it failed.
    const QTemporaryDir folder;
    QFile draft(folder.filePath("draft.xlsx"));
    lxw_workbook* book =
        folder.isValid() ? workbook_new(draft.fileName().toUtf8().constData()) : nullptr;
    bool whole = book != nullptr;
    if (whole) {
        SheetWriter writer(book);
        for (const ResultTable& table : tables)
            whole = whole && writer.write(table);
        whole = workbook_close(book) == LXW_NO_ERROR && whole;
    }
    if (!whole || !draft.open(QIODevice::ReadOnly))
        throw Failure(Tr::tr("%1: the workbook could not be built. Check that the disk has room "
                             "for temporary files.")
                          .arg(displayPath(path)));
    writeFile(path, draft.readAll());
}

} // namespace pesca
