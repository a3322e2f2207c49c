#pragma once

#include "core/fields/any_scenario.h"

namespace pesca {

/// A window whose scenario remembers how its charts are exported.
class FigureHost {
public:
    virtual ~FigureHost() = default;
    virtual const AnyScenario& scenario() const = 0;
    /// As one step of undo.
    virtual void rememberFigure(const Figure& figure) = 0;
};

} // namespace pesca
