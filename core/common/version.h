#pragma once

#include <QString>

namespace pesca {

QString programVersion();

} // namespace pesca
