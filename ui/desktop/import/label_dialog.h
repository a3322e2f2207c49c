#pragma once

#include <QWidget>

namespace pesca {

/// Lets the user tick several of the labels. After Cancel, those ticked before stay.
QStringList askForLabels(QWidget* parent, const QStringList& labels, const QStringList& ticked,
                         const QString& title);

} // namespace pesca
