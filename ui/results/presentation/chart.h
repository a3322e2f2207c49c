#pragma once

#include "core/common/units.h"
#include "core/fields/figure.h"

#include <QColor>
#include <QStringList>

#include <optional>
#include <vector>

/// A chart as data. Values are in stored units; each axis scales them by its unit. Anything with a
/// name gets one legend entry, however often the name is used.
///
/// Parts with the same `layer` are left out of a figure together. It is untranslated. Without one,
/// a part is known by its colour and stroke, so give one to a part whose look varies.
namespace pesca {

struct Point {
    double x = 0;
    double y = 0;
};

enum class Marker { None, Circle, Disc, Square, Diamond, Triangle, Cross, Star };

struct Style {
    QColor color = Qt::black;
    Qt::PenStyle line = Qt::SolidLine;
    double width = 2;
    Marker marker = Marker::None;
    double markerSize = 7;
    /// Dashes and gaps in widths of the line, for Qt::CustomDashLine.
    QList<double> dashes;
};

/// Points joined in the order given. A point with a NaN breaks the line.
struct Curve {
    QString name;
    std::vector<Point> points;
    Style style;
    /// What hovering says of each point; without it, the name and the coordinates.
    QStringList readings;
    /// Half-lengths of error bars, one per point.
    std::vector<Point> errors;
    bool pickable = true;
    /// In the window, a click anywhere on it, or a drag along it, picks its nearest point. Set to a
    /// number that tells the page whose line it is.
    std::optional<int> track;
    /// It is of a rule other than the selected one, and is compared only on request.
    bool isOfOtherRule = false;
    /// One for each point, such as its year, or none. A click on a point tells the page its id.
    std::vector<int> pointIds;
    QString layer;
};

/// A filled polygon, drawn under the curves.
struct Area {
    QString name;
    std::vector<Point> outline;
    QColor color;
    /// False for a backdrop that the axes may cut off.
    bool setsRange = true;
    QString layer;
};

/// A line right across the panel.
struct Guide {
    QString name;
    Qt::Orientation orientation = Qt::Horizontal;
    double value = 0;
    Style style{.color = Qt::darkGray, .line = Qt::DashLine, .width = 1.2};
    /// In the window, dragging this vertical line acts as clicks along the way.
    bool isHandle = false;
    QString layer;
};

/// What joins a label to its point. An arrow marks a chart's main figure, in larger type.
enum class Leader { None, Line, Arrow };

/// Text at a point, or set off from it by some pixels (y runs down). The renderer moves it from
/// there to keep it whole and clear. A bare number, such as a year, is left out where it has no
/// room.
struct PlotLabel {
    QString text;
    Point at;
    Point offset;
    Leader leader = Leader::None;
    QString layer;
};

/// Values on a regular grid, row by row from the bottom. A NaN is left blank.
struct Heatmap {
    QString name;
    Unit unit;
    int columns = 0;
    std::vector<double> values;
    Point first; ///< centre of the bottom left cell
    Point last;  ///< centre of the top right cell
    double min = 0;
    double max = 1;
    bool isGrey = false;
};

enum class TickFormat {
    Number,
    Whole,  ///< years, ages
    Season, ///< 2027.0 reads 2027-I, and 2027.5 reads 2027-II
};

struct Axis {
    QString label;
    Unit unit;
    /// An end that is not given fits the data.
    std::optional<double> min;
    std::optional<double> max;
    bool includesZero = false;
    bool minorGrid = false;
    TickFormat format = TickFormat::Number;
    /// Labels for the positions 0, 1, 2 …, in place of numbers.
    QStringList categories;
};

struct Panel {
    QString title;
    Axis x;
    Axis y;
    std::optional<Heatmap> heatmap;
    std::vector<Area> areas;
    std::vector<Guide> guides;
    std::vector<Curve> curves;
    std::vector<PlotLabel> notes;
    /// Untranslated. Set it where the same place may show different quantities, so that limits
    /// remembered for one are not put on another.
    QString id;
};

struct Chart {
    QString id; ///< untranslated, fit for a file name
    QString title;
    std::vector<Panel> panels;
    int columns = 1;
    /// Zooming one panel moves every x axis that has the same label.
    bool sharesX = false;
    QString caption;
    /// Names the scenario in exports, where the window's context is gone.
    QString credit;
    /// In the window, dragging across it chooses a range of x, and does not pan.
    bool selectsRange = false;
    bool hasLegend = true;
    /// The part of the credit that no figure leaves out.
    QString caution;
    /// Tells it from another study's chart of the same id.
    QString variant;
    /// What exports make of it. The window shows it whole.
    Figure figure;

    QString figureId() const { return variant.isEmpty() ? id : id + '-' + variant; }
};

/// A point of a curve.
struct ChartPick {
    int panel = 0;
    int curve = 0;
    int point = 0;
};

} // namespace pesca
