#pragma once

#include "core/fields/about.h"
#include "ui/desktop/grids/grid_draft.h"

#include "core/common/year_span.h"
#include "core/fields/field_tree.h"
#include "ui/desktop/editors/held_input_notice.h"
#include <QAbstractTableModel>
#include <QJsonObject>

namespace pesca {

class Document;

/// What a grid edits: the columns of a group, or one field.
struct GridSpec {
    QString path;
    QString label;
    std::vector<Field> fields;
    /// What the rows count, such as ages, and from which number. Empty for plain rows.
    QString rowName;
    int firstRow = 1;
    /// Where the rows are seasons: the time of the first.
    std::optional<double> firstSeasonTime;

    QString nameOfRow(int row) const {
        return firstSeasonTime ? seasonName(*firstSeasonTime + row / 2.0)
                               : QString::number(firstRow + row);
    }
};

/// Whether the window edits the field as a list of numbers.
bool isList(const Field& field);
/// The grid of a group's columns. It has no fields unless the group is one of columns.
GridSpec columnsOf(const FieldGroup& group);

/// Where a draft's values came from.
struct GridOrigin {
    Source source;
    /// Empty for pasted cells.
    QString fileName;
    /// As the headers word them, by the key of each column that was read.
    QJsonObject units;
};

/// A draft that goes into the document, as one step of undo, whenever it is usable. A draft that
/// is not, or that is doubtful, stays in view with the reason, and pending in the document. An
/// empty row at the end takes new values.
class GridModel : public QAbstractTableModel {
    Q_OBJECT

public:
    GridModel(Document& document, GridSpec spec, QObject* parent);

    Document& document() const { return document_; }
    const GridSpec& spec() const { return spec_; }
    const GridDraft& draft() const { return draft_; }
    const Objection& objection() const { return objection_; }
    /// Why the draft cannot be used; empty if it can, though it may await an answer.
    QString problem() const { return objection_.isQuestion ? QString() : objection_.reason; }
    QStringList paths() const;
    /// The path of the field that names the file of a Table's values; empty if there is none.
    QString sourcePath() const;

    /// Shows the document's values, if they changed.
    void refresh(std::vector<Field> fields);
    /// An origin is recorded in the same step.
    void change(GridDraft draft, const std::optional<GridOrigin>& origin = {});
    /// Drops a refused draft for the document's values.
    void discard();
    /// Takes a doubtful draft all the same.
    void insist();

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

signals:
    void draftChanged();

private:
    QJsonObject pendingInDocument() const;
    void showDocument();
    void enter(Entering how);
    Objection commit(Entering how);
    AnyScenario withImported(const GridOrigin& origin) const;
    QString placeOf(GridCell cell) const;
    void announce();

    Document& document_;
    GridSpec spec_;
    GridDraft draft_;
    std::optional<GridOrigin> origin_;
    Objection objection_;
    /// The draft as the document keeps it; empty if there is no objection.
    QJsonObject pending_;
    int shownRows_ = 0;
    int shownColumns_ = 0;
};

} // namespace pesca
