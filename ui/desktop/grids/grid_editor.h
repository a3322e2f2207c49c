#pragma once

#include "ui/desktop/grids/grid_model.h"

#include <QWidget>

namespace pesca {

/// A grid small enough for the side panel, with its buttons and the reason for a refusal. It opens
/// larger in a dialog. Its parts are named PATH:grid, PATH:import, PATH:paste, PATH:enlarge,
/// PATH:discard, PATH:source and PATH:reload, besides those of a HeldInputNotice.
class GridEditor : public QWidget {
public:
    GridEditor(Document& document, const GridSpec& spec);

    /// The paths of its fields.
    QStringList paths() const { return model_->paths(); }
    void refresh(std::vector<Field> fields) { model_->refresh(std::move(fields)); }

private:
    void enlarge();

    GridModel* model_;
};

} // namespace pesca
