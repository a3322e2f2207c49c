#pragma once

#include <QWidget>

namespace pesca {

/// A window that can bring a field of its scenario into view.
class FieldHost {
public:
    virtual ~FieldHost() = default;
    virtual void showField(const QString& path) = 0;
};

/// Null inside a dialog.
inline FieldHost* fieldHostOf(const QWidget* widget) {
    return dynamic_cast<FieldHost*>(widget->window());
}

} // namespace pesca
