#pragma once

#include <QStringList>

#include <optional>

class QWidget;

namespace pesca {

/// Lets the user tick several of the labels. None if they cancel.
std::optional<QStringList> askForLabels(QWidget* parent, const QStringList& labels,
                                        const QStringList& ticked, const QString& title);

} // namespace pesca
