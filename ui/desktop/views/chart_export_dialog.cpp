#include "ui/desktop/views/chart_export_dialog.h"

#include "core/common/tr.h"
#include "ui/desktop/document/document.h"
#include "ui/desktop/views/figure_form.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/layouts.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/desktop/widgets/refreshing.h"
#include "ui/render/charts/chart_export.h"
#include "ui/results/presentation/chart_figure.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QFormLayout>
#include <QKeyEvent>

namespace pesca {
namespace {

QStringList namesIn(const Document* document) {
    QStringList names;
    if (document == nullptr)
        return names;
    for (const Field& field : describeFields(document->scenario()).allFields()) {
        if (field.spec.key == "name" && field.type == FieldType::Text)
            names << std::get<QString>(field.value);
    }
    return names;
}

// The result on screen may be older than the figure.
void takeFigure(Chart& chart, const QWidget* window, const std::vector<PanelLimits>& zoom) {
    const Document* document = documentAround(window);
    chart.figure = figureFor(document != nullptr ? document->scenario().about().figures
                                                 : std::vector<Figure>(),
                             chart.figureId());
    for (const PanelLimits& limits : zoom)
        limitsFor(chart.figure, limits.panel) = limits;
}

void rememberFigure(Document& document, const Figure& figure) {
    About about = document.scenario().about();
    remember(about.figures, figure);
    document.edit(document.scenario().withAbout(about), Tr::tr("Change a figure"));
}

void copyFigure(const Chart& chart) {
    QApplication::clipboard()->setImage(renderChart(chart, defaultChartSize(chart)));
}

class ChartExportDialog : public QDialog {
public:
    static constexpr int copied = Accepted + 1;

    ChartExportDialog(QWidget* parent, Chart& chart, const Document* document)
        : QDialog(parent), chart_(chart),
          form_(new FigureForm(chart, namesIn(document), [this] { redraw_.start(); })) {
        setWindowTitle(Tr::tr("Export chart"));
        preview_->setAlignment(Qt::AlignCenter);
        preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        preview_->setBackgroundRole(QPalette::Mid);
        preview_->setAutoFillBackground(true);
        format_->setObjectName("format");
        addChartFormats(*format_);
        static_cast<QFormLayout*>(form_->layout())->addRow(Tr::tr("&Format:"), format_);

        QVBoxLayout* shown = stacked({{preview_, 1}, warning_});
        if (document != nullptr)
            shown->addWidget(plainLabel(
                Tr::tr("The scenario remembers this figure, for later exports and for reports.")));
        QHBoxLayout* besideForm = abreast({{shown, 3}, {scrolling(form_), 2}});
        setLayout(stacked({{besideForm, 1}, createButtons()}));
        resizeWithinScreen(this, {1100, 580});
    }

    FileType fileType() const {
        return {format_->currentText(), {format_->currentData().toString()}};
    }

    void done(int result) override {
        if (result == Rejected || form_->refusal().isEmpty())
            QDialog::done(result);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { redraw_.start(); }

    // In a field, Enter shows its effect and does not leave.
    void keyPressEvent(QKeyEvent* event) override {
        const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (!isEnter || !form_->isAncestorOf(focusWidget()) || focusWidget() == format_)
            QDialog::keyPressEvent(event);
    }

private:
    QDialogButtonBox* createButtons() {
        QDialogButtonBox* buttons = acceptOrCancelButtons(this, Tr::tr("Export…"));
        QPushButton* copy = buttons->addButton(Tr::tr("&Copy"), QDialogButtonBox::ActionRole);
        copy->setObjectName("copyFigure");
        connect(copy, &QPushButton::clicked, this, [this] { done(copied); });
        QPushButton* reset = buttons->addButton(Tr::tr("Start over"), QDialogButtonBox::ResetRole);
        reset->setObjectName("resetFigure");
        connect(reset, &QPushButton::clicked, form_, &FigureForm::reset);
        return buttons;
    }

    void showPreview() {
        const ChartSize asked = defaultChartSize(chart_);
        showTextOrHide(warning_, form_->refusal().isEmpty()
                                     ? figureWarnings(chart_, asked).texts().join('\n')
                                     : form_->refusal());
        layout()->activate();
        constexpr double mostPixelsPerCm = 60; // so that a small figure still looks small
        const QSizeF centimetres = fittedSize(chart_, asked).centimetres;
        const QSize room = (preview_->size() - QSize(16, 16)).expandedTo({100, 100});
        const double pixelsPerCm =
            std::min(mostPixelsPerCm,
                     centimetres.scaled(room, Qt::KeepAspectRatio).width() / centimetres.width());
        QImage image =
            renderChart(chart_, {centimetres, int(pixelsPerCm * 2.54 * devicePixelRatioF())});
        image.setDevicePixelRatio(devicePixelRatioF());
        preview_->setPixmap(QPixmap::fromImage(image));
    }

    Chart& chart_;
    Delay redraw_{0, [this] { showPreview(); }};
    FigureForm* form_;
    QLabel* preview_ = new QLabel;
    QLabel* warning_ = warningLabel("figureWarning");
    QComboBox* format_ = new QComboBox;
};

} // namespace

void addChartFormats(QComboBox& box) {
    box.addItem(Tr::tr("PNG image"), "png");
    box.addItem(Tr::tr("SVG drawing"), "svg");
    box.addItem(Tr::tr("PDF document"), "pdf");
}

void exportChartInteractively(QWidget* parent, Chart chart, const std::vector<PanelLimits>& zoom) {
    takeFigure(chart, parent, zoom);
    Document* document = documentAround(parent);
    ChartExportDialog dialog(parent, chart, document);
    const int result = dialog.exec();
    if (result == QDialog::Rejected)
        return;
    if (document != nullptr)
        tryOrTell(parent, [&] { rememberFigure(*document, chart.figure); });
    if (result == ChartExportDialog::copied) {
        tryOrTell(parent, [&] { copyFigure(chart); });
        return;
    }
    const QString title = chart.figure.title.isEmpty() ? chart.title : chart.figure.title;
    saveWithProgress(parent, Tr::tr("Export chart"),
                     askPathToSave(parent, title, {dialog.fileType()}),
                     [&](const QString& path, const Job& job) {
                         exportChart(chart, path, defaultChartSize(chart), job);
                     });
}

void copyChartToClipboard(QWidget* parent, Chart chart, const std::vector<PanelLimits>& zoom) {
    takeFigure(chart, parent, zoom);
    if (zoom.empty() && !hiddenDataWarning(chart).isEmpty())
        exportChartInteractively(parent, std::move(chart), zoom);
    else
        tryOrTell(parent, [&] { copyFigure(chart); });
}

} // namespace pesca
