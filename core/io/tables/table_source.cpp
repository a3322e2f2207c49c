#include "core/io/tables/table_source.h"

#include "core/common/errors.h"
#include "core/common/limits.h"
#include "core/common/tr.h"
#include "core/io/files.h"
#include "core/io/workbooks/compound_file.h"

#include <QRegularExpression>

namespace pesca {

TableSource openTable(const QString& path, const Job& job) {
    return tableFromBytes(readFile(path), displayPath(path), job);
}

TableSource tableFromBytes(const QByteArray& bytes, const QString& name, const Job& job) {
    if (bytes.startsWith("PK\x03\x04") || isCompoundFile(bytes))
        return {.name = name, .sheets = shownSheets(bytes, name, job)};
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
