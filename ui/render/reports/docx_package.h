#pragma once

#include "ui/render/reports/pages.h"

/// The parts of a Word file (ECMA-376) around its body.
namespace pesca::docx {

/// Twentieths of a point, Word's unit of length.
QString twips(double points);
/// The id of a role's paragraph style.
QString styleId(TextRole role);
/// Plain text as the content of a run, with its line breaks.
QString runContent(const QString& text);
/// The relationship by which the body names an image.
QString imageId(std::size_t index);

/// Zips the body's XML and its PNG images with the styles, the footer and the page's size.
QByteArray package(const Report& report, const QString& body,
                   const std::vector<QByteArray>& images);

} // namespace pesca::docx
