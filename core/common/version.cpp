#include "core/common/version.h"

namespace pesca {

QString programVersion() {
    return PESCA_VERSION;
}

} // namespace pesca
