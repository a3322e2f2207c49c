#pragma once

#include "core/io/tables/data_table.h"

class QWidget;

namespace pesca {

/// Lets the user tick several labels of a column. None if they cancel.
std::optional<QStringList> askForLabels(QWidget* parent, const LabelColumn& column,
                                        const QStringList& ticked);

} // namespace pesca
