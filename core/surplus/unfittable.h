#pragma once

#include "core/common/errors.h"

#include <functional>

namespace pesca::surplus {

/// Data that a method cannot fit. The reason can be worded again, since a comparison keeps it and
/// may be shown in another language.
class Unfittable : public InputError {
public:
    using Reason = std::function<QString()>;

    explicit Unfittable(Reason reason) : InputError(reason()), reason_(std::move(reason)) {}
    const Reason& reason() const { return reason_; }

private:
    Reason reason_;
};

} // namespace pesca::surplus
