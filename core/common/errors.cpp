#include "core/common/errors.h"

#include "core/common/limits.h"
#include "core/common/number_text.h"
#include "core/common/tr.h"

namespace pesca {

QString describe(const std::exception& error) {
    if (const auto* failure = dynamic_cast<const Failure*>(&error))
        return failure->message();
    if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr)
        return Tr::tr("There is not enough memory. Close other programs or use fewer replicates.");
    return Tr::tr("Unexpected failure: %1").arg(QString::fromLocal8Bit(error.what()));
}

void requireMemoryWithinLimit(double bytes) {
    if (bytes > limits::runBytes)
        throw InputError(Tr::tr("This run would need %1 GB of memory, and the limit is 4 GB. Use "
                                "fewer replicates or a shorter simulation.")
                             .arg(formatFixed(4 * bytes / limits::runBytes, 1)));
}

} // namespace pesca
