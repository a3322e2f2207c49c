#include "core/io/tables/table_source.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/tr.h"
#include "core/io/files.h"

#include "core/io/tables/workbook_reader.h"
#include <QRegularExpression>

namespace pesca {

TableSource openTable(const QString& path) {
    return tableFromBytes(readFile(path), displayPath(path));
}

TableSource tableFromBytes(const QByteArray& bytes, const QString& name) {
    if (bytes.startsWith("PK\x03\x04"))
        return {.name = name, .sheets = readWorkbook(bytes, name)};
    if (bytes.startsWith("\xD0\xCF\x11\xE0"))
        throw InputError(Tr::tr("%1: this is an old Excel file (.xls), or one with a password. "
                                "Save it as .xlsx without a password, or as CSV.")
                             .arg(name));
    static const QRegularExpression markup(R"(^\s*(<(!doctype|html|\?xml|table)|%PDF|\{\\rtf))",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString text = decodeText(bytes, name);
    if (markup.match(text.left(200)).hasMatch())
        throw InputError(Tr::tr("%1: this is a web page or a document. Copy its table and paste "
                                "it, or save it as plain text, CSV or .xlsx.")
                             .arg(name));
    return {.name = name, .text = text};
}

TableSource pastedTable(const QString& text) {
    const QString name = Tr::tr("Pasted cells");
    if (text.size() > limits::fileBytes)
        throw InputError(Tr::tr("%1: the text is larger than the limit of 64 MB.").arg(name));
    return {.name = name, .text = decodeText(text.toUtf8(), name), .isPasted = true};
}

} // namespace pesca
