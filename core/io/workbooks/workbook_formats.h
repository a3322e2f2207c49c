#pragma once

#include "core/io/workbooks/workbook.h"
#include "core/io/workbooks/zipped_xml.h"

namespace pesca {

/// These throw InputError, naming the file.
std::unique_ptr<Workbook> openXlsx(std::unique_ptr<ZippedXml> archive, const Job& job);
std::unique_ptr<Workbook> openOds(ZippedXml& archive, const Job& job);
/// Excel 5 to 2003.
std::unique_ptr<Workbook> openXls(const QByteArray& bytes, const QString& name, const Job& job);

} // namespace pesca
