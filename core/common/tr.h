#pragma once

#include <QCoreApplication>
#include <QString>

namespace pesca {

/// Every text for users passes through Tr::tr, in one translation context.
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(pesca)
};

} // namespace pesca
