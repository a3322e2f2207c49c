#include "ui/desktop/grids/grid_model.h"

#include "core/common/errors.h"
#include "core/common/number_text.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/fields/field_edits.h"
#include "core/io/tables/cell_values.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/editors/field_editor.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/results/analyses.h"

#include <QColor>
#include <QFileInfo>
#include <QFont>

namespace pesca {
namespace {

// In short lines, so that several columns fit the side panel.
QString wrappedHeading(const FieldSpec& spec, int columns) {
    QStringList lines = wrapWords(spec.label.left(60), std::max(11, 32 / columns));
    if (!spec.unit.label.isEmpty())
        lines << '(' + spec.unit.label.left(30) + ')';
    return lines.join('\n');
}

QString shortText(double shown) {
    const bool isLong = formatEditable(shown).size() > 8 && shown != std::floor(shown);
    return formatEditable(isLong && std::abs(shown) < 1e5 ? roundedTo(shown, 5)
                          : isLong                        ? std::round(shown)
                                                          : shown);
}

QJsonObject toJson(const GridOrigin& origin) {
    return {{"parameters", origin.source.parameters},
            {"description", origin.source.description},
            {"file", origin.fileName},
            {"units", origin.units}};
}

GridOrigin originFromJson(const QJsonValue& json) {
    return {{json["parameters"].toString(), json["description"].toString()},
            json["file"].toString(),
            json["units"].toObject()};
}

} // namespace

bool isList(const Field& field) {
    return (field.type == FieldType::Numbers || field.type == FieldType::Series) &&
           field.spec.scope != Scope::FileOnly;
}

GridSpec columnsOf(const FieldGroup& group) {
    GridSpec spec{group.path,         group.spec.label,    {},
                  group.spec.rowName, group.spec.firstRow, group.spec.firstSeasonTime};
    if (group.spec.columns)
        std::ranges::copy_if(group.fields, std::back_inserter(spec.fields), isList);
    return spec;
}

GridModel::GridModel(Document& document, GridSpec spec, QObject* parent)
    : QAbstractTableModel(parent), document_(document), spec_(std::move(spec)),
      draft_(spec_.fields) {
    // An import from the menu works on a model of its own.
    connect(&document, &Document::unsavedWorkChanged, this, [this] {
        if (pending_ != pendingInDocument())
            showDocument();
    });
    showDocument();
}

QStringList GridModel::paths() const {
    return textsOf(spec_.fields, &Field::path);
}

QString GridModel::sourcePath() const {
    const Field& field = spec_.fields.front();
    return field.spec.fileKey.isEmpty()
               ? QString()
               : field.path.section('.', 0, -2) + ".source_" + field.spec.fileKey;
}

void GridModel::refresh(std::vector<Field> fields) {
    if (std::ranges::equal(fields, spec_.fields, {}, &Field::value, &Field::value) &&
        pending_ == pendingInDocument())
        return;
    spec_.fields = std::move(fields);
    showDocument();
}

QJsonObject GridModel::pendingInDocument() const {
    return document_.pending()[paths().join(' ')].toObject();
}

void GridModel::showDocument() {
    draft_ = GridDraft(spec_.fields);
    origin_.reset();
    objection_ = {};
    pending_ = pendingInDocument();
    if (!pending_.isEmpty()) {
        draft_.setCells(pending_.value("cells").toArray());
        if (pending_.contains("origin"))
            origin_ = originFromJson(pending_.value("origin"));
        objection_ = commit(Entering::Checking);
    }
    announce();
}

void GridModel::discard() {
    document_.setPending(paths().join(' '), {});
}

void GridModel::insist() {
    enter(Entering::Insisting);
}

void GridModel::change(GridDraft draft, const std::optional<GridOrigin>& origin) {
    draft_ = std::move(draft);
    draft_.trim();
    if (origin)
        origin_ = origin;
    enter(Entering::Asking);
}

void GridModel::enter(Entering how) {
    objection_ = commit(how);
    const bool isHeld = !objection_.reason.isEmpty();
    pending_ = isHeld ? QJsonObject{{"cells", draft_.cells()}} : QJsonObject();
    if (isHeld && origin_)
        pending_["origin"] = toJson(*origin_);
    document_.setPending(paths().join(' '), isHeld ? pending_ : QJsonValue());
    announce();
}

AnyScenario GridModel::withImported(const GridOrigin& origin) const {
    const AnyScenario& before = document_.scenario();
    const bool isStocksTable = spec_.path == analysisOf(before).dataGroup;
    std::map<QString, FieldValue> values = draft_.values();
    const FieldGroup tree = describeFields(before);
    for (const QString& key : origin.units.keys()) {
        const QString unit = origin.units[key].toString();
        if (!unit.isEmpty() && tree.findField(key + "_unit") != nullptr)
            values[key + "_unit"] = unit;
    }
    if (!sourcePath().isEmpty())
        values[sourcePath()] = origin.fileName;
    // The last age of a real table includes the older fish.
    if (isStocksTable && tree.findField("stock.plus_group") != nullptr)
        values["stock.plus_group"] = true;
    const AnyScenario edited = withFields(before, values);
    About about = edited.about();
    if (isStocksTable && about.title.isEmpty())
        about.title = QFileInfo(origin.fileName).completeBaseName();
    std::erase_if(about.sources,
                  [&](const Source& old) { return old.parameters == origin.source.parameters; });
    about.sources.push_back(origin.source);
    return edited.withAbout(about);
}

Objection GridModel::commit(Entering how) {
    if (const auto cell = draft_.firstProblem())
        return {placeOf(*cell) + ": " + draft_.problem(*cell)};
    try {
        const AnyScenario edited =
            origin_ ? withImported(*origin_) : withFields(document_.scenario(), draft_.values());
        if (Objection held = enterTyped(document_, edited, spec_.label, how); held.isQuestion)
            return held;
        origin_.reset();
        return {};
    } catch (const InputError& error) {
        return {error.message()};
    }
}

QString GridModel::placeOf(GridCell cell) const {
    const QString row =
        (spec_.rowName.isEmpty() ? Tr::tr("Row") : spec_.rowName) + ' ' + spec_.nameOfRow(cell.row);
    if (draft_.isTable())
        return row + ", " + Tr::tr("column %1").arg(cell.column + 1);
    return draft_.columns() > 1 ? row + ", " + draft_.field(cell.column).spec.label : row;
}

// Not a reset, which would lose the current cell and close its editor.
void GridModel::announce() {
    const int rows = draft_.rows() + 1;
    const int columns = draft_.columns() + (draft_.isTable() ? 1 : 0);
    if (rows > shownRows_) {
        beginInsertRows({}, shownRows_, rows - 1);
        shownRows_ = rows;
        endInsertRows();
    } else if (rows < shownRows_) {
        beginRemoveRows({}, rows, shownRows_ - 1);
        shownRows_ = rows;
        endRemoveRows();
    }
    if (columns > shownColumns_) {
        beginInsertColumns({}, shownColumns_, columns - 1);
        shownColumns_ = columns;
        endInsertColumns();
    } else if (columns < shownColumns_) {
        beginRemoveColumns({}, columns, shownColumns_ - 1);
        shownColumns_ = columns;
        endRemoveColumns();
    }
    emit dataChanged(index(0, 0), index(rows - 1, columns - 1));
    emit headerDataChanged(Qt::Vertical, 0, rows - 1);
    emit headerDataChanged(Qt::Horizontal, 0, columns - 1);
    emit draftChanged();
}

int GridModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : shownRows_;
}

int GridModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : shownColumns_;
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    const GridCell cell{index.row(), index.column()};
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        if (const auto stored = draft_.value(cell)) {
            const double shown = *stored / draft_.field(cell.column).spec.unit.scale;
            return role == Qt::EditRole ? formatEditable(shown) : shortText(shown);
        }
        return draft_.typo(cell);
    case Qt::TextAlignmentRole:
        return int(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::BackgroundRole:
        return draft_.problem(cell).isEmpty() ? QVariant() : QColor(0xfb, 0xd0, 0xc8);
    case Qt::ForegroundRole:
        return draft_.problem(cell).isEmpty() ? QVariant() : QColor(0x8a, 0x1c, 0x0c);
    case Qt::FontRole: {
        QFont font;
        font.setItalic(draft_.isShared(cell.column));
        return font;
    }
    case Qt::ToolTipRole:
        if (draft_.isShared(cell.column) && draft_.problem(cell).isEmpty())
            return plainToolTip(
                Tr::tr("One value holds for every row. To change it in all, type it "
                       "in one cell and choose “Use in every row” from the "
                       "right-click menu."));
        return plainToolTip(draft_.problem(cell));
    default:
        return {};
    }
}

bool GridModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const QString text = value.toString().trimmed();
    if (role != Qt::EditRole || text == data(index, Qt::EditRole).toString())
        return false;
    const GridCell cell{index.row(), index.column()};
    const TypedNumber number = parseTypedNumber(text);
    GridDraft draft = draft_;
    if (number.value && !number.asThousands)
        draft.setShown(cell, *number.value);
    else if (!number.value && isMissing({text}))
        draft.set(cell, {});
    else
        draft.setTypo(cell, text);
    change(std::move(draft));
    return true;
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section < 0)
        return {};
    if (orientation == Qt::Vertical) {
        const bool isSpare = section >= draft_.rows();
        if (role == Qt::ToolTipRole)
            return isSpare ? Tr::tr("Type here to add a row.") : plainToolTip(spec_.rowName);
        if (role != Qt::DisplayRole)
            return {};
        return isSpare ? "+" : spec_.nameOfRow(section);
    }
    if (draft_.isTable())
        return role != Qt::DisplayRole      ? QVariant()
               : section < draft_.columns() ? QString::number(section + 1)
                                            : "+";
    if (section >= draft_.columns())
        return {};
    if (role == Qt::ToolTipRole)
        return plainToolTip(fieldHelp(draft_.field(section)));
    return role == Qt::DisplayRole ? wrappedHeading(draft_.field(section).spec, draft_.columns())
                                   : QVariant();
}

Qt::ItemFlags GridModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

} // namespace pesca
